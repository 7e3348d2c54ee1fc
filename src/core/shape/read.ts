import {asMarker, isAlternatives, KIND, type Marker} from '../example/marker';
import type {Rules} from '../example/rules';
import {type Group, hasOwn, type Key} from '../support/objects';
import {typeOf} from '../support/values';
import {demandingNames} from './demands';
import {Elements} from './elements';
import type {FixedTypes, Shape, ShapeOf} from './shape';

/** What the shapes of one call share. None outlives it: the host may change its example between calls. */
interface Reading {
  fixedTypes: FixedTypes | undefined;
  countsNull: boolean;
  objects: number;
  /** With this, an object always gives the same shape, so that a search of a circular example ends. */
  shapes: Map<unknown, Shape> | undefined;
  elements: Elements | undefined;
}

/** A small config is done before keeping shapes would pay for itself. */
const OBJECTS_BEFORE_KEEPING = 32;

export function shapeOf(
  example: unknown,
  {fixedTypes, countsNull = false}: Partial<Pick<Reading, 'fixedTypes' | 'countsNull'>> = {},
): Shape {
  return read(
    {fixedTypes, countsNull, objects: 0, shapes: undefined, elements: undefined},
    example,
  );
}

/** At the top, any object holds options: an array, or an instance with a `toStringTag`. */
export function asGroup({sample, countsNull}: Shape): ShapeOf<'group'> {
  return shapeOf({...(sample as Group)}, {countsNull}) as ShapeOf<'group'>;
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
  declare reading: Reading;
  declare kind: Shape['kind'];
  declare sample: unknown;
  declare type: string;
  declare rules: Rules<unknown>;
  declare ruleSets: Shape['ruleSets'];
  declare isMarked: boolean;
  declare hasPlainSample: boolean;
  declare fixedTypes: Shape['fixedTypes'];
  /** Of a group: `{port: 80}`. */
  declare named: Group;
  /** Of a choice, its values. Of a list, a tuple or alternatives, the examples inside: `['a', 1]`. */
  declare values: Array<unknown>;
  declare rest: Shape | undefined;
  /** What `demands`, `element` or `shapes` gave. No kind has more than one of those. */
  declare kept: unknown;

  /** @param parts Its `named` or its `values`, where a marker holds them. */
  constructor(
    reading: Reading,
    kind: Shape['kind'],
    sample: unknown,
    type: string,
    parts = sample,
  ) {
    this.reading = reading;
    this.kind = kind;
    this.sample = sample;
    this.type = type;
    this.rules = NO_RULES;
    this.ruleSets = NO_RULE_SETS;
    this.isMarked = false;
    this.hasPlainSample = true;
    this.named = this.values = parts as Group & Array<unknown>;
    this.fixedTypes = this.rest = this.kept = undefined;
  }

  get countsNull(): boolean {
    return this.reading.countsNull;
  }

  option(name: Key): Shape | undefined {
    if (!hasOwn(this.named, name)) return undefined;
    const shape = read(this.reading, this.named[name]);
    const fixedTypes = this.reading.fixedTypes?.(name);
    if (!fixedTypes || !shape.hasPlainSample || shape.isMarked) return shape;
    // `maxWorkers` takes more than its example shows. That example may serve other options too.
    const fixed = copyOf(shape);
    fixed.fixedTypes = fixedTypes;
    return fixed;
  }

  demands(): Array<string> {
    return (this.kept ??= demandingNames(this.named, this.reading.fixedTypes)) as Array<string>;
  }

  items(): Array<Shape> {
    return Array.from(this.values, item => read(this.reading, item));
  }

  element(): Shape {
    const {reading, values} = this;
    if (this.kept) return this.kept as Shape;
    // `[{a: 1}, {b: 2}]` shows two elements, which are pooled into one example. `listOf` has just one.
    const example = this.hasPlainSample
      ? (reading.elements ??= new Elements()).of(values)
      : values[0];
    return (this.kept = read(reading, example));
  }

  shapes(): Array<Shape> {
    return (this.kept ??= this.values.map(example => {
      const shape = read(this.reading, example);
      // Alone, null says nothing about the value. Among alternatives it means null.
      return shape.kind === 'any' ? Object.assign(copyOf(shape), {kind: 'value'}) : shape;
    })) as Array<Shape>;
  }
}

