// What the text of a variable or a flag may have in it by accident. mistakes/variables.ts has the words,
// which serve a value that passes as its type and one that does not.
import type {Grade} from '../../core/walk';

export type Oddity =
  | 'variable-not-expanded'
  | 'variable-not-filled'
  | 'variable-from-object'
  | 'variable-with-comment'
  | 'variable-in-quotes'
  | 'variable-with-return'
  | 'variable-padded'
  | 'variable-leading-zero'
  | 'variable-too-long'
  | 'variable-escape-in-path';

/** `${HOST}`, `${{ env.HOST }}`, `$(HOST)` or `%HOST%`, as all of a value. */
const WHOLE_REFERENCE = /^(?:\$\{\{?[^{}]+\}?\}|\$\([^()]+\)|%[A-Z_]\w+%)$/;
/** `${HOST}` inside a text. Any other `$` may be part of a password or a template. */
const REFERENCE = /\$\{[A-Z_][A-Z\d_]*[:}-]/;
/** `null` or `NaN`, and `undefined` as a part of a URL. */
const FROM_SCRIPT = /^(?:null|NaN)$|(?<![^/:@])undefined(?![^/:@])/;
/** `# the host` or `db # the host`, from a loader that keeps comments. `#fff` is none. */
const KEPT_COMMENT = /^\s*(?:[^\s#]+\s+)?# +[a-z]/i;
/** `"text"` or `'text'`, with no other such quote inside. */
const IN_QUOTES = /^(?:"[^"]*"|'[^']*')\s*$/;

/** A quick sieve, since each pattern takes time to compile. `db.local:80` has nothing that they look for. */
export const MAY_BE_ODD = /[^\w.,:/@-]|undefined|null|NaN/;

/** The first that fits is told. It is an error where it is all that there is of the value, or can't be seen. */
export const ODD_TEXTS: Array<[oddity: Oddity, pattern: RegExp, severity: Grade]> = [
  ['variable-not-expanded', WHOLE_REFERENCE, 'misread'],
  ['variable-not-filled', /^undefined$/, 'misread'],
  ['variable-from-object', /^\[object \w+\]$/, 'misread'],
  ['variable-with-return', /\r$/, 'misread'],
  ['variable-not-expanded', REFERENCE, 'warning'],
  ['variable-not-filled', FROM_SCRIPT, 'warning'],
  ['variable-with-comment', KEPT_COMMENT, 'warning'],
  ['variable-in-quotes', IN_QUOTES, 'warning'],
  ['variable-padded', /[ \t]$/, 'warning'],
];
