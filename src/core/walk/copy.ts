import {isKeptWhole} from '../shape/live-objects';
import {shapesInsideAny} from '../shape/navigate';
import type {Shape} from '../shape/shape';
import {type Group, isInstance, isObject, type Key, keysOf, setOwn} from '../support/objects';
import {typeOf} from '../support/values';

/**
 * A deep copy of data. Functions, instances of the host's classes and other live objects can't be
 * copied, and are shared.
 */
export function copy(
  value: unknown,
  shapes: Array<Shape> = [],
  known?: Map<unknown, unknown>,
): unknown {
  if (!isObject(value) || isKeptWhole(value, shapes)) return value;
  const inside = (key: Key): Array<Shape> => shapesInsideAny(shapes, key);
  const copies = known ?? new Map<unknown, unknown>();
  if (copies.has(value)) return copies.get(value);
  const keep = <Copy>(made: Copy): Copy => {
    copies.set(value, made);
    return made;
  };
  const type = typeOf(value);
  const original: unknown = value;
  if (type === 'array' || (type === 'object' && !isInstance(value))) {
    const made = keep((type === 'array' ? new Array(value.length) : {}) as Group);
    for (const key of keysOf(value))
      setOwn(made, key, copy(value[key], inside(type === 'array' ? Number(key) : key), copies));
    return made;
  }
  if (type === 'map') {
    const made = keep(new Map());
    for (const [key, inner] of original as Map<unknown, unknown>)
      made.set(key, copy(inner, [], copies));
    return made;
  }
  if (type === 'set') {
    const made = keep(new Set());
    for (const inner of original as Set<unknown>) made.add(copy(inner, [], copies));
    return made;
  }
  if (['date', 'regexp', 'url', 'urlsearchparams'].includes(type)) {
    return keep(new (value.constructor as new (from: unknown) => unknown)(value));
  }
  // Buffer's own slice() shares memory; that of typed arrays does not.
  return ArrayBuffer.isView(value) && type !== 'dataview'
    ? keep(Uint8Array.prototype.slice.call(value))
    : value;
}
