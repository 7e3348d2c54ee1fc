import {LIMITS} from '../limits';
import type {Group} from '../objects';
import {isInstance} from '../objects';
import {groupOf, isGroup} from './conditions';
import {asMarker, ruleOf, unwrap} from './marker';

/** The answers of `demandingNames` for one call. They can't outlive it: the host may change its example. */
export type Demands = Map<Group, ReadonlyArray<string>>;

const NONE: ReadonlyArray<string> = [];

/** The group whose options are still demanded or filled when this option is left out. */
export function impliedGroup(example: unknown): Group | undefined {
  if (asMarker(example)) {
    return ruleOf(example, 'required') === false ? undefined : groupOf(unwrap(example));
  }
  // An instance, such as a logger, is a sample value: what it holds is none of our business.
  return isGroup(example) && !isInstance(example) ? example : undefined;
}

/** The options of a group that, left out, may be missing or get a default, themselves or inside. */
export function demandingNames(group: Group, demands: Demands): ReadonlyArray<string> {
  let names = demands.get(group);
  if (names) return names;
  const searched = new Set([group]);
  if (holdsDemand(group, searched, 0)) {
    names = Object.keys(group).filter(name => isDemanding(group[name], new Set([group]), 0));
    demands.set(group, names);
    return names;
  }
  for (const barren of searched) demands.set(barren, NONE);
  return NONE;
}

function holdsDemand(group: Group, searched: Set<Group>, depth: number): boolean {
  for (const name in group) {
    const example = group[name];
    if (typeof example !== 'object' || Array.isArray(example)) continue;
    if (isDemanding(example, searched, depth)) return true;
  }
  return false;
}

function isDemanding(example: unknown, searched: Set<Group>, depth: number): boolean {
  if (
    asMarker(example) &&
    (ruleOf(example, 'required') || ruleOf(example, 'default') !== undefined)
  ) {
    return true;
  }
  const group = impliedGroup(example);
  if (!group || searched.has(group) || depth >= LIMITS.depth) return false;
  return holdsDemand(group, searched.add(group), depth + 1);
}
