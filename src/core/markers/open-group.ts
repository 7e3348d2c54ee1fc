import {takesTypeOf} from '../condition';
import {deprecationKey} from '../shape/deprecations';
import {groupsOf} from '../shape/forms';
import {optionsOf, shapesAt} from '../shape/navigate';
import {isAllowed} from '../shape/settings';
import type {ShapeOf} from '../shape/shape';
import {type Path, valueAt} from '../support/objects';
import {slippedFrom} from '../walk/slips';
import type {Spot} from '../walk/spot';
import type {Walk} from '../walk/state';

type GroupShape = ShapeOf<'group'>;

/** The way from an open group to the option that a name which it lacks was surely meant for. */
export function meantInOpenGroup(
  {settings}: Walk,
  spot: Spot,
  group: GroupShape,
): Path | undefined {
  const {value: config} = spot.parent as Spot;
  const name = spot.key as string;
  if (isAllowed(settings, name)) return undefined;
  const slip = slippedFrom(name, Object.keys(group.named));
  const path = slip === undefined ? homeInside(spot, group) : [slip];
  // Where the option is set too, the other name is one of its own.
  if (!path || valueAt(config, path) !== undefined) return undefined;
  const first = path[0] as string;
  const isOld =
    shapesAt(group, path).some(({rules}) => rules.deprecated !== undefined) ||
    deprecationKey(settings.deprecations, group, first) !== undefined;
  return isOld ? undefined : path;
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
