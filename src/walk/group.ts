import {
  isCommentKey,
  isFreeForm,
  isGroup,
  isPlainGroup,
  isSet,
  isWorkerCount,
} from '../example/conditions';
import type {MapOf} from '../example/marker';
import {asMarker, isPlain, unwrap} from '../example/marker';
import {demandingNames} from '../example/demands';
import {late} from '../lazy';
import type {Group} from '../objects';
import {cached, hasOwn, isInstance, isObject, setOwn} from '../objects';
import {isSameScalarType} from './glance';
import {settleGroup} from './left-out';
import {hasOldName} from './old-names';
import {deprecationKey, isAllowed, isDenylisted} from './settings';
import type {Spot} from './spot';
import {spotInside} from './spot';
import type {Walk} from './state';
import {found, recover, reject} from './state';
import {askCondition, visit, visitInsides} from './visit';

/** A small config is done before a cache would pay for itself. */
const STEPS_BEFORE_CACHE = 100;

/** Checks the options of an object against a group or a `mapOf`. */
export function visitGroup(walk: Walk, spot: Spot, container: Group | MapOf): unknown {
  const {edits} = walk;
  const config = spot.value as Group;
  const result =
    walk.settings.renamed.length > 0 && hasOldName(walk.settings, spot)
      ? late().withRenames(walk, spot, () => visitOptions(walk, spot, container))
      : visitOptions(walk, spot, container);
  if (!result || !isInstance(config)) return result;
  // A copy of an instance would lose its private state, so make one only to change something.
  return walk.edits === edits
    ? config
    : Object.setPrototypeOf(result, Object.getPrototypeOf(config));
}

function visitOptions(walk: Walk, spot: Spot, container: Group | MapOf): Group | undefined {
  const {settings, memory} = walk;
  const {deprecations, condition, partial} = settings;
  const map = asMarker(container) as MapOf | undefined;
  const group = map ? map.known : (container as Group);
  const config = spot.value as Group;
  const result: Group | undefined = walk.builds ? {} : undefined;

  // Asking this of a large group takes as long as listing it, so ask once, and only if need be.
  let takesAnyKey: boolean | undefined;

  for (const name in config) {
    memory.steps++;
    try {
      const value = config[name];
      const isDeclared = hasOwn(group, name);
      const example = isDeclared ? group[name] : undefined;
      const entry =
        deprecations && (name in deprecations || spot.prefix)
          ? deprecationKey(settings, spot.prefix, name)
          : undefined;
      let parsed = value;
      if (entry !== undefined) parsed = visitDeprecated(walk, spot, name, value, example, entry);
      else if (!isDeclared) {
        takesAnyKey ??= map ? map.example === null : spot.parent !== undefined && isFreeForm(group);
        if (!takesAnyKey) parsed = visitUndeclared(walk, spot, name, value, group, map);
      } else if (condition || name === 'maxWorkers' || !isSameScalarType(value, example))
        parsed = visitDeclared(walk, spot, name, value, example);
      if (result && (parsed !== undefined || partial)) setOwn(result, name, parsed);
    } catch (thrown) {
      recover(walk, spotInside(settings, spot, name, undefined, undefined), thrown);
    }
    if (walk.isStopped) return result;
  }
  if (partial || Array.isArray(config)) return result;
  const names =
    memory.steps < STEPS_BEFORE_CACHE
      ? demandingNames(group)
      : cached((memory.demands ??= new Map()), group, () => demandingNames(group));
  if (names) settleGroup(walk, spot, group, names, result);
  return result;
}

function visitDeclared(
  walk: Walk,
  parent: Spot,
  name: string,
  value: unknown,
  example: unknown,
): unknown {
  const {settings} = walk;
  const spot = spotInside(settings, parent, name, value, example);
  if (isSet(value, example)) return visit(walk, spot, example);
  // The host's condition is asked even about an option that is not set, and may refuse it.
  const isAsked = settings.condition && isPlain(example) && !isWorkerCount(name, example);
  if (isAsked && askCondition(walk, spot, example) === false)
    return reject(walk, spot, 'type', example);
  return leaveOut(walk, value);
}

function leaveOut(walk: Walk, value: unknown): unknown {
  if (walk.settings.partial) return value;
  if (value === null) walk.edits++;
  return undefined;
}

function visitUndeclared(
  walk: Walk,
  parent: Spot,
  name: string,
  value: unknown,
  group: Group,
  map: MapOf | undefined,
): unknown {
  const {settings} = walk;
  const isTopLevel = parent.parent === undefined;
  if (
    value === undefined ||
    isCommentKey(name, isTopLevel) ||
    isDenylisted(settings, parent.prefix, name)
  ) {
    return value;
  }
  if (map) return visitDeclared(walk, parent, name, value, map.example);
  if (isAllowed(settings, name)) return value;
  const spot = spotInside(settings, parent, name, value, undefined);
  found(walk, {kind: 'unknown', severity: settings.strict ? 'error' : 'warning', spot, group});
  return value;
}

/** A key of `deprecatedConfig` is not type-checked, but a group under it is still walked. */
function visitDeprecated(
  walk: Walk,
  parent: Spot,
  name: string,
  value: unknown,
  declared: unknown,
  entry: string,
): unknown {
  const {settings} = walk;
  const spot = spotInside(settings, parent, name, value, declared);
  found(walk, {kind: 'deprecatedKey', severity: 'warning', spot, entry});
  if (!isSet(value, declared)) return leaveOut(walk, value);
  const example = unwrap(declared);
  spot.deep ||= example !== declared;
  // jest-validate also takes an array's indexes for options here, which must never be an error.
  const isWalked = isGroup(value) || (isObject(value) && !settings.strict);
  return isWalked && isPlainGroup(example) ? visitInsides(walk, spot, example) : value;
}
