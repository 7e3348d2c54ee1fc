import {
  deprecationKey,
  isAllowed,
  isAnything,
  isFreeForm,
  isRemoval,
  type Settings,
  type ShapeOf,
} from '../core/shape';
import {isCommentKey} from '../core/support';
import {fileMarkOf} from '../syntax/text/file-facts';
import {closedBut} from './allowed';
import {entryDeprecation, forEditors, NOT_OFFERED} from './annotations';
import {entryAdvice} from './facts';
import {annotate, NOTHING} from './logic';
import {isDemanded, type Position, positionInside} from './presence';
import {allowOldNames, RenameConstraints, routesToState} from './renames';
import type {JSONSchema} from './types';
import type {Writer} from './writer';

/** The schema of a group or a `mapOf`. */
export function groupSchema(writer: Writer, group: ShapeOf<'group'>, outer: Position): JSONSchema {
  const {settings} = writer;
  const {rest} = group;
  const routes = routesToState(writer, group, outer);
  const position: Position = {
    ...outer,
    file: fileMarkOf(group),
    enclosing: [...outer.enclosing, group],
    arrivals: [...outer.arrivals, ...routes.map(({to}) => to)],
    departures: [...outer.departures, ...routes.map(({from}) => from)],
  };
  const takesOthers = rest || group.rules.open || (!position.isTopLevel && isFreeForm(group));
  const refusesOthers = settings.strict && !takesOthers;
  const checksOthers = refusesOthers || (rest !== undefined && !isAnything(rest));

  const properties = new Map<string, JSONSchema>();
  const required: Array<string> = [];
  const names = [...Object.keys(group.named), ...extraNames(writer, group, position, checksOthers)];
  for (const name of new Set(names)) {
    const isRequired =
      !position.arrivals.some(([first]) => first === name) &&
      isDemanded(settings, group, name, position);
    if (isRequired) required.push(name);
    const schema = propertySchema(writer, group, name, position, isRequired);
    if (schema) properties.set(name, schema);
  }
  const others = rest && checksOthers && writer.option('', rest, positionInside(position, ''));
  allowOldNames(writer, position, properties, refusesOthers);
  const constraints = new RenameConstraints(writer, group, position, routes).all();
  return {
    type: 'object',
    ...(properties.size + required.length > 0 && {
      properties: Object.fromEntries([...required.map(name => [name, {}]), ...properties]),
    }),
    ...(required.length > 0 && {required}),
    ...(checksOthers &&
      (others ? {additionalProperties: others} : closedBut(settings, [...properties.keys()]))),
    ...(constraints.length > 0 && {allOf: constraints}),
  };
}

/** `undefined` for a name that is no different from any other that the group lacks. */
function propertySchema(
  writer: Writer,
  group: ShapeOf<'group'>,
  name: string,
  position: Position,
  isRequired: boolean,
): JSONSchema | undefined {
  const {settings} = writer;
  const other = group.other(name);
  const inside = positionInside(position, name);
  const shape = group.option(name);
  const entry = entryOf(settings, group, name);
  if (entry !== undefined && isRemoval(settings.deprecations?.[entry])) {
    const unset = annotate(
      settings.root.countsNull ? NOTHING : {type: 'null'},
      entryDeprecation(settings, entry),
    );
    // An editor would say "Expected null", and its note on a deprecation would be a second message.
    const errorMessage = `Removed: ${entryAdvice(settings, entry)}`;
    return forEditors(unset, {
      ...NOT_OFFERED,
      errorMessage,
      deprecated: undefined,
      deprecationMessage: undefined,
    });
  }
  const hasOldName = position.arrivals.some(([first]) => first === name);
  const own = shape && writer.option(name, shape, inside, {isDemanded: isRequired, hasOldName});
  if (entry !== undefined)
    return annotate(
      own ?? (other ? writer.option('', other, inside) : {}),
      entryDeprecation(settings, entry),
    );
  if (own) return own;
  if (name === '//') return forEditors({}, NOT_OFFERED);
  if (isCommentKey(name, position) || group.unchecked().includes(name)) return {};
  if (!other) return isAllowed(settings, name) ? {} : undefined;
  return isAnything(other) ? undefined : writer.option('', other, inside);
}

/** Names that the example need not declare, and that the walk treats in a way of their own. */
function extraNames(
  {settings}: Writer,
  group: ShapeOf<'group'>,
  {isTopLevel, arrivals, departures}: Position,
  checksOthers: boolean,
): Array<string> {
  const {prefix} = group.place;
  const deprecated = Object.keys(settings.deprecations ?? {});
  const here = (paths: ReadonlyArray<string>): Array<string> =>
    paths.flatMap(path =>
      prefix !== undefined && path.startsWith(prefix) ? [path.slice(prefix.length)] : [],
    );
  // Elsewhere they are allowed anyway, and an editor should not offer them.
  const gone = deprecated.filter(entry => isRemoval(settings.deprecations?.[entry]));
  if (!checksOthers) return [...here(deprecated), ...gone].filter(name => !name.includes('.'));
  const paths = [...group.unchecked(), ...here(deprecated)];
  const firstNames = [...paths.map(path => path.split('.')), ...arrivals, ...departures].map(
    ([first]) => first as string,
  );
  return ['//', ...(isTopLevel ? ['$schema'] : []), ...deprecated, ...paths, ...firstNames];
}

/** The key of `deprecatedConfig` that covers a name, unless it is a rename, which has constraints of its own. */
function entryOf(
  {deprecations, renames}: Settings,
  group: ShapeOf<'group'>,
  name: string,
): string | undefined {
  const entry = deprecationKey(deprecations, group, name);
  return entry !== undefined && renames?.has(entry) ? undefined : entry;
}
