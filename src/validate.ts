import type {ParsedConfig} from './example/config-of';
import type {Issue} from './issue';
import {engine} from './lazy';
import type {ValidationOptions} from './options';
import {glance} from './walk/glance';

/** The options of a call whose result is typed by its example. */
export type TypedOptions<Example, IsPartial extends boolean> = ValidationOptions<Example> & {
  partial?: IsPartial;
};

/** The result of `check`. Testing `isValid` narrows `config`. */
export type CheckResult<Config> =
  | {isValid: true; issues: Array<Issue>; config: Config}
  | {isValid: false; issues: Array<Issue>; config: unknown};

/**
 * Checks a config against `options.exampleConfig`. Prints the warnings, and throws one
 * `ValidationError` that holds every error.
 */
export function validate(
  config: unknown,
  options: ValidationOptions<object>,
): {hasDeprecationWarnings: boolean; isValid: boolean} {
  return glance(config, options, false)
    ? {hasDeprecationWarnings: false, isValid: true}
    : engine().runValidate(config, options);
}

/**
 * Prints and throws like `validate`, and returns the config: typed, with its defaults filled and
 * its renamed options moved. The config that it is given is not changed.
 */
export function parse<Example extends object, IsPartial extends boolean = false>(
  config: unknown,
  options: TypedOptions<Example, IsPartial>,
): ParsedConfig<Example, IsPartial> {
  const result = glance(config, options, true) ?? engine().runParse(config, options);
  return result as ParsedConfig<Example, IsPartial>;
}

/** Like `parse`, but prints and throws nothing: it returns the issues as data. */
export function check<Example extends object, IsPartial extends boolean = false>(
  config: unknown,
  options: TypedOptions<Example, IsPartial>,
): CheckResult<ParsedConfig<Example, IsPartial>> {
  const plain = glance(config, options, true);
  const result = plain
    ? {isValid: true, issues: [], config: plain}
    : engine().runCheck(config, options);
  return result as CheckResult<ParsedConfig<Example, IsPartial>>;
}
