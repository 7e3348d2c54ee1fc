import type {Issue} from '../index';

/** One edit. `line` is one of the text that was given. */
export interface Fix {
  message: string;
  line: number;
  isGuess: boolean;
}

export interface FixResult {
  /** The whole file, fixed. */
  text: string;
  /** `''` if nothing changes. Secrets are masked. */
  diff: string;
  fixes: Array<Fix>;
  /** The fixes that were declined, and the guesses when `guess` is off. */
  skipped: Array<Fix & {reason: string}>;
  /** Those that remain. */
  issues: Array<Issue>;
}
