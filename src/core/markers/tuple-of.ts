import type {Held, Marked, StandIn} from '../example/config-of';
import {hasOwnDemand} from '../shape/demands';
import type {Shape, ShapeOf} from '../shape/shape';
import {hostMistake} from '../support/host-mistake';
import {behaving, behaviourOf} from '../walk/behaviour';
import {visitElements} from '../walk/list';
import {type Spot, spotInside} from '../walk/spot';
import {found, type Walk} from '../walk/state';
import {mark} from './mark';
import type * as Words from './rule-words';

/**
 * Accepts an array that fits by position. It may be shorter, not longer.
 *
 * @example {plugin: tupleOf('name', {debug: true})}
 */
export function tupleOf<const Examples extends ReadonlyArray<unknown>>(
  ...examples: Examples
): Marked<StandIn<Examples>, {tupleOf: Held<Examples>}> {
  if (examples.length === 0) throw hostMistake('tupleOf() needs at least one example.');
  return mark(
    'tupleOf',
    (place, marker) =>
      behaving(place.make('tuple', marker, 'array', examples), {visitInsides: visitTuple}),
    {examples},
  );
}

const words = (): unknown => (require('./rule-words') as typeof Words).wordBounds;

function visitTuple(walk: Walk, spot: Spot, shape: ShapeOf<'tuple'>): unknown {
  const items = shape.items();
  const list = spot.value as Array<unknown>;
  if (list.length > items.length)
    found(walk, {
      kind: 'bounds',
      severity: 'error',
      spot,
      rules: {max: items.length},
      shape,
      words,
    });
  const result = visitElements(walk, spot, items.length, index => items[index] as Shape);
  if (walk.settings.onlyWarns) for (const extra of list.slice(items.length)) result?.push(extra);
  for (const [index, item] of items.entries()) {
    if (walk.settings.partial || index < list.length || !hasOwnDemand(item)) continue;
    const filled = behaviourOf(item).visitLeftOut?.(walk, spotInside(spot, index, undefined, item));
    // A default never leaves a gap before it.
    if (result?.length === index && filled !== undefined) result.push(filled);
  }
  return result;
}
