import {hasTypeOf} from '../../condition';
import {formsOf, isAsIs, witnessesOf} from '../../shape/forms';
import type {Shape} from '../../shape/shape';
import {isObject} from '../../support/objects';
import {tagOf, typeOf} from '../../support/values';
import type {FindingOf} from '../../walk/finding';
import {saying, type Wording} from '../printable';
import {
  bold,
  cut,
  joinWords,
  oneLine,
  phrase,
  plain,
  remarksOf,
  safeText,
  type Span,
  spansOf,
} from '../text';
import {printChoice, printValue} from '../value';
import {adviceOn} from './advice';
import type {Context} from './context';
import {guided} from './guidance';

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

const NOUNS: Record<string, string> = {
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  object: 'a group of options',
  null: 'null',
  undefined: 'left out',
};

function article(type: string): string {
  return `${/^[aeio]/i.test(type) ? 'an' : 'a'} ${type}`;
}

/** What an option takes, in the words of someone who does not program. */
export function wantedText(shape: Shape): string {
  const nouns = formsOf(shape).flatMap(form =>
    form.kind === 'choice' && !shape.rules.secret && !form.rules.open
      ? form.values.map(printChoice)
      : (shape.fixedTypes ?? witnessesOf(form).map(exactTypeName)).map(
          type => (isAsIs(form) && type === 'object' ? undefined : NOUNS[type]) ?? article(type),
        ),
  );
  return cut(
    joinWords(
      [...new Set(nouns.flatMap(noun => (noun === NOUNS.boolean ? ['true', 'false'] : noun)))],
      'or',
    ),
  );
}

const LONGEST_FOUND = 60;

function foundText(value: unknown, {secrecy, site}: Context): string {
  if (value == null) return `is ${value}`;
  const type = exactTypeName(value);
  const noun = {string: 'the text', number: 'the number', array: 'a list', object: 'a group'}[type];
  const printed = oneLine(printValue(value, secrecy));
  const shown = printed.length > LONGEST_FOUND ? `${printed.slice(0, LONGEST_FOUND)}…` : printed;
  if (isObject(value) || typeof value === 'function')
    return `is ${noun ?? article(type)}: ${shown}`;
  return site.misreading ?? `is ${noun && site.form !== 'text' ? `${noun} ` : ''}${shown}`;
}

export function wordType({spot, shape}: FindingOf<'type'>, context: Context): Wording {
  const {about} = context;
  const namesOf = (name: (value: unknown) => string): ReadonlyArray<string> =>
    shape.fixedTypes ?? [...new Set(witnessesOf(shape).map(name))];
  // jest-validate's words can be "object, but instead received object". Only it is owed them.
  const shownName = spot.deep ? exactTypeName : typeName;
  const expected = namesOf(shownName).flatMap((text, index, all): Array<Span> => [
    index === 0 ? '' : spot.deep && index < all.length - 1 ? ', ' : ' or ',
    {style: 'expected', text},
  ]);
  const found = bold(foundText(spot.value, context));
  const plainly = saying(
    'type',
    phrase`${about} must be ${bold(wantedText(shape))}, but ${found}.`,
  );
  const {form, explanation} = context.site;
  // An explanation speaks of a list, which the classic sentence would call an array.
  const isAboutList =
    explanation &&
    (Array.isArray(spot.value) || (hasTypeOf(shape, []) && !context.site.misreading));
  // Where all values are text, their type says nothing.
  if (form === 'text' || isAboutList) return guided(plainly, spot, context, shape);
  const received: Span = {style: 'received', text: shownName(spot.value)};
  const types = joinWords([...namesOf(exactTypeName)], 'or');
  const wording: Wording = {
    ...plainly,
    message: `${plain(about)} must be of type ${types} but instead received ${exactTypeName(spot.value)}.`,
    body: phrase`  ${spansOf(about)} must be of type:\n    ${expected}\n  but instead received:\n    ${received}`,
    ...(shape.fixedTypes && {topic: 'fixedTypes'}),
  };
  const advice = adviceOn(spot, shape, context);
  if (!advice) return guided(wording, spot, context, shape);
  // Advice goes in place of the example, which would point the other way: `[{}]` is no help with
  // `[react]`. But where jest-validate throws too, the classic text stays its own, example and all.
  const isOurs = spot.deep || advice.isOurs;
  const {message, body, brief} = guided(
    wording,
    spot,
    context,
    isOurs && !advice.keepsExample ? undefined : shape,
  );
  return {
    ...wording,
    message: `${message} ${advice.words}`,
    body: isOurs ? [...body, `\n\n  ${advice.words}`] : body,
    brief: {...brief, notes: [...brief.notes, advice.words]},
    fallback: advice.write,
  };
}

const NOT_AN_OBJECT_ADVICE: Record<string, string> = {
  function: 'Export the object itself, or call the function.',
  promise: 'Export the object itself, or await the promise.',
};

export function wordNotAnObject({spot}: FindingOf<'notAnObject'>, context: Context): Wording {
  const {root} = context.settings;
  const types = root.isMarked ? [...new Set(witnessesOf(root).map(typeName))] : ['object'];
  const wanted = joinWords(types.map(article), 'or');
  const found = bold(article(exactTypeName(spot.value)));
  const advice = NOT_AN_OBJECT_ADVICE[typeOf(spot.value)] ?? '';
  const sentence = phrase`The config must be ${wanted}, but ${found} was found.`;
  return guided(saying('type', sentence, ...remarksOf(advice)), spot, context);
}
