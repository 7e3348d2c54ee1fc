import {hasTypeOf, isAmong, takesTypeOf} from '../condition';
import {formsOf} from '../shape/forms';
import type {Shape, ShapeOf} from '../shape/shape';
import {isObject} from '../support/objects';
import {visitClosest} from './alternatives';
import {enter} from './enter';
import {optionMarkOf} from './marks';
import {visitWithRules} from './rules';
import {slippedFrom} from './slips';
import type {Spot} from './spot';
import {callHost, found, reject, type Walk} from './state';
import {suspicionOf} from './suspicions';

/** Checks an option or an element that is set. */
export function visitValue(walk: Walk, spot: Spot): unknown {
  const {value, declared} = spot;
  const {errors} = walk;
  const result = visit(walk, spot, declared);
  // With a plain example, `validate` stays as quiet as jest-validate.
  const isJudged = spot.deep || !declared.hasPlainSample;
  const suspicion = isJudged && walk.errors === errors && suspicionOf(value, declared);
  if (suspicion) found(walk, {kind: 'suspect', severity: 'warning', spot, suspicion});
  return result;
}

/** Checks the value at a spot against a shape, and returns it parsed. */
export function visit(walk: Walk, spot: Spot, shape: Shape): unknown {
  spot.deep ||= shape.isMarked;
  if (shape.ruleSets.length === 0) return visitForm(walk, spot, shape);
  const findings = optionMarkOf(shape)?.(spot, shape);
  if (!findings) return visitWithRules(walk, spot, shape);
  for (const finding of findings) found(walk, finding);
  return spot.value;
}

/** The same, but for the rules. */
export function visitForm(walk: Walk, spot: Spot, shape: Shape): unknown {
  const {value} = spot;
  // Neither the host's condition nor a choice has a say in this.
  if (value === null && shape.countsNull && !hasTypeOf(shape, null))
    return reject(walk, spot, 'type', shape);
  if (shape.fixedTypes)
    return value === null || shape.fixedTypes.includes(typeof value)
      ? value
      : reject(walk, spot, 'type', shape);
  switch (shape.kind) {
    case 'either':
      return visitAlternatives(walk, spot, shape);
    case 'choice':
      return shape.values.includes(value) ? value : visitOtherChoice(walk, spot, shape);
    case 'any':
    case 'value':
    case 'list':
    case 'tuple':
    case 'group':
      return (askCondition(walk, spot, shape) ?? takesTypeOf(shape, value))
        ? visitInsides(walk, spot, shape)
        : reject(walk, spot, 'type', shape);
  }
}

function visitOtherChoice(walk: Walk, spot: Spot, choice: ShapeOf<'choice'>): unknown {
  const {value} = spot;
  if (!isAmong(choice, value))
    return reject(walk, spot, choice.rules.open ? 'type' : 'choice', choice);
  const meant = slippedFrom(value as string, choice.values as Array<string>);
  if (meant !== undefined)
    found(walk, {kind: 'choice', severity: 'warning', spot, shape: choice, meant});
  return value;
}

/** Goes into a value that has passed as the type of its shape. */
export function visitInsides(walk: Walk, spot: Spot, shape: Shape): unknown {
  const {value} = spot;
  if (shape.kind === 'group') return isObject(value) ? enter(walk, spot, shape) : value;
  const isList = shape.kind === 'list' || shape.kind === 'tuple';
  return isList && spot.deep && Array.isArray(value) ? enter(walk, spot, shape) : value;
}

/** Checks a value against `multipleValidOptions`. */
function visitAlternatives(walk: Walk, spot: Spot, either: ShapeOf<'either'>): unknown {
  const {value, deep} = spot;
  if (!either.hasPlainSample) return visitFitting(walk, spot, either);
  if (!(askCondition(walk, spot, either) ?? hasTypeOf(either, value)))
    return reject(walk, spot, 'type', either);
  return deep && isObject(value) ? visitFitting(walk, spot, either) : value;
}

function visitFitting(walk: Walk, spot: Spot, either: ShapeOf<'either'>): unknown {
  const {value} = spot;
  const shapes = either.shapes();
  const candidates = shapes.filter(shape =>
    either.hasPlainSample ? hasTypeOf(shape, value) : admits(walk, spot, shape),
  );
  if (candidates.length === 1) return visitAs(walk, spot, candidates[0] as Shape);
  if (candidates.length > 0) return visitClosest(walk, spot, either, candidates);
  if (either.hasPlainSample) return value;
  const areAllChoices = shapes.every(({kind, rules}) => kind === 'choice' && !rules.open);
  return reject(walk, spot, areAllChoices ? 'choice' : 'type', either);
}

/** Whether the value is of a type that the alternative takes. */
function admits(walk: Walk, spot: Spot, alternative: Shape): boolean {
  if (!walk.settings.condition || spot.value == null) return hasTypeOf(alternative, spot.value);
  return formsOf(alternative).some(
    form => askCondition(walk, spot, form) ?? hasTypeOf(form, spot.value),
  );
}

/** Checks a value against one alternative, whose type it has. */
export function visitAs(walk: Walk, spot: Spot, alternative: Shape): unknown {
  if (alternative.isMarked) return visit(walk, spot, alternative);
  return spot.deep ? visitInsides(walk, spot, alternative) : spot.value;
}

/** The verdict of the host's `condition`, if it has one and the example is plain. */
export function askCondition(walk: Walk, spot: Spot, shape: Shape): boolean | undefined {
  const {condition, options} = walk.settings;
  // The whole config is no option, and a group that was left out is no value of the user's.
  if (!condition || !shape.hasPlainSample || !spot.parent || spot.isImplied) return undefined;
  return Boolean(callHost(walk, () => condition.call(options, spot.value, shape.sample)));
}
