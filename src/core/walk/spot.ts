import {undeclared} from '../shape/read';
import type {Settings} from '../shape/settings';
import type {Container, Shape} from '../shape/shape';
import type {Group, Key, Path} from '../support/objects';
import type {Finding} from './finding';
import {beforeMoves, type Move} from './move';

/** What a stretch of the walk met. */
export interface Tally {
  errors: number;
  warnings: number;
  unknowns: number;
  deprecations: number;
  /** Defaults filled, options moved and nulls dropped. */
  edits: number;
  droppedNulls: number;
  /** How far the value is from what was meant. Unlike the counts, `strict` does not change it. */
  distance: number;
  firstError: Finding | undefined;
}

/** One value of the config, and the way to it. A path is only spelled out for a finding. */
export interface Spot {
  parent: Spot | undefined;
  key: Key | undefined;
  depth: number;
  value: unknown;
  /** What the example has here, with all its alternatives. */
  declared: Shape;
  /** What the value's insides are being checked against. */
  container: Container | undefined;
  /** The user left this group out, and an empty one stands in for it. */
  isImplied: boolean;
  /** The value is not of its example's type, so no rule applies to it. */
  isRejected: boolean;
  /** The renames made inside this group, and the group as it was typed. */
  renamed: {moves: Array<Move>; typed: Group} | undefined;
  trials: Map<Shape, Tally> | undefined;
}

export function rootSpot(settings: Settings, config: unknown): Spot {
  return spotInside(undefined, '', config, settings.root);
}

export function spotInside(
  parent: Spot | undefined,
  key: Key,
  value: unknown,
  declared: Shape = undeclared(),
): Spot {
  return {
    parent,
    key: parent && key,
    depth: parent ? parent.depth + 1 : 0,
    value,
    declared,
    container: undefined,
    isImplied: false,
    isRejected: false,
    renamed: undefined,
    trials: undefined,
  };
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
