import type {Issue, IssueLocation} from '../support/issue';
import {type Group, isObject, type Path} from '../support/objects';
import {escapeControls, type Part, plain, type Span} from './text';

/** Lines of a file, fit to print. The last is `line`, and `lead` and `width` underline it in cells. */
export interface Excerpt {
  line: number;
  rows: Array<string>;
  lead: number;
  width: number;
}

/** The one wording of a message, which each layout lays out. */
interface Words {
  sentence: Array<Part>;
  /** Its cause and its hint. Each brings the space or the line break that goes before it. */
  remarks: Array<Array<Span>>;
  /** The host's own description of the option. */
  description?: string;
  /** The edit that mends it. */
  edit?: string;
  /** Where no edit is known, what right looks like. It may have several lines. */
  fallback?: string;
}

/** What `formatIssues` needs to print an issue. */
export interface Printable extends Words {
  excerpt?: Excerpt;
  /** What jest-compat/ needs, where jest-validate has a text of its own. */
  jest?: object;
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
  suggestion?: Issue['suggestion'];
}

/** Issues are saved as JSON, and may be printed by another version. Raise this when `Printable` changes. */
const VERSION = 3;

export function saying(
  code: Wording['code'],
  sentence: Array<Part>,
  ...remarks: Array<Array<Span>>
): Wording {
  return {code, sentence, remarks: remarks.filter(spans => spans.length > 0)};
}

/** The words that stand alone in a log. */
export function messageFrom({sentence, remarks, edit}: Words): string {
  return plain([...sentence, ...remarks.flat(), `\n${edit ?? ''}`]);
}

export function createIssue(
  {code, suggestion, ...words}: Wording,
  severity: Issue['severity'],
  path: Path,
  {location, excerpt}: {location?: IssueLocation; excerpt?: Excerpt} = {},
): Issue {
  // An issue has to come through JSON unchanged, which has no `undefined`.
  const printable: Group = {version: VERSION};
  for (const [name, part] of Object.entries({...words, excerpt}))
    if (part !== undefined) printable[name] = part;
  return {
    code,
    severity,
    path,
    message: messageFrom(words),
    ...(suggestion !== undefined && {suggestion}),
    ...(location && {location}),
    printable,
  } as Issue;
}

export function isOwnIssue({printable}: Issue): boolean {
  return isObject(printable) && printable.version === VERSION;
}

/** Of an issue that the host or another version made, only what is public can be relied on. */
export function printableOf(issue: Issue): Printable {
  return isOwnIssue(issue)
    ? (issue.printable as Printable)
    : {sentence: [escapeControls(issue.message)], remarks: []};
}
