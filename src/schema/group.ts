import {
  deprecationKey,
  isAllowed,
  isAnything,
  isDenylisted,
  isFreeForm,
  isRemoval,
  type Shape,
  type ShapeOf,
} from '../core/shape';
import {isCommentKey} from '../core/support';
import {fileMarkOf} from '../syntax/text/file-facts';
import {closedBut} from './allowed';
import {entryDeprecation, forEditors, NOT_OFFERED} from './annotations';
import {entryAdvice} from './facts';
import {allOf, annotate, anyOf, not, NOTHING} from './logic';
import {isDemanded, type Position, positionInside, setSchema} from './presence';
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
  const names = [...Object.keys(group.named), ...extraNames(writer, position, checksOthers)];
  for (const name of new Set(names)) {
    const isRequired =
      !position.arrivals.some(([first]) => first === name) &&
      isDemanded(settings, group, name, position);
    if (isRequired) required.push(name);
    const schema = propertySchema(writer, group, name, position, isRequired);
    if (schema) properties.set(name, schema);
  }
  const anyKey = {...positionInside(settings, position, ''), prefix: undefined};
  const others = rest && checksOthers && writer.option('', rest, anyKey);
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
  const {rest} = group;
  const inside = positionInside(settings, position, name);
  const shape = group.option(name);
  const entry = deprecationKey(settings, position.prefix, name, group);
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
  if (entry !== undefined) {
    const presence = isRequired ? setSchema([shape as Shape]) : {};
    const schema = allOf([deprecatedSchema(writer, shape, inside), presence]);
    return annotate(schema, entryDeprecation(settings, entry));
  }
  if (shape) return writer.option(name, shape, inside, {isDemanded: isRequired});
  if (name === '//') return forEditors({}, NOT_OFFERED);
  if (isCommentKey(name, position) || isDenylisted(settings, position.prefix, name)) return {};
  if (!rest) return isAllowed(settings, name) ? {} : undefined;
  return isAnything(rest) ? undefined : writer.option('', rest, inside);
}

/** Names that the example need not declare, and that the walk treats in a way of their own. */
function extraNames(
  {settings}: Writer,
  {prefix, isTopLevel, arrivals, departures}: Position,
  checksOthers: boolean,
): Array<string> {
  const deprecated = Object.keys(settings.deprecations ?? {});
  const here = (paths: ReadonlyArray<string>): Array<string> =>
    paths.flatMap(path =>
      prefix !== undefined && path.startsWith(prefix) ? [path.slice(prefix.length)] : [],
    );
  // Elsewhere they are allowed anyway, and an editor should not offer them.
  const gone = deprecated.filter(entry => isRemoval(settings.deprecations?.[entry]));
  if (!checksOthers) return [...here(deprecated), ...gone].filter(name => !name.includes('.'));
  const paths = here([...settings.denylist, ...deprecated]);
  const firstNames = [...paths.map(path => path.split('.')), ...arrivals, ...departures].map(
    ([first]) => first as string,
  );
  return ['//', ...(isTopLevel ? ['$schema'] : []), ...deprecated, ...paths, ...firstNames];
}

/** A key of `deprecatedConfig` may be of any type, but a group under it is still checked. */
function deprecatedSchema(
  writer: Writer,
  shape: Shape | undefined,
  position: Position,
): JSONSchema {
  if (shape?.kind !== 'group' || shape.rest) return {};
  const group = writer.group(shape, {...position, deep: position.deep || shape.isMarked});
  return anyOf([group, not({type: 'object'})]);
}
