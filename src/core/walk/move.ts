import {type Path, startsWith} from '../support/objects';

/** One renamed option that the user set. Its paths start at the group whose routes moved it. */
export interface Move {
  entry: string;
  /** Where the user typed it. */
  from: Path;
  to: Path;
  /** `overruled`: the user set the new option too. `refused`: the old example did not take it. `failed`: `convert` threw. */
  outcome: 'moved' | 'overruled' | 'refused' | 'failed';
  typed: unknown;
  isConverted: boolean;
  /** It has an old example. */
  isChecked: boolean;
  /** The converted value, or what `convert` threw. */
  value: unknown;
}

/** A path as it was before these renames were applied. */
export function beforeMoves(path: Path, moves: Array<Move>): Path {
  const move = moves.findLast(({to, outcome}) => outcome === 'moved' && startsWith(path, to));
  return move ? [...move.from, ...path.slice(move.to.length)] : path;
}
