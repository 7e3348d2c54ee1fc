import {REMOVED} from '../example/deprecation';
import {hostMistake} from '../support/host-mistake';

/**
 * An entry for `deprecatedConfig`: the option is gone, and setting it is an error with this message.
 *
 * @example {deprecatedConfig: {legacyMode: removed('It is always off since version 3.')}}
 */
export function removed(message: string): (config: Record<string, unknown>) => string {
  if (typeof message !== 'string') throw hostMistake('removed() needs a message.');
  return Object.assign(() => message, {[REMOVED]: true});
}
