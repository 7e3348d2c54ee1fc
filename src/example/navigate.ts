import type {Key, Path} from '../objects';
import {hasOwn} from '../objects';
import {groupOf, isFreeForm, isPlainGroup, isPlainList} from './conditions';
import {asMarker, formsOf, KIND} from './marker';

/** The examples that may describe a key or an element, over all forms of the example. */
export function examplesInside(example: unknown, key: Key): Array<unknown> {
  return formsOf(example).flatMap(form => {
    const marker = asMarker(form);
    if (typeof key === 'number') {
      if (marker?.[KIND] === 'listOf') return [marker.example];
      if (marker?.[KIND] === 'tupleOf') return marker.examples.slice(key, key + 1);
      return isPlainList(form) ? form : [];
    }
    const group = groupOf(form);
    if (group && hasOwn(group, key)) return [group[key]];
    return marker?.[KIND] === 'mapOf' ? [marker.example] : [];
  });
}

/** The same along a path. Inside what takes any key, the example is `null`. */
export function examplesAt(example: unknown, path: Path): Array<unknown> {
  const takesAnyKey = (form: unknown): boolean =>
    form === null || (isPlainGroup(form) && isFreeForm(form));
  const step = (outer: unknown, key: Key): Array<unknown> => [
    ...examplesInside(outer, key),
    ...(formsOf(outer).some(takesAnyKey) ? [null] : []),
  ];
  return path.reduce(
    (examples, key) => [...new Set(examples.flatMap(outer => step(outer, key)))],
    [example],
  );
}

/** The examples one step inside, whatever the step: a rule's, an alternative, an element, an option. */
export function partsOf(example: unknown): Array<unknown> {
  const marker = asMarker(example);
  switch (marker?.[KIND]) {
    case 'oneOf':
      return [];
    case 'tupleOf':
      return marker.examples;
    case 'mapOf':
      return [marker.example, marker.known];
    case 'listOf':
    case 'option':
      return [marker.example];
    default:
      return Array.isArray(example) ? example : Object.values(groupOf(example) ?? {});
  }
}

/** The example and all that is inside it, each once. */
export function everyExample(example: unknown): Set<unknown> {
  const found = new Set([example]);
  for (const next of found) for (const part of partsOf(next)) found.add(part);
  return found;
}
