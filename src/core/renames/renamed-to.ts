import {RENAME, type Rename} from '../example/deprecation';
import {hostMistake} from '../support/host-mistake';
import {isObject} from '../support/objects';
import {visitRenamed} from './visit';

/**
 * An entry for `deprecatedConfig`: the option is now the one at the dotted `path`. Its value goes
 * through `convert`, is checked as the new option, and is returned there by `parse` and `check`.
 *
 * @example {deprecatedConfig: {timeout: renamedTo('http.timeoutMs', seconds => seconds * 1000)}}
 */
export function renamedTo(
  path: string,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the host knows the old type
  convert?: (value: any) => unknown,
): (config: Record<string, unknown>) => string {
  if (typeof path !== 'string' || path === '') {
    throw hostMistake('renamedTo() needs the dotted path of the new option.');
  }
  if (convert !== undefined && typeof convert !== 'function') {
    throw hostMistake('the convert argument of renamedTo() must be a function.');
  }
  // For callers other than the walk: a `deprecate` handler, a table of flags.
  function message(this: unknown): string {
    const entries = isObject(this) ? Object.entries(this) : [];
    const name = entries.find(([, entry]) => entry === message)?.[0];
    return `  ${name === undefined ? 'This option' : `Option "${name}"`} was renamed to "${path}".`;
  }
  const rename: Rename = {target: path, convert, visitGroup: visitRenamed};
  return Object.assign(message, {[RENAME]: rename});
}
