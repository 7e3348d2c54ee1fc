import type {ParsedConfig} from '../example/config-of';
import {RENAME, type Rename} from '../example/deprecation';
import {hostMistake} from '../support/host-mistake';
import {isObject} from '../support/objects';
import type {DeprecatedOptions} from '../support/options';
import {visitRenamed} from './visit';

/**
 * An entry for `deprecatedConfig`: the option is now the one at the dotted `path`. Its value goes
 * through `convert`, is checked as the new option, and is returned there by `parse` and `check`.
 *
 * @param oldExample An example of the old option. The old value is checked against it, and a variable
 * or a flag is read as its type, before `convert` gets it.
 * @example {deprecatedConfig: {timeout: renamedTo('http.timeoutMs', seconds => seconds * 1000, 5)}}
 */
export function renamedTo<const Old>(
  path: string,
  convert: ((value: ParsedConfig<Old>) => unknown) | undefined,
  oldExample: Old,
): DeprecatedOptions[string];
export function renamedTo(
  path: string,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the host knows the old type
  convert?: (value: any) => unknown,
): DeprecatedOptions[string];
export function renamedTo(
  path: string,
  convert?: Rename['convert'],
  oldExample?: unknown,
): DeprecatedOptions[string] {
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
  const rename: Rename = {target: path, convert, oldExample, visitGroup: visitRenamed};
  return Object.assign(message, {[RENAME]: rename});
}
