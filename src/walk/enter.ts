import {LIMITS} from '../limits';
import {cached} from '../objects';
import type {Prefix} from './settings';
import type {Spot} from './spot';
import type {Tally, Walk} from './state';
import {found} from './state';

interface Visit extends Tally {
  container: unknown;
  prefix: Prefix;
  deep: boolean;
  builds: boolean;
  result: unknown;
}

/** The costly visits so far, by value, so that an object used many times over is walked once. */
export type Visits = Map<unknown, Array<Visit>>;

/** Remembering a smaller visit costs more than repeating it. */
const STEPS_WORTH_REMEMBERING = 32;
/** Reuse multiplies counts. Only their being zero or small matters, so keep them finite. */
const MANY = 1e6;

/** The one way into a group or a list: it bounds depth, notices cycles and reuses earlier visits. */
export function enter<Container>(
  walk: Walk,
  spot: Spot,
  container: Container,
  visitInsides: (walk: Walk, spot: Spot, container: Container) => unknown,
): unknown {
  const {value, prefix, deep} = spot;
  if (!spot.isOpen) return value;
  spot.container = container;
  const limit = spot.depth > LIMITS.depth ? 'depth' : isInsideItself(spot) ? 'cycle' : undefined;
  if (limit) {
    found(walk, {kind: 'limit', severity: 'error', spot, limit});
    return value;
  }

  const {memory, builds, errors, warnings, unknowns, deprecations, edits} = walk;
  const earlier = memory.visits && earlierVisit(walk, spot, memory.visits);
  if (earlier && hasNothingNewToSay(walk, earlier)) return reuse(walk, earlier);

  const {steps} = memory;
  const result = visitInsides(walk, spot, container);
  if (!earlier && spot.parent && memory.steps - steps >= STEPS_WORTH_REMEMBERING) {
    cached((memory.visits ??= new Map()), value, (): Array<Visit> => []).push({
      container,
      prefix,
      deep,
      builds,
      result,
      errors: Math.min(walk.errors - errors, MANY),
      warnings: Math.min(walk.warnings - warnings, MANY),
      unknowns: Math.min(walk.unknowns - unknowns, MANY),
      deprecations: Math.min(walk.deprecations - deprecations, MANY),
      edits: Math.min(walk.edits - edits, MANY),
    });
  }
  return result;
}

/** A circular config is only endless against an example that comes round too. */
function isInsideItself({parent, value, container}: Spot): boolean {
  for (let outer = parent; outer; outer = outer.parent) {
    if ((outer.renamed?.typed ?? outer.value) === value && outer.container === container)
      return true;
  }
  return false;
}

function earlierVisit(walk: Walk, spot: Spot, visits: Visits): Visit | undefined {
  return visits
    .get(spot.value)
    ?.find(
      visit =>
        visit.container === spot.container &&
        visit.prefix === spot.prefix &&
        visit.deep === spot.deep &&
        visit.builds === walk.builds,
    );
}

/** Issues are reported at each path that leads to them. The limit on issues bounds that. */
function hasNothingNewToSay(walk: Walk, visit: Visit): boolean {
  return (
    !walk.listener ||
    (visit.errors === 0 && (visit.warnings === 0 || walk.warnings > LIMITS.issues))
  );
}

function reuse(walk: Walk, visit: Visit): unknown {
  walk.errors += visit.errors;
  walk.warnings += visit.warnings;
  walk.unknowns += visit.unknowns;
  walk.deprecations += visit.deprecations;
  walk.edits += visit.edits;
  return visit.result;
}
