import type {Group, Key} from '../objects';
import {isObject} from '../objects';
import {asMarker, formsOf, isAlternatives, isPlain, KIND, unwrap} from './marker';

/** The built-in class of an object, as `Object.prototype.toString` names it. It holds across realms. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Two values are of one type when this is equal: `string`, `array`, `object`, `regexp`, `url`… */
export function typeOf(value: unknown): string {
  if (typeof value !== 'object') return typeof value;
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  if (Object.prototype.toString.call(value) === '[object Object]') return 'object';
  const tag = tagOf(value);
  return tag === 'Module' ? 'object' : tag.toLowerCase();
}

/** An object that holds options, as opposed to a value such as an array or a URL. */
export function isGroup(value: unknown): value is Group {
  return typeOf(value) === 'object';
}

/** An example that is a group. A marker is an object too, but stands for something else. */
export function isPlainGroup(example: unknown): example is Group {
  return isGroup(example) && !asMarker(example);
}

/** The named options of a form, if it has any: a plain group, or the known keys of `mapOf`. */
export function groupOf(form: unknown): Group | undefined {
  const marker = asMarker(form);
  if (marker) return marker[KIND] === 'mapOf' ? marker.known : undefined;
  return isGroup(form) ? form : undefined;
}

/** An empty example of a group says nothing about its keys. */
export function isFreeForm(group: Group): boolean {
  for (const _ in group) return false;
  return true;
}

/** The values that stand for an example's types: `[]` for `listOf`, each value of `oneOf`. */
export function witnessesOf(example: unknown): Array<unknown> {
  return formsOf(example).flatMap(form => {
    const marker = asMarker(form);
    if (!marker) return [form];
    if (marker[KIND] === 'oneOf') return marker.values;
    return [marker[KIND] === 'mapOf' ? {} : []];
  });
}

/** Whether the value has one of the example's types. Its insides and rules are not looked at. */
export function hasTypeOf(example: unknown, value: unknown): boolean {
  const type = typeOf(value);
  if (!isObject(example)) return typeOf(example) === type;
  return witnessesOf(example).some(witness => typeOf(witness) === type);
}

/** A bare `null` example says nothing about the value. Among alternatives it means null. */
export function allowsAnything(example: unknown): boolean {
  return unwrap(example) === null;
}

/** The `condition` that applies when the host gives none. */
export function defaultCondition(value: unknown, example: unknown): boolean {
  return value == null || allowsAnything(example) || hasTypeOf(example, value);
}

/** `undefined` is never set, and `null` only where the example names it. */
export function isSet(value: unknown, example: unknown): boolean {
  return value === null ? hasTypeOf(example, null) : value !== undefined;
}

/** Jest relies on `maxWorkers` taking a string or a number whatever the type of its example. */
export function isWorkerCount(name: Key | undefined, example: unknown): boolean {
  return name === 'maxWorkers' && isPlain(unwrap(example));
}

/** A key that is a note for people or editors, where the example does not declare it. */
export function isCommentKey(name: Key, isTopLevel: boolean): boolean {
  return name === '//' || (isTopLevel && name === '$schema');
}

/** A plain array, which under `deep` is a list of its own elements. */
export function isPlainList(example: unknown): example is Array<unknown> {
  return Array.isArray(example) && !isAlternatives(example);
}
