import {isSet} from '../condition';
import {groupsOf} from '../shape/forms';
import {optionNamesIn} from '../shape/live-objects';
import {shapesAt} from '../shape/navigate';
import type {Shape} from '../shape/shape';
import {
  type Group,
  hasKey,
  isObject,
  type Path,
  setOwn,
  startsWith,
  valueAt,
} from '../support/objects';
import {isEmpty, isGroup} from '../support/values';
import {copy} from '../walk/copy';
import {beforeMoves, type Move} from '../walk/move';
import type {Route} from './routes';

/** Checks a value against the old option's example, and gives it parsed unless it has an error. */
export type CheckOld = (from: Path, typed: unknown, old: Shape) => {value: unknown} | undefined;

/** The config as it reads with its renamed options moved. Only the groups on their way are copied. */
export function applyRoutes(
  config: Group,
  container: Shape,
  routes: Array<Route>,
  checkOld: CheckOld,
): {view: Group; moves: Array<Move>} {
  const moves: Array<Move> = [];
  let view = config;
  // Moving a group can bring a renamed option inside it into reach.
  for (let round = 0, before = -1; moves.length > before && round < routes.length; round++) {
    before = moves.length;
    for (const route of routes) {
      const from = hasKey(view, route.from.join('.')) ? [route.from.join('.')] : route.from;
      const typed = valueAt(view, from);
      // `cache` may have become `cache.enabled`: a group there is already the new form.
      if (typed === undefined || (startsWith(route.to, from) && isGroup(typed))) continue;
      view = without(view, from, container);
      const {entry, to, converts} = route;
      const typedAt = beforeMoves(from, moves);
      const outcome = isTaken(view, container, to)
        ? ({outcome: 'overruled', value: typed} as const)
        : convert(route, typedAt, typed, checkOld);
      const move: Move = {
        entry,
        from: typedAt,
        to,
        typed,
        isConverted: converts.length > 0,
        isChecked: route.old !== undefined,
        ...outcome,
      };
      if (move.outcome === 'moved') view = withOption(view, route.to, move.value, container);
      moves.push(move);
    }
  }
  return {view, moves};
}

function convert(
  {converts, old}: Route,
  from: Path,
  typed: unknown,
  checkOld: CheckOld,
): Pick<Move, 'outcome' | 'value'> {
  const checked = old && typed !== null ? checkOld(from, typed, old) : {value: typed};
  if (!checked) return {outcome: 'refused', value: typed};
  try {
    // The copy keeps a convert that works in place from changing the config.
    const value = converts.reduce(
      (last, next) => (last == null ? last : next(copy(last))),
      checked.value,
    );
    return {outcome: 'moved', value};
  } catch (thrown) {
    return {outcome: 'failed', value: thrown};
  }
}

function isSetAt(value: unknown, container: Shape, path: Path): boolean {
  return value != null || shapesAt(container, path).some(shape => isSet(value, shape));
}

/** Whether the new option is set, or something that is no group stands in its way. */
function isTaken(view: Group, container: Shape, to: Path): boolean {
  return to.some((_, index) => {
    const path = to.slice(0, index + 1);
    const value = valueAt(view, path);
    return isSetAt(value, container, path) && (path.length === to.length || !isGroup(value));
  });
}

/** With the options that an instance has as getters, of those that these shapes name. */
function shallowCopy(group: unknown, shapes: Array<Shape>): Group {
  const made: Group = {};
  for (const name of isObject(group) ? optionNamesIn(group, shapes.flatMap(groupsOf)) : [])
    setOwn(made, name, (group as Group)[name]);
  return made;
}

export function withOption(view: Group, path: Path, value: unknown, container: Shape): Group {
  // An option that is not set needs no group made for it.
  if (!isSetAt(value, container, path) && !isGroup(valueAt(view, path.slice(0, -1)))) return view;
  const place = (holder: unknown, [name, ...rest]: Path): Group => {
    const made = shallowCopy(holder, shapesAt(container, path.slice(0, -rest.length - 1)));
    const inner = rest.length > 0 ? place(valueAt(holder, [name as string]), rest) : value;
    setOwn(made, name as string, inner);
    return made;
  };
  return place(view, path);
}

/** Also removes a group that this leaves empty, unless the example still has it. */
function without(holder: unknown, path: Path, container: Shape, depth = 0): Group {
  const made = shallowCopy(holder, shapesAt(container, path.slice(0, depth)));
  const name = path[depth] as string;
  if (depth < path.length - 1) {
    const inner = without(made[name], path, container, depth + 1);
    const isStillGroup = shapesAt(container, path.slice(0, depth + 1)).flatMap(groupsOf).length > 0;
    if (isStillGroup || !isEmpty(inner)) {
      setOwn(made, name, inner);
      return made;
    }
  }
  delete made[name];
  return made;
}
