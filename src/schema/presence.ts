import type {Secrecy} from '../core/secrets';
import {
  hasOwnDemand,
  isSet,
  overrulesNull,
  type Settings,
  type Shape,
  type ShapeOf,
} from '../core/shape';
import {isPlainData, type Key} from '../core/support';
import type {JSONSchema} from './types';

/** Where in the example a schema is being written. */
export interface Position {
  /** The dotted path so far, which renames go by. */
  dotted: string;
  isTopLevel: boolean;
  /** The schema is of a parsed config, in which the defaults are filled. */
  hasDefaults: boolean;
  secrecy: Secrecy;
  /** Present inside a group that was read from an example file. */
  file?: {isComplete: boolean};
  enclosing: Array<ShapeOf<'group'>>;
  /** The ways from here to options that a rename may set. Their presence is demanded higher up. */
  arrivals: Array<Array<string>>;
  /** The ways from here to old names. Their values are checked higher up. */
  departures: Array<Array<string>>;
}

export function positionInside(position: Position, key: Key): Position {
  const isName = typeof key === 'string';
  const onward = (paths: Position['arrivals']): Position['arrivals'] =>
    paths.filter(path => path[0] === key && path.length > 1).map(path => path.slice(1));
  return {
    ...position,
    dotted: isName ? `${position.dotted}${key}.` : position.dotted,
    isTopLevel: false,
    secrecy: position.secrecy.inside(key),
    arrivals: onward(position.arrivals),
    departures: onward(position.departures),
  };
}

/** Whether an option is always there: left out, it or something inside it would be missing, or filled. */
export function isDemanded(
  settings: Settings,
  group: ShapeOf<'group'>,
  name: string,
  outer: Position,
): boolean {
  const shape = group.option(name);
  if (settings.partial || !shape || !group.demands().includes(name)) return false;
  if (hasOwnDemand(shape))
    return (
      shape.rules.default === undefined || (outer.hasDefaults && isPlainData(shape.rules.default))
    );
  const implied = shape as ShapeOf<'group'>;
  const position = positionInside(outer, name);
  if (!implied.isEntered || position.enclosing.some(({named}) => named === implied.named))
    return false;
  const inside = {...position, enclosing: [...position.enclosing, implied]};
  return implied.demands().some(inner => isDemanded(settings, implied, inner, inside));
}

/** What counts as set for an option with these shapes. */
export function setSchema(shapes: Array<Shape>): JSONSchema {
  return shapes.some(shape => isSet(null, shape)) ? {} : {not: {type: 'null'}};
}

export function refusesNull(shape: Shape, settings: Settings): boolean {
  return (
    !settings.partial && !isSet(null, shape) && overrulesNull(shape.rules.default, shape, settings)
  );
}
