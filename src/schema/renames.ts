import {type Route, routesIn, type Shape, shapesAt, undeclared} from '../core/shape';
import {areNested, startsWith} from '../core/support';
import {deprecation, entryDeprecation} from './annotations';
import {allOf, annotate, anyOf, having, not, NOTHING} from './logic';
import {isDemanded, type Position, positionInside, refusesNull, setSchema} from './presence';
import type {JSONSchema} from './types';
import type {Writer} from './writer';

/**
 * The renames to state at this group: its own, and those further in that compete for the same
 * option, since only from here can a schema see both. Those already stated higher up are left out.
 */
export function routesToState(
  {settings}: Writer,
  container: Shape,
  {dotted, departures}: Position,
): Array<Route> {
  const own = routesIn(settings, container, dotted);
  const rivals = own.flatMap(({to}) =>
    to.slice(1).flatMap((_, index) => {
      const way = to.slice(0, index + 1);
      const [inner = undeclared()] = shapesAt(container, way);
      return routesIn(settings, inner, `${dotted}${way.join('.')}.`)
        .map(route => ({...route, from: [...way, ...route.from], to: [...way, ...route.to]}))
        .filter(route => route.to.join('.') === to.join('.'));
    }),
  );
  const stated = new Set(departures.map(path => path.join('.')));
  return [...own, ...rivals].filter(
    ({from}) => !stated.has(from.join('.')) && stated.add(from.join('.')),
  );
}

/**
 * Lets old names through, and the groups that held nothing else. Their values are checked by
 * `RenameConstraints`.
 */
export function allowOldNames(
  writer: Writer,
  position: Position,
  properties: Map<string, JSONSchema>,
  isClosed: boolean,
): void {
  const renamed = [...(writer.settings.renames?.keys() ?? [])];
  for (const path of position.departures) {
    const [name, next] = path as [string, string | undefined];
    const current = properties.get(name);
    const entry =
      renamed.find(key => key === position.dotted + path.join('.')) ??
      renamed.find(key => key === name);
    const note = entry === undefined ? deprecation('') : entryDeprecation(writer.settings, entry);
    if (next !== undefined) {
      // Unless the example still has the group, only a schema that says less can be sure to accept it.
      const isGroupStill = current && [current.type].flat().includes('object');
      const old = oldGroup(position, name, isClosed && !current);
      if (!isGroupStill && !current?.$ref && (current || isClosed))
        properties.set(name, anyOf([current ?? NOTHING, old]));
    } else if (current && position.arrivals.some(to => to[0] === name && to.length > 1)) {
      properties.set(name, anyOf([current, annotate(not({type: 'object'}), note)]));
    } else {
      properties.set(name, note);
    }
  }
}

function oldGroup({departures}: Position, name: string, isClosed: boolean): JSONSchema {
  const names = departures.filter(([first]) => first === name).map(([, inner]) => [inner, {}]);
  return {
    type: 'object',
    properties: Object.fromEntries(names),
    minProperties: 1,
    ...(isClosed && {additionalProperties: false}),
  };
}

/** The constraints that the renames of one group add to its schema. */
export class RenameConstraints {
  readonly #writer: Writer;
  readonly #container: Shape;
  readonly #position: Position;
  readonly #routes: Array<Route>;

  constructor(writer: Writer, container: Shape, position: Position, routes: Array<Route>) {
    this.#writer = writer;
    this.#container = container;
    this.#position = position;
    this.#routes = routes;
  }

