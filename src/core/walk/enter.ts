import type {Container} from '../shape/shape';
import {LIMITS} from '../support/limits';
import {cached} from '../support/objects';
import {behaviourOf} from './behaviour';
import {visitGroup} from './group';
import {visitElements} from './list';
import type {Spot} from './spot';
import {COUNTS, found, type Visit, type Walk} from './state';

/** Remembering a smaller visit costs more than repeating it. */
const STEPS_WORTH_REMEMBERING = 32;

/** Reuse multiplies counts. Only their being zero or small matters, so keep them finite. */
const MANY = 1e6;

/** The one way into a group or a list: it bounds depth, notices cycles and reuses earlier visits. */
export function enter(walk: Walk, spot: Spot, container: Container): unknown {
  const {value} = spot;
  spot.container = container;
  const limit = spot.depth > LIMITS.depth ? 'depth' : isInsideItself(spot) ? 'cycle' : undefined;
  if (limit) {
    found(walk, {kind: 'limit', severity: 'error', spot, limit});
    return value;
  }

  // A small config is done before remembering would pay for itself.
  return walk.memory.steps < STEPS_WORTH_REMEMBERING
    ? visitContainer(walk, spot, container)
    : visitOnce(walk, spot, container);
}

function visitContainer(walk: Walk, spot: Spot, container: Container): unknown {
  if (container.kind === 'group') return visitGroup(walk, spot, container);
  return container.kind === 'list'
    ? visitElements(walk, spot, Infinity, () => container.element())
    : behaviourOf(container).visitInsides?.(walk, spot, container);
}

function visitOnce(walk: Walk, spot: Spot, container: Container): unknown {
  const {memory, builds} = walk;
  const {value} = spot;
  const {sample, place} = container;
  const {open} = container.rules;
  const isSame = (one: Visit): boolean =>
    one.sample === sample && one.open === open && one.place === place && one.builds === builds;
  const earlier = memory.visits?.get(value)?.find(isSame);
  if (earlier && hasNothingNewToSay(walk, earlier)) {
    for (const count of COUNTS) walk[count] += earlier[count];
    return earlier.result;
  }

  const {errors, warnings, unknowns, deprecations, edits, droppedNulls, distance} = walk;
  const {steps} = memory;
  const result = visitContainer(walk, spot, container);
  if (!earlier && memory.steps - steps >= STEPS_WORTH_REMEMBERING) {
    const met = {errors, warnings, unknowns, deprecations, edits, droppedNulls, distance};
    for (const count of COUNTS) met[count] = Math.min(walk[count] - met[count], MANY);
    const visit = {sample, open, place, builds, result, ...met};
    cached((memory.visits ??= new Map()), value, (): Array<Visit> => []).push(visit);
  }
  return result;
}

/** A circular config is only endless against an example that comes round too. */
function isInsideItself({parent, value, container}: Spot): boolean {
  for (let outer = parent; outer; outer = outer.parent) {
    const typed = outer.renamed?.typed ?? outer.value;
    if (typed === value && outer.container?.sample === container?.sample) return true;
  }
  return false;
}

/** Issues are reported at each path that leads to them. The limit on issues bounds that. */
function hasNothingNewToSay(walk: Walk, {errors, warnings, distance}: Visit): boolean {
  return (
    !walk.listener ||
    (errors === 0 && (warnings + distance === 0 || walk.warnings > walk.settings.mostIssues))
  );
}
