import {LIMITS} from '../limits';
import type {Group} from '../objects';
import {isInstance} from '../objects';
import {groupOf, isGroup, isWorkerCount} from './conditions';
import {asMarker, ruleOf, unwrap} from './marker';

/** Whether an option that is not set is missing, or gets a default, by a rule of its own. */
export function hasOwnDemand(example: unknown): boolean {
  return ruleOf(example, 'default') !== undefined || ruleOf(example, 'required') === true;
}

/** The group whose options are still demanded or filled when this option is left out. */
export function impliedGroup(example: unknown): Group | undefined {
  if (asMarker(example)) {
    return ruleOf(example, 'required') === false ? undefined : groupOf(unwrap(example));
  }
  // An instance, such as a logger, is a sample value: what it holds is none of our business.
  return isGroup(example) && !isInstance(example) ? example : undefined;
}

interface Search {
  groups: number;
  seen: Set<Group> | undefined;
}

/** Only an example that is circular, or reuses its groups, needs a record of where we have been. */
const GROUPS_BEFORE_RECORD = 32;

/**
 * The options of a group that, left out, may be missing or get a default, themselves or inside.
 * The answer can't be kept from one call to the next: the host may change its example.
 */
export function demandingNames(
  group: Group,
  search?: Search,
  depth = 0,
): Array<string> | undefined {
  let names: Array<string> | undefined;
  for (const name in group) {
    const example = group[name] as Group | null;
    if (typeof example !== 'object' || example === null || Array.isArray(example)) continue;
    let isDemanding = hasOwnDemand(example);
    const inner = !isDemanding && !isWorkerCount(name, example) && impliedGroup(example);
    if (inner && depth < LIMITS.depth) {
      const way = search ?? {groups: 0, seen: undefined};
      if (++way.groups > GROUPS_BEFORE_RECORD) {
        if ((way.seen ??= new Set()).has(inner)) continue;
        way.seen.add(inner);
      }
      isDemanding = demandingNames(inner, way, depth + 1) !== undefined;
    }
    if (!isDemanding) continue;
    // Inside a search, one is enough.
    if (search) return [name];
    (names ??= []).push(name);
  }
  return names;
}