function copyOf(shape: Shape): Shape {
  const {
    reading,
    kind,
    sample,
    type,
    named,
    rules,
    ruleSets,
    isMarked,
    hasPlainSample,
    fixedTypes,
    rest,
  } = shape as AnyShape;
  const copy = new AnyShape(reading, kind, sample, type, named);
  copy.rules = rules;
  copy.ruleSets = ruleSets;
  copy.isMarked = isMarked;
  copy.hasPlainSample = hasPlainSample;
  copy.fixedTypes = fixedTypes;
  copy.rest = rest;
  return copy as Shape;
}

function read(reading: Reading, example: unknown): Shape {
  if (typeof example !== 'object')
    return new AnyShape(reading, 'value', example, typeof example) as Shape;
  if (example === null) return new AnyShape(reading, 'any', null, 'null') as Shape;
  if (++reading.objects < OBJECTS_BEFORE_KEEPING) return readObject(reading, example);
  let shape = (reading.shapes ??= new Map()).get(example);
  if (!shape) reading.shapes.set(example, (shape = readObject(reading, example)));
  return shape;
}

function readObject(reading: Reading, example: object): Shape {
  if (Array.isArray(example)) {
    // An array is a list of its own elements. An empty one says nothing about them.
    if (!isAlternatives(example))
      return new AnyShape(
        reading,
        example.length > 0 ? 'list' : 'value',
        example,
        'array',
      ) as Shape;
    const all = example.some(isAlternatives) ? flatten(example) : example;
    const either = new AnyShape(reading, 'either', example, '', all);
    either.hasPlainSample = !either.values.some(asMarker);
    return either as Shape;
  }
  const marker = asMarker(example);
  if (marker) return readMarker(reading, marker);
  const type = typeOf(example);
  return new AnyShape(reading, type === 'object' ? 'group' : 'value', example, type) as Shape;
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

function readMarker(reading: Reading, marker: Marker): Shape {
  let shape;
  switch (marker[KIND]) {
    case 'option':
      return withRules(read(reading, marker.example), marker.rules);
    case 'asIs': {
      const {example} = marker;
      shape = new AnyShape(
        reading,
        'value',
        example,
        Array.isArray(example) ? 'array' : typeof example,
      );
      break;
    }
    case 'oneOf':
      shape = new AnyShape(reading, 'choice', marker, '', marker.values);
      break;
    case 'listOf':
      shape = new AnyShape(reading, 'list', marker, 'array', [marker.example]);
      break;
    case 'tupleOf':
      shape = new AnyShape(reading, 'tuple', marker, 'array', marker.examples);
      break;
    case 'mapOf':
      shape = new AnyShape(reading, 'group', marker, 'object', marker.known);
      shape.rest = read(reading, marker.example);
  }
  shape.isMarked = true;
  shape.hasPlainSample = false;
  return shape as Shape;
}

export function withRules(inner: Shape, outer: Rules<unknown>): Shape {
  const shape = copyOf(inner);
  shape.isMarked = true;
  shape.ruleSets = [outer, ...inner.ruleSets];
  shape.rules =
    inner.ruleSets.length === 0
      ? outer
      : {
          ...inner.rules,
          ...Object.fromEntries(Object.entries(outer).filter(([, rule]) => rule !== undefined)),
        };
  return shape;
}

/** An option that the example lacks. Like one whose example is `undefined`, it takes nothing. */
export function undeclared(): Shape {
  return shapeOf(undefined);
}

export function withoutRules(shape: Shape): Shape {
  return Object.assign(copyOf(shape), {rules: NO_RULES, ruleSets: NO_RULE_SETS});
}
