import {countSlips} from './slips';

/** Words that say little of what an option is for: `useColors`, `proxyOptions`, `pluginList`. */
const FILLERS =
  'use enable enabled is has should with option options opts config settings list'.split(' ');

/** Swapping one of these for its partner makes the opposite option, not a variant of the name. */
const OPPOSITES = [
  ['min', 'max'],
  ['before', 'after'],
  ['pre', 'post'],
  ['start', 'end'],
  ['first', 'last'],
  ['in', 'out'],
  ['input', 'output'],
  ['include', 'exclude'],
  ['import', 'export'],
  ['enable', 'disable'],
  ['allow', 'deny'],
  ['read', 'write'],
];

/** Of `boxes` and `ports`, but not of `class`, `alias` or `status`. */
const PLURAL_ENDING = /(?<=ss|x|ch|sh|ias)es$|(?<!s|ia|u)s$/;

export function singularOf(word: string): string {
  if (word.length < 4 || !word.endsWith('s')) return word;
  return word.replace(/ies$/, 'y').replace(PLURAL_ENDING, '');
}

/** Of `validation`, `mapping` or `mapper`, after three letters at least. */
const WORD_ENDING = /(?<=...)(?:at(?:ion|e|ed|or|ing)|ion|ing|ment|ed|er|or|ly|e)$/;

/** One word of a name. */
export class Word {
  readonly singular: string;
  #root: string | undefined;

  constructor(readonly text: string) {
    this.singular = singularOf(text);
  }

  /** The same for `mapper`, `mapping` and `maps`. */
  get stem(): string {
    return (this.#root ??= this.singular.replace(WORD_ENDING, '').replace(/(.)\1$/, '$1'));
  }

  get isFiller(): boolean {
    return FILLERS.includes(this.text);
  }

  isOppositeOf(other: Word): boolean {
    const isFormOf = ({singular}: Word, base: string): boolean =>
      singular === base || singular === `${base}d`;
    return OPPOSITES.some(pair =>
      pair.some((base, side) => isFormOf(this, base) && isFormOf(other, pair[1 - side] as string)),
    );
  }

  /** How far apart two forms of one word are, or `undefined` if they are different words. */
  distanceTo(other: Word): number | undefined {
    const [a, b] = [this.singular, other.singular];
    if (a === b) return this.text === other.text ? 0 : 0.01;
    if (a[0] === b[0]) {
      if (a[1] === b[1] && this.stem === other.stem) return 0.04;
      if (isShortFor(a, b) || isShortFor(b, a)) return 0.05;
    }
    return (countSlips(this.text, other.text) ?? 2) < 2 ? 0.06 : undefined;
  }
}

/** `dir` for `directory`, `cfg` for `config`. */
function isShortFor(short: string, word: string): boolean {
  if (short.length < 3 || word.length < short.length + 2) return false;
  if (word.startsWith(short)) return short.length === 3 || word.length >= short.length + 3;
  if (short.length > 4 || /.[aeiou\d]/.test(short)) return false;
  let from = 0;
  return [...short].every(letter => (from = word.indexOf(letter, from) + 1) > 0);
}
