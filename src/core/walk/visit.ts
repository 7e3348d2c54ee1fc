import {hasTypeOf, takesTypeOf} from '../condition';
import {formsOf} from '../shape/forms';
import type {Container, Shape, ShapeOf} from '../shape/shape';
import {isObject} from '../support/objects';
import {visitClosest} from './alternatives';
import {behaviourOf} from './behaviour';
import {enter} from './enter';
import type {Spot} from './spot';
import {callHost, found, reject, type Walk} from './state';
import {suspicionOf, SUSPICIONS} from './suspicions';

/** Checks an option or an element that is set. */
export function visitValue(walk: Walk, spot: Spot): unknown {
  const {value, declared} = spot;
  const {errors} = walk;
  const result = visit(walk, spot, declared);
  const suspicion = !declared.isLenient && walk.errors === errors && suspicionOf(value, declared);
  if (suspicion)
    found(walk, {kind: 'suspect', severity: SUSPICIONS[suspicion].severity, spot, suspicion});
  return result;
}

/** Checks the value at a spot against a shape, and returns it parsed. */
export function visit(walk: Walk, spot: Spot, shape: Shape): unknown {
  return (behaviourOf(shape).visit ?? visitForm)(walk, spot, shape);
}

/** The same, but for the rules. */
export function visitForm(walk: Walk, spot: Spot, shape: Shape): unknown {
  // Neither the shape's own verdict nor a choice has a say in this.
  if (spot.value === null && shape.countsNull && !hasTypeOf(shape, null))
    return reject(walk, spot, shape);
  const own = behaviourOf(shape).visitForm;
  if (own) return own(walk, spot, shape);
  if (shape.kind === 'either') return visitAlternatives(walk, spot, shape);
  // A group that was left out is no value of the user's.
  return spot.isImplied || accepts(walk, shape, spot.value)
    ? visitInsides(walk, spot, shape)
    : reject(walk, spot, shape);
}

/** Whether a value passes as the type of a shape. */
export function accepts(walk: Walk, shape: Shape, value: unknown): boolean {
  return shape.accepts
    ? callHost(walk, () => Boolean(shape.accepts?.(value, shape)))
    : takesTypeOf(shape, value);
}

/** Whether a value has insides that a shape checks. Its `accepts` may have let any value by. */
function canEnter(shape: Shape, value: unknown): shape is Container {
  const isList = shape.kind === 'list' || shape.kind === 'tuple';
  return (
    shape.isEntered && (isList ? Array.isArray(value) : shape.kind === 'group' && isObject(value))
  );
}

/** Goes into a value that has passed as the type of its shape. */
export function visitInsides(walk: Walk, spot: Spot, shape: Shape): unknown {
  return canEnter(shape, spot.value) ? enter(walk, spot, shape) : spot.value;
}

/** Checks a value against `multipleValidOptions`. */
function visitAlternatives(walk: Walk, spot: Spot, either: ShapeOf<'either'>): unknown {
  const {value} = spot;
  if (either.accepts && !accepts(walk, either, value)) return reject(walk, spot, either);
  const shapes = either.shapes();
  const candidates = shapes.filter(shape =>
    either.accepts || value == null ? hasTypeOf(shape, value) : admits(walk, shape, value),
  );
  const [first] = candidates;
  const hasMoreToCheck = (shape: Shape): boolean => !!shape.behaviour || canEnter(shape, value);
  if (candidates.length > 1 && candidates.some(hasMoreToCheck))
    return visitClosest(walk, spot, candidates);
  if (first) return visitAs(walk, spot, first);
  if (either.accepts) return value;
  // A choice names the values of the others too, which says more than their types would.
  const isChoice = ({kind, rules}: Shape): boolean => kind === 'choice' && !rules.open;
  return shapes[0] && shapes.every(isChoice)
    ? visitForm(walk, spot, shapes[0])
    : reject(walk, spot, either);
}

function admits(walk: Walk, alternative: Shape, value: unknown): boolean {
  return alternative.kind === 'either'
    ? formsOf(alternative).some(form => accepts(walk, form, value))
    : accepts(walk, alternative, value);
}

/** Checks a value against one alternative, whose type it has. */
export function visitAs(walk: Walk, spot: Spot, alternative: Shape): unknown {
  return (alternative.behaviour ? visit : visitInsides)(walk, spot, alternative);
}
