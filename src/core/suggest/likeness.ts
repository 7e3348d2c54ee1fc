import type {Name} from './name';
import {countSlips} from './slips';
import {singularOf, type Word} from './words';

/** How a typed name relates to a real one, from the surest kind to the least sure. */
export interface Likeness {
  kind: 'same' | 'plural' | 'slip' | 'words' | 'most-words' | 'one-word';
  /** From 0, the very same, to about 0.7. */
  cost: number;
}

/** More than some words in common. */
export function isFirm({kind}: Likeness): boolean {
  return kind !== 'one-word' && kind !== 'most-words';
}

/** The same letters, a plural, or one slip of the hand. */
export function isNearSlip(likeness: Likeness | undefined): boolean {
  return likeness !== undefined && isOfLetters(likeness) && likeness.cost < 0.3;
}

/** A word more, less or other is what a real sibling looks like. */
export function isOfLetters({kind}: Likeness): boolean {
  return kind === 'same' || kind === 'plural' || kind === 'slip';
}

export function likenessOf(typed: Name, name: Name): Likeness | undefined {
  const spelling = spellingLikeness(typed, name);
  if (spelling && spelling.cost < 0.3) return spelling;
  const words = wordLikeness(typed, name);
  return spelling && !(words && words.cost < spelling.cost) ? spelling : words;
}

/** The kinds that letters alone show: case and separators, a plural, slips of the hand. */
export function spellingLikeness(typed: Name, name: Name): Likeness | undefined {
  const [a, b] = [typed.letters, name.letters];
  if (a === '' || b === '' || Math.abs(a.length - b.length) > 3) return undefined;
  if (a === b) return {kind: 'same', cost: typed.text === name.text ? 0 : 0.03};
  if (a[0] === b[0] && singularOf(a) === singularOf(b)) return {kind: 'plural', cost: 0.08};
  const slips = countSlips(a, b);
  if (slips === undefined || (slips >= 2 && changesAWord(typed, name, slips))) return undefined;
  return {kind: 'slip', cost: 0.06 + 0.14 * slips};
}

/**
 * Edits that add a whole word are no slips. Nor are those that make `maxSize` of `minSize`: they
 * fall in one short word.
 */
function changesAWord(typed: Name, name: Name, slips: number): boolean {
  if (typed.words.length !== name.words.length)
    return typed.letters.includes(name.letters) || name.letters.includes(typed.letters);
  const changed = name.words.flatMap((word, index) =>
    word.text === typed.words[index]?.text ? [] : [[word, typed.words[index]]],
  );
  if (changed.length !== 1) return false;
  const [a, b] = changed[0] as [Word, Word];
  return Math.max(a.text.length, b.text.length) <= slips * 3 || a.text[0] !== b.text[0];
}

interface Alignment {
  shared: Array<Word>;
  extra: Array<Word>;
  missing: Array<Word>;
  /** What the different forms of shared words cost, and their order if it differs. */
  cost: number;
}

function align(typed: Array<Word>, name: Array<Word>): Alignment {
  const partners = typed.map(() => -1);
  let cost = 0;
  // Equal words pair up first, so that a loose match can't take their partner.
  for (const isExact of [true, false]) {
    typed.forEach((word, index) => {
      for (let at = 0; at < name.length && partners[index] === -1; at++) {
        const other = name[at] as Word;
        if (partners.includes(at) || (isExact && word.text !== other.text)) continue;
        const distance = word.distanceTo(other);
        if (distance === undefined) continue;
        partners[index] = at;
        cost += distance;
      }
    });
  }
  const paired = partners.filter(partner => partner >= 0);
  if (paired.some((partner, index) => partner < (paired[index - 1] ?? 0))) cost += 0.05;
  return {
    shared: paired.map(partner => name[partner] as Word),
    extra: typed.filter((_, index) => partners[index] === -1),
    missing: name.filter((_, index) => !partners.includes(index)),
    cost,
  };
}

/** Spares most names the aligning: in a near miss, some word at least starts alike. */
function mayShareAWord(typed: Name, {letters}: Name): boolean {
  const {words} = typed;
  const isShortened = ({text}: Word): boolean =>
    text.length <= 4 && letters.includes(text.charAt(0));
  return (
    letters.length <= 4 ||
    words.some(word => letters.includes(word.text.slice(0, 3))) ||
    words.every(isShortened)
  );
}

function wordLikeness(typed: Name, name: Name): Likeness | undefined {
  if (!mayShareAWord(typed, name) || Math.abs(typed.words.length - name.words.length) > 3)
    return undefined;
  const {shared, extra, missing, cost} = align(typed.words, name.words);
  const [first] = shared;
  const unpaired = [...extra, ...missing];
  if (!first) return undefined;
  if (unpaired.length === 0) return {kind: 'words', cost: 0.2 + cost};
  if (shared.every(word => word.isFiller)) return undefined;
  if (unpaired.length === 1 && unpaired[0]?.isFiller)
    return {kind: 'most-words', cost: 0.36 + cost};
  if (shared.length === 1) {
    const isTelling = unpaired.length === 1 && cost <= 0.01 && isTellingWord(typed, name, first);
    return isTelling ? {kind: 'one-word', cost: 0.6 + cost} : undefined;
  }

  // `vueCompilerOptions` is another tool's `compilerOptions`, and shares only one word that counts.
  if (extra[0] === typed.words[0] && shared.filter(word => !word.isFiller).length < 2)
    return undefined;

  const lettersIn = (words: Array<Word>): number =>
    words.reduce((sum, {text}) => sum + text.length, 0);
  const share =
    lettersIn(shared) / (lettersIn(shared) + Math.max(lettersIn(extra), lettersIn(missing)));
  const isClose = unpaired.length === 1 || (unpaired.length <= shared.length && share >= 0.6);
  if (!isClose || extra.some(word => missing.some(other => word.isOppositeOf(other))))
    return undefined;
  return {kind: 'most-words', cost: 0.32 + 0.08 * unpaired.length + cost};
}

/**
 * One shared word is enough where it carries the name: the start of what was typed (`entryPoint`
 * for `entry`), or the noun that ends the real name (`timeout` for `requestTimeout`).
 */
function isTellingWord(typed: Name, name: Name, word: Word): boolean {
  return name.words.length === 1
    ? typed.words[0]?.singular === word.singular
    : word === name.words.at(-1) && word.text.length >= 5;
}
