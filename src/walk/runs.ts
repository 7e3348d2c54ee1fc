import type {Issue} from '../issue';
import type {Announcer, Describer} from '../late';
import {late} from '../lazy';
import {isObject} from '../objects';
import type {ValidationOptions} from '../options';
import {walkConfig} from '.';
import {assertExample, assertOptions, settingsOf} from './settings';
import {createWalk} from './state';

// The three calls differ only in who listens to the walk, and in whether it builds a result.

type Options = ValidationOptions<unknown>;
type Verdict = {hasDeprecationWarnings: boolean; isValid: boolean};

export function runValidate(config: unknown, options: Options): Verdict {
  assertOptions(options, 'validate');
  // jest-validate lets a call with no example pass, so hosts may depend on it.
  if (!isObject(options.exampleConfig)) return {hasDeprecationWarnings: false, isValid: true};
  return announce(config, options, false).verdict;
}

export function runParse(config: unknown, options: Options): unknown {
  assertExample(options, 'parse');
  return announce(config, options, true).result;
}

export function runCheck(
  config: unknown,
  options: Options,
): {isValid: boolean; issues: Array<Issue>; config: unknown} {
  assertExample(options, 'check');
  const settings = settingsOf(options, true);
  const issues: Array<Issue> = [];
  let describer: Describer | undefined;
  const walk = createWalk(
    settings,
    finding => issues.push((describer ??= new (late().Describer)(settings)).describe(finding)),
    true,
  );
  const result = walkConfig(walk, config, false);
  return {isValid: walk.errors === 0, issues, config: result};
}

function announce(
  config: unknown,
  options: Options,
  isParse: boolean,
): {verdict: Verdict; result: unknown} {
  const settings = settingsOf(options, isParse);
  let announcer: Announcer | undefined;
  const walk = createWalk(
    settings,
    finding => (announcer ??= new (late().Announcer)(settings)).hear(finding),
    isParse,
  );
  const result = walkConfig(walk, config, !isParse);
  const hasDeprecationWarnings = announcer ? announcer.finish(walk, isParse) : false;
  return {verdict: {hasDeprecationWarnings, isValid: walk.errors === 0}, result};
}
