import {takesTypeOf} from '../shape/forms';
import type {Shape} from '../shape/shape';
import {isObject} from '../support/objects';
import {visitAlternatives} from './alternatives';
import {enter} from './enter';
import {visitWithRules} from './rules';
import type {Spot} from './spot';
import {callHost, reject, type Walk} from './state';

/** Checks the value at a spot against a shape, and returns it parsed. */
export function visit(walk: Walk, spot: Spot, shape: Shape): unknown {
  spot.deep ||= shape.isMarked;
  return shape.ruleSets.length > 0
    ? visitWithRules(walk, spot, shape)
    : visitForm(walk, spot, shape);
}

/** The same, but for the rules. */
export function visitForm(walk: Walk, spot: Spot, shape: Shape): unknown {
  const {value} = spot;
  if (shape.fixedTypes)
    return value === null || shape.fixedTypes.includes(typeof value)
      ? value
      : reject(walk, spot, 'type', shape);
  switch (shape.kind) {
    case 'either':
      return visitAlternatives(walk, spot, shape);
    case 'choice':
      return shape.values.includes(value) ? value : reject(walk, spot, 'choice', shape);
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

/** The verdict of the host's `condition`, if it has one and the example is plain. */
export function askCondition(walk: Walk, spot: Spot, shape: Shape): boolean | undefined {
  const {condition, options} = walk.settings;
  // The whole config is no option, and a group that was left out is no value of the user's.
  if (!condition || !shape.isPlain || !spot.parent || spot.isImplied) return undefined;
  return Boolean(callHost(walk, () => condition.call(options, spot.value, shape.sample)));
}

/** Goes into a value that has passed as the type of its shape. */
export function visitInsides(walk: Walk, spot: Spot, shape: Shape): unknown {
  const {value} = spot;
  if (shape.kind === 'group') return isObject(value) ? enter(walk, spot, shape) : value;
  const isList = shape.kind === 'list' || shape.kind === 'tuple';
  return isList && spot.deep && Array.isArray(value) ? enter(walk, spot, shape) : value;
}
