import {hasTypeOf, isWorkerCount} from '../example/conditions';
import {demandingNames, impliedGroup} from '../example/demands';
import {ruleOf} from '../example/marker';
import type {Group, Key} from '../objects';
import {isNamedLikeSecret} from '../secret-names';
import type {Prefix, Settings} from '../walk/settings';
import {isWalkedInside, prefixInside} from '../walk/settings';
import type {JSONSchema} from './types';

/** Where in the example a schema is being written. */
export interface Position {
  prefix: Prefix;
  /** The dotted path so far, which renames go by. */
  dotted: string;
  deep: boolean;
  isOpen: boolean;
  isTopLevel: boolean;
  isSecret: 'no' | 'by name' | 'by rule';
  enclosing: Array<Group>;
  /** The ways from here to options that a rename may set. Their presence is demanded higher up. */
  arrivals: Array<Array<string>>;
  /** The ways from here to old names. Their values are checked higher up. */
  departures: Array<Array<string>>;
}

export function positionInside(settings: Settings, position: Position, key: Key): Position {
  const isName = typeof key === 'string';
  const onward = (paths: Position['arrivals']): Position['arrivals'] =>
    paths.filter(path => path[0] === key && path.length > 1).map(path => path.slice(1));
  return {
    ...position,
    prefix: prefixInside(settings, position.prefix, key),
    dotted: isName ? `${position.dotted}${key}.` : position.dotted,
    isOpen: isWalkedInside(settings, position.prefix, key),
    isTopLevel: false,
    isSecret:
      position.isSecret === 'no' && isName && isNamedLikeSecret(key)
        ? 'by name'
        : position.isSecret,
    arrivals: onward(position.arrivals),
    departures: onward(position.departures),
  };
}

/** Whether leaving an option out makes it, or something inside it, missing. */
export function isDemanded(settings: Settings, example: unknown, position: Position): boolean {
  if (settings.partial || ruleOf(example, 'default') !== undefined) return false;
  if (ruleOf(example, 'required')) return true;
  const group = impliedGroup(example);
  if (
    !group ||
    !position.isOpen ||
    isWorkerCount(position.dotted.split('.').at(-2), example) ||
    position.enclosing.includes(group)
  )
    return false;
  const inside = {...position, enclosing: [...position.enclosing, group]};
  return (demandingNames(group) ?? []).some(name =>
    isDemanded(settings, group[name], positionInside(settings, inside, name)),
  );
}

/** What counts as set for an option with these examples. */
export function setSchema(examples: Array<unknown>): JSONSchema {
  return examples.some(example => hasTypeOf(example, null)) ? {} : {not: {type: 'null'}};
}
