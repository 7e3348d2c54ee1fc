import {hostMistake} from '../support/host-mistake';
import type {Key} from '../support/objects';
import type {ValidationOptions} from '../support/options';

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
export function workerRule(name: Key): Array<string> | undefined {
  return name === 'maxWorkers' ? WORKER_COUNT : undefined;
}
