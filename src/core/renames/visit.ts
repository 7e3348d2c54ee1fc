import type {Settings} from '../shape/settings';
import type {Shape, ShapeOf} from '../shape/shape';
import {
  areNested,
  attempt,
  cached,
  type Group,
  hasOwn,
  sortedBy,
  valueAt,
} from '../support/objects';
import {type Finding, typedPathOfFinding} from '../walk/finding';
import type {Move} from '../walk/move';
import {pathOf, type Spot, spotInside, typedPathOf} from '../walk/spot';
import {callHost, found, tell, type Walk} from '../walk/state';
import {visitValue} from '../walk/visit';
import {applyRoutes, type CheckOld, withOption} from './apply-routes';
import {assertLeadsSomewhere, type Route, routesIn} from './routes';
import type * as Words from './words';

const words = (): unknown => (require('./words') as typeof Words).wordMove;

/** Visits a group with its renamed options moved, and reports in the order that the user typed them. */
export function visitRenamed(
  walk: Walk,
  spot: Spot,
  group: ShapeOf<'group'>,
  visitOptions: () => Group | undefined,
): Group | undefined {
  if (!hasOldName(walk.settings, spot, group)) return visitOptions();
  const typed = spot.value as Group;
  const {listener} = walk;
  const held: Array<Finding> = [];
  if (listener) walk.listener = finding => held.push(finding);
  let moves: Array<Move> = [];
  try {
    const applied = applyRoutes(typed, group, routesAt(walk, spot, group), oldChecker(walk, spot));
    moves = applied.moves;
    if (moves.length === 0) return visitOptions();
    spot.value = applied.view;
    spot.renamed = {moves, typed};
    walk.edits++;
    for (const move of moves) {
      found(walk, {kind: 'renamed', severity: 'warning', spot, move, words});
      if (move.outcome === 'failed')
        found(walk, {kind: 'convert', severity: 'error', spot, move, words});
    }
    const result = visitOptions();
    // Where it only warns, a value that would not convert stays as it was given.
    const kept = moves.filter(move => hasFailed(move) && walk.settings.onlyWarns);
    return (
      result && kept.reduce((made, move) => withOption(made, move.from, move.typed, group), result)
    );
  } finally {
    walk.listener = listener;
    for (const finding of inTypedOrder(held, spot, typed)) {
      if (!followsFromFailure(finding, spot, moves)) tell(walk, finding);
    }
  }
}

function hasFailed({outcome}: Move): boolean {
  return outcome === 'failed' || outcome === 'refused';
}

function oldChecker(walk: Walk, holder: Spot): CheckOld {
  return (from, typed, old) => {
    const spot = from.reduce(
      (parent, key) => spotInside(parent, key, valueAt(parent.value, [key])),
      {...holder},
    );
    const {errors, builds} = walk;
    // `convert` gets the parsed value in `validate` too.
    walk.builds = true;
    const value = visitValue(walk, {...spot, value: typed, declared: old});
    walk.builds = builds;
    return walk.errors === errors ? {value} : undefined;
  };
}

/** Whether a rename may apply in this group. In a nested group, an option of its own may just share the old name. */
function hasOldName({renames}: Settings, {value, parent}: Spot, group: ShapeOf<'group'>): boolean {
  const {named} = group;
  const {prefix} = group.place;
  return [...(renames ?? [])].some(([entry, {target}]) => {
    const path = prefix && entry.startsWith(prefix) ? entry.slice(prefix.length) : entry;
    const isThere = [[path], path.split('.')].some(keys => valueAt(value, keys) !== undefined);
    const isNamesake =
      parent &&
      !entry.includes('.') &&
      hasOwn(named, entry) &&
      !target.split('.').some(name => name !== entry && hasOwn(named, name));
    return isThere && !isNamesake;
  });
}

function routesAt(walk: Walk, spot: Spot, group: Shape): Array<Route> {
  const {settings} = walk;
  const config = spot.value as Group;
  const prefix = pathOf(spot)
    .map(key => (typeof key === 'string' ? `${key}.` : ''))
    .join('');
  const routes = callHost(walk, () => routesIn(settings, group, prefix));
  for (const entry of (!spot.parent && settings.renames?.keys()) || []) {
    const isStuck =
      !routes.some(route => route.entry === entry) &&
      valueAt(config, entry.split('.')) !== undefined;
    if (isStuck) callHost(walk, () => assertLeadsSomewhere(settings, entry));
  }
  return routes;
}

/** An option whose old value would not convert is not also missing. */
function followsFromFailure(finding: Finding, scope: Spot, moves: Array<Move>): boolean {
  if (finding.kind !== 'missing') return false;
  const path = pathOf(finding.spot).slice(pathOf(scope).length);
  return moves.some(move => hasFailed(move) && areNested(path, move.to));
}

function inTypedOrder(findings: Array<Finding>, scope: Spot, typed: Group): Array<Finding> {
  const depth = typedPathOf(scope).length;
  const orders = new Map<unknown, Map<string, number>>();
  const orderIn = (holder: unknown): Map<string, number> =>
    new Map(Object.keys(holder ?? {}).map((name, rank) => [name, rank]));
  const ranksOf = (finding: Finding): Array<number> => {
    if (finding.kind === 'limit' && !finding.spot.parent) return [Infinity];
    const path = typedPathOfFinding(finding).slice(depth);
    return path.map((key, length) => {
      const holder = valueAt(typed, path.slice(0, length));
      return cached(orders, holder, () => orderIn(holder)).get(String(key)) ?? Infinity;
    });
  };
  return sortedBy(findings, finding => attempt(() => ranksOf(finding), []));
}
