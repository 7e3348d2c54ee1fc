import {asMarker, isAlternatives} from '../example/marker';
import type {Rules} from '../example/rules';
import {hostMistake, OTHER_VERSION} from '../support/host-mistake';
import {type Group, hasOwn, type Key} from '../support/objects';
import {typeOf} from '../support/values';
import {demandingNames} from './demands';
import type {Dialect} from './dialect';
import {Elements} from './elements';
import type {Shape, ShapeOf} from './shape';

/** What the shapes of one call share. None outlives it: the host may change its example between calls. */
interface Reading {
  dialect: Dialect;
  objects: number;
  places: Array<Place>;
  elements: Elements | undefined;
}

/** A small config is done before keeping shapes would pay for itself. */
const OBJECTS_BEFORE_KEEPING = 32;

const EXACT: Dialect = {
  isDeep: true,
  isRecursive: true,
  denylist: [],
  nestedPaths: [],
  countsNull: false,
};

export function shapeOf(example: unknown, dialect = EXACT): Shape {
  const reading = {dialect, objects: 0, places: [], elements: undefined};
  const top = {prefix: '', isTop: true, isDeep: dialect.isDeep, isSkipped: false};
  return new Place(reading, top).read(example);
}

const STANDING = ['prefix', 'isTop', 'isDeep', 'isSkipped'] as const;
type Standing = Pick<Place, (typeof STANDING)[number]>;

/** A place in the example, as far as the dialect tells places apart. Most examples have just two. */
export class Place {
  declare readonly reading: Reading;
  declare readonly prefix: string | undefined;
  declare readonly isTop: boolean;
  declare readonly isDeep: boolean;
  /** Nothing here is entered. */
  declare readonly isSkipped: boolean;
  /** With this, an object always gives the same shape, so that a search of a circular example ends. */
  #shapes: Map<unknown, Shape> | undefined;
  #anyInside: Place | undefined;

  constructor(reading: Reading, standing: Standing) {
    this.reading = reading;
    Object.assign(this, standing);
    reading.places.push(this);
  }

  #with(changes: Partial<Standing>): Place {
    const {prefix, isTop, isDeep, isSkipped} = this;
    const standing = {prefix, isTop, isDeep, isSkipped, ...changes};
    const isSame = (one: Place): boolean => STANDING.every(key => one[key] === standing[key]);
    return this.reading.places.find(isSame) ?? new Place(this.reading, standing);
  }

  /** That of an option or an element. With no key, that of any entry of a map. */
  inside(key?: Key): Place {
    const {isRecursive, denylist, nestedPaths} = this.reading.dialect;
    const isSkipped = this.isSkipped || !isRecursive;
    const any = (this.#anyInside ??= this.#with({prefix: undefined, isTop: false, isSkipped}));
    if (this.prefix === undefined || key === undefined) return any;
    // A dotted path has no indexes, so `projects.name` is that of every project.
    if (typeof key === 'number') return any.#with({prefix: this.prefix});
    const path = this.prefix + key;
    if (denylist.includes(path)) return any.#with({isSkipped: true});
    const prefix = nestedPaths.length > 0 && `${path}.`;
    return prefix && nestedPaths.some(one => one.startsWith(prefix)) ? any.#with({prefix}) : any;
  }

  read(example: unknown): Shape {
    if (typeof example !== 'object') return this.#plain('value', example, typeof example);
    if (example === null) return this.#plain('any', null, 'null');
    if (++this.reading.objects < OBJECTS_BEFORE_KEEPING) return this.#readObject(example);
    let shape = (this.#shapes ??= new Map()).get(example);
    if (!shape) this.#shapes.set(example, (shape = this.#readObject(example)));
    return shape;
  }

  /** @param parts The named options of a group, the values of a choice, or the examples in a list. */
  make(kind: Shape['kind'], sample: unknown, type: string, parts = sample): Shape {
    return new AnyShape(this, kind, sample, type, parts) as Shape;
  }

  /** A group that takes any other key too, if its value fits the example of an entry. */
  makeMap(sample: unknown, named: Group, entry: unknown): Shape {
    const map = new AnyShape(this, 'group', sample, 'object', named);
    map.entry = entry;
    map.rest = this.inside().read(entry);
    return map as Shape;
  }

  #plain(kind: Shape['kind'], sample: unknown, type: string, parts = sample): Shape {
    const shape = this.make(kind, sample, type, parts);
    const {accepts, isLenient = false} = this.reading.dialect;
    // The whole config is no option.
    if (!this.isTop) shape.accepts = accepts;
    shape.isLenient = isLenient && !this.isDeep;
    shape.isEntered &&= this.isDeep || kind !== 'list';
    return shape;
  }

  #readObject(example: object): Shape {
    if (isAlternatives(example)) {
      const all = example.some(isAlternatives) ? flatten(example) : example;
      return all.some(asMarker)
        ? this.make('either', example, '', all)
        : this.#plain('either', example, '', all);
    }
    // An array is a list of its own elements. An empty one says nothing about them.
    if (Array.isArray(example))
      return this.#plain(example.length > 0 ? 'list' : 'value', example, 'array');
    const marker = asMarker(example);
    if (marker && !marker.read) throw hostMistake(`a marker ${OTHER_VERSION}`);
    if (marker)
      return marker.read(
        (this.isDeep ? this : this.#with({isDeep: true})) as never,
        marker,
      ) as Shape;
    const type = typeOf(example);
    return this.#plain(type === 'object' ? 'group' : 'value', example, type);
  }
}

