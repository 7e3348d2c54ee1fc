import type {Issue, IssueLocation} from '../support/issue';
import {isObject, type Path} from '../support/objects';
import type {Origin} from '../support/source';
import {escapeControls, oneLine, type Part, plain, type Span, spansOf} from './text';

/** Lines of a file, fit to print. The last is `line`, and `lead` and `width` underline it in cells. */
export interface Excerpt {
  line: number;
  rows: Array<string>;
  lead: number;
  width: number;
}

/** What the compact layout says after the place, and below the frame. */
export interface Brief {
  headline: string;
  notes: Array<string>;
}

/** What `formatIssues` needs to print an issue. */
export interface Printable {
  /** The text of the classic layout. */
  body: Array<Span>;
  brief?: Brief;
  excerpt?: Excerpt;
  /** Issues that jest-validate prints under a heading of their own. */
  topic?: 'fixedTypes' | 'flag';
  /** What to say of a flag when it is one in a list of unknown flags. */
  hint?: Array<Span>;
  /** The declared name of a deprecated flag, which heads its message. */
  flag?: string;
  /** It may well be no mistake, so the compact layout gives it one line, after the rest. */
  isMinor?: boolean;
  /** The id of the mistake that explains it. */
  mistake?: string;
  /** The kind of source that it is printed together with. */
  layer?: Origin['kind'];
}

/** What a wording module says about one finding. */
export interface Wording extends Printable {
  code: Issue['code'];
  message: string;
  suggestion?: Issue['suggestion'];
  /** The compact layout's last note, unless there is an edit to show. */
  fallback?: string;
  /** Where an explanation's cause is said already: in the compact headline alone, or in every form. */
  hasCause?: 'headline' | 'sentence';
}

export interface Place {
  location?: IssueLocation;
  excerpt?: Excerpt;
}

/** Issues are saved as JSON, and may be printed by another version. Raise this when `Printable` changes. */
const VERSION = 2;

/** The message, the classic body and the compact brief of one sentence. `below` is for the classic layout alone. */
export function saying(
  code: Wording['code'],
  sentence: Array<Part>,
  below: Array<Span> = [],
): Wording {
  return {
    code,
    message: plain(sentence),
    body: ['  ', ...spansOf(sentence), ...below],
    brief: briefly(sentence),
  };
}

/** The headline runs up to the first line break or question. The user's own text is in bold, and has neither. */
export function briefly(sentence: Array<Part>): Brief {
  const textOf = (part: Part): string => {
    if (typeof part === 'string') return part;
    if ('brief' in part) return part.brief;
    if (part.style === 'noun') return '';
    return part.style === 'question' ? `\n${part.text}` : oneLine(part.text);
  };
  const lines = sentence.map(textOf).join('').split('\n');
  const [headline = '', ...notes] = lines.map(oneLine).filter(Boolean);
  return {headline: asHeadline(headline), notes};
}

/** The first letter of a word that is no name. YAML, JavaScript and Node keep their capitals. */
const FIRST_CAPITAL = /^(?!Node )[A-Z](?=[a-z]*(?: |:|$))/;

/** A sentence as it reads after "error:". */
export function asHeadline(sentence: string): string {
  return sentence.replace(FIRST_CAPITAL, first => first.toLowerCase()).replace(/\.$/, '');
}

export function briefOf(issue: Issue): Brief {
  return printableOf(issue).brief ?? {headline: escapeControls(issue.message), notes: []};
}

export function createIssue(
  {code, message, suggestion, fallback, ...printable}: Wording,
  severity: Issue['severity'],
  path: Path,
  {location, excerpt}: Place = {},
): Issue {
  if (fallback) printable.brief?.notes.push(fallback);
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
