import type {Group} from '../objects';
import {isObject} from '../objects';
import type {Rules} from './rules';

/** Registered, so that markers made by another copy of this package work too. */
export const KIND: unique symbol = Symbol.for('config-by-example.marker');

export type Alternatives = Array<unknown> & {[KIND]: 'alternatives'};
export type OneOf = {[KIND]: 'oneOf'; values: Array<unknown>};
export type ListOf = {[KIND]: 'listOf'; example: unknown};
export type TupleOf = {[KIND]: 'tupleOf'; examples: Array<unknown>};
export type MapOf = {[KIND]: 'mapOf'; example: unknown; known: Group};
export type Option = {[KIND]: 'option'; example: unknown; rules: Rules<unknown>};

/** Every marker but `multipleValidOptions`, which has to be an array. */
export type Marker = OneOf | ListOf | TupleOf | MapOf | Option;

export function asMarker(example: unknown): Marker | undefined {
  return isObject(example) && !Array.isArray(example) && (example as Marker)[KIND] !== undefined
    ? (example as Marker)
    : undefined;
}

export function alternativesOf(examples: Array<unknown>): Alternatives {
  (examples as Alternatives)[KIND] = 'alternatives';
  return examples as Alternatives;
}

/** Also true of jest-validate's own marker, which arrives in examples that other packages export. */
export function isAlternatives(example: unknown): example is Alternatives {
  return (
    Array.isArray(example) &&
    ((example as Alternatives)[KIND] !== undefined ||
      Object.getOwnPropertySymbols(example).some(isJestMark))
  );
}

function isJestMark(symbol: symbol): boolean {
  return symbol.description === 'JEST_MULTIPLE_VALID_OPTIONS';
}

/** The alternatives, with those of nested `multipleValidOptions` in their place. */
export function flatten(alternatives: Array<unknown>, seen?: Set<unknown>): Array<unknown> {
  if (!alternatives.some(isAlternatives)) return alternatives;
  const expanded = seen ?? new Set([alternatives]);
  return alternatives.flatMap(example => {
    if (!isAlternatives(example)) return [example];
    return expanded.has(example) ? [] : flatten(example, expanded.add(example));
  });
}

/** The example inside any number of `option` markers. */
export function unwrap(example: unknown): unknown {
  const marker = asMarker(example);
  return marker?.[KIND] === 'option' ? unwrap(marker.example) : example;
}

/** One rule of an example. The outermost `option` that has it wins. */
export function ruleOf<Name extends keyof Rules<unknown>>(
  example: unknown,
  name: Name,
): Rules<unknown>[Name] {
  const marker = asMarker(example);
  if (marker?.[KIND] !== 'option') return undefined;
  const rule = marker.rules[name];
  return rule === undefined ? ruleOf(marker.example, name) : rule;
}

/** Every form that a value may take: what is left below all `option` markers and alternatives. */
export function formsOf(example: unknown, seen?: Set<unknown>): Array<unknown> {
  const form = unwrap(example);
  if (!isAlternatives(form)) return [form];
  if (seen?.has(form)) return [];
  const expanded = (seen ?? new Set()).add(form);
  return form.flatMap(alternative => formsOf(alternative, expanded));
}

/** Whether this is an example that jest-validate would understand. */
export function isPlain(example: unknown): boolean {
  return !(isAlternatives(example) ? flatten(example).some(asMarker) : asMarker(example));
}
