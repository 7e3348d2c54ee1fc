import {withoutCommands} from '../issues/text';
import {jestMessage} from '../jest-compat/headings';
import {compactText} from '../print/compact';
import {shownWarnings} from '../print/overflow';
import {paintMessage, type Stream} from '../print/paint';
import {problemsOf} from '../print/problems';
import {isError, type Issue} from '../support/issue';
import {LIMITS} from '../support/limits';
import type {MessageOptions} from '../support/options';

/** The warnings printed under `warnOnce`, least recently seen first. */
const printed = new Set<string>();

function isRepeat(text: string): boolean {
  const wasPrinted = printed.delete(text);
  printed.add(text);
  if (printed.size > LIMITS.rememberedWarnings)
    printed.delete(printed.values().next().value as string);
  return wasPrinted;
}

/** One warning, or all the errors of a call, as one message. */
function classicText(
  issues: Array<Issue>,
  options: MessageOptions | undefined,
  stream?: Stream,
): string {
  const {title, text, comment} = jestMessage(issues, options, stream);
  const colour = issues.some(isError) ? 'red' : 'yellow';
  return paintMessage(colour, title, withoutCommands(text), comment, stream);
}

export function errorText(
  errors: Array<Issue>,
  options: MessageOptions | undefined,
  warnings: Array<Issue>,
): string {
  return options?.layout === 'compact'
    ? compactText(problemsOf([...warnings, ...errors]).filter(isError), options, {
        stream: 'stderr',
        isCounted: true,
      })
    : classicText(errors, options);
}

export function warn(
  issue: Issue,
  options: (MessageOptions & {warnOnce?: boolean}) | undefined,
): void {
  const text =
    options?.layout === 'compact'
      ? compactText([issue], options, {stream: 'stderr'})
      : classicText([issue], options);
  if (options?.warnOnce && isRepeat(text)) return;
  if (options?.onWarning) options.onWarning(text, issue);
  else console.warn(text);
}

export function warnOfAll(issues: Array<Issue>, options: MessageOptions | undefined): void {
  for (const issue of shownWarnings(options?.layout === 'compact' ? problemsOf(issues) : issues))
    warn(issue, options);
}

export function issuesText(
  issues: ReadonlyArray<Issue>,
  options: MessageOptions | undefined,
  stream: Stream,
): string {
  if (options?.layout === 'compact')
    return compactText(problemsOf(issues), options, {stream, isCounted: true});
  const errors = issues.filter(isError);
  return [...shownWarnings(issues).map(issue => [issue]), ...(errors.length > 0 ? [errors] : [])]
    .map(some => classicText(some, options, stream))
    .join('\n');
}
