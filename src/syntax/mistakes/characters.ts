import type {Edit} from '../text/edits';
import {edit} from '../text/lines';
import type {Range} from '../text/ranges';
import type {Table} from './mistake';

/** Characters that pass for others, or for nothing: their name, and what was meant. */
const ODD: Array<[characters: RegExp, name: string, meant: string | undefined]> = [
  [/\u00a0/, 'a no-break space', ' '],
  [/\u202f/, 'a narrow no-break space', ' '],
  [/\u3000/, 'an ideographic space', ' '],
  [/[\u1680\u2000-\u200a\u205f]/, 'a typographic space', ' '],
  [/\u200b/, 'an invisible zero-width space', ''],
  [/[\u200c\u200d]/, 'an invisible zero-width joiner', ''],
  [/\u2060/, 'an invisible word joiner', ''],
  [/\ufeff/, 'an invisible byte-order mark', ''],
  [/\u00ad/, 'an invisible soft hyphen', ''],
  [/[\u200e\u200f\u202a-\u202e\u2066-\u2069]/, 'an invisible direction mark', ''],
  [/[\u2028\u2029\u0085]/, 'a Unicode line separator', '\n'],
  // eslint-disable-next-line no-control-regex -- they are what it looks for
  [/[\0-\x08\v\f\x0e-\x1f\x7f]/, 'an invisible control character', ''],
  [/[“”„‟″]/, 'a curly quote', '"'],
  [/[«»]/, 'an angle quote', '"'],
  [/[‘’‚‛′´]/, 'a curly single quote', "'"],
  [/\u2013/, 'an en dash', '-'],
  [/\u2014/, 'an em dash', '-'],
  [/\u2212/, 'a minus sign', '-'],
  [/[\u2010\u2011]/, 'a typographic hyphen', '-'],
  [/[•·●▪]/, 'a bullet', '-'],
  [/：/, 'a full-width colon', ':'],
  [/[，、]/, 'a full-width comma', ','],
  [/\u060c/, 'an Arabic comma', ','],
  [/【/, 'a full-width bracket', '['],
  [/】/, 'a full-width bracket', ']'],
  [/[\uff01-\uff5e]/, 'a full-width character', undefined],
];

const LOOK_LATIN = 'аеорсухіјѕАВЕКМНОРСТХοΟΑΒΕ';
const LATIN = 'aeopcyxijsABEKMHOPCTXoOABE';

export interface OddCharacter {
  /** With its code point. */
  name: string;
  meant: string;
}

export function oddCharacter(character: string): OddCharacter | undefined {
  if (/[ -~\t\n]/.test(character)) return undefined;
  const code = character.charCodeAt(0);
  const letter = LATIN[LOOK_LATIN.indexOf(character)];
  const [, name, meant = character.normalize('NFKC')] =
    ODD.find(([odd]) => odd.test(character)) ?? [];
  const point = `(U+${code.toString(16).toUpperCase().padStart(4, '0')})`;
  if (name) return {name: `${name} ${point}`, meant};
  const script = code < 0x400 ? 'Greek' : 'Cyrillic';
  return letter
    ? {name: `a ${script} letter that looks like "${letter}" ${point}`, meant: letter}
    : undefined;
}

/** The odd characters of a range, each with the edit to what was meant. */
export function oddCharactersIn(text: string, {start, end}: Range): Array<OddCharacter & Edit> {
  return [...text.slice(start, end).matchAll(/[^ -~\t\n]/g)].flatMap(({0: character, index}) => {
    const odd = oddCharacter(character);
    return odd ? [{...odd, ...edit(start + index, start + index + 1, odd.meant)}] : [];
  });
}

export function adviceFor(meant: string): string {
  if (meant === '') return 'Remove it';
  if (/["']/.test(meant)) return 'Use straight quotes';
  return /\s/.test(meant)
    ? `Type an ordinary ${meant === ' ' ? 'space' : 'line break'} in its place`
    : `Type ${meant} in its place`;
}

/** The odd characters that stand where a format has marks of its own. */
export const ODD_MARKS: Table<{odds: Array<OddCharacter & Edit>}> = [
  {
    id: 'odd-character',
    safety: 'sure',
    cause: ({odds}) => `This line has ${odds[0]?.name}`,
    advice: (_, meant) => adviceFor(meant),
    find: ({odds}) => ({edits: odds, detail: odds[0]?.meant}),
  },
];
