import type {Marked} from '../example/config-of';
import {asMarker, isAlternatives} from '../example/marker';
import {changed} from '../shape/read';
import {hostMistake} from '../support/host-mistake';
import {mark} from './mark';

/**
 * A value that is the host's own business, such as a plugin or a logger. Only its JavaScript type is
 * checked, and the result has the very same value, typed as exactly `Value`.
 *
 * @example {plugins: listOf(asIs<Plugin>({name: 'react'}))}
 */
export function asIs<Value>(example: Value): NoInfer<Marked<Value, {asIs: Value}>> {
  if (example == null || asMarker(example) || isAlternatives(example))
    throw hostMistake('asIs() needs a plain example of the value. To accept anything, use null.');
  const type = Array.isArray(example) ? 'array' : typeof example;
  return mark('asIs', place => changed(place.make('value', example, type), {isAsIs: true}), {
    example,
  });
}
