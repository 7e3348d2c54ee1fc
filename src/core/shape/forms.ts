import {isEmpty, typeOf} from '../support/values';
import type {Shape, ShapeOf} from './shape';

/** Every form that a value may take: what is left below all alternatives. */
export function formsOf(shape: Shape): Array<Shape> {
  if (shape.kind !== 'either') return [shape];
  // Few alternatives hold others, and the search for those would cost a third of a whole call.
  const shapes = shape.shapes();
  return shapes.some(({kind}) => kind === 'either') ? formsBelow(shape, new Set()) : [...shapes];
}

/** Alternatives may hold themselves. */
function formsBelow(shape: Shape, seen: Set<unknown>): Array<Shape> {
  if (shape.kind !== 'either') return [shape];
  if (seen.has(shape.sample)) return [];
  seen.add(shape.sample);
  return shape.shapes().flatMap(one => formsBelow(one, seen));
}

export function groupsOf(shape: Shape): Array<ShapeOf<'group'>> {
  return formsOf(shape).filter(form => form.kind === 'group');
}

export function choicesOf(forms: Array<Shape>): Array<unknown> {
  return [...new Set(forms.flatMap(form => (form.kind === 'choice' ? form.values : [])))];
}

/** The alternatives worth showing: those that are not deprecated, if there are any. */
export function withoutDeprecated(alternatives: Array<Shape>): Array<Shape> {
  const live = alternatives.filter(({rules}) => rules.deprecated === undefined);
  return live.length > 0 ? live : alternatives;
}

/** The values that stand for a shape's types: `[]` for a list, each value of a choice. */
export function witnessesOf(shape: Shape): Array<unknown> {
  switch (shape.kind) {
    case 'any':
    case 'value':
      return [shape.type === 'object' ? {} : shape.sample];
    case 'choice':
      return shape.values;
    case 'list':
    case 'tuple':
      return [[]];
    case 'group':
      return [{}];
    case 'either':
      return formsOf(shape).flatMap(witnessesOf);
  }
}

/** The types that any of these shapes names. */
export function typesOf(shapes: Array<Shape>): Array<string> {
  return [...new Set(shapes.flatMap(witnessesOf).map(typeOf))];
}

/** A bare `null` example, with no rule either. */
export function isAnything(shape: Shape): boolean {
  return shape.kind === 'any' && shape.ruleSets.length === 0;
}

/** `{}`, or `mapOf()` with no example. */
export function saysNothingOfInsides({named, rest}: ShapeOf<'group'>): boolean {
  return (!rest || isAnything(rest)) && isEmpty(named);
}

/** An empty example of a group says nothing about its keys. */
export function isFreeForm(shape: Shape): boolean {
  return shape.kind === 'group' && !shape.rest && isEmpty(shape.named);
}

/** Whether a name that the group lacks is unknown. */
export function isClosed(group: ShapeOf<'group'>): boolean {
  return !group.rest && !group.rules.open && !isEmpty(group.named);
}

/** `secret: false`, on an option or on all of its alternatives. */
export function isDeclaredPublic(shape: Shape): boolean {
  const isPublic = ({rules}: Shape): boolean => rules.secret === false;
  const forms = formsOf(shape);
  return isPublic(shape) || (forms.length > 0 && forms.every(isPublic));
}
