import type {Held, Marked, StandIn} from '../example/config-of';
import {asMarker} from '../example/marker';
import {hostMistake} from '../support/host-mistake';
import type {Group} from '../support/objects';
import {isGroup} from '../support/values';
import {mark} from './mark';

/**
 * Accepts an object with any keys, whose every value fits the example (any value when none is
 * given). The keys of `known` have their own examples.
 *
 * @example {thresholds: mapOf({lines: 80}, {global: {lines: 90, branches: 80}})}
 */
export function mapOf<const Example = null, const Known extends object = Record<never, never>>(
  example?: Example,
  known?: Known,
  // Under `satisfies`, the type that is expected would otherwise stand in for the known keys.
): NoInfer<
  Marked<
    Record<string, StandIn<Example>> & StandIn<Known>,
    {mapOf: Held<Example>; known: Held<Known>}
  >
>;
export function mapOf(example: unknown = null, known: Group = {}): unknown {
  if (!isGroup(known) || asMarker(known)) {
    throw hostMistake('the known keys of mapOf() must be a plain object.');
  }
  return mark('mapOf', (place, marker) => place.makeMap(marker, known, example), {example, known});
}
