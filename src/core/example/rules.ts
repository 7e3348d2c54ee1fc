import {hostMistake} from '../support/host-mistake';
import {hasOwn, isObject} from '../support/objects';
import {typeOf} from '../support/values';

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
  required?: boolean | undefined;
  /**
   * Fills the option in the result of `parse` and `check`. A function is a value, and is not
   * called.
   */
  default?: Input | undefined;
  /** Setting the option warns with this message. The value is still checked. */
  deprecated?: string | undefined;
  /** Shown under this option's error, and in JSON Schema. */
  description?: string | undefined;
  /** Your own sentence on what the option takes. In its errors of type or value, it stands in place of ours. */
  message?: string | undefined;
  /** `true`: the value is never printed nor stored in an issue. `false`: it is, whatever its name and its look. */
  secret?: boolean | undefined;
  /** A group takes other names too, and a `oneOf` any other string. A near slip still gets a warning. */
  open?: boolean | undefined;
  /** The whole name of its environment variable in `fromEnv`. Of several, the first that is set wins. With `false` it has none. */
  env?: string | ReadonlyArray<string> | false | undefined;
  /** Its flags in `fromFlags`, with no dashes, in place of the derived ones. One letter is a short flag. With `false` it has none. */
  flag?: string | ReadonlyArray<string> | false | undefined;
  /** The least number, or the least length of an array or a string. */
  min?: number | undefined;
  /** The greatest number, or the greatest length of an array or a string. */
  max?: number | undefined;
  /** A number must be whole. */
  integer?: boolean | undefined;
  /** A string must match. */
  pattern?: RegExp | undefined;
  /** Runs on a value that is otherwise valid, with its defaults filled. It must be synchronous. */
  test?: ((value: Output) => TestResult) | TestSchema | undefined;
}

const RULE_TYPES: Record<keyof Rules<unknown>, string | undefined> = {
  required: 'boolean',
  default: undefined,
  deprecated: 'string',
  description: 'string',
  message: 'string',
  secret: 'boolean',
  open: 'boolean',
  env: 'names',
  flag: 'names',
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
    if (type === 'names') assertNames(name, rule);
    else if (typeOf(rule) !== type || Number.isNaN(rule)) {
      const wanted = name === 'test' ? 'function or a Standard Schema' : type;
      throw hostMistake(`the rule "${name}" of option() must be a ${wanted}.`);
    }
  }
  if (Number(rules.min) > Number(rules.max)) {
    throw hostMistake('the rule "min" of option() is greater than its "max".');
  }
}

function assertNames(name: string, rule: unknown): void {
  if (rule === false) return;
  const names: Array<unknown> = [rule].flat();
  if (names.length === 0 || names.some(one => typeof one !== 'string'))
    throw hostMistake(
      `the rule "${name}" of option() must be a string, an array of strings, or false.`,
    );
  if (name === 'flag' && names.some(one => !/^[^\s=-][^\s=]*$/.test(one as string)))
    throw hostMistake(
      `the rule "flag" of option() takes names with no dashes in front, such as ['port', 'p'].`,
    );
}
