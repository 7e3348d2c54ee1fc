import {fitsAsItIs, isSet} from '../condition';
import {isRemoval} from '../example/removed';
import {deprecationKey, isDenylisted} from '../shape/dotted-paths';
import {isAnything, isFreeForm} from '../shape/forms';
import {asInstance, isOrHoldsKeptWhole, optionNamesIn} from '../shape/live-objects';
import {isAllowed, type Settings} from '../shape/settings';
import type {ShapeOf} from '../shape/shape';
import {type Group, hasOwn, isInstance, isObject, setOwn, valueAt} from '../support/objects';
import {isCommentKey, isGroup} from '../support/values';
import {settleGroup} from './left-out';
import {meantInOpenGroup} from './open-group';
import {withRenames} from './renames';
import {type Spot, spotInside} from './spot';
import {found, recover, reject, type Walk} from './state';
import {askCondition, visitInsides, visitValue} from './visit';

type GroupShape = ShapeOf<'group'>;

/** Checks the options of an object against a group or a map. */
export function visitGroup(walk: Walk, spot: Spot, group: GroupShape): unknown {
  const config = spot.value as Group;
  const changes = walk.edits - walk.droppedNulls;
  const result =
    walk.settings.renames && hasOldName(walk.settings, spot, group)
      ? withRenames(walk, spot, group, () => visitOptions(walk, spot, group))
      : visitOptions(walk, spot, group);
  if (!result) return result;
  // A copy would lose private state and go stale, so make one only to fill or move something.
  const isChanged = walk.edits - walk.droppedNulls !== changes;
  if (isInstance(config)) return isChanged ? asInstance(result, config) : config;
  return !isChanged && isOrHoldsKeptWhole(config, group) ? config : result;
}

/** Whether a rename may apply in this group. In a nested group, an option of its own may just share the old name. */
function hasOldName(
  {renames}: Settings,
  {value, prefix, parent}: Spot,
  {named}: GroupShape,
): boolean {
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

function visitOptions(walk: Walk, spot: Spot, group: GroupShape): Group | undefined {
  const {settings, memory} = walk;
  const {deprecations, condition, partial} = settings;
  const config = spot.value as Group;
  const result: Group | undefined = walk.builds ? {} : undefined;
  // Asking this of a large group takes as long as listing it, so ask once, and only if need be.
  let takesAnyKey: boolean | undefined;

  for (const name of optionNamesIn(config, [group], spot)) {
    memory.steps++;
    try {
      const value = config[name];
      const shape = group.option(name);
      const entry =
        deprecations && (name in deprecations || spot.prefix)
          ? deprecationKey(settings, spot.prefix, name, group)
          : undefined;
      let parsed = value;
      if (entry !== undefined)
        parsed = visitDeprecated(walk, spotInside(settings, spot, name, value, shape), entry);
      else if (!shape) {
        takesAnyKey ??= group.rest
          ? isAnything(group.rest) && !group.rules.open
          : spot.parent !== undefined && isFreeForm(group);
        if (!takesAnyKey) parsed = visitUndeclared(walk, spot, name, value, group);
      } else if (condition || !fitsAsItIs(shape, value))
        parsed = visitDeclared(walk, spotInside(settings, spot, name, value, shape));
      if (result && (parsed !== undefined || partial)) setOwn(result, name, parsed);
    } catch (thrown) {
      recover(walk, spotInside(settings, spot, name, undefined), thrown);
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
  // The host's condition is asked even about an option that is not set, and may refuse it.
  if (!declared.isMarked && !declared.fixedTypes && askCondition(walk, spot, declared) === false)
    return reject(walk, spot, 'type', declared);
  return leaveOut(walk, value);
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
  if (
    value === undefined ||
    isCommentKey(name, {isTopLevel: !parent.parent}) ||
    isDenylisted(settings, parent.prefix, name)
  )
    return value;
  const spot = spotInside(settings, parent, name, value, group.rest);
  const meant = group.rules.open ? meantInOpenGroup(walk, spot, group) : undefined;
  if (meant !== undefined) found(walk, {kind: 'unknown', severity: 'warning', spot, group, meant});
  if (group.rest) return visitDeclared(walk, spot);
  if (!group.rules.open && !isAllowed(settings, name))
    found(walk, {kind: 'unknown', severity: settings.strict ? 'error' : 'warning', spot, group});
  return value;
}

/** A key of `deprecatedConfig` is not type-checked, but a group under it is still walked. */
function visitDeprecated(walk: Walk, spot: Spot, entry: string): unknown {
  const {value, declared} = spot;
  if (isRemoval(walk.settings.deprecations?.[entry])) {
    if (value === undefined || (value === null && !walk.settings.root.countsNull))
      return leaveOut(walk, value);
    found(walk, {kind: 'deprecatedKey', severity: 'error', spot, entry});
    return value;
  }
  found(walk, {kind: 'deprecatedKey', severity: 'warning', spot, entry});
  if (!isSet(value, declared)) return leaveOut(walk, value);
  spot.deep ||= declared.isMarked;
  // jest-validate also takes an array's indexes for options here, which must never be an error.
  const holdsNames = isGroup(value) || (isObject(value) && !walk.settings.strict);
  return holdsNames && declared.kind === 'group' && !declared.rest
    ? visitInsides(walk, spot, declared)
    : value;
}
