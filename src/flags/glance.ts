import type {Group} from '../objects';
import {areTwins, PARSER_KEYS} from './spellings';
import type {FlagDefinition, FlagTable} from './types';

/** Whether there is surely nothing to say about a command line. `false` means only "don't know". */
export function flagsFitAtAGlance(
  argv: Group,
  table: FlagTable,
  rawArgv: ReadonlyArray<string>,
): boolean {
  try {
    const others = new Set(Object.keys(argv));
    const deprecations = {...table.deprecationEntries, ...table.deprecatedOptions};
    for (const key of others) if (key in deprecations) return false;
    for (const key of PARSER_KEYS) others.delete(key);
    for (const name of Object.keys(table)) {
      const {alias, choices, demandOption, deprecated, type} = table[name] as FlagDefinition;
      const value = argv[name];
      if (value === undefined) {
        if (demandOption) return false;
        continue;
      }
      if (deprecated || name.startsWith('deprecat') || (choices && !choices.includes(value)))
        return false;
      if (type === 'number' && !Number.isFinite(value)) return false;
      for (const spelling of [name, alias ?? []].flat()) {
        if (spelling in deprecations) return false;
        for (const key of others) {
          if ((key === spelling || areTwins(key, spelling)) && String(argv[key]) === String(value))
            others.delete(key);
        }
      }
    }
    // A long name after one dash can leave no stray key behind.
    return others.size === 0 && !rawArgv.some(word => /^-[^-]../.test(word));
  } catch {
    return false;
  }
}
