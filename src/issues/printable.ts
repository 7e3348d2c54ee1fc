import type {Issue, IssueLocation} from '../support/issue';
import type {Path} from '../support/objects';
import {isObject} from '../support/objects';
import {escapeControls, plain} from './text';

/** A run of text and its emphasis. */
export type Span = string | {style: 'bold' | 'expected' | 'received'; text: string};

/** Lines of a file, fit to print. The last is `line`, and `lead` and `width` underline it in cells. */
export interface Excerpt {
  line: number;
  rows: Array<string>;
  lead: number;
  width: number;
}

/** What `formatIssues` needs to print an issue. */
export interface Printable {
  body: Array<Span>;
  excerpt?: Excerpt;
  /** Issues that jest-validate prints under a heading of their own. */
  topic?: 'fixedTypes' | 'flag';
  /** What to say of a flag when it is one in a list of unknown flags. */
  hint?: Array<Span>;
  /** The declared name of a deprecated flag, which heads its message. */
  flag?: string;
}

/** What a wording module says about one finding. */
export interface Wording extends Printable {
  code: Issue['code'];
  message: string;
  suggestion?: Issue['suggestion'];
}

export interface Place {
  location?: IssueLocation;
  excerpt?: Excerpt;
}

/** Issues are saved as JSON, and may be printed by another version. Raise this when `Printable` changes. */
const VERSION = 2;

/** A sentence, which is also the issue's `message`, and what is printed below it. */
export function saying(
  code: Wording['code'],
  sentence: Array<Span>,
  below: Array<Span> = [],
): Wording {
  return {code, message: plain(sentence), body: ['  ', ...sentence, ...below]};
}

export function createIssue(
  {code, message, suggestion, ...printable}: Wording,
  severity: Issue['severity'],
  path: Path,
  {location, excerpt}: Place = {},
): Issue {
  return {
    code,
    severity,
    path,
    message,
    ...(suggestion !== undefined && {suggestion}),
    ...(location && {location}),
    printable: {version: VERSION, ...printable, ...(excerpt && {excerpt})},
  } as Issue;
}

/** Of an issue that the host or another version made, only what is public can be relied on. */
export function printableOf({printable, message}: Issue): Printable {
  return isObject(printable) && printable.version === VERSION
    ? (printable as unknown as Printable)
    : {body: [`  ${escapeControls(message)}`]};
}
