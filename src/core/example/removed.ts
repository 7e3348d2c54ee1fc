import {hostMistake} from '../support/host-mistake';

const REMOVED: unique symbol = Symbol.for('config-by-example.removed');

export function isRemoval(deprecation: unknown): boolean {
  return typeof deprecation === 'function' && REMOVED in deprecation;
}

/**
 * An entry for `deprecatedConfig`: the option is gone, and setting it is an error with this message.
 *
 * @example {deprecatedConfig: {legacyMode: removed('It is always off since version 3.')}}
 */
export function removed(message: string): (config: Record<string, unknown>) => string {
  if (typeof message !== 'string') throw hostMistake('removed() needs a message.');
  return Object.assign(() => message, {[REMOVED]: true});
}
