import {isSet} from '../condition';
import {hasOwnDemand} from '../shape/demands';
import type {Shape, ShapeOf} from '../shape/shape';
import {LIMITS} from '../support/limits';
import {attempt, type Group, hasKey, setOwn} from '../support/objects';
import {isEmpty} from '../support/values';
import {copy} from './copy';
import type {Finding} from './finding';
import {isSkipped, lineage, pathOf, type Spot, spotInside} from './spot';
import {blameHost, createWalk, found, type Walk} from './state';
import {visit} from './visit';

/** Fills the defaults and reports the required options that a group leaves out. */
export function settleGroup(
  walk: Walk,
  parent: Spot,
  group: ShapeOf<'group'>,
  result: Group | undefined,
): void {
  const config = parent.value as Group;
  for (const name of group.demands()) {
    if (walk.isStopped) return;
    const shape = group.option(name);
    // What can't be read has been reported as that.
    if (!shape || attempt(() => hasKey(config, name) && isSet(config[name], shape), true)) continue;
    walk.memory.steps++;
    const spot = spotInside(walk.settings, parent, name, undefined, shape);
    const filled = hasOwnDemand(shape) ? fillOrDemand(walk, spot) : visitImplied(walk, spot);
    if (result && filled !== undefined) setOwn(result, name, filled);
  }
}

/** The same for the positions past the end of a tuple. A default never leaves a gap before it. */
export function settleTuple(
  walk: Walk,
  parent: Spot,
  items: Array<Shape>,
  result: Array<unknown> | undefined,
): void {
  for (const [index, shape] of items.entries()) {
    if (index < (parent.value as Array<unknown>).length || !hasOwnDemand(shape)) continue;
    const filled = fillOrDemand(walk, spotInside(walk.settings, parent, index, undefined, shape));
    if (result?.length === index && filled !== undefined) result.push(filled);
  }
}

function fillOrDemand(walk: Walk, spot: Spot): unknown {
  const value = spot.declared.rules.default;
  if (value === undefined) {
    found(walk, {kind: 'missing', severity: 'error', spot});
    return undefined;
  }
  walk.edits++;
  return parseDefault(walk, spot, value);
}

/** Room for a default's own nesting, so that a user's deep config is never blamed on the host. */
const DEFAULT_DEPTH = 30;

/** A default goes through the walk like any value, which fills the defaults inside it. */
function parseDefault(walk: Walk, spot: Spot, value: unknown): unknown {
  const blame = (finding: Finding): void => {
    if (finding.severity === 'warning') return;
    const name = pathOf(spot).slice(0, 10).join('.');
    if (value === null)
      blameHost(
        walk,
        `the default of "${name}" is null, so its example has to take null, as multipleValidOptions('x', null) does.`,
      );
    const why = walk.memory.explain(walk.settings, finding);
    blameHost(walk, `the default of "${name}" breaks its own rules. ${why}`);
  };
  const inner = createWalk(walk, {listener: blame, builds: walk.builds});
  inner.isInDefault = true;
  if (!walk.isInDefault) spot.depth = Math.min(spot.depth, LIMITS.depth - DEFAULT_DEPTH);
  spot.value = walk.builds ? copy(value, [spot.declared]) : value;
  return visit(inner, spot, spot.declared);
}

/** A group that is left out is walked as an empty one, unless it is one that encloses it. */
function visitImplied(walk: Walk, spot: Spot): unknown {
  const {named} = spot.declared as ShapeOf<'group'>;
  const isEnclosing = ({container}: Spot): boolean =>
    container?.kind === 'group' && container.named === named;
  if (isSkipped(walk.settings, spot) || lineage(spot).some(isEnclosing)) return undefined;
  spot.value = {};
  spot.isImplied = true;
  const result = visit(walk, spot, spot.declared) as Group | undefined;
  return result && !isEmpty(result) ? result : undefined;
}
