import {fitsAsItIs, takesTypeOf} from '../condition';
import {isAnything} from '../shape/forms';
import type {Shape} from '../shape/shape';
import {LIMITS} from '../support/limits';
import {type Spot, spotInside} from './spot';
import {found, recover, reject, type Walk} from './state';
import {visitValue} from './visit';

/** Checks the first elements of an array, each against the shape for its index. */
export function visitElements(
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
      recover(walk, spotInside(spot, index, undefined), thrown);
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
  if (fitsAsItIs(shape, value) || (isAnything(shape) && !shape.accepts)) return value;
  const spot = spotInside(parent, index, value, shape);
  // An element can't be "not set", whatever its shape's own verdict on null is.
  const isHole = value == null && shape.accepts && !takesTypeOf(shape, value);
  return isHole ? reject(walk, spot, shape) : visitValue(walk, spot);
}
