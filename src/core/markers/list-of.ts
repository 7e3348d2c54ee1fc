import type {Held, Marked, StandIn} from '../example/config-of';
import {hostMistake} from '../support/host-mistake';
import {mark} from './mark';

/**
 * Accepts an array whose every element fits the example.
 *
 * @example {projects: listOf({name: 'web'})}
 */
export function listOf<const Example>(
  example: Example,
): Marked<Array<StandIn<Example>>, {listOf: Held<Example>}>;
export function listOf(...examples: Array<unknown>): unknown {
  const [example] = examples;
  if (example === undefined || examples.length > 1) {
    throw hostMistake(
      'listOf() needs one example of an element. For several use multipleValidOptions().',
    );
  }
  return mark('listOf', (place, marker) => place.make('list', marker, 'array', examples), {
    example,
  });
}
