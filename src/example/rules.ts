import {hostMistake} from '../host-mistake';
import {hasOwn, isObject} from '../objects';
import {typeOf} from './conditions';

/** What a `test` function returns: `true` passes, anything else complains. */
export type TestResult =
  | boolean
  | string
  | {
      message: string;
      /** The option to blame, from the tested value down. */
      path?: string | ReadonlyArray<string | number>;
    };

/** The part of a Standard Schema (zod, valibot, arktype) that the `test` rule uses. */
export interface TestSchema {
  readonly '~standard': {readonly validate: (value: unknown) => unknown};
}

/** The rules of `option(example, rules)`. */
export interface Rules<Input, Output = Input> {
  /** `true`: not set is an error. `false` on a group: left out, nothing in it is demanded or filled. */
  required?: boolean;
  /**
   * Fills the option in the result of `parse` and `check`. A function is a value, and is not
   * called.
   */
  default?: Input;
  /** Setting the option warns with this message. The value is still checked. */
  deprecated?: string;
  /** Shown under this option's error, and in JSON Schema. */
  description?: string;
  /** The value is never printed nor stored in an issue. */
  secret?: boolean;
  /** The least number, or the least length of an array or a string. */
  min?: number;
  /** The greatest number, or the greatest length of an array or a string. */
  max?: number;
  /** A number must be whole. */
  integer?: boolean;
  /** A string must match. */
  pattern?: RegExp;
  /** Runs on a value that is otherwise valid, with its defaults filled. It must be synchronous. */
  test?: ((value: Output) => TestResult) | TestSchema;
}

const RULE_TYPES: Record<keyof Rules<unknown>, string | undefined> = {
  required: 'boolean',
  default: undefined,
  deprecated: 'string',
  description: 'string',
  secret: 'boolean',
  min: 'number',
  max: 'number',
  integer: 'boolean',
  pattern: 'regexp',
  test: 'function',
};

export function isTestSchema(test: unknown): test is TestSchema {
  return typeof (test as TestSchema | undefined)?.['~standard']?.validate === 'function';
}

/** A mistyped rule would otherwise check nothing, in silence. */
export function assertRules(rules: unknown): void {
  if (!isObject(rules) || Array.isArray(rules)) {
    throw hostMistake('the rules of option() must be an object.');
  }
  for (const [name, rule] of Object.entries(rules)) {
    if (!hasOwn(RULE_TYPES, name)) {
      const names = Object.keys(RULE_TYPES).join(', ');
      throw hostMistake(`option() has no rule "${name}". Its rules are ${names}.`);
    }
    const type = RULE_TYPES[name as keyof typeof RULE_TYPES];
    if (type === undefined || rule === undefined || (name === 'test' && isTestSchema(rule)))
      continue;
    if (typeOf(rule) !== type || Number.isNaN(rule)) {
      const wanted = name === 'test' ? 'function or a Standard Schema' : type;
      throw hostMistake(`the rule "${name}" of option() must be a ${wanted}.`);
    }
  }
  if (Number(rules.min) > Number(rules.max)) {
    throw hostMistake('the rule "min" of option() is greater than its "max".');
  }
}

/**
 * Whether a value is within `min`, `max`, `integer` and `pattern`. Each bounds only the types it is
 * for.
 */
export function isWithinBounds(value: unknown, rules: Rules<unknown>): boolean {
  const {min, max, integer, pattern} = rules;
  if (integer && typeof value === 'number' && !Number.isInteger(value)) return false;
  if (pattern && typeof value === 'string' && !matches(value, pattern)) return false;
  if (min === undefined && max === undefined) return true;
  const size = sizeOf(value);
  return size === undefined || (size >= (min ?? -Infinity) && size <= (max ?? Infinity));
}

export function sizeOf(value: unknown): number | bigint | undefined {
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
