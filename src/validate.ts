import type {ParsedConfig} from './example/config-of';
import type {Issue} from './issue';
import {report} from './lazy';
import {isObject} from './objects';
import type {ValidationOptions} from './options';
import type {Announcer, Describer} from './report';
import {walkConfig} from './walk';
import {assertExample, assertOptions, settingsOf} from './walk/settings';
import {createWalk} from './walk/state';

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
  assertOptions(options, 'validate');
  // jest-validate lets a call with no example pass, so hosts may depend on it.
  if (!isObject(options.exampleConfig)) return {hasDeprecationWarnings: false, isValid: true};
  const {hasDeprecationWarnings, isValid} = announce(config, options, false);
  return {hasDeprecationWarnings, isValid};
}

/**
 * Prints and throws like `validate`, and returns the config: typed, with its defaults filled and
 * its renamed options moved. The config that it is given is not changed.
 */
export function parse<Example extends object, IsPartial extends boolean = false>(
  config: unknown,
  options: TypedOptions<Example, IsPartial>,
): ParsedConfig<Example, IsPartial> {
  assertExample(options, 'parse');
  return announce(config, options, true).result as ParsedConfig<Example, IsPartial>;
}

/** Like `parse`, but prints and throws nothing: it returns the issues as data. */
export function check<Example extends object, IsPartial extends boolean = false>(
  config: unknown,
  options: TypedOptions<Example, IsPartial>,
): CheckResult<ParsedConfig<Example, IsPartial>> {
  assertExample(options, 'check');
  const settings = settingsOf(options, true);
  const issues: Array<Issue> = [];
  let describer: Describer | undefined;
  const walk = createWalk(
    settings,
    finding => issues.push((describer ??= new (report().Describer)(settings)).describe(finding)),
    true,
  );
  const result = walkConfig(walk, config, false);
  return {isValid: walk.errors === 0, issues, config: result} as CheckResult<
    ParsedConfig<Example, IsPartial>
  >;
}

function announce(
  config: unknown,
  options: ValidationOptions<unknown>,
  isParse: boolean,
): {hasDeprecationWarnings: boolean; isValid: boolean; result: unknown} {
  const settings = settingsOf(options, isParse);
  let announcer: Announcer | undefined;
  const walk = createWalk(
    settings,
    finding => (announcer ??= new (report().Announcer)(settings)).hear(finding),
    isParse,
  );
  const result = walkConfig(walk, config, !isParse);
  const hasDeprecationWarnings = announcer ? announcer.finish(walk, isParse) : false;
  return {hasDeprecationWarnings, isValid: walk.errors === 0, result};
}
