import {asMarker} from '../example/marker';
import {LIMITS} from '../support/limits';
import {type Group, hasKey, isInstance} from '../support/objects';
import {isEmpty, isGroup, isPlainGroup} from '../support/values';
import type {Settings} from './settings';
import type {Shape} from './shape';

interface Search {
  groups: number;
  seen: Set<Group> | undefined;
}

/** Only an example that is circular, or reuses its groups, needs a record of where we have been. */
const GROUPS_BEFORE_RECORD = 32;

/** Whether an option that is not set is missing, or gets a default, by a rule of its own. */
export function hasOwnDemand({rules}: Shape): boolean {
  return rules.default !== undefined || rules.required === true;
}

/**
 * Whether a `null` that may mean "off" would become a value that is neither empty nor false. Against a
 * group it means "not set": that is what YAML makes of one whose options are all commented out.
 */
export function overrulesNull(value: unknown, shape: Shape, {options}: Settings): boolean {
  const isNothing = !value || ((Array.isArray(value) || isPlainGroup(value)) && isEmpty(value));
  return options.allowNull === undefined && shape.kind !== 'group' && !isNothing;
}

/**
 * The options of a group that, left out, may be missing or get a default, themselves or inside. It
 * reads the example itself, since a shape for each of a large group's options would cost more than
 * all the rest of a call.
 */
export function demandingNames(group: Group, search?: Search, depth = 0): Array<string> {
  const names: Array<string> = [];
  for (const name in group) {
    const example = group[name];
    if (typeof example !== 'object' || example === null || Array.isArray(example)) continue;
    if (!hasKey(group, name)) continue;
    const inner = demandOf(example);
    if (inner !== true) {
      if (!inner || depth >= LIMITS.depth) continue;
      const way = search ?? {groups: 0, seen: undefined};
      if (++way.groups > GROUPS_BEFORE_RECORD) {
        if ((way.seen ??= new Set()).has(inner)) continue;
        way.seen.add(inner);
      }
      if (demandingNames(inner, way, depth + 1).length === 0) continue;
    }
    // Inside a search, one is enough.
    if (search) return [name];
    names.push(name);
  }
  return names;
}

/** `true` for a demand of its own. Otherwise the group whose demands still hold if it is left out. */
function demandOf(outer: object): Group | boolean {
  let example: unknown = outer;
  let marker = asMarker(example);
  // An instance, such as a logger, is a sample value: what it holds is none of our business.
  if (!marker && isInstance(outer)) return false;
  let required;
  for (; marker?.rules; marker = asMarker((example = marker.example))) {
    if (marker.rules.default !== undefined) return true;
    required ??= marker.rules.required;
  }
  if (required !== undefined) return required;
  if (marker) return marker.known ?? false;
  return isGroup(example) && example;
}
