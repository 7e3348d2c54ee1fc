import {jsonIn} from '../../core/support';
import {slippedBoolean} from '../text/booleans';
import {ODD_TEXTS, type Oddity} from '../text/oddities';
import type {Range} from '../text/ranges';
import {
  COMMA_IN_NUMBER,
  type Mistake,
  SLIPPED_BOOLEAN,
  type Table,
  typedLike,
  when,
} from './mistake';
import type {Wanted} from './wrong-scalars';

// Why the text of a variable or a flag is not of its option's type.

export interface Variable {
  typed: string;
  wanted: Wanted;
  /** Where the text is, if it is in a file and is all of a value there. */
  range: Range;
}

function expects(type: string): (scene: Variable) => boolean {
  return ({wanted}) => wanted.types.includes(type);
}

function isReadAsJson(scene: Variable): boolean {
  return (
    expects('object')(scene) ||
    (expects('array')(scene) && (scene.typed.startsWith('[') || !scene.wanted.element()))
  );
}

const DIGITS_ALONE = 'It takes digits alone, with no unit or space';

/** How a value of each type is typed. */
const FORMS: Partial<Record<string, string>> = {
  number: DIGITS_ALONE,
  bigint: DIGITS_ALONE,
  url: 'A URL starts with its scheme, such as https://',
  date: 'A date is written as 2026-01-31 or 2026-01-31T08:00:00Z, and has to exist',
  regexp: 'It is not valid as a regular expression',
};

/** What a variable with each oddity does, and what to do about it. */
export const ODDITY_WORDS: Record<Oddity, {fault: string; advice: string}> = {
  'variable-not-expanded': {
    fault: 'names another variable, which was not expanded',
    advice: 'Give the value itself',
  },
  'variable-not-filled': {
    fault: 'has "undefined", "null" or "NaN" in it, which a script writes when it has no value',
    advice: 'Check what sets it',
  },
  'variable-from-object': {
    fault: 'is "[object …]", which a script writes when it has an object in place of text',
    advice: 'Check what sets it',
  },
  'variable-with-comment': {
    fault: 'has a comment after #, which is part of the value',
    advice: 'Put the comment on a line of its own',
  },
  'variable-in-quotes': {
    fault: 'has quotes around its text, which are part of the value',
    advice: 'Unless you mean them, remove them',
  },
  'variable-with-return': {
    fault: 'ends in a carriage return, which is part of the value',
    advice: 'The file that set it may have Windows line ends: save it with LF',
  },
  'variable-padded': {
    fault: 'ends in a space or a line break, which is part of the value',
    advice: 'Unless you mean it, remove it',
  },
  'variable-leading-zero': {
    fault: 'has a leading zero, so it may be octal or decimal',
    advice: 'For octal, start it with 0o. Otherwise remove the zero',
  },
  'variable-too-long': {
    fault: 'has a number that is too long, and would lose its last digits',
    advice: 'If it is an id, its option has to take text',
  },
  'variable-escape-in-path': {
    fault: 'is JSON, in which \\t is a tab and \\n a line break',
    advice: 'If it is a path, double each backslash. Otherwise write a tab as \\u0009',
  },
};

function odd(id: Oddity, pattern: RegExp): Mistake<Variable> {
  const {fault, advice} = ODDITY_WORDS[id];
  return {id, safety: 'none', cause: `It ${fault}`, advice, find: typedLike(pattern)};
}

const FOR_SWITCH: Table<Variable> = [
  {
    id: 'variable-slipped-boolean',
    safety: 'guess',
    ...SLIPPED_BOOLEAN,
    cause: 'It is neither on nor off',
    advice: (_, meant) => `If you mean ${meant}, write ${meant}`,
    find({typed, range}) {
      const meant = slippedBoolean(typed)?.toString();
      const edits = range.end > range.start ? [{...range, text: String(meant)}] : undefined;
      return meant !== undefined && {range, edits, value: meant, detail: meant};
    },
  },
  {
    id: 'variable-not-switch',
    safety: 'none',
    cause: 'It is neither on nor off',
    advice: 'Use true or false, 1 or 0, yes or no, on or off',
    find: ({range}) => ({range}),
  },
];

const FOR_SCALAR: Table<Variable> = [
  when(expects('boolean'), FOR_SWITCH),
  when(expects('number'), [
    odd('variable-too-long', /^-?\d{16,}$/),
    {...COMMA_IN_NUMBER, find: typedLike(/\d,\d/)},
  ]),
  when(expects('url'), [
    {
      id: 'variable-raw-password',
      safety: 'none',
      cause: 'In a URL, a password ends at its first #, ? or /',
      advice:
        'Percent-encode the password, with %23, %3F and %2F. An @ that is no part of one is %40',
      find: typedLike(/^[\w+.-]+:\/\/[^:]*:.*@/),
    },
  ]),
  {
    id: 'variable-form',
    safety: 'none',
    cause: (_, form) => form,
    find({wanted, range}) {
      const detail = wanted.types.map(type => FORMS[type]).find(Boolean);
      return detail !== undefined && {range, detail};
    },
  },
];

export const WRONG_VARIABLES: Table<Variable> = [
  // Where the value is refused anyway, a lesser sign of a reference is enough.
  odd('variable-not-expanded', /^\$[A-Z_]|\$\{/),
  when(
    scene => !isReadAsJson(scene) || !/\s$/.test(scene.typed),
    [...ODD_TEXTS.map(([id, pattern]) => odd(id, pattern)), odd('variable-padded', /\n$/)],
  ),
  {
    id: 'variable-not-json',
    safety: 'none',
    cause: 'It is read as JSON, and is not valid as that',
    find: scene => isReadAsJson(scene) && jsonIn(scene.typed) === undefined && {range: scene.range},
  },
  when(scene => !isReadAsJson(scene), FOR_SCALAR),
];
