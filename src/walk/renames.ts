import type {Group, Path} from '../objects';
import {attempt, cached, startsWith, valueAt} from '../objects';
import type {Finding} from './finding';
import type {Move} from './moves';
import {applyRoutes} from './moves';
import type {Route} from './routes';
import {assertLeadsSomewhere, routesIn} from './routes';
import type {Spot} from './spot';
import {pathOf, typedPathOf} from './spot';
import type {Walk} from './state';
import {callHost, found, tell} from './state';

/** Visits a group with its renamed options moved, and reports in the order that the user typed them. */
export function withRenames<Result>(walk: Walk, spot: Spot, visitOptions: () => Result): Result {
  const typed = spot.value as Group;
  const {view, moves} = applyRoutes(typed, spot.container, routesAt(walk, spot));
  if (moves.length === 0) return visitOptions();
  spot.value = view;
  spot.renamed = {moves, typed};
  walk.edits++;

  const {listener} = walk;
  const held: Array<Finding> = [];
  if (listener) walk.listener = finding => held.push(finding);
  try {
    for (const move of moves) {
      found(walk, {kind: 'renamed', severity: 'warning', spot, move});
      if (move.outcome === 'failed') found(walk, {kind: 'convert', severity: 'error', spot, move});
    }
    return visitOptions();
  } finally {
    walk.listener = listener;
    for (const finding of inTypedOrder(held, spot, typed)) {
      if (!followsFromFailure(finding, spot, moves)) tell(walk, finding);
    }
  }
}

function routesAt(walk: Walk, spot: Spot): Array<Route> {
  const {settings} = walk;
  const config = spot.value as Group;
  const prefix = pathOf(spot)
    .map(key => (typeof key === 'string' ? `${key}.` : ''))
    .join('');
  const routes = callHost(walk, () => routesIn(settings, spot.container, prefix));
  for (const entry of spot.parent ? [] : settings.renamed) {
    const isStuck =
      !routes.some(route => route.entry === entry) &&
      valueAt(config, entry.split('.')) !== undefined;
    if (isStuck) callHost(walk, () => assertLeadsSomewhere(settings, entry));
  }
  return routes;
}

/** Where the user typed what a finding is about. */
export function typedPathOfFinding(finding: Finding): Path {
  return typedPathOf(finding.spot, 'move' in finding ? finding.move.from : []);
}

/** An option whose old value would not convert is not also missing. */
function followsFromFailure(finding: Finding, scope: Spot, moves: Array<Move>): boolean {
  if (finding.kind !== 'missing') return false;
  const path = pathOf(finding.spot).slice(pathOf(scope).length);
  return moves.some(
    ({outcome, to}) => outcome === 'failed' && (startsWith(path, to) || startsWith(to, path)),
  );
}

function inTypedOrder(findings: Array<Finding>, scope: Spot, typed: Group): Array<Finding> {
  const depth = typedPathOf(scope).length;
  const orders = new Map<unknown, Map<string, number>>();
  const ranksOf = (finding: Finding): Array<number> => {
    if (finding.kind === 'limit' && !finding.spot.parent) return [Infinity];
    let holder: unknown = typed;
    return typedPathOfFinding(finding)
      .slice(depth)
      .map(key => {
        const order = cached(
          orders,
          holder,
          () => new Map(Object.keys(holder ?? {}).map((name, rank) => [name, rank])),
        );
        holder = valueAt(holder, [key]);
        return order.get(String(key)) ?? Infinity;
      });
  };
  const ranked = findings.map(finding => ({finding, ranks: attempt(() => ranksOf(finding), [])}));
  ranked.sort((a, b) => {
    const index = a.ranks.findIndex((rank, at) => at < b.ranks.length && rank !== b.ranks[at]);
    return index < 0
      ? a.ranks.length - b.ranks.length
      : (a.ranks[index] as number) - (b.ranks[index] as number);
  });
  return ranked.map(({finding}) => finding);
}
