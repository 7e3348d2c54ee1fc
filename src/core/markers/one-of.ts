import {isAmong} from '../condition';
import type {AnyOf, Marked} from '../example/config-of';
import type {ShapeOf} from '../shape/shape';
import {hostMistake} from '../support/host-mistake';
import {isObject} from '../support/objects';
import {behaving} from '../walk/behaviour';
import {slipAmong} from '../walk/slips';
import type {Spot} from '../walk/spot';
import {found, reject, type Walk} from '../walk/state';
import {mark} from './mark';
import type * as Words from './one-of-words';

/**
 * Accepts exactly these values.
 *
 * @example {provider: oneOf('v8', 'babel')}
 */
export function oneOf<
  const Values extends ReadonlyArray<
    string | number | boolean | bigint | symbol | null | undefined
  >,
>(...values: Values): Marked<AnyOf<Values>, {oneOf: AnyOf<Values>}> {
  if (values.length === 0) throw hostMistake('oneOf() needs at least one value.');
  if (values.some(isObject)) {
    throw hostMistake(
      'oneOf() takes strings, numbers and other primitives, one per argument. For objects and arrays use multipleValidOptions().',
    );
  }
  return mark(
    'oneOf',
    (place, marker) => behaving(place.make('choice', marker, '', values), {visitForm: visitChoice}),
    {values},
  );
}

const words = (): unknown => (require('./one-of-words') as typeof Words).wordChoice;

function visitChoice(walk: Walk, spot: Spot, shape: ShapeOf<'choice'>): unknown {
  const {value} = spot;
  if (shape.values.includes(value)) return value;
  if (!isAmong(shape, value))
    return reject(walk, spot, shape, shape.rules.open ? {} : {kind: 'choice', words});
  const meant = slipAmong(walk, value as string, shape.values);
  if (meant !== undefined)
    found(walk, {kind: 'choice', severity: 'warning', spot, shape, meant, words});
  return value;
}
