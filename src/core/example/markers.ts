import {hostMistake} from '../support/host-mistake';
import {type Group, isObject} from '../support/objects';
import {isEmpty, isGroup} from '../support/values';
import type {AnyOf, Brand, DefaultOf, Held, Marked, Opening, StandIn, TestedAs} from './config-of';
import {alternativesOf, asMarker, isAlternatives, KIND, type Marker, optionOf} from './marker';
import {assertRules, type Rules} from './rules';

/** A marker is typed as the value that it stands for, which at run time it is not. */
function mark(marker: Marker): never {
  return marker as never;
}

/**
 * Accepts the type of any of the examples. An alternative that is a marker is checked in full.
 *
 * @example {bail: multipleValidOptions(false, 3)}
 */
export function multipleValidOptions<Examples extends Array<unknown>>(
  ...examples: Examples
): AnyOf<Examples> {
  return alternativesOf(examples) as never;
}

/**
 * Accepts exactly these values.
 *
 * @example {provider: oneOf('v8', 'babel')}
 */
export function oneOf<
  Values extends ReadonlyArray<string | number | boolean | bigint | symbol | null | undefined>,
>(...values: Values): Marked<AnyOf<Values>, {oneOf: AnyOf<Values>}> {
  if (values.length === 0) throw hostMistake('oneOf() needs at least one value.');
  if (values.some(isObject)) {
    throw hostMistake(
      'oneOf() takes strings, numbers and other primitives, one per argument. For objects and arrays use multipleValidOptions().',
    );
  }
  return mark({[KIND]: 'oneOf', values: [...values]});
}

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
  return mark({[KIND]: 'listOf', example});
}

/**
 * Accepts an array that fits by position. It may be shorter, not longer.
 *
 * @example {plugin: tupleOf('name', {debug: true})}
 */
export function tupleOf<const Examples extends ReadonlyArray<unknown>>(
  ...examples: Examples
): Marked<StandIn<Examples>, {tupleOf: Held<Examples>}> {
  if (examples.length === 0) throw hostMistake('tupleOf() needs at least one example.');
  return mark({[KIND]: 'tupleOf', examples: [...examples]});
}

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
export function mapOf(example?: unknown, known?: Group): unknown {
  if (known !== undefined && (!isGroup(known) || asMarker(known))) {
    throw hostMistake('the known keys of mapOf() must be a plain object.');
  }
  return mark({[KIND]: 'mapOf', example: example ?? null, known: known ?? {}});
}

/**
 * A value that is the host's own business, such as a plugin or a logger. Only its JavaScript type is
 * checked, and the result has the very same value, typed as exactly `Value`.
 *
 * @example {plugins: listOf(asIs<Plugin>({name: 'react'}))}
 */
export function asIs<Value>(example: Value): NoInfer<Marked<Value, {asIs: Value}>> {
  if (example == null || asMarker(example) || isAlternatives(example))
    throw hostMistake('asIs() needs a plain example of the value. To accept anything, use null.');
  return mark({[KIND]: 'asIs', example});
}

/** Lets `Given` be inferred, and adds nothing: met with itself, a wrong default would be `never`. */
type OnlyInferred<Given> = [Given] extends [never] ? Given : unknown;

/**
 * A generic caller knows only that its default is of the example's own type. A marker's type would bury
 * every error, so for one the index makes it `never`.
 */
type Own<Example> = {own: Example}[[Extract<Example, Brand<unknown>>] extends [never]
  ? 'own'
  : never];

/** `open` is inferred on its own, since the type of `test` depends on it. */
interface OptionRules<Input, Output, IsOpen extends boolean> extends Rules<Input, Output> {
  open?: IsOpen;
}

type NoOtherRules<Given> = Record<
  Exclude<keyof Given, keyof Rules<unknown>>,
  {'option() has no such rule': never}
>;

/** What the types need to know of a set of rules. `withheld` is `inherit`, but `defaults` passes it by. */
type Presence<Given> = Given extends {default: NonNullable<unknown> | null}
  ? 'default'
  : Given extends {required: true}
    ? 'required'
    : Given extends {required: false}
      ? 'optional'
      : Given extends
            {default: unknown} | {secret: true} | {deprecated: string} | {required: boolean}
        ? 'withheld'
        : 'inherit';

/**
 * The example, under rules that an example alone can't state. It may be the whole `exampleConfig`.
 *
 * @example {port: option(8080, {default: 3000, integer: true, min: 1, max: 65535})}
 */
export function option<
  const Example,
  Given extends Rules<unknown, never> = Record<never, never>,
  IsOpen extends boolean = boolean,
>(
  example: Example,
  rules?: OnlyInferred<Given> &
    OptionRules<DefaultOf<Example, IsOpen> | Own<Example>, TestedAs<Example, IsOpen>, IsOpen> &
    NoOtherRules<Given>,
): Marked<StandIn<Example>, Opening<Given, {option: Held<Example>; presence: Presence<Given>}>>;
export function option(example: unknown, rules: unknown = {}): unknown {
  if (example === undefined) throw hostMistake('option() needs an example.');
  assertRules(rules);
  if ((rules as Rules<unknown>).open && !canBeOpen(example))
    throw hostMistake(
      'the rule "open" is for a group, a mapOf() with known keys, or a oneOf() of strings.',
    );
  return mark(optionOf(example, rules as Rules<unknown>));
}

function canBeOpen(example: unknown): boolean {
  const marker = asMarker(example);
  switch (marker?.[KIND]) {
    case undefined:
      return isGroup(example);
    case 'option':
      return canBeOpen(marker.example);
    case 'mapOf':
      return !isEmpty(marker.known);
    case 'oneOf':
      return marker.values.every(value => typeof value === 'string');
    default:
      return false;
  }
}