  all(): Array<JSONSchema> {
    return [...this.#values(), ...this.#demands(), ...this.#nulls()];
  }

  /** An old value has to fit its own example and the new option, unless that is set too. */
  #values(): Array<JSONSchema> {
    return this.#routes.flatMap((route, index) =>
      [
        ...(route.old ? [route.old] : []),
        ...(route.converts.length > 0 ? [] : this.#exampleAt(route.to)),
      ].map(example => {
        const winners = this.#routes.slice(0, index).filter(({to}) => areNested(to, route.to));
        const name = route.to.at(-1) as string;
        const schema = this.#writer.option(name, example, this.#positionAt(route.to));
        const isOverruled = startsWith(route.from, route.to)
          ? []
          : [this.#isSet(route.to), ...winners.map(one => this.#isOld(one))];
        return anyOf([not(this.#isOld(route)), ...isOverruled, having(route.from, schema)]);
      }),
    );
  }

  /** An old name can stand in for an option that is demanded. */
  #demands(): Array<JSONSchema> {
    const holders = new Map(
      this.#routes.flatMap(({to}) =>
        to.map((_, index) => [to.slice(0, index).join('.'), to.slice(0, index)] as const),
      ),
    );
    return [...holders.values()].flatMap(path =>
      this.#exampleAt(path).flatMap(group => {
        if (group.kind !== 'group') return [];
        const outer = this.#positionAt(path);
        const holder = {...outer, enclosing: [...outer.enclosing, group]};
        const isLeftOut = path.length > 0 ? not(this.#isPresent(path, {isSure: true})) : NOTHING;
        return group
          .demands()
          .filter(name => group.isEntered && isDemanded(this.#writer.settings, group, name, holder))
          .map(name => anyOf([isLeftOut, this.#isPresent([...path, name], {isSure: false})]));
      }),
    );
  }

  /** Where a default would take the place of a `null`, a value under an old name may do so instead. */
  #nulls(): Array<JSONSchema> {
    const {settings} = this.#writer;
    return this.#routes.flatMap(({to}) => {
      if (!this.#exampleAt(to).some(shape => refusesNull(shape, settings))) return [];
      const olds = this.#routes.filter(one => areNested(one.to, to)).map(one => this.#isOld(one));
      return [anyOf([not(having(to, {type: 'null'})), ...olds])];
    });
  }

  #isSet(path: Array<string>, like = path): JSONSchema {
    return having(path, setSchema(shapesAt(this.#container, like)));
  }

  /** `cache` may have become `cache.enabled`, and then a group there is the new form. */
  #isOld({from, to}: Route): JSONSchema {
    const isNoGroup = startsWith(to, from) ? having(from, not({type: 'object'})) : {};
    return allOf([this.#isSet(from, to), isNoGroup]);
  }

  /** Set once the renames are made. What a `convert` returns is unknown, so `isSure` leaves those out. */
  #isPresent(path: Array<string>, {isSure}: {isSure: boolean}): JSONSchema {
    return anyOf([
      isSure && this.#routes.some(({from, to}) => startsWith(path, from) && startsWith(to, from))
        ? having(path, {type: 'object'})
        : this.#isSet(path),
      ...this.#routes.flatMap(route => {
        const {from, to, converts} = route;
        if (converts.length > 0) return !isSure && areNested(to, path) ? [this.#isOld(route)] : [];
        if (startsWith(to, path)) return [this.#isOld(route)];
        return startsWith(path, to) ? [this.#isSet([...from, ...path.slice(to.length)], path)] : [];
      }),
    ]);
  }

  #positionAt(path: Array<string>): Position {
    return path.reduce((outer, name, index) => {
      const inner = positionInside(outer, name);
      const [shape = undeclared()] = shapesAt(this.#container, path.slice(0, index + 1));
      const group = index < path.length - 1 && shape.kind === 'group' ? shape : undefined;
      return {
        ...inner,
        enclosing: group ? [...inner.enclosing, group] : inner.enclosing,
      };
    }, this.#position);
  }

  /** The example at a path, if the walk gets there through plain groups and maps alone. */
  #exampleAt(path: Array<string>): Array<Shape> {
    const isReached = path.every((_, index) => {
      const [group] = shapesAt(this.#container, path.slice(0, index));
      return group?.kind === 'group' && group.isEntered;
    });
    return isReached ? shapesAt(this.#container, path) : [];
  }
}
