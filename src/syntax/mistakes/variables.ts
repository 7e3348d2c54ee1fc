import {jsonIn, type Range} from '../../core/support';
import {slippedBoolean} from '../text/booleans';
import {FROM_SCRIPT, KEPT_COMMENT, OBJECT_AS_TEXT} from '../text/unfilled';
import {COMMA_IN_NUMBER, SLIPPED_BOOLEAN, type Table, typedLike, when} from './mistake';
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
    {
      id: 'variable-too-long',
      safety: 'none',
      cause: 'It is too long for a number, which would lose its last digits',
      find: typedLike(/^\d{16,}$/),
    },
    {...COMMA_IN_NUMBER, find: typedLike(/\d,\d/)},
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
  {
    id: 'variable-not-expanded',
    safety: 'none',
    cause: 'It names a variable with $, which was not expanded',
    advice: 'Give the value itself',
    find: typedLike(/^\$[A-Z_]|\$\{/),
  },
  {
    id: 'variable-not-filled',
    safety: 'none',
    cause: 'That is what a script writes when it has no value',
    advice: 'Check what sets it',
    find: typedLike(FROM_SCRIPT),
  },
  {
    id: 'variable-from-object',
    safety: 'none',
    cause: 'A script has written "[object …]", since it had an object in place of text',
    advice: 'Check what sets it',
    find: typedLike(OBJECT_AS_TEXT),
  },
  {
    id: 'variable-with-comment',
    safety: 'none',
    cause: 'The comment after # is part of the value',
    advice: 'Put the comment on a line of its own',
    find: typedLike(KEPT_COMMENT),
  },
  {
    id: 'variable-in-quotes',
    safety: 'none',
    cause: 'The quotes around it are part of the value',
    advice: 'Remove them',
    find: typedLike(/^(["']).*\1\s*$/s),
  },
  {
    id: 'variable-padded',
    safety: 'none',
    cause: ({typed}) =>
      `It ends in ${typed.endsWith('\r') ? 'a carriage return' : 'a space or a line break'}`,
    advice: 'Remove that',
    find: scene => !expects('object')(scene) && !expects('array')(scene) && typedLike(/\s$/)(scene),
  },
  {
    id: 'variable-not-json',
    safety: 'none',
    cause: 'It is read as JSON, and is not valid as that',
    find: scene => isReadAsJson(scene) && jsonIn(scene.typed) === undefined && {range: scene.range},
  },
  when(scene => !isReadAsJson(scene), FOR_SCALAR),
];
