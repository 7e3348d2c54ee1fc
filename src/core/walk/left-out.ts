import {isSet} from '../condition';
import {hasOwnDemand} from '../shape/demands';
import type {ShapeOf} from '../shape/shape';
import {attempt, type Group, hasKey, setOwn} from '../support/objects';
import {isEmpty} from '../support/values';
import {behaviourOf} from './behaviour';
import {lineage, type Spot, spotInside} from './spot';
import type {Walk} from './state';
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
    const spot = spotInside(parent, name, undefined, shape);
    const filled = hasOwnDemand(shape)
      ? behaviourOf(shape).visitLeftOut?.(walk, spot)
      : visitImplied(walk, spot);
    if (result && filled !== undefined) setOwn(result, name, filled);
  }
}

/** A group that is left out is walked as an empty one, unless it is one that encloses it. */
function visitImplied(walk: Walk, spot: Spot): unknown {
  const {named, isEntered} = spot.declared as ShapeOf<'group'>;
  const isEnclosing = ({container}: Spot): boolean =>
    container?.kind === 'group' && container.named === named;
  if (!isEntered || lineage(spot).some(isEnclosing)) return undefined;
  spot.value = {};
  spot.isImplied = true;
  const result = visit(walk, spot, spot.declared) as Group | undefined;
  return result && !isEmpty(result) ? result : undefined;
}
