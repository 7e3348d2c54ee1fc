import {takesTypeOf} from '../condition';
import {groupsOf} from '../shape/forms';
import {optionsOf} from '../shape/navigate';
import type {ShapeOf} from '../shape/shape';
import type {Path} from '../support/objects';
import {meantFor} from '../walk/slips';
import type {Spot} from '../walk/spot';
import type {Walk} from '../walk/state';

type GroupShape = ShapeOf<'group'>;

export function meantInOpenGroup(walk: Walk, spot: Spot, group: GroupShape): Path | undefined {
  return meantFor(walk, spot, group, () => homeInside(spot, group));
}

/** `adapter` beside `kit: {adapter}`, if no other group has that name. The keys of a map are the user's own. */
function homeInside({key, value}: Spot, group: GroupShape): Path | undefined {
  const takesIt = (inner: GroupShape): boolean => {
    const shape = inner.option(key as string);
    return shape !== undefined && takesTypeOf(shape, value);
  };
  const homes = group.rest
    ? []
    : optionsOf(group).filter(([, shape]) => groupsOf(shape).some(takesIt));
  return homes.length === 1 ? [homes[0]?.[0] as string, key as string] : undefined;
}
