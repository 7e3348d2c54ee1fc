import {isOwnIssue, printableOf} from '../issues/printable';
import {briefText, indent, oneLine, plain, withoutCommands} from '../issues/text';
import {isError, type Issue} from '../support/issue';
import {LIMITS} from '../support/limits';
import type {MessageOptions} from '../support/options';
import {kindOf} from './classic';
import {drawFrame, placeText} from './frame';
import {overflowSentence} from './overflow';
import {painterFor, type Stream} from './paint';
import {tallyText} from './problems';

// rustc's and Ruff's layout: the place first, then the line, and the edit last.

function isMinor(issue: Issue): boolean {
  return Boolean(printableOf(issue).isMinor);
}

/** The names that may well be no mistake go after the rest. */
export function withMinorLast(problems: Array<Issue>): Array<Issue> {
  return [...problems.filter(issue => !isMinor(issue)), ...problems.filter(isMinor)];
}

/** The first letter of a word that is no name. YAML, JavaScript and Node keep their capitals. */
const FIRST_CAPITAL = /^(?!Node )[A-Z](?=[a-z]*(?: |:|$))/;

/** The sentence as it reads after "error:", and what goes below the frame. */
export function briefOf(issue: Issue): {headline: string; notes: Array<string>} {
  const {sentence, remarks, description = '', edit, fallback = ''} = printableOf(issue);
  const text = briefText(sentence);
  return {
    headline: isOwnIssue(issue)
      ? text.replace(FIRST_CAPITAL, first => first.toLowerCase()).replace(/\.$/, '')
      : text,
    notes: [...remarks.map(plain), oneLine(description), edit ?? fallback].filter(Boolean),
  };
}

function problemText(issue: Issue, stream: Stream): string {
  const {bold, red, yellow} = painterFor(stream);
  const {excerpt} = printableOf(issue);
  const {headline, notes} = briefOf(issue);
  const severity = bold(isError(issue) ? red('error') : yellow('warning'));
  return [
    `${issue.location ? `${bold(placeText(issue.location))} ` : ''}${severity}: ${headline}`,
    ...(excerpt && !isMinor(issue) ? [drawFrame(excerpt)] : []),
    ...notes.map(indent),
  ].join('\n');
}

/** @param problems From `problemsOf`. */
export function compactText(
  problems: Array<Issue>,
  {title, comment}: MessageOptions,
  {stream, isCounted}: {stream: Stream; isCounted?: boolean},
): string {
  if (problems.length === 0) return '';
  const counts = {error: 0, warning: 0};
  const shown = withMinorLast(problems).filter(
    ({severity, code}) => ++counts[severity] <= LIMITS.printedIssues || code === 'limit',
  );
  const overflows = (['error', 'warning'] as const).map(severity => {
    const rest = counts[severity] - shown.filter(issue => issue.severity === severity).length;
    return rest > 0 && overflowSentence(rest, severity);
  });
  const heading = title?.[problems.some(isError) ? 'error' : kindOf(problems)];
  const textOf = (issue: Issue): string => problemText(issue, stream);
  const paragraphs = [
    heading && painterFor(stream).bold(heading),
    ...shown.filter(issue => !isMinor(issue)).map(textOf),
    shown.filter(isMinor).map(textOf).join('\n'),
    ...overflows,
    isCounted && `${tallyText(problems).replace(/^0 errors, |, 0 warnings$/, '')}.`,
    comment?.trimEnd(),
  ];
  return withoutCommands(`${paragraphs.filter(Boolean).join('\n\n')}\n`);
}
