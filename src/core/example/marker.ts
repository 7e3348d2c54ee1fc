import {type Group, isObject} from '../support/objects';
import type {Rules} from './rules';

/** Registered, so that markers made by another copy of this package work too. */
export const KIND: unique symbol = Symbol.for('config-by-example.marker');

/** Every marker but `multipleValidOptions`, which has to be an array. */
export interface Marker {
  [KIND]: string;
  /** Makes its `Shape` at a `Place` of the example, with the code that checks a value. */
  read(place: never, marker: Marker): unknown;
  /** Of `option`: what it wraps, and its rules. */
  example?: unknown;
  rules?: Rules<unknown>;
  /** Of a group that is a marker, its named options. */
  known?: Group;
}

type Alternatives = Array<unknown> & {[KIND]: 'alternatives'};

export function asMarker(example: unknown): Marker | undefined {
  return isObject(example) && !Array.isArray(example) && KIND in example
    ? (example as object as Marker)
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
