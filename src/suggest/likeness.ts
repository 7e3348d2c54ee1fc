import type {Name} from './name';
import {countSlips} from './slips';
import {areOpposites, isFiller, singularOf, wordDistance} from './words';

/** How a typed name relates to a real one, from the surest kind to the least sure. */
export interface Likeness {
  kind: 'same' | 'plural' | 'slip' | 'words' | 'most-words' | 'one-word';
  /** From 0, the very same, to about 0.7. */
  cost: number;
}

export function likenessOf(typed: Name, name: Name): Likeness | undefined {
  if (typed.letters === '' || name.letters === '') return undefined;
  if (typed.letters === name.letters)
    return {kind: 'same', cost: typed.text === name.text ? 0 : 0.03};
  if (singularOf(typed.letters) === singularOf(name.letters)) return {kind: 'plural', cost: 0.08};
  const slips = slipLikeness(typed, name);
  if (slips && slips.cost < 0.3) return slips;
  const words = wordLikeness(typed, name);
  return slips && !(words && words.cost < slips.cost) ? slips : words;
}

function slipLikeness(typed: Name, name: Name): Likeness | undefined {
  const slips = countSlips(typed.letters, name.letters);
  if (slips === undefined || (slips >= 2 && changesAWord(typed, name, slips))) return undefined;
  return {kind: 'slip', cost: 0.06 + 0.14 * slips};
}

/** `minSize` is two edits from `maxSize`, but both fall in one short word, and make it another. */
function changesAWord(typed: Name, name: Name, slips: number): boolean {
  if (typed.words.length !== name.words.length) return false;
  const changed = name.words.flatMap((word, index) =>
    word === typed.words[index] ? [] : [[word, typed.words[index] as string] as const],
  );
  const [only] = changed;
  if (changed.length !== 1 || !only) return false;
  const [word, typedWord] = only;
  return (
    Math.max(word.length, typedWord.length) < slips * 3 + 1 ||
    word[0] !== typedWord[0] ||
    areOpposites(word, typedWord)
  );
}

interface Alignment {
  shared: Array<string>;
  extra: Array<string>;
  missing: Array<string>;
  /** What the different forms of shared words cost, and their order if it differs. */
  cost: number;
}

function align(typed: Array<string>, name: Array<string>): Alignment {
  const partners = typed.map(() => -1);
  let cost = 0;
  // Equal words pair up first, so that a loose match can't take their partner.
  for (const isExact of [true, false]) {
    for (const [index, word] of typed.entries()) {
      for (let other = 0; other < name.length && partners[index] === -1; other++) {
        if (partners.includes(other)) continue;
        const distance = isExact
          ? word === name[other]
            ? 0
            : undefined
          : wordDistance(word, name[other] as string);
        if (distance === undefined) continue;
        partners[index] = other;
        cost += distance;
      }
    }
  }
  const paired = partners.filter(partner => partner >= 0);
  if (paired.some((partner, index) => partner < (paired[index - 1] ?? 0))) cost += 0.05;
  return {
    shared: paired.map(partner => name[partner] as string),
    extra: typed.filter((_, index) => partners[index] === -1),
    missing: name.filter((_, index) => !partners.includes(index)),
    cost,
  };
}

function wordLikeness(typed: Name, name: Name): Likeness | undefined {
  if (Math.abs(typed.words.length - name.words.length) > 3) return undefined;
  const {shared, extra, missing, cost} = align(typed.words, name.words);
  const unpaired = [...extra, ...missing];
  if (shared.every(isFiller) && unpaired.length > 0) return undefined;
  if (unpaired.length === 0) return {kind: 'words', cost: 0.2 + cost};
  if (extra.some(word => missing.some(other => areOpposites(word, other)))) return undefined;
  if (unpaired.length === 1 && unpaired.every(isFiller))
    return {kind: 'most-words', cost: 0.36 + cost};
  if (shared.length === 1) {
    return unpaired.length === 1 && cost <= 0.01 && isTellingWord(typed, name, shared[0] as string)
      ? {kind: 'one-word', cost: 0.6 + cost}
      : undefined;
  }

  const sharedLetters = shared.join('').length;
  const share = (words: Array<string>): number =>
    sharedLetters / (sharedLetters + words.join('').length);
  const least = Math.min(share(extra), share(missing));
  // A word put for another is a weaker sign than a word added or dropped.
  const isReplacement = extra.length > 0 && missing.length > 0;
  const isClose = isReplacement
    ? unpaired.length <= shared.length && least >= 0.6
    : unpaired.length === 1 || (unpaired.length <= shared.length && least >= 0.6);
  return isClose ? {kind: 'most-words', cost: 0.32 + 0.08 * unpaired.length + cost} : undefined;
}

/**
 * One shared word is enough where it carries the name: the start of what was typed (`entryPoint`
 * for `entry`), or the noun that ends the real name (`timeout` for `requestTimeout`).
 */
function isTellingWord(typed: Name, name: Name, word: string): boolean {
  return name.words.length === 1
    ? wordDistance(typed.words[0] as string, word) !== undefined
    : word === name.words.at(-1) && word.length >= 5;
}
