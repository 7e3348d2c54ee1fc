import {formsOf, witnessesOf} from '../../shape/forms';
import type {Shape} from '../../shape/shape';
import {isObject} from '../../support/objects';
import {tagOf, typeOf} from '../../support/values';
import type {FindingOf} from '../../walk/finding';
import {saying, type Wording} from '../printable';
import {bold, cut, joinWords, oneLine, phrase, remarksOf, safeText, remark} from '../text';
import {printChoice, printValue} from '../value';
import {adviceOn} from './advice';
import type {Context} from './context';
import {guided} from './guidance';

/** `string` or `regexp`, and for a less common class its own name: `URL`. */
export function typeName(value: unknown): string {
  const type = typeOf(value);
  const isCommon = ['object', 'array', 'regexp', 'map', 'set', 'date'].includes(type);
  return !isObject(value) || isCommon ? type : safeText(tagOf(value));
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

/** The values of a form that takes only those, unless they would narrow down a secret. */
export function choicesNamed(form: Shape, {rules}: Shape): Array<string> | undefined {
  const isNamed = form.kind === 'choice' && !rules.secret && !form.rules.open;
  return isNamed ? form.values.map(printChoice) : undefined;
}

/** What an option takes, in the words of someone who does not program. */
export function wantedText(shape: Shape): string {
  const nounOf = (type: string, {isAsIs}: Shape): string =>
    (isAsIs && type === 'object' ? undefined : NOUNS[type]) ?? article(type);
  const nouns = formsOf(shape).flatMap(
    form => choicesNamed(form, shape) ?? witnessesOf(form).map(one => nounOf(typeName(one), form)),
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
  const type = typeName(value);
  const noun = {string: 'the text', number: 'the number', array: 'a list', object: 'a group'}[type];
  const printed = oneLine(printValue(value, secrecy));
  const shown = printed.length > LONGEST_FOUND ? `${printed.slice(0, LONGEST_FOUND)}…` : printed;
  if (isObject(value) || typeof value === 'function')
    return `is ${noun ?? article(type)}: ${shown}`;
  return site.misreading ?? `is ${noun && site.form !== 'text' ? `${noun} ` : ''}${shown}`;
}

export function wordType({spot, shape}: FindingOf<'type'>, context: Context): Wording {
  const found = bold(foundText(spot.value, context));
  const sentence = phrase`${context.about} must be ${bold(wantedText(shape))}, but ${found}.`;
  const advice = adviceOn(spot, shape, context);
  if (!advice) return guided(saying('type', sentence), spot, context, shape);
  // Advice goes in place of the example, which would point the other way: `[{}]` is no help with `[react]`.
  const wording = guided(saying('type', sentence, remark`${advice.words}`), spot, context);
  return {...wording, fallback: advice.write};
}

const NOT_AN_OBJECT_ADVICE: Record<string, string> = {
  function: 'Export the object itself, or call the function.',
  promise: 'Export the object itself, or await the promise.',
};

export function wordNotAnObject({spot}: FindingOf<'notAnObject'>, context: Context): Wording {
  const {root} = context.settings;
  const types = [...new Set(witnessesOf(root).map(typeName))];
  const wanted = joinWords(types.map(article), 'or');
  const found = bold(article(typeName(spot.value)));
  const advice = NOT_AN_OBJECT_ADVICE[typeOf(spot.value)] ?? '';
  const sentence = phrase`The config must be ${wanted}, but ${found} was found.`;
  return guided(saying('type', sentence, ...remarksOf(advice)), spot, context);
}
