// The declared flag that an unknown name was meant for.
import type {Likeness} from '../suggest/likeness';
import {suggest} from '../suggest/suggest';
import {hasOwn} from '../support/objects';
import type {Declared} from './table';
import type {Flag} from './types';

export interface Meant {
  flag: Flag;
  spelling: string;
}

const HELP: Flag = {name: 'help', spellings: ['help'], definition: {}, isRemoved: false};

/** `no-color` or `noColor` */
export function isNegative(name: string): boolean {
  return /^no[-A-Z]/.test(name);
}

/** The spellings that are worth offering: none that is deprecated. */
export function liveSpellings(table: Declared): Array<[string, Flag]> {
  const isLive = ([spelling, {name, definition}]: [string, Flag]): boolean =>
    !definition.deprecated &&
    !hasOwn(table.deprecations, spelling) &&
    !hasOwn(table.deprecations, name);
  return [...new Map([['help', HELP], ...table.bySpelling])].filter(isLive);
}

/** It offers nothing that would turn the user's wish round. */
export function meantBy(
  table: Declared,
  name: string,
  accepts?: (likeness: Likeness) => boolean,
): Meant | undefined {
  const spellings = liveSpellings(table);
  let best = suggest(name, spellings, accepts);
  // `util.parseArgs` keeps the `no-`. `no-wacth` is then a typo of `watch`, but `no-watch` is none.
  if (name.startsWith('no-') && !best?.spelling.startsWith('no')) {
    const positive = name.slice('no-'.length);
    best = table.bySpelling.has(positive) ? undefined : suggest(positive, spellings, accepts);
  }
  if (!best) return undefined;
  const {meaning: flag, spelling} = best;
  // `color` is no typo of `no-color`, though `n-color` and `o-color` are.
  const isTurned = isNegative(spelling) && !/^n/i.test(name) && name.length < spelling.length - 1;
  return isTurned ? undefined : {flag, spelling};
}
