import {fitsAsItIs, takesTypeOf} from '../condition';
import {isAnything} from '../shape/forms';
import type {Shape, ShapeOf} from '../shape/shape';
import {LIMITS} from '../support/limits';
import {settleTuple} from './left-out';
import {type Spot, spotInside} from './spot';
import {found, recover, reject, type Walk} from './state';
import {visitValue} from './visit';

/** Checks the elements of an array against a list or a tuple. */
export function visitList(walk: Walk, spot: Spot, shape: ShapeOf<'list' | 'tuple'>): unknown {
  if (shape.kind === 'list') return visitElements(walk, spot, Infinity, () => shape.element());
  const items = shape.items();
  const list = spot.value as Array<unknown>;
  if (list.length > items.length)
    found(walk, {kind: 'bounds', severity: 'error', spot, rules: {max: items.length}, shape});
  const result = visitElements(walk, spot, items.length, index => items[index] as Shape);
  if (walk.settings.onlyWarns) for (const extra of list.slice(items.length)) result?.push(extra);
  if (!walk.settings.partial) settleTuple(walk, spot, items, result);
  return result;
}

function visitElements(
  walk: Walk,
  spot: Spot,
  most: number,
  shapeAt: (index: number) => Shape,
): Array<unknown> | undefined {
  const list = spot.value as Array<unknown>;
  const length = Math.min(list.length, most);
  const result: Array<unknown> | undefined = walk.builds ? [] : undefined;
  if (length > LIMITS.listLength) {
    found(walk, {kind: 'limit', severity: 'error', spot, limit: 'listLength'});
    return result;
  }
  for (let index = 0; index < length && !walk.isStopped; index++) {
    walk.memory.steps++;
    try {
      const parsed = visitElement(walk, spot, index, list[index], shapeAt(index));
      result?.push(parsed);
    } catch (thrown) {
      recover(walk, spotInside(walk.settings, spot, index, undefined), thrown);
    }
  }
  return result;
}

function visitElement(
  walk: Walk,
  parent: Spot,
  index: number,
  value: unknown,
  shape: Shape,
): unknown {
  const {settings} = walk;
  if (!settings.condition && (fitsAsItIs(shape, value) || isAnything(shape))) return value;
  const spot = spotInside(settings, parent, index, value, shape);
  // An element can't be "not set", whatever the host's condition thinks of null.
  const isHole =
    value == null && shape.hasPlainSample && !shape.isMarked && !takesTypeOf(shape, value);
  return isHole ? reject(walk, spot, 'type', shape) : visitValue(walk, spot);
}
