import type {Issue, IssueLocation} from '../support/issue';
import {isObject, type Path} from '../support/objects';
import {briefText, escapeControls, type Part, plain, type Span, spansOf} from './text';

/** Lines of a file, fit to print. The last is `line`, and `lead` and `width` underline it in cells. */
export interface Excerpt {
  line: number;
  rows: Array<string>;
  lead: number;
  width: number;
}

/** What `formatIssues` needs to print an issue. */
export interface Printable {
  /** The text of the classic layout. */
  body: Array<Span>;
  /** What the compact layout says after the place, and below the frame. */
  brief: {headline: string; notes: Array<string>};
  excerpt?: Excerpt;
  /** Issues that jest-validate prints under a heading of their own. */
  topic?: 'fixedTypes' | 'flag';
  /** What to say of a flag when it is one in a list of unknown flags. */
  hint?: Array<Span>;
  /** The declared name of a deprecated flag, which heads its message. */
  flag?: string;
  /** It may well be no mistake, so the compact layout gives it one line, after the rest. */
  isMinor?: boolean;
  /** The id of the cause that a placer found for it. */
  mistake?: string;
  /** Issues with no line are printed together if this is the same, and otherwise by their source. */
  layer?: string;
}

/** What a wording module says about one finding. */
export interface Wording extends Printable {
  code: Issue['code'];
  message: string;
  suggestion?: Issue['suggestion'];
  /** The compact layout's last note, unless there is an edit to show. */
  fallback?: string;
}

/** Issues are saved as JSON, and may be printed by another version. Raise this when `Printable` changes. */
const VERSION = 2;

/**
 * Every form of a message, from its sentences. The first is the compact layout's headline, and each
 * remark is one of its notes. A remark brings the space or the line break that goes before it.
 */
export function saying(
  code: Wording['code'],
  sentence: Array<Part>,
  ...remarks: Array<Array<Span>>
): Wording {
  const spans = [...spansOf(sentence), ...remarks.flat()];
  return {
    code,
    message: plain(spans),
    body: ['  ', ...spans],
    brief: {headline: asHeadline(briefText(sentence)), notes: remarks.map(plain).filter(Boolean)},
  };
}

/** Adds what only the classic layout has room for. */
export function withBelow(wording: Wording, below: Array<Span>): Wording {
  return {...wording, body: [...wording.body, ...below]};
}

/** The first letter of a word that is no name. YAML, JavaScript and Node keep their capitals. */
const FIRST_CAPITAL = /^(?!Node )[A-Z](?=[a-z]*(?: |:|$))/;

/** A sentence as it reads after "error:". */
export function asHeadline(sentence: string): string {
  return sentence.replace(FIRST_CAPITAL, first => first.toLowerCase()).replace(/\.$/, '');
}

export function createIssue(
  {code, message, suggestion, fallback, ...printable}: Wording,
  severity: Issue['severity'],
  path: Path,
  {location, excerpt}: {location?: IssueLocation; excerpt?: Excerpt} = {},
): Issue {
  if (fallback) printable.brief.notes.push(fallback);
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
  const own = isObject(printable) && printable.version === VERSION ? printable : undefined;
  const headline = escapeControls(message);
  return {body: [`  ${headline}`], brief: {headline, notes: []}, ...own};
}
