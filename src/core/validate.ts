import type {ParsedConfig} from './example/config-of';
import {format} from './format';
import {OPTIONS, warnOfNoExample, warnOfSlips} from './host-slips';
import {explain, inspect} from './inspect';
import {jestSettingsOf} from './jest-compat/settings';
import type * as Messages from './report';
import {type Settings, settingsOf} from './shape/settings';
import type {Issue} from './support/issue';
import {isObject} from './support/objects';
import type {ValidationOptions} from './support/options';
import {afterExit, errorOf} from './validation-error';
import type {Listener} from './walk/state';
import {walkConfig} from './walk/walk-config';

// The three calls differ only in who listens to the walk, and in whether it builds a result.

/** The options of a call whose result is typed by its example. */
type TypedOptions<Example, IsPartial extends boolean> = ValidationOptions<Example> & {
  partial?: IsPartial;
};

/** The result of `check`. Testing `isValid` narrows `config`. */
export type CheckResult<Config> =
  | {isValid: true; issues: Array<Issue>; config: Config}
  | {isValid: false; issues: Array<Issue>; config: unknown};

type Verdict = {hasDeprecationWarnings: boolean; isValid: boolean};

/**
 * Checks a config against `options.exampleConfig`. Prints the warnings, and throws one
 * `ValidationError` that holds every error.
 */
export function validate(config: unknown, options: ValidationOptions<object>): Verdict {
  // jest-validate lets a call with no example pass, so hosts may depend on it.
  if (isObject(options) && !isObject(options.exampleConfig)) {
    warnOfNoExample(options);
    return {hasDeprecationWarnings: false, isValid: true};
  }
  const settings = jestSettingsOf(options);
  settings.formatValue = format;
  return report(config, settings).verdict;
}

/**
 * Prints and throws like `validate`, and returns the config: typed, with its defaults filled and
 * its renamed options moved. The config that it is given is not changed.
 */
export function parse<Example extends object, IsPartial extends boolean = false>(
  config: unknown,
  options: TypedOptions<Example, IsPartial>,
): ParsedConfig<Example, IsPartial> {
  return report(config, settingsOf(options, 'parse')).result as never;
}

/** Like `parse`, but prints and throws nothing: it returns the issues as data. */
export function check<Example extends object, IsPartial extends boolean = false>(
  config: unknown,
  options: TypedOptions<Example, IsPartial>,
): CheckResult<ParsedConfig<Example, IsPartial>> {
  const {examined, isValid, result} = inspect(config, settingsOf(options, 'check'));
  return {isValid, issues: examined.map(({issue}) => issue), config: result as never};
}

function report(config: unknown, settings: Settings): {verdict: Verdict; result: unknown} {
  warnOfSlips(settings.options, OPTIONS);
  let reporter: Messages.Reporter | undefined;
  const listener: Listener = finding =>
    (reporter ??= new (require('./report') as typeof Messages).Reporter(settings, errorOf)).hear(
      finding,
    );
  try {
    const {isValid, deprecations, result} = walkConfig(config, settings, listener, explain);
    const hasDeprecationWarnings = reporter ? reporter.finish(deprecations) : deprecations > 0;
    return {verdict: {hasDeprecationWarnings, isValid}, result};
  } catch (thrown) {
    throw afterExit(thrown, settings.options);
  }
}
