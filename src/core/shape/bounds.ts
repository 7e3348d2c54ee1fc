import type {Rules} from '../example/rules';
import {counted} from '../support/values';

/** Whether a value is within `min`, `max`, `integer` and `pattern`. Each bounds only its own types. */
export function isWithinBounds(value: unknown, rules: Rules<unknown>): boolean {
  const {min, max, integer, pattern} = rules;
  if (integer && typeof value === 'number' && !Number.isInteger(value)) return false;
  if (pattern && typeof value === 'string' && !matches(value, pattern)) return false;
  if (min === undefined && max === undefined) return true;
  const size = sizeOf(value);
  return size === undefined || (size >= (min ?? -Infinity) && size <= (max ?? Infinity));
}

function sizeOf(value: unknown): number | bigint | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  if (Array.isArray(value)) return value.length;
  if (typeof value !== 'string') return undefined;
  let codePoints = 0;
  for (let index = 0; index < value.length; codePoints++) {
    index += (value.codePointAt(index) as number) > 0xffff ? 2 : 1;
  }
  return codePoints;
}

function matches(text: string, pattern: RegExp): boolean {
  // These two flags make a RegExp remember where it last matched.
  return (pattern.global || pattern.sticky ? new RegExp(pattern) : pattern).test(text);
}

/** `from 1 to 5 elements`, or `''` where there is no bound. */
export function range({min, max}: Rules<unknown>, unit = ''): string {
  const amount = (count: number): string => (unit ? counted(count, unit) : String(count));
  if (min !== undefined && max !== undefined)
    return min === max ? `exactly ${amount(min)}` : `from ${min} to ${amount(max)}`;
  if (min !== undefined) return `at least ${amount(min)}`;
  return max === undefined ? '' : `at most ${amount(max)}`;
}
