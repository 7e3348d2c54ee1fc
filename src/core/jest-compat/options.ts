import {renameOf} from '../example/renamed-to';
import {shapeOf} from '../shape/read';
import type {Settings} from '../shape/settings';
import {hostMistake} from '../support/host-mistake';
import {LIMITS} from '../support/limits';
import {isObject, type Key} from '../support/objects';
import type {ValidationOptions} from '../support/options';
import {typeOf} from '../support/values';

// The host's options, read as jest-validate reads them.

export type Handler = 'condition' | 'deprecate' | 'error' | 'unknown';

/** A handler given as `undefined` is not absent: it turns its check off. */
export function isTurnedOff(options: ValidationOptions<unknown>, handler: Handler): boolean {
  return typeof options[handler] !== 'function' && handler in options;
}

export function denylistOf(options: ValidationOptions<unknown>): Array<string> {
  const {recursiveDenylist, recursiveBlacklist} = options;
  if (!recursiveBlacklist && (!recursiveDenylist || Array.isArray(recursiveDenylist)))
    return recursiveDenylist || [];
  return [recursiveDenylist, recursiveBlacklist].flatMap(paths => {
    if (paths && typeof paths[Symbol.iterator] !== 'function') {
      throw hostMistake('options.recursiveDenylist must be an array of dotted paths.');
    }
    return [...(paths || [])];
  });
}

const WORKER_COUNT = ['string', 'number'];

/** Jest relies on `maxWorkers` taking a string or a number whatever the type of its example. */
function workerRule(name: Key): Array<string> | undefined {
  return name === 'maxWorkers' ? WORKER_COUNT : undefined;
}

export function settingsOf(options: ValidationOptions<unknown>, deepByDefault: boolean): Settings {
  const {deprecatedConfig, condition, allow} = options;
  const denylist = denylistOf(options);
  const deprecations =
    isObject(deprecatedConfig) && !isTurnedOff(options, 'deprecate') ? deprecatedConfig : undefined;
  const nestedPaths: Array<string> = [];
  let renames: Settings['renames'];
  for (const path of denylist)
    if (typeof path === 'string' && path.includes('.')) nestedPaths.push(path);
  for (const name in deprecations) {
    if (name.includes('.')) nestedPaths.push(name);
    const rename = renameOf(deprecations[name]);
    if (rename) (renames ??= new Map()).set(name, rename);
  }
  const checksTypes = !isTurnedOff(options, 'condition');
  const fixedTypes = checksTypes && !isTurnedOff(options, 'error') ? workerRule : undefined;
  return {
    options,
    root: shapeOf(options.exampleConfig, fixedTypes),
    strict: Boolean(options.strict),
    deep: options.deep ?? deepByDefault,
    partial: Boolean(options.partial),
    recursive: !('recursive' in options) || Boolean(options.recursive),
    condition: checksTypes ? condition : () => true,
    // A host may have had a setting of its own by this name, which jest-validate hands to handlers.
    allow: Array.isArray(allow)
      ? allow.filter(rule => typeof rule === 'string' || typeOf(rule) === 'regexp')
      : [],
    denylist,
    deprecations,
    renames,
    mostIssues: LIMITS.issues,
    nestedPaths,
  };
}
