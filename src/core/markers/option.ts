import type {
  Brand,
  DefaultOf,
  Held,
  Marked,
  Opening,
  StandIn,
  TestedAs,
} from '../example/config-of';
import type {Marker} from '../example/marker';
import {assertRules, type Rules} from '../example/rules';
import {type Place, shapeOf, withRules} from '../shape/read';
import type {Shape} from '../shape/shape';
import {hostMistake} from '../support/host-mistake';
import {isEmpty} from '../support/values';
import {behaving, type Behaviour} from '../walk/behaviour';
import {fillOrDemand} from './fill';
import {mark} from './mark';
import {meantInOpenGroup} from './open-group';
import {visitWithRules} from './visit-rules';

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
  open?: IsOpen | undefined;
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
      : [
            | Extract<keyof Given, 'default' | 'deprecated' | 'required'>
            | Extract<Given[keyof Given & 'secret'], true>,
          ] extends [never]
        ? 'inherit'
        : 'withheld';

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
  if ((rules as Rules<unknown>).open && !canBeOpen(shapeOf(example)))
    throw hostMistake(
      'the rule "open" is for a group, a mapOf() with known keys, or a oneOf() of strings.',
    );
  return optionOf(example, rules as Rules<unknown>);
}

function canBeOpen(shape: Shape): boolean {
  if (shape.kind === 'choice') return shape.values.every(value => typeof value === 'string');
  return shape.kind === 'group' && !(shape.rest && isEmpty(shape.named));
}

/** `option`, for rules that are our own and so need no checking. */
export function optionOf(example: unknown, rules: Rules<unknown>): unknown {
  return mark('option', readOption, {example, rules});
}

const RULED: Behaviour = {
  visit: visitWithRules,
  visitLeftOut: fillOrDemand,
  meantFor: meantInOpenGroup,
};

function readOption(place: Place, {example, rules = {}}: Marker): Shape {
  return behaving(withRules(place.read(example), rules), RULED);
}
