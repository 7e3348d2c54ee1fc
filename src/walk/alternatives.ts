import {formsOf, hasTypeOf} from '../shape/forms';
import type {Shape, ShapeOf} from '../shape/shape';
import {isObject} from '../support/objects';
import type {Spot} from './spot';
import {reject, type Walk} from './state';
import {askCondition, visit, visitInsides} from './visit';

/** Checks a value against `multipleValidOptions`. */
export function visitAlternatives(walk: Walk, spot: Spot, either: ShapeOf<'either'>): unknown {
  const {value, deep} = spot;
  if (!either.isPlain) return visitFitting(walk, spot, either);
  if (!(askCondition(walk, spot, either) ?? hasTypeOf(either, value)))
    return reject(walk, spot, 'type', either);
  return deep && isObject(value) ? visitFitting(walk, spot, either) : value;
}

function visitFitting(walk: Walk, spot: Spot, either: ShapeOf<'either'>): unknown {
  const {value} = spot;
  const shapes = either.shapes();
  const candidates = shapes.filter(shape =>
    either.isPlain ? hasTypeOf(shape, value) : admits(walk, spot, shape),
  );
  if (candidates.length === 1) return visitAs(walk, spot, candidates[0] as Shape);
  if (candidates.length > 0)
    return walk.memory.detours().visitClosest(walk, spot, either, candidates);
  if (either.isPlain) return value;
  return reject(
    walk,
    spot,
    shapes.every(({kind}) => kind === 'choice') ? 'choice' : 'type',
    either,
  );
}

/** Whether the value is of a type that the alternative takes. */
function admits(walk: Walk, spot: Spot, alternative: Shape): boolean {
  if (!walk.settings.condition || spot.value == null) return hasTypeOf(alternative, spot.value);
  return formsOf(alternative).some(
    form => askCondition(walk, spot, form) ?? hasTypeOf(form, spot.value),
  );
}

export function visitAs(walk: Walk, spot: Spot, alternative: Shape): unknown {
  if (alternative.isMarked) return visit(walk, spot, alternative);
  return spot.deep ? visitInsides(walk, spot, alternative) : spot.value;
}
