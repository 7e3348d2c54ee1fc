import {hasTypeOf, isAmong, takesTypeOf} from '../../condition';
import {isWithinBounds} from '../../shape/bounds';
import {formsOf, groupsOf, typesOf} from '../../shape/forms';
import {optionsOf, shapesInside} from '../../shape/navigate';
import type {Shape} from '../../shape/shape';
import {isPlainData} from '../../support/data';
import {attempt, isObject} from '../../support/objects';
import {isScalar, jsonIn, readBoolean, readNumber, typeOf} from '../../support/values';
import {pathOf, type Spot} from '../../walk/spot';
import {isWrapped} from '../../walk/suspicions';
import {quotedPath} from '../text';
import {isWritable, printValue} from '../value';
import type {Context} from './context';
import {fromLastName, valueNote} from './example';
import {SUSPICION_WORDS} from './suspicions';

// What a value of the wrong type itself says of the mistake, where its site does not explain it.

interface Advice {
  /** A question, where the value only suggests it. */
  words: string;
  /** The option as it should then read. */
  write?: string;
}

export function adviceOn(spot: Spot, shape: Shape, context: Context): Advice | undefined {
  const {form, explanation} = context.site;
  const isOptional = typeof spot.key === 'string' && !spot.declared.rules.required;
  if (spot.value === null && shape.countsNull && isOptional && !explanation)
    return {words: 'To leave it unset, leave the option out.'};
  if (explanation || form === 'text') return undefined;
  return attempt(() => {
    const words = form === 'data' ? undefined : slipInCode(spot, shape);
    // A file's own explanation knows more of quotes and brackets than the value does.
    const retyped = form ? undefined : asSpelt(spot, shape, context);
    return (
      retyped ??
      asPair(spot, context) ??
      (words ? {words} : form ? undefined : asElement(spot, shape, context))
    );
  });
}

/** `debug: 'true'`, or `port: '8080'`. */
function asSpelt(spot: Spot, shape: Shape, {secrecy, site}: Context): Advice | undefined {
  const {value: text} = spot;
  if (typeof text !== 'string') return undefined;
  const isTaken = (value: unknown): boolean =>
    isPlainData(value) &&
    value !== null &&
    formsOf(shape).some(
      form =>
        form.kind !== 'choice' &&
        hasTypeOf(form, value) &&
        [...shape.ruleSets, ...form.ruleSets].every(rules => isWithinBounds(value, rules)),
    );
  const json = jsonIn(text);
  // JSON rounds a long number, and that is then no longer what was typed.
  const isRounded = typeof json === 'number' && readNumber(text.trim()) === undefined;
  const meant = isRounded ? undefined : [json, readBoolean(text)].find(isTaken);
  if (meant === undefined) return undefined;
  if (!isWritable(meant, secrecy)) return {words: 'Did you mean it without quotes?'};
  const path = pathOf(spot);
  const write = valueNote('Write', fromLastName(path), meant, secrecy, site);
  const what = isObject(meant) ? 'what it spells' : printValue(meant, secrecy);
  // An element alone in brackets would pass for the whole list.
  return {
    words: `Did you mean ${what}, without quotes?`,
    write: typeof spot.key === 'string' ? write : undefined,
  };
}

/** `ext: 'js'`, where it takes `['js']`. Text with a comma or a space may be several. */
function asElement(spot: Spot, shape: Shape, {secrecy, site}: Context): Advice | undefined {
  const {value, key} = spot;
  const isOne = isScalar(value) && value !== null && /^[^\s,]+$/.test(String(value));
  const takesIt = (form: Shape): boolean =>
    form.kind === 'choice' ? isAmong(form, value) : takesTypeOf(form, value);
  const fits = formsOf(shape).some(
    form => form.kind === 'list' && formsOf(form.element()).some(takesIt),
  );
  if (!isOne || !fits || typeof key !== 'string') return undefined;
  const write = valueNote('Write', fromLastName(pathOf(spot)), [value], secrecy, site);
  return {words: `Did you mean [${printValue(value, secrecy)}]?`, write};
}

/** `['modern', {loose: true}]`, where each element is a name or a pair. */
function asPair({key, value, parent, declared}: Spot, {secrets}: Context): Advice | undefined {
  if (typeof key !== 'number' || key === 0 || parent?.container?.kind !== 'list') return undefined;
  const pair = [(parent.value as Array<unknown>)[key - 1], value];
  const takesPair = (form: Shape): boolean =>
    form.kind === 'tuple' &&
    pair.every((one, index) => shapesInside(form, index).some(item => takesTypeOf(item, one)));
  if (!formsOf(declared).some(takesPair)) return undefined;
  const printed = printValue(pair, secrets.at([...pathOf(parent), key]));
  return {words: `Did you mean the pair ${printed}, in brackets of its own?`};
}

/** `/\.js$/i` */
const REGEXP_LITERAL = /^\/.+\/[dgimsuvy]*$/;

function slipInCode({value, key, parent}: Spot, shape: Shape): string | undefined {
  if (typeOf(value) === 'promise') return SUSPICION_WORDS.promise[1];
  if (isWrapped(value)) return SUSPICION_WORDS.module[1];
  if (
    typeof value === 'string' &&
    REGEXP_LITERAL.test(value) &&
    typesOf([shape]).includes('regexp')
  )
    return 'If it is a regular expression, drop the quotes around it.';
  if (typeof value === 'function' && hasTypeOf(shape, {})) {
    if (/^class\b/.test(Function.prototype.toString.call(value)))
      return 'It is a class. Should it have been made with new?';
    const [home, other] = groupsOf(shape)
      .flatMap(optionsOf)
      .filter(([, inner]) => hasTypeOf(inner, value));
    // An element is more likely a plugin, and so is what has several functions.
    return home && !other && typeof key === 'string'
      ? `Does it belong in ${quotedPath([key, home[0]])}?`
      : 'Should it have been called, with () after its name?';
  }
  if (typeof key !== 'number') return undefined;
  if (!(key in (parent?.value as Array<unknown>)))
    return 'There is a hole here, as two commas in a row make. Is one of them too many?';
  const holdsElements = Array.isArray(value) && value.every(one => takesTypeOf(shape, one));
  return holdsElements ? 'Should it have been spread, with ... before it?' : undefined;
}