/** The alternatives, with those of nested `multipleValidOptions` in their place. */
function flatten(
  alternatives: Array<unknown>,
  seen = new Set<unknown>([alternatives]),
): Array<unknown> {
  return alternatives.flatMap(example => {
    if (!isAlternatives(example)) return [example];
    return seen.has(example) ? [] : flatten(example, seen.add(example));
  });
}

const NO_RULES: Rules<unknown> = {};
const NO_RULE_SETS: Shape['ruleSets'] = [];

/**
 * A shape of any kind. shape.ts says which members each kind has, and the others are never read.
 *
 * It is one class, with every field always set, because the walk reads a shape for each value of a
 * config, and the engine is quickest where all objects have one layout. The fields are `declare`d so
 * that they are set once, in the constructor.
 */
class AnyShape {
  declare place: Place;
  declare kind: Shape['kind'];
  declare sample: unknown;
  declare type: string;
  declare rules: Rules<unknown>;
  declare ruleSets: Shape['ruleSets'];
  declare accepts: Shape['accepts'];
  declare behaviour: Shape['behaviour'];
  declare isEntered: boolean;
  declare isLenient: boolean;
  declare isAsIs: boolean;
  /** Of a group: `{port: 80}`. */
  declare named: Group;
  /** Of a choice, its values. Of a list, a tuple or alternatives, the examples inside: `['a', 1]`. */
  declare values: Array<unknown>;
  /** Of a map, the example that `rest` was read from. */
  declare entry: unknown;
  declare rest: Shape | undefined;
  /** What `demands`, `element` or `shapes` gave. No kind has more than one of those. */
  declare kept: unknown;

  constructor(place: Place, kind: Shape['kind'], sample: unknown, type: string, parts: unknown) {
    this.place = place;
    this.kind = kind;
    this.sample = sample;
    this.type = type;
    this.rules = NO_RULES;
    this.ruleSets = NO_RULE_SETS;
    this.isEntered = !place.isSkipped;
    this.isLenient = this.isAsIs = false;
    this.named = this.values = parts as Group & Array<unknown>;
    this.accepts = this.behaviour = this.entry = this.rest = this.kept = undefined;
  }

  get countsNull(): boolean {
    return this.place.reading.dialect.countsNull;
  }

  option(name: Key): Shape | undefined {
    if (!hasOwn(this.named, name)) return undefined;
    const example = this.named[name];
    // Only what has insides is told apart by its name, and most options have none.
    const place = this.place.inside(typeof example === 'object' ? name : undefined);
    return this.adapted(place.read(example), name as string);
  }

  other(name: string): Shape | undefined {
    if (!this.rest) return undefined;
    const place = this.place.inside(name);
    return this.adapted(place === this.place.inside() ? this.rest : place.read(this.entry), name);
  }

  adapted(shape: Shape, name: string): Shape {
    return this.place.reading.dialect.adapt?.(shape, name, this as ShapeOf<'group'>) ?? shape;
  }

  unchecked(): Array<string> {
    const {prefix, reading} = this.place;
    return reading.dialect.denylist.flatMap(path =>
      prefix !== undefined && path.startsWith(prefix) ? path.slice(prefix.length) : [],
    );
  }

  demands(): Array<string> {
    return (this.kept ??= demandingNames(this.named)) as Array<string>;
  }

  items(): Array<Shape> {
    const place = this.place.inside(0);
    return Array.from(this.values, item => place.read(item));
  }

  element(): Shape {
    const {place, values} = this;
    if (this.kept) return this.kept as Shape;
    // `[{a: 1}, {b: 2}]` shows two elements, which are pooled into one example. `listOf` has just one.
    const example = Array.isArray(this.sample)
      ? (place.reading.elements ??= new Elements()).of(values)
      : values[0];
    return (this.kept = place.inside(0).read(example));
  }

  shapes(): Array<Shape> {
    const {place} = this;
    return (this.kept ??= this.values.map(example => {
      const shape = place.read(example);
      // Alone, null says nothing about the value. Among alternatives it means null.
      if (shape.kind === 'any') return changed(shape, {kind: 'value'});
      const isSample = shape.kind === 'group' && !place.isDeep && !asMarker(example);
      return isSample ? changed(shape, {isEntered: false}) : shape;
    })) as Array<Shape>;
  }
}

/** A shape may serve several options, so it is never changed itself. */
export function changed(shape: Shape, changes: Partial<Shape>): Shape {
  const from = shape as AnyShape;
  const copy = new AnyShape(from.place, from.kind, from.sample, from.type, from.named);
  copy.rules = from.rules;
  copy.ruleSets = from.ruleSets;
  copy.accepts = from.accepts;
  copy.behaviour = from.behaviour;
  copy.isEntered = from.isEntered;
  copy.isLenient = from.isLenient;
  copy.isAsIs = from.isAsIs;
  copy.entry = from.entry;
  copy.rest = from.rest;
  return Object.assign(copy as Shape, changes);
}

export function withRules(inner: Shape, outer: Rules<unknown>): Shape {
  const given = (): Rules<unknown> =>
    Object.fromEntries(Object.entries(outer).filter(([, rule]) => rule !== undefined));
  return changed(inner, {
    ruleSets: [outer, ...inner.ruleSets],
    rules: inner.ruleSets.length === 0 ? outer : {...inner.rules, ...given()},
  });
}

export function withoutRules(shape: Shape): Shape {
  return changed(shape, {rules: NO_RULES, ruleSets: NO_RULE_SETS});
}

let nothing: Shape | undefined;

/** An option that the example lacks. Like one whose example is `undefined`, it takes nothing. */
export function undeclared(): Shape {
  return (nothing ??= shapeOf(undefined));
}
