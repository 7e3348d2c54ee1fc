import type {Group, Key, Path} from '../objects';
import {startsWith} from '../objects';
import type {Move} from './moves';
import type {Prefix, Settings} from './settings';
import {isWalkedInside, prefixInside} from './settings';
import type {Tally} from './state';

/** One value of the config, and the way to it. A path is only spelled out for a finding. */
export interface Spot {
  parent: Spot | undefined;
  key: Key | undefined;
  depth: number;
  value: unknown;
  /** The example as the host wrote it here, markers and all. */
  declared: unknown;
  /** The group, list, tuple or map that the value's insides are being checked against. */
  container: unknown;
  prefix: Prefix;
  deep: boolean;
  /** Whether the value's insides are walked. */
  isOpen: boolean;
  /** The user left this group out, and an empty one stands in for it. */
  isImplied: boolean;
  /** The value is not of its example's type, so no rule applies to it. */
  isRejected: boolean;
  /** The renames made inside this group, and the group as it was typed. */
  renamed: {moves: Array<Move>; typed: Group} | undefined;
  trials: Map<unknown, Tally> | undefined;
}

function createSpot(
  parent: Spot | undefined,
  key: Key | undefined,
  value: unknown,
  declared: unknown,
  prefix: Prefix,
  deep: boolean,
  isOpen: boolean,
): Spot {
  return {
    parent,
    key,
    depth: parent ? parent.depth + 1 : 0,
    value,
    declared,
    container: undefined,
    prefix,
    deep,
    isOpen,
    isImplied: false,
    isRejected: false,
    renamed: undefined,
    trials: undefined,
  };
}

export function rootSpot(settings: Settings, config: unknown): Spot {
  return createSpot(undefined, undefined, config, settings.example, '', settings.deep, true);
}

export function spotInside(
  settings: Settings,
  parent: Spot,
  key: Key,
  value: unknown,
  declared: unknown,
): Spot {
  const prefix = prefixInside(settings, parent.prefix, key);
  const isOpen = isWalkedInside(settings, parent.prefix, key);
  return createSpot(parent, key, value, declared, prefix, parent.deep, isOpen);
}

/** The spot and those that enclose it, innermost first. */
export function lineage(spot: Spot): Array<Spot> {
  const spots = [];
  for (let next: Spot | undefined = spot; next; next = next.parent) spots.push(next);
  return spots;
}

/** Where the value stands in the example, and in the result. */
export function pathOf(spot: Spot): Path {
  return lineage(spot)
    .flatMap(({key}) => key ?? [])
    .reverse();
}

/** Where the user typed the value, before any rename moved it. */
export function typedPathOf(spot: Spot, inside: Path = []): Path {
  let path = inside;
  for (const {key, parent} of lineage(spot)) {
    if (key !== undefined) path = beforeMoves([key, ...path], parent?.renamed?.moves ?? []);
  }
  return path;
}

export function beforeMoves(path: Path, moves: Array<Move>): Path {
  const move = moves.findLast(({to, outcome}) => outcome === 'moved' && startsWith(path, to));
  return move ? [...move.from, ...path.slice(move.to.length)] : path;
}
