import type {Shape, ShapeOf} from '../shape/shape';
import type {Path} from '../support/objects';
import type {Spot} from './spot';
import type {Walk} from './state';

/** The code that a marker brings. Each part takes the place of the walk's own step of that name. */
export interface Behaviour {
  /** All that is done with a value that is set. It returns the value parsed, as do the next three. */
  visit?(walk: Walk, spot: Spot, shape: Shape): unknown;
  /** The same, but for the rules. */
  visitForm?(walk: Walk, spot: Spot, shape: Shape): unknown;
  /** What is inside a value that has passed as its type. */
  visitInsides?(walk: Walk, spot: Spot, shape: Shape): unknown;
  /** For an option that is left out, and has a demand of its own. */
  visitLeftOut?(walk: Walk, spot: Spot): unknown;
  /** The option that a name which an open group lacks was surely meant for. */
  meantFor?(walk: Walk, spot: Spot, group: ShapeOf<'group'>): Path | undefined;
}

const NONE: Behaviour = {};

export function behaviourOf(shape: Shape): Behaviour {
  return shape.behaviour ?? NONE;
}

/** Adds to the behaviour of a shape that has just been made. */
export function behaving(shape: Shape, more: Behaviour): Shape {
  shape.behaviour = shape.behaviour ? {...shape.behaviour, ...more} : more;
  return shape;
}
