import {fitsAsItIs, isSet} from '../condition';
import {isRemoval} from '../example/deprecation';
import {deprecationKey} from '../shape/deprecations';
import {isAnything, isFreeForm} from '../shape/forms';
import {isOrHoldsKeptWhole, optionNamesIn} from '../shape/live-objects';
import {isAllowed} from '../shape/settings';
import type {Shape, ShapeOf} from '../shape/shape';
import {type Group, isInstance, setOwn} from '../support/objects';
import {isCommentKey} from '../support/values';
import {behaviourOf} from './behaviour';
import {asInstance} from './instance';
import {settleGroup} from './left-out';
import {isHandedOver} from './severity';
import {isStrictAt, meantFor} from './slips';
import {type Spot, spotInside} from './spot';
import {found, recover, reject, type Walk} from './state';
import {accepts, visitValue} from './visit';

type GroupShape = ShapeOf<'group'>;

/** What a `renamedTo` brings. It moves the old names of a group, and then calls `visitOptions`. */
export type RenameVisitor = (
  walk: Walk,
  spot: Spot,
  group: GroupShape,
  visitOptions: () => Group | undefined,
) => Group | undefined;

/** Checks the options of an object against a group or a map. */
export function visitGroup(walk: Walk, spot: Spot, group: GroupShape): unknown {
  const config = spot.value as Group;
  const changes = walk.edits - walk.droppedNulls;
  // The code of any one rename serves them all.
  const visitRenamed = walk.settings.renames?.values().next().value?.visitGroup as
    RenameVisitor | undefined;
  const result = visitRenamed
    ? visitRenamed(walk, spot, group, () => visitOptions(walk, spot, group))
    : visitOptions(walk, spot, group);
  if (!result) return result;
  // A copy would lose private state and go stale, so make one only to fill or move something.
  const isChanged = walk.edits - walk.droppedNulls !== changes;
  if (isInstance(config)) return isChanged ? asInstance(result, config) : config;
  return !isChanged && isOrHoldsKeptWhole(config, group) ? config : result;
}

/** What a visit gives for a key that the result is not to have, even under `partial`. */
const DROPPED = Symbol('dropped');

function visitOptions(walk: Walk, spot: Spot, group: GroupShape): Group | undefined {
  const {settings, memory} = walk;
  const {deprecations, renames, partial} = settings;
  const config = spot.value as Group;
  const result: Group | undefined = walk.builds ? {} : undefined;
  // Asking this of a large group takes as long as listing it, so ask once, and only if need be.
  let takesAnyKey: boolean | undefined;

  for (const name of optionNamesIn(config, [group])) {
    memory.steps++;
    try {
      const value = config[name];
      const shape = group.option(name);
      const entry = deprecationKey(deprecations, group, name);
      let parsed = value;
      // A rename that applies has moved its option by now.
      if (entry !== undefined && !renames?.has(entry))
        parsed = visitDeprecated(walk, spot, name, value, entry, shape ?? group.other(name));
      else if (!shape) {
        takesAnyKey ??= group.rest
          ? isAnything(group.rest) && !group.rules.open
          : spot.parent !== undefined && isFreeForm(group);
        if (!takesAnyKey) parsed = visitUndeclared(walk, spot, name, value, group);
      } else if (!fitsAsItIs(shape, value))
        parsed = visitDeclared(walk, spotInside(spot, name, value, shape));
      if (result && parsed !== DROPPED && (parsed !== undefined || partial))
        setOwn(result, name, parsed);
    } catch (thrown) {
      recover(walk, spotInside(spot, name, undefined), thrown);
    }
    if (walk.isStopped) return result;
  }

  if (!partial && !Array.isArray(config) && group.demands().length > 0)
    settleGroup(walk, spot, group, result);
  return result;
}

function visitDeclared(walk: Walk, spot: Spot): unknown {
  const {value, declared} = spot;
  if (isSet(value, declared)) return visitValue(walk, spot);
  // A shape's own verdict is asked even of an option that is not set, unless its marker decides that.
  const isRefused = declared.accepts && !declared.behaviour && !accepts(walk, declared, value);
  return isRefused ? reject(walk, spot, declared) : leaveOut(walk, value);
}

function leaveOut(walk: Walk, value: unknown): unknown {
  if (walk.settings.partial) return value;
  if (value === null) {
    walk.edits++;
    walk.droppedNulls++;
  }
  return undefined;
}

function visitUndeclared(
  walk: Walk,
  parent: Spot,
  name: string,
  value: unknown,
  group: GroupShape,
): unknown {
  const {settings} = walk;
  if (value === undefined || group.unchecked().includes(name)) return value;
  const entry = group.other(name);
  if (isCommentKey(name, {isTopLevel: !parent.parent})) {
    if (!entry || isAnything(entry)) return value;
    // In a map, it would pass for an entry of another type.
    walk.edits++;
    return DROPPED;
  }
  const spot = spotInside(parent, name, value, entry);
  const meant = group.rules.open ? behaviourOf(group).meantFor?.(walk, spot, group) : undefined;
  if (meant !== undefined) found(walk, {kind: 'unknown', severity: 'warning', spot, group, meant});
  if (entry) return visitDeclared(walk, spot);
  if (group.rules.open || isAllowed(settings, name)) return value;
  // Comparing names is slow, so it is done only where someone would hear of the difference.
  const matters = walk.listener && isHandedOver(settings) && walk.warnings <= settings.mostIssues;
  const isError = isStrictAt(settings, spot) || (matters && meantFor(walk, spot, group));
  found(walk, {kind: 'unknown', severity: isError ? 'error' : 'warning', spot, group});
  return value;
}

/** A key of `deprecatedConfig` warns. If the example has it too, it is still checked. */
function visitDeprecated(
  walk: Walk,
  parent: Spot,
  name: string,
  value: unknown,
  entry: string,
  shape: Shape | undefined,
): unknown {
  const spot = spotInside(parent, name, value, shape);
  if (isRemoval(walk.settings.deprecations?.[entry])) {
    if (value === undefined || (value === null && !walk.settings.root.countsNull))
      return leaveOut(walk, value);
    found(walk, {kind: 'deprecatedKey', severity: 'error', spot, entry});
    return value;
  }
  found(walk, {kind: 'deprecatedKey', severity: 'warning', spot, entry});
  if (shape) return visitDeclared(walk, spot);
  return value == null ? leaveOut(walk, value) : value;
}
