import type {Path} from './objects';

/** Where an issue is. Lines and columns count from 1. */
export interface IssueLocation {
  file: string;
  line?: number;
  column?: number;
}

/** A run of text and its emphasis. */
export type Span = string | {style: 'bold' | 'expected' | 'received'; text: string};

/** What `formatIssues` needs to print an issue. */
export interface Printable {
  body: Array<Span>;
  frame?: string;
  /** Issues that jest-validate prints under a heading of their own. */
  heading?: 'workers' | 'flag';
  /** What to say of a flag when it is one in a list of unknown flags. */
  hint?: Array<Span>;
  /** The declared name of a deprecated flag, which heads its message. */
  flag?: string;
}

interface IssueBase {
  severity: 'error' | 'warning';
  /** The option as the user typed it, with a number for each step into a list. */
  path: Array<string | number>;
  /** One line with no colour that names the option and stands alone in a log. */
  message: string;
  /** Present when the call had a `source`. */
  location?: IssueLocation;
  /** For `formatIssues`. Pass it along as it is: its insides are not part of the API. */
  printable: unknown;
}

/** One thing wrong with a config or a command line. Plain data, with no live value and no secret. */
export type Issue = IssueBase &
  (
    | {code: 'type' | 'missing' | 'deprecated' | 'limit'; suggestion?: undefined}
    | {
        code: 'unknown';
        /** The full path of the option that was meant. */
        suggestion?: Array<string | number>;
      }
    | {
        code: 'value';
        /** The allowed value that was meant. */
        suggestion?: string | number | boolean | null;
      }
  );

/** What a wording module says about one finding. */
export interface Wording extends Printable {
  code: Issue['code'];
  message: string;
  suggestion?: Issue['suggestion'];
}

export function createIssue(
  {code, message, suggestion, ...printable}: Wording,
  severity: Issue['severity'],
  path: Path,
  {location, frame}: {location?: IssueLocation; frame?: string} = {},
): Issue {
  return {
    code,
    severity,
    path,
    message,
    ...(suggestion !== undefined && {suggestion}),
    ...(location && {location}),
    printable: frame ? {...printable, frame} : printable,
  } as Issue;
}

export function isError(issue: Pick<Issue, 'severity'>): boolean {
  return issue.severity === 'error';
}
