import {allowsAnything, hasTypeOf} from '../example/conditions';
import {Elements} from '../example/elements';
import type {ListOf, TupleOf} from '../example/marker';
import {isPlain, KIND} from '../example/marker';
import {LIMITS} from '../limits';
import {isSameScalarType} from './glance';
import {settleTuple} from './left-out';
import type {Spot} from './spot';
import {spotInside} from './spot';
import type {Walk} from './state';
import {found, recover, reject} from './state';
import {visit} from './visit';

/** Checks the elements of an array against `listOf`, `tupleOf` or a plain array. */
export function visitList(
  walk: Walk,
  spot: Spot,
  container: ListOf | TupleOf | Array<unknown>,
): unknown {
  if (Array.isArray(container)) {
    const example = (walk.memory.elements ??= new Elements()).of(container);
    return visitElements(walk, spot, Infinity, () => example);
  }
  if (container[KIND] === 'listOf')
    return visitElements(walk, spot, Infinity, () => container.example);

  const {examples} = container;
  if ((spot.value as Array<unknown>).length > examples.length) {
    found(walk, {
      kind: 'bounds',
      severity: 'error',
      spot,
      rules: {max: examples.length},
      example: container,
    });
  }
  const result = visitElements(walk, spot, examples.length, index => examples[index]);
  if (!walk.settings.partial) settleTuple(walk, spot, examples, result);
  return result;
}

function visitElements(
  walk: Walk,
  spot: Spot,
  most: number,
  exampleAt: (index: number) => unknown,
): Array<unknown> | undefined {
  const list = spot.value as Array<unknown>;
  const length = Math.min(list.length, most);
  const result: Array<unknown> | undefined = walk.builds ? [] : undefined;
  if (length > LIMITS.listLength) {
    found(walk, {kind: 'limit', severity: 'error', spot, limit: 'listLength'});
    return result;
  }
  for (let index = 0; index < length && !walk.isStopped; index++) {
    walk.memory.steps++;
    try {
      const parsed = visitElement(walk, spot, index, list[index], exampleAt(index));
      result?.push(parsed);
    } catch (thrown) {
      recover(walk, spotInside(walk.settings, spot, index, undefined, undefined), thrown);
    }
  }
  return result;
}

function visitElement(
  walk: Walk,
  parent: Spot,
  index: number,
  value: unknown,
  example: unknown,
): unknown {
  const {settings} = walk;
  if (!settings.condition && (example === null || isSameScalarType(value, example))) return value;
  const spot = spotInside(settings, parent, index, value, example);
  // An element can't be "not set", whatever the host's condition thinks of null.
  if (value == null && isPlain(example) && !allowsAnything(example) && !hasTypeOf(example, value)) {
    return reject(walk, spot, 'type', example);
  }
  return visit(walk, spot, example);
}
