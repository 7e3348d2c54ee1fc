import {countSlips} from './slips';

/** Words that say little of what an option is for: `useColors`, `proxyOptions`, `pluginList`. */
const FILLERS = new Set(
  'use enable enabled is has should with option options opts config settings list'.split(' '),
);

/** Swapping one of these for its partner makes the opposite option, not a variant of the name. */
const OPPOSITES = [
  'min max',
  'before after',
  'pre post',
  'start end',
  'in out',
  'input output',
  'include exclude',
  'import export',
  'enable disable',
  'allow deny',
  'read write',
  'first last',
].map(pair => pair.split(' ').map(stemOf));

export function singularOf(word: string): string {
  if (word.length < 4) return word;
  return word.replace(/ies$/, 'y').replace(/(?<=ss|x|ch|sh|ias)es$|(?<!s|ia|u)s$/, '');
}

/** The same for `mapper`, `mapping` and `maps`. */
function stemOf(word: string): string {
  const singular = singularOf(word);
  const stem = singular.replace(/(?<=...)(?:ation|ion|ing|ment|ed|er|or|ly|e)$/, '');
  return stem.replace(/(?<=...)at$/, '').replace(/(.)\1$/, '$1');
}

/** `dir` for `directory`, `cfg` for `config`. */
function isShortFor(short: string, word: string): boolean {
  if (short.length < 3 || word.length < short.length + 2 || short[0] !== word[0]) return false;
  if (word.startsWith(short)) return short.length === 3 || word.length >= short.length + 3;
  return (
    /^.[^aeiou\d]{2,3}$/.test(short) &&
    /^[a-z]+$/.test(short) &&
    new RegExp([...short].join('.*')).test(word)
  );
}

/** How far apart two forms of one word are, or `undefined` if they are different words. */
export function wordDistance(typed: string, word: string): number | undefined {
  if (typed === word) return 0;
  if (typed[0] !== word[0] && typed[1] !== word[1] && typed[1] !== word[0] && typed[0] !== word[1])
    return undefined;
  const [a, b] = [singularOf(typed), singularOf(word)];
  if (a === b) return 0.01;
  if (stemOf(typed) === stemOf(word)) return 0.04;
  if (isShortFor(a, b) || isShortFor(b, a)) return 0.05;
  return !areOpposites(typed, word) && (countSlips(typed, word) ?? 2) < 2 ? 0.06 : undefined;
}

export function areOpposites(a: string, b: string): boolean {
  const stems = [stemOf(a), stemOf(b)];
  return stems[0] !== stems[1] && OPPOSITES.some(pair => stems.every(stem => pair.includes(stem)));
}

export function isFiller(word: string): boolean {
  return FILLERS.has(word);
}
