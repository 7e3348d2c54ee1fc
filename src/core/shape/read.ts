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
  objects: number;
  /** With this, an object always gives the same shape, so that a search of a circular example ends. */
  shapes: Map<unknown, Shape> | undefined;
  elements: Elements | undefined;
}

/** A small config is done before keeping shapes would pay for itself. */
const OBJECTS_BEFORE_KEEPING = 32;

export function shapeOf(example: unknown, fixedTypes?: FixedTypes): Shape {
  return read({fixedTypes, objects: 0, shapes: undefined, elements: undefined}, example);
}

/** At the top, any object holds options: an array, or an instance with a `toStringTag`. */
export function asGroup({sample}: Shape): ShapeOf<'group'> {
  return shapeOf({...(sample as Group)}) as ShapeOf<'group'>;
}

const NO_RULES: Rules<unknown> = {};
const NO_RULE_SETS: Shape['ruleSets'] = [];

/** Every kind of shape. With one class, the engine sees one layout wherever a shape is read. */
class Part {
  declare reading: Reading;
  declare kind: Shape['kind'];
  declare sample: unknown;
  declare type: string;
  declare rules: Rules<unknown>;
  declare ruleSets: Shape['ruleSets'];
  declare isMarked: boolean;
  declare isPlain: boolean;
  declare fixedTypes: Shape['fixedTypes'];
  /** A group's options, or the examples of elements or alternatives. */
  declare named: Group;
  declare values: Array<unknown>;
  declare rest: Shape | undefined;
  declare made: unknown;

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
    this.isPlain = true;
    this.named = this.values = parts as Group & Array<unknown>;
    this.fixedTypes = this.rest = this.made = undefined;
  }

  option(name: Key): Shape | undefined {
    if (!hasOwn(this.named, name)) return undefined;
    const shape = read(this.reading, this.named[name]);
    const fixedTypes = this.reading.fixedTypes?.(name);
    if (!fixedTypes || !shape.isPlain) return shape;
    const fixed = copyOf(shape);
    fixed.fixedTypes = fixedTypes;
    return fixed;
  }

  demands(): Array<string> {
    return (this.made ??= demandingNames(this.named, this.reading.fixedTypes)) as Array<string>;
  }

  items(): Array<Shape> {
    return Array.from(this.values, item => read(this.reading, item));
  }

  element(): Shape {
    const {reading, values} = this;
    return (this.made ??= read(
      reading,
      this.isPlain ? (reading.elements ??= new Elements()).of(values) : values[0],
    )) as Shape;
  }

  shapes(): Array<Shape> {
    return (this.made ??= this.values.map(example => {
      const shape = read(this.reading, example);
      // Alone, null says nothing about the value. Among alternatives it means null.
      return shape.kind === 'any' ? Object.assign(copyOf(shape), {kind: 'value'}) : shape;
    })) as Array<Shape>;
  }
}

function copyOf(shape: Shape): Shape {
  const {reading, kind, sample, type, named, rules, ruleSets, isMarked, isPlain, fixedTypes, rest} =
    shape as Part;
  const copy = new Part(reading, kind, sample, type, named);
  copy.rules = rules;
  copy.ruleSets = ruleSets;
  copy.isMarked = isMarked;
  copy.isPlain = isPlain;
  copy.fixedTypes = fixedTypes;
  copy.rest = rest;
  return copy as Shape;
}

function read(reading: Reading, example: unknown): Shape {
  if (typeof example !== 'object')
    return new Part(reading, 'value', example, typeof example) as Shape;
  if (example === null) return new Part(reading, 'any', null, 'null') as Shape;
  if (++reading.objects < OBJECTS_BEFORE_KEEPING) return readObject(reading, example);
  let shape = (reading.shapes ??= new Map()).get(example);
  if (!shape) reading.shapes.set(example, (shape = readObject(reading, example)));
  return shape;
}

function readObject(reading: Reading, example: object): Shape {
  if (Array.isArray(example)) {
    // An array is a list of its own elements. An empty one says nothing about them.
    if (!isAlternatives(example))
      return new Part(reading, example.length > 0 ? 'list' : 'value', example, 'array') as Shape;
    const all = example.some(isAlternatives) ? flatten(example) : example;
    const either = new Part(reading, 'either', example, '', all);
    either.isPlain = !either.values.some(asMarker);
    return either as Shape;
  }
  const marker = asMarker(example);
  if (marker) return readMarker(reading, marker);
  const type = typeOf(example);
  return new Part(reading, type === 'object' ? 'group' : 'value', example, type) as Shape;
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
  let part;
  switch (marker[KIND]) {
    case 'option':
      return withRules(read(reading, marker.example), marker.rules);
    case 'oneOf':
      part = new Part(reading, 'choice', marker, '', marker.values);
      break;
    case 'listOf':
      part = new Part(reading, 'list', marker, 'array', [marker.example]);
      break;
    case 'tupleOf':
      part = new Part(reading, 'tuple', marker, 'array', marker.examples);
      break;
    case 'mapOf':
      part = new Part(reading, 'group', marker, 'object', marker.known);
      part.rest = read(reading, marker.example);
  }
  part.isMarked = true;
  part.isPlain = false;
  return part as Shape;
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
