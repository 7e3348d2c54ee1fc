import {formsOf} from './shape/forms';
import type {Shape, ShapeOf} from './shape/shape';
import {isObject} from './support/objects';
import {holdsOptions, typeOf} from './support/values';

// Whether a value has the type of its example, unless that has an `accepts` of its own.

/** Whether the value has one of the types that a shape names. Its insides and rules don't count. */
export function hasTypeOf(shape: Shape, value: unknown): boolean {
  const type = typeOf(value);
  if (shape.type === type) return true;
  switch (shape.kind) {
    case 'group':
      return holdsOptions(value);
    case 'choice':
      return shape.values.some(one => typeOf(one) === type);
    case 'either':
      return formsOf(shape).some(form => hasTypeOf(form, value));
    default:
      // Only `asIs` gives a mere value of this type, and any object will do for it.
      return shape.type === 'object' && isObject(value) && type !== 'array';
  }
}

export function takesTypeOf(shape: Shape, value: unknown): boolean {
  return shape.kind === 'any' || hasTypeOf(shape, value);
}

export function isAmong(choice: ShapeOf<'choice'>, value: unknown): boolean {
  return choice.values.includes(value) || (choice.rules.open === true && typeof value === 'string');
}

/** `undefined` is never set, and `null` only where the example names it or the host refuses it. */
export function isSet(value: unknown, shape: Shape): boolean {
  return value === null ? shape.countsNull || hasTypeOf(shape, null) : value !== undefined;
}

/** A string, number or boolean that needs no more than a look at its type. */
export function fitsAsItIs(shape: Shape, value: unknown): boolean {
  return (
    shape.kind === 'value' &&
    shape.type === typeof value &&
    shape.type !== 'object' &&
    !shape.accepts &&
    !shape.behaviour &&
    !Number.isNaN(value)
  );
}
