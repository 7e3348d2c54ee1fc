import {type Group, isObject} from '../support/objects';
import type {Rules} from './rules';

/** Registered, so that markers made by another copy of this package work too. */
export const KIND: unique symbol = Symbol.for('config-by-example.marker');

export type Alternatives = Array<unknown> & {[KIND]: 'alternatives'};
export type OneOf = {[KIND]: 'oneOf'; values: Array<unknown>};
export type ListOf = {[KIND]: 'listOf'; example: unknown};
export type TupleOf = {[KIND]: 'tupleOf'; examples: Array<unknown>};
export type MapOf = {[KIND]: 'mapOf'; example: unknown; known: Group};
export type AsIs = {[KIND]: 'asIs'; example: unknown};
export type Option = {[KIND]: 'option'; example: unknown; rules: Rules<unknown>};

/** Every marker but `multipleValidOptions`, which has to be an array. */
export type Marker = OneOf | ListOf | TupleOf | MapOf | AsIs | Option;

export function asMarker(example: unknown): Marker | undefined {
  return isObject(example) && !Array.isArray(example) && KIND in example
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

/** `option`, for rules that are our own and so need no checking. */
export function optionOf(example: unknown, rules: Rules<unknown>): Option {
  return {[KIND]: 'option', example, rules};
}
