import {hostMistake} from '../support/host-mistake';
import {isObject, keysOf} from '../support/objects';
import type {ValidationOptions} from '../support/options';
import type {Shape, ShapeOf} from './shape';

/** The host's options that change what its example means. They are applied as it is read, and nowhere else. */
export interface Dialect {
  /** Plain arrays and plain alternatives are entered. Inside a marker they always are. */
  isDeep: boolean;
  /** Groups below the top are entered. */
  isRecursive: boolean;
  /** The dotted paths of what is not entered. */
  denylist: ReadonlyArray<string>;
  /** The denylisted and deprecated paths that lie below the top level. */
  nestedPaths: ReadonlyArray<string>;
  countsNull: boolean;
  /** For each plain example below the top. */
  accepts?: Shape['accepts'];
  /** For each plain example where it is not deep. */
  isLenient?: boolean;
  /** Has the last word on the shape of each option. */
  adapt?(shape: Shape, name: string, group: ShapeOf<'group'>): Shape;
}

export function dialectOf(options: Omit<ValidationOptions, 'exampleConfig'>): Dialect {
  const {condition, deprecatedConfig} = options;
  const denylist = pathsIn(options.recursiveDenylist).concat(pathsIn(options.recursiveBlacklist));
  const deprecated = isObject(deprecatedConfig) ? keysOf(deprecatedConfig) : [];
  return {
    isDeep: options.deep ?? true,
    isRecursive: Boolean(options.recursive ?? true),
    denylist,
    nestedPaths: [...denylist, ...deprecated].filter(path => path.includes('.')),
    countsNull: options.allowNull === false,
    accepts:
      typeof condition === 'function'
        ? (value, {sample}) => condition.call(options, value, sample)
        : undefined,
  };
}

function pathsIn(list: Iterable<unknown> | undefined): Array<string> {
  if (list && typeof list[Symbol.iterator] !== 'function')
    throw hostMistake('options.recursiveDenylist must be an array of dotted paths.');
  return list ? [...list].filter(path => typeof path === 'string') : [];
}
