import {groupOf, isCommentKey, isFreeForm, isPlainGroup} from '../example/conditions';
import type {MapOf} from '../example/marker';
import {asMarker, unwrap} from '../example/marker';
import type {Group} from '../objects';
import {hasOwn} from '../objects';
import type {DeprecatedOptions} from '../options';
import {deprecationKey, isAllowed, isDenylisted} from '../walk/settings';
import {closedBut} from './allowed';
import {entryDeprecation} from './annotations';
import {allOf, anyOf, not} from './logic';
import type {Position} from './presence';
import {isDemanded, positionInside, setSchema} from './presence';
import {allowOldNames, renameConstraints, routesToState} from './renames';
import type {JSONSchema} from './types';
import type {Writer} from './writer';
import {annotate} from './writer';

/** The schema of a group or a `mapOf`. */
export function groupSchema(writer: Writer, container: Group | MapOf, outer: Position): JSONSchema {
  const {settings} = writer;
  const map = asMarker(container) as MapOf | undefined;
  const group = groupOf(container) as Group;
  const routes = routesToState(writer, container, outer);
  const position: Position = {
    ...outer,
    enclosing: [...outer.enclosing, group],
    arrivals: [...outer.arrivals, ...routes.map(({to}) => to)],
    departures: [...outer.departures, ...routes.map(({from}) => from)],
  };
  const isClosed = !map && settings.strict && (position.isTopLevel || !isFreeForm(group));
  const checksOthers = isClosed || (map !== undefined && map.example !== null);

  const properties = new Map<string, JSONSchema>();
  const required: Array<string> = [];
  for (const name of new Set([
    ...Object.keys(group),
    ...extraNames(writer, position, checksOthers),
  ])) {
    const inside = positionInside(settings, position, name);
    const example = hasOwn(group, name) ? group[name] : undefined;
    const entry = deprecationKey(settings, position.prefix, name);
    const isRequired =
      !position.arrivals.some(([first]) => first === name) && isDemanded(settings, example, inside);
    if (isRequired) required.push(name);
    if (entry !== undefined) {
      const schema = allOf([
        deprecatedSchema(writer, example, inside),
        isRequired ? setSchema([example]) : {},
      ]);
      properties.set(
        name,
        annotate(schema, entryDeprecation(settings.deprecations as DeprecatedOptions, entry)),
      );
    } else if (hasOwn(group, name)) {
      properties.set(name, writer.option(name, example, inside, isRequired));
    } else if (
      isCommentKey(name, position.isTopLevel) ||
      isDenylisted(settings, position.prefix, name)
    ) {
      properties.set(name, {});
    } else if (!map && isAllowed(settings, name)) {
      properties.set(name, {});
    } else if (map && checksOthers) {
      properties.set(name, writer.option('', map.example, inside, false));
    }
  }
  const others =
    map && checksOthers
      ? writer.option(
          '',
          map.example,
          {...positionInside(settings, position, ''), prefix: undefined},
          false,
        )
      : undefined;
  allowOldNames(writer, position, properties, isClosed);
  const constraints = renameConstraints(writer, container, position, routes);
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
  if (!checksOthers) return here(deprecated).filter(name => !name.includes('.'));
  const paths = here([...settings.denylist, ...deprecated]);
  const firstNames = [...paths.map(path => path.split('.')), ...arrivals, ...departures].map(
    ([first]) => first as string,
  );
  return ['//', ...(isTopLevel ? ['$schema'] : []), ...deprecated, ...paths, ...firstNames];
}

/** A key of `deprecatedConfig` may be of any type, but a group under it is still checked. */
function deprecatedSchema(writer: Writer, declared: unknown, position: Position): JSONSchema {
  const example = unwrap(declared);
  if (!isPlainGroup(example)) return {};
  return anyOf([
    writer.group(example, {...position, deep: position.deep || example !== declared}),
    not({type: 'object'}),
  ]);
}
