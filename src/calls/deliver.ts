import {jestMessage} from '../jest/headings';
import type {Message} from '../print/classic';
import {classicMessage} from '../print/classic';
import {shownWarnings} from '../print/overflow';
import type {Stream} from '../print/paint';
import {paintMessage} from '../print/paint';
import type {Issue} from '../support/issue';
import {isError} from '../support/issue';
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
export function messageFor(
  issues: Array<Issue>,
  options: MessageOptions | undefined,
  stream?: Stream,
): Message {
  return jestMessage(issues, options, stream) ?? classicMessage(issues, options, stream);
}

function textFor(
  issues: Array<Issue>,
  options: MessageOptions | undefined,
  stream?: Stream,
): string {
  const {title, text, comment} = messageFor(issues, options, stream);
  return paintMessage(issues.some(isError) ? 'red' : 'yellow', title, text, comment, stream);
}

export function warn(
  issue: Issue,
  options: (MessageOptions & {warnOnce?: boolean}) | undefined,
): void {
  const text = textFor([issue], options);
  if (options?.warnOnce && isRepeat(text)) return;
  if (options?.onWarning) options.onWarning(text, issue);
  else console.warn(text);
}

export function warnOfAll(issues: Array<Issue>, options: MessageOptions | undefined): void {
  for (const issue of shownWarnings(issues)) warn(issue, options);
}

export function issuesText(
  issues: ReadonlyArray<Issue>,
  options: MessageOptions | undefined,
  stream: Stream,
): string {
  const errors = issues.filter(isError);
  return [...shownWarnings(issues).map(issue => [issue]), ...(errors.length > 0 ? [errors] : [])]
    .map(some => textFor(some, options, stream))
    .join('\n');
}
