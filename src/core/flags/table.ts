import {hostMistake} from '../support/host-mistake';
import {cached, isObject} from '../support/objects';
import type {DeprecatedOptions} from '../support/options';
import {isMinimistTable, tableOfMinimist} from './minimist';
import type {Flag, FlagDefinition, FlagTable, MinimistTable} from './types';

export interface Declared {
  flags: Array<Flag>;
  bySpelling: Map<string, Flag>;
  deprecations: DeprecatedOptions;
  /** The keys of the host's table, which jest-validate takes for flags even where they are none. */
  keys: Array<string>;
}

export function readTable(given: FlagTable | MinimistTable, caller: string): Declared {
  if (!isObject(given)) throw hostMistake(`the flags given to ${caller}() must be an object.`);
  const options = isMinimistTable(given) ? tableOfMinimist(given) : (given as FlagTable);
  const flags: Array<Flag> = [];
  let deprecations: DeprecatedOptions = {};
  for (const [name, entry] of Object.entries(options)) {
    const isOlderName = name === 'deprecatedOptions' && holdsOnlyFunctions(entry);
    if (name === 'deprecationEntries' || isOlderName) {
      deprecations = {...deprecations, ...(entry as DeprecatedOptions)};
    } else {
      const definition = spelledOut(entry ?? {});
      const spellings = [name, definition.alias ?? [], definition.short ?? []].flat().map(String);
      flags.push({name, spellings, definition, isRemoved: false});
    }
  }
  const bySpelling = new Map(flags.map(flag => [flag.name, flag]));
  for (const flag of flags)
    for (const spelling of flag.spellings) cached(bySpelling, spelling, () => flag);
  for (const name of Object.keys(deprecations)) {
    cached(bySpelling, name, () => ({name, spellings: [name], definition: {}, isRemoved: true}));
  }
  return {flags, bySpelling, deprecations, keys: Object.keys(options)};
}

function spelledOut(given: FlagDefinition): FlagDefinition {
  const {type} = given;
  const shorthand = ['count', 'boolean', 'number', 'string'].find(name => given[name] === true);
  return {
    ...given,
    type: type === 'array' || given.count ? (shorthand ?? type) : (type ?? shorthand),
    multiple: type === 'array' || given.array || given.multiple || given.nargs > 1,
    demandOption: given.demandOption ?? given.demand ?? given.required ?? given.require,
    deprecated: given.deprecated ?? given.deprecate,
  };
}

function holdsOnlyFunctions(entry: unknown): boolean {
  return isObject(entry) && Object.values(entry).every(value => typeof value === 'function');
}
