import type {Alternatives, AnyOf} from '../example/config-of';
import {alternativesOf} from '../example/marker';

/**
 * Accepts the type of any of the examples. An alternative that is a marker is checked in full.
 *
 * @example {bail: multipleValidOptions(false, 3)}
 */
export function multipleValidOptions<Examples extends Array<unknown>>(
  ...examples: Examples
): Alternatives<AnyOf<Examples>> {
  return alternativesOf(examples) as never;
}
