import {hasTypeOf, takesTypeOf} from '../../condition';
import {isMasked} from '../../secrets/patterns';
import {isWithinBounds} from '../../shape/bounds';
import {formsOf} from '../../shape/forms';
import type {Shape} from '../../shape/shape';
import {isPlainData} from '../../support/data';
import {attempt, isObject} from '../../support/objects';
import {jsonIn, readBoolean, readNumber} from '../../support/values';
import {pathOf, type Spot} from '../../walk/spot';
import {printValue} from '../value';
import type {Context} from './context';
import {fromLastName, valueNote} from './example';

// What a value of the wrong type itself says of the mistake, where its site does not explain it.

interface Advice {
  /** A question, where the value only suggests it. */
  words: string;
  /** jest-validate would let the value pass, so the classic text need not be its own. */
  isOurs?: boolean;
  /** The compact layout's last note. */
  write?: string;
}

export function adviceOn(spot: Spot, shape: Shape, context: Context): Advice | undefined {
  const {form, explanation} = context.site;
  const isOptional = typeof spot.key === 'string' && !spot.declared.rules.required;
  if (spot.value === null && shape.countsNull && isOptional && !explanation)
    return {words: 'To leave it unset, leave the option out.', isOurs: true};
  if (explanation || (form && form !== 'code')) return undefined;
  const spelt = form ? undefined : asSpelt(spot, shape, context);
  const question = attempt(() => slipInCode(spot, shape));
  return spelt ?? (question === undefined ? undefined : {words: question});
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
  const printed = printValue(meant, secrecy);
  if (meant === undefined || [printed, printValue(text, secrecy)].some(isMasked)) return undefined;
  const path = pathOf(spot);
  const write = valueNote('Write', fromLastName(path), meant, secrecy, site);
  const what = isObject(meant) ? 'what it spells' : printed;
  // An element alone in brackets would pass for the whole list.
  return {
    words: `Did you mean ${what}, without quotes?`,
    write: typeof spot.key === 'string' ? write : undefined,
  };
}

function slipInCode({value, key, parent}: Spot, shape: Shape): string | undefined {
  if (typeof value === 'function' && hasTypeOf(shape, {})) {
    return /^class\b/.test(Function.prototype.toString.call(value))
      ? 'It is a class. Should it have been made with new?'
      : 'Should it have been called, with () after its name?';
  }
  if (typeof key !== 'number') return undefined;
  if (!(key in (parent?.value as Array<unknown>)))
    return 'The list has a hole here, as two commas in a row make. Is one of them too many?';
  const holdsElements = Array.isArray(value) && value.every(one => takesTypeOf(shape, one));
  return holdsElements ? 'Should it have been spread, with ... before it?' : undefined;
}
