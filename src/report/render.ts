import {hostMistake} from '../host-mistake';
import type {Issue, Printable} from '../issue';
import {createIssue, isError} from '../issue';
import {LIMITS} from '../limits';
import type {MessageOptions} from '../options';
import type {Stream} from './paint';
import {bold, paint, paintMessage} from './paint';
import {escapeControls, indent, safeText} from './text';
import {formatValue} from './value';

export const TITLES = {
  deprecation: 'Deprecation Warning',
  error: 'Validation Error',
  warning: 'Validation Warning',
};

/** jest-validate's bullet is bold of its own, inside the bold title. */
export function bulleted(title: string, stream?: Stream): string {
  return paint([bold('●'), ` ${title}`], stream);
}

export interface Message {
  title: string;
  text: string;
  comment: string | undefined;
}

function printableOf(issue: Issue): Printable {
  return (
    (issue.printable as Printable | undefined) ?? {body: [`  ${escapeControls(issue.message)}`]}
  );
}

function isFlag(issue: Issue): boolean {
  return printableOf(issue).heading === 'flag';
}

/** The words of an issue, and where it is. */
function textOf(issue: Issue, stream?: Stream): string {
  const {body, frame} = printableOf(issue);
  const {location} = issue;
  if (!location) return paint(body, stream);
  const file = safeText(location.file);
  const place =
    location.line === undefined ? `In ${file}` : `${file}:${location.line}:${location.column ?? 1}`;
  return `${paint(body, stream).replace(/\n$/, '')}\n\n  ${place}${frame ? `\n${frame}` : ''}`;
}

function defaultTitle(issues: Array<Issue>, kind: keyof typeof TITLES, stream?: Stream): string {
  const [first] = issues as [Issue];
  if (!issues.every(isFlag)) return bulleted(TITLES[kind], stream);
  if (first.code === 'deprecated' && issues.length === 1)
    return printableOf(first).flag ?? bulleted(TITLES.deprecation, stream);
  const adjective = issues.every(({code}) => code === 'unknown') ? 'Unrecognized' : 'Invalid';
  return bulleted(`${adjective} CLI Parameter${issues.length > 1 ? 's' : ''}`, stream);
}

/** Jest passes no settings, and its users expect its link. */
function defaultComment(
  [first]: Array<Issue>,
  options: MessageOptions | undefined,
  stream?: Stream,
): string | undefined {
  if (options || !first || !isFlag(first)) return options?.comment;
  const heading =
    first.code === 'deprecated'
      ? [bold('CLI Options Documentation:')]
      : [bold('CLI Options Documentation'), ':'];
  return paint(['  ', ...heading, '\n  https://jestjs.io/docs/cli\n'], stream);
}

function messageFor(
  issues: Array<Issue>,
  kind: keyof typeof TITLES,
  text: string,
  options: MessageOptions | undefined,
  stream?: Stream,
): Message {
  return {
    title: options?.title?.[kind] || defaultTitle(issues, kind, stream),
    text,
    comment: defaultComment(issues, options, stream),
  };
}

export function warningText(
  issue: Issue,
  options: MessageOptions | undefined,
  stream?: Stream,
): string {
  const {title, text, comment} = messageFor(
    [issue],
    issue.code === 'deprecated' ? 'deprecation' : 'warning',
    textOf(issue, stream),
    options,
    stream,
  );
  return paintMessage('yellow', title, text, comment, stream);
}

/** Says how many of the issues are not printed. */
function overflowSentence(count: number, severity: Issue['severity']): string {
  return `${count} more ${severity}${count === 1 ? ' is' : 's are'} not shown: the limit is ${LIMITS.printedIssues} at a time.`;
}

function unknownFlagsText(issues: Array<Issue>, stream?: Stream): string {
  const names = `[${issues.map(({path}) => safeText(formatValue(path[0]))).join(', ')}]`;
  const hints = issues.flatMap(issue => printableOf(issue).hint ?? []);
  return paint(
    [
      '  Following options were not recognized:\n  ',
      bold(names),
      hints.length > 0 ? '\n' : '',
      ...hints,
    ],
    stream,
  );
}

/** All errors as one message, with the title and the comment once. */
export function errorMessage(
  errors: Array<Issue>,
  options: MessageOptions | undefined,
  stream?: Stream,
): Message {
  const [first] = errors as [Issue];
  if (errors.length === 1 && printableOf(first).heading === 'workers') {
    // jest-validate has the last paragraph where a comment goes, and no comment of the host's.
    const [text = '', ...rest] = textOf(first, stream).split('\n\n');
    return {title: 'Validation Error', text, comment: rest.join('\n\n')};
  }
  const shown = errors.slice(0, LIMITS.printedIssues);
  const flags = shown.filter(issue => issue.code === 'unknown' && isFlag(issue));
  const listed = flags.length > 1 ? flags : [];
  const texts = shown.flatMap(issue => {
    if (listed.includes(issue))
      return issue === listed[0] ? [unknownFlagsText(listed, stream)] : [];
    return [
      printableOf(issue).heading === 'workers'
        ? indent(textOf(issue, stream))
        : textOf(issue, stream),
    ];
  });
  const rest = errors.slice(shown.length);
  const last = rest.at(-1)?.code === 'limit' ? rest.pop() : undefined;
  if (rest.length > 0) texts.push(`  ${overflowSentence(rest.length, 'error')}`);
  if (last) texts.push(textOf(last, stream));
  return messageFor(errors, 'error', texts.join('\n\n'), options, stream);
}

/** The one warning that stands for those past the limit on printing. */
export function overflowWarning(count: number, isCapped: boolean): Issue {
  const message = (isCapped ? 'At least ' : '') + overflowSentence(count, 'warning');
  return createIssue({code: 'limit', message, body: [`  ${message}`]}, 'warning', []);
}

/** The warnings to print, of all that there are. */
export function shownWarnings(issues: ReadonlyArray<Issue>): Array<Issue> {
  const warnings = issues.filter(issue => !isError(issue));
  const rest = warnings.length - LIMITS.printedIssues;
  if (rest <= 0) return warnings;
  return [
    ...warnings.slice(0, LIMITS.printedIssues),
    overflowWarning(rest, warnings.length > LIMITS.issues),
  ];
}

export function formatIssues(
  issues: ReadonlyArray<Issue>,
  options: MessageOptions | undefined,
  stream: Stream = 'unknown',
): string {
  if (!Array.isArray(issues))
    throw hostMistake('formatIssues() needs an array of issues, such as check().issues.');
  const texts = shownWarnings(issues).map(issue => warningText(issue, options, stream));
  const errors = issues.filter(isError);
  if (errors.length > 0) {
    const {title, text, comment} = errorMessage(errors, options, stream);
    texts.push(paintMessage('red', title, text, comment, stream));
  }
  return texts.join('\n');
}
