import {witnessesOf} from '../../shape/forms';
import {isObject} from '../../support/objects';
import {tagOf, typeOf} from '../../support/values';
import type {FindingOf} from '../../walk/finding';
import type {Span, Wording} from '../printable';
import {bold, joinWords, plain, safeText, subject} from '../text';
import {complaint, guidance} from './complaint';
import type {Context} from './context';

/** jest-validate's names for types, in which most built-in objects are just "object". */
function typeName(value: unknown): string {
  const type = typeOf(value);
  return !isObject(value) || ['array', 'regexp', 'map', 'set', 'date'].includes(type)
    ? type
    : 'object';
}

function exactTypeName(value: unknown): string {
  return typeName(value) === typeOf(value) ? typeName(value) : safeText(tagOf(value));
}

export function wordType({spot, shape}: FindingOf<'type'>, {path}: Context): Wording {
  const namesOf = (name: (value: unknown) => string): ReadonlyArray<string> =>
    shape.fixedTypes ?? [...new Set(witnessesOf(shape).map(name))];
  // jest-validate's words can be "object, but instead received object". Only it is owed them.
  const shownName = spot.deep ? exactTypeName : typeName;
  const expected = namesOf(shownName).flatMap((text, index): Array<Span> => [
    index > 0 ? ' or ' : '',
    {style: 'expected', text},
  ]);
  return {
    code: 'type',
    message: plain([
      ...subject(path),
      ` must be of type ${namesOf(exactTypeName).join(' or ')} but instead received ${exactTypeName(spot.value)}.`,
    ]),
    body: [
      '  ',
      ...subject(path),
      ' must be of type:\n    ',
      ...expected,
      '\n  but instead received:\n    ',
      {style: 'received', text: shownName(spot.value)},
      ...guidance(spot, shape),
    ],
    ...(shape.fixedTypes && {topic: 'fixedTypes'}),
  };
}

const NOT_AN_OBJECT_ADVICE: Record<string, string> = {
  function: 'Export the object itself, or call the function.',
  promise: 'Export the object itself, or await the promise.',
};

export function wordNotAnObject({spot}: FindingOf<'notAnObject'>, {settings}: Context): Wording {
  const expected = settings.root.isMarked
    ? [...new Set(witnessesOf(settings.root).map(typeName))]
    : ['object'];
  const article = (type: string): string => `${/^[aeio]/i.test(type) ? 'an' : 'a'} ${type}`;
  const advice = NOT_AN_OBJECT_ADVICE[typeOf(spot.value)];
  const sentence = [
    `The config must be ${joinWords(expected.map(article), 'or')}, but `,
    bold(article(exactTypeName(spot.value))),
    ' was found.',
    advice ? `\n  ${advice}` : '',
  ];
  return complaint('type', sentence, spot);
}
