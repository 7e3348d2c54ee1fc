// What a variable or a flag passes with, and was hardly meant to.
import {formsOf, type Settings, type Shape, takesTypeOf, witnessesOf} from '../core/shape';
import {isObject} from '../core/support';
import type {Grade} from '../core/walk';
import {fileMarkOf} from '../syntax/text/file-facts';
import {losesDigits, mayBeOctal} from '../syntax/text/numbers';
import {MAY_BE_ODD, ODD_TEXTS, type Oddity} from '../syntax/text/oddities';

export interface Odd {
  kind: 'odd';
  oddity: Oddity;
  severity: Grade;
}

/** A JSON string, or else a number, which is the group. */
const JSON_TOKEN = /"(?:[^"\\]|\\.)*"|(-?\d[\d.e+-]*)/gi;
/** `"C:\temp"` in JSON, where `\t` is a tab. */
const ESCAPE_IN_PATH = /"[A-Za-z]:(?:\\\\[^"\\]*)*\\[tnrbf]/;

/** Where reading the text as its type has changed what it says. */
export function misreadingIn(text: string, value: unknown): Odd | undefined {
  const odd = (oddity: Oddity): Odd => ({kind: 'odd', oddity, severity: 'misread'});
  if (typeof value === 'string') return undefined;
  if (isObject(value) && /^\s*[[{]/.test(text)) {
    const numbers = Array.from(text.matchAll(JSON_TOKEN), ([, number]) => number ?? '0');
    if (numbers.some(typed => losesDigits(typed, Number(typed)))) return odd('variable-too-long');
    return ESCAPE_IN_PATH.test(text) ? odd('variable-escape-in-path') : undefined;
  }
  const isOctal = (piece: string): boolean =>
    mayBeOctal(piece.trim()) && [value].flat().includes(Number(piece));
  return text.split(',').some(isOctal) ? odd('variable-leading-zero') : undefined;
}

/** In a .env file, where people expect it to work: `${host}` or `$HOST`. A `$` before lower case is more likely part of a password. */
const REFERENCE_IN_FILE = /\$\{|(?<!\\)\$[A-Z_][A-Z\d_]+\b/;

/** Where the text itself shows an accident. Someone has typed a flag, so there only its quotes can be one. */
export function oddityOf(
  text: string,
  value: unknown,
  shapes: Array<Shape>,
  {root}: Settings,
  from: 'file' | 'process' | 'flag',
): Odd | undefined {
  if (!MAY_BE_ODD.test(text)) return undefined;
  // A value of another type gets an error, which says this.
  if (!shapes.some(shape => takesTypeOf(shape, value))) return undefined;
  const row = ODD_TEXTS.find(([oddity, pattern]) => {
    if (!pattern.test(text) || (from === 'flag' && oddity !== 'variable-in-quotes')) return false;
    // The pieces of a list are trimmed, and no other type keeps its text.
    const isAtEnd = oddity === 'variable-with-return' || oddity === 'variable-padded';
    if (typeof value !== 'string' && (isAtEnd || !Array.isArray(value))) return false;
    // An example file's program may have a meaning for `null`, as Laravel has. So has one whose example is like this.
    const isMeant = text === 'null' && fileMarkOf(root);
    return !isMeant && !samplesOf(shapes).some(sample => pattern.test(sample));
  });
  if (row) {
    const [oddity, , severity] = row;
    return {kind: 'odd', oddity, severity};
  }
  return from === 'file' && REFERENCE_IN_FILE.test(text)
    ? {kind: 'odd', oddity: 'variable-not-expanded', severity: 'warning'}
    : undefined;
}

/** The texts of an example, and those of its elements. */
function samplesOf(shapes: Array<Shape>): Array<string> {
  const elements = shapes
    .flatMap(formsOf)
    .flatMap(form => (form.kind === 'list' ? form.items() : []));
  return [...shapes, ...elements].flatMap(witnessesOf).filter(sample => typeof sample === 'string');
}
