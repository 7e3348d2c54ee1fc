import type {Key, Path} from '../support/objects';
import {formsOf, isFreeForm} from './forms';
import {shapeOf} from './read';
import type {Shape, ShapeOf} from './shape';

/** Stands for the key of a map's entry, in a path or a sample. */
export const ANY_KEY = '<name>';

export function optionsOf(group: ShapeOf<'group'>): Array<[name: string, shape: Shape]> {
  return Object.keys(group.named).map(name => [name, group.option(name) as Shape]);
}

/** The shapes that may describe a key or an element, over all forms of a shape. */
export function shapesInside(shape: Shape, key: Key): Array<Shape> {
  const isIndex = typeof key === 'number';
  switch (shape.kind) {
    case 'any':
    case 'value':
    case 'choice':
      return [];
    case 'list':
      return isIndex ? shape.items() : [];
    case 'tuple':
      return isIndex ? shape.items().slice(key, key + 1) : [];
    case 'group':
      return isIndex ? [] : [shape.option(key) ?? shape.other(key) ?? []].flat();
    case 'either':
      return formsOf(shape).flatMap(form => shapesInside(form, key));
  }
}

/** The same over several shapes. Alternatives may share an example, which would double at each level. */
export function shapesInsideAny(shapes: Array<Shape>, key: Key): Array<Shape> {
  return [...new Set(shapes.flatMap(shape => shapesInside(shape, key)))];
}

/** The same along a path. What takes any key has anything inside it. */
export function shapesAt(shape: Shape, path: Path): Array<Shape> {
  const takesAnyKey = (form: Shape): boolean => form.sample === null || isFreeForm(form);
  const step = (outer: Shape, key: Key): Array<Shape> =>
    shapesInside(outer, key).concat(formsOf(outer).some(takesAnyKey) ? shapeOf(null) : []);
  return path.reduce((shapes, key) => [...new Set(shapes.flatMap(one => step(one, key)))], [shape]);
}

/** The forms of a list's element. An empty example of a list takes any. */
export function elementFormsOf(list: Shape): Array<Shape> {
  return list.kind === 'list' ? formsOf(list.element()) : [shapeOf(null)];
}

/** The shapes one step inside that have no name: alternatives, elements, the values of a map. */
export function unnamedPartsOf(shape: Shape): Array<Shape> {
  switch (shape.kind) {
    case 'any':
    case 'value':
    case 'choice':
      return [];
    case 'list':
    case 'tuple':
      return shape.items();
    case 'group':
      return shape.rest ? [shape.rest] : [];
    case 'either':
      return shape.shapes();
  }
}

/** The shape and all that is inside it, with the insides of each just once. */
export function everyShape(root: Shape): Array<Shape> {
  const found = [root];
  const opened = new Set<unknown>();
  for (const shape of found) {
    if (opened.has(shape.sample)) continue;
    opened.add(shape.sample);
    for (const part of unnamedPartsOf(shape)) found.push(part);
    if (shape.kind === 'group') for (const [, part] of optionsOf(shape)) found.push(part);
  }
  return found;
}
