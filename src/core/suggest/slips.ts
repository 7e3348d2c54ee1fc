import type Leven from 'leven';

const KEYBOARD_ROWS = ['1234567890', 'qwertyuiop', 'asdfghjkl', 'zxcvbnm'];
const SOUND_ALIKE = ['aeiouy', 'ck', 'cs', 'sz', 'fv'];

/**
 * How many slips of the hand turn a name into what was typed, or `undefined` if it takes more than
 * a name of that length can bear. One unlikely slip counts for a little more than 1.
 */
export function countSlips(typed: string, name: string): number | undefined {
  const length = Math.max(typed.length, name.length);
  const tolerance = length < 3 ? 0 : length < 8 ? 1 : length < 16 ? 2 : 3;
  if (Math.abs(typed.length - name.length) > tolerance) return undefined;
  if (hasStrangeLetters(typed, name, tolerance)) return undefined;
  const slips = distance(typed, name, tolerance);
  // `es2025` is no slip for `es2015`: it is another version.
  if (slips > tolerance || withoutNumbers(typed) === withoutNumbers(name)) return undefined;
  if (slips !== 1) return slips;
  if (isLikelySlip(typed, name, length)) return 1;
  // In a short name, any other change makes another word: `sort`, `port`, `sport`.
  return Math.min(typed.length, name.length) >= 5 || (length > 3 && isInnerChange(typed, name))
    ? 1.3
    : undefined;
}

/**
 * Each typed letter that the name lacks takes an edit. Counting them is far quicker than the
 * distance.
 */
function hasStrangeLetters(typed: string, name: string, tolerance: number): boolean {
  let strange = 0;
  for (let index = 0; index < typed.length && strange <= tolerance; index++) {
    if (!name.includes(typed.charAt(index))) strange++;
  }
  return strange > tolerance;
}

function withoutNumbers(text: string): string {
  return text.replace(/\d/g, '0');
}

function firstDifference(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return index;
}

let loaded: typeof Leven | undefined;

/** Loaded late, since a valid config comes here too: with a name that an open group lacks. */
function leven(a: string, b: string): number {
  return (loaded ??= require('leven') as typeof Leven)(a, b);
}

/** The edit distance, with two swapped letters as one edit where leven counts two. */
function distance(typed: string, name: string, tolerance: number): number {
  const edits = leven(typed, name);
  if (edits < 2 || edits > tolerance * 2) return edits;
  let best = edits;
  for (let index = firstDifference(typed, name); index < typed.length - 1; index++) {
    const pair = typed.charAt(index + 1) + typed.charAt(index);
    if (!name.slice(Math.max(0, index - 1), index + 3).includes(pair)) continue;
    const swapped = typed.slice(0, index) + pair + typed.slice(index + 2);
    if (leven(swapped, name) <= edits - 2)
      best = Math.min(best, 1 + distance(swapped, name, tolerance - 1));
  }
  return best;
}

/** A letter dropped, doubled, swapped with the next, or hit on the next key. */
function isLikelySlip(typed: string, name: string, length: number): boolean {
  const index = firstDifference(typed, name);
  const letter = typed.charAt(index);
  if (typed.length < name.length) return length > 3;
  if (typed.length > name.length) return letter === typed[index - 1];
  const isSwap = typed[index + 1] !== name[index + 1];
  return isSwap || (length > 3 && areNeighbours(letter, name.charAt(index)));
}

/** A letter added after the first, or one taken for another that sounds like it. */
function isInnerChange(typed: string, name: string): boolean {
  const index = firstDifference(typed, name);
  if (typed.length > name.length) return index > 0 && name.length > 3;
  return SOUND_ALIKE.some(
    set => set.includes(typed.charAt(index)) && set.includes(name.charAt(index)),
  );
}

function areNeighbours(a: string, b: string): boolean {
  const [one, other] = [placeOf(a), placeOf(b)];
  return Math.abs(one.row - other.row) <= 1 && Math.abs(one.column - other.column) <= 1;
}

/** With `NaN` for what is not on the keyboard. */
function placeOf(key: string): {row: number; column: number} {
  const row = KEYBOARD_ROWS.findIndex(keys => keys.includes(key));
  return {row, column: KEYBOARD_ROWS[row]?.indexOf(key) ?? NaN};
}
