/** Where an issue is. Lines and columns count from 1. */
export interface IssueLocation {
  file: string;
  line?: number;
  column?: number;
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

export function isError(issue: Pick<Issue, 'severity'>): boolean {
  return issue.severity === 'error';
}
