import {hasOwn} from '../support/objects';
import {isEmpty, isGroup} from '../support/values';
import type {FlagDefinition, FlagTable, MinimistTable} from './types';

const KEYS = [
  'boolean',
  'string',
  'alias',
  'default',
  'unknown',
  'stopEarly',
  '--',
  'deprecationEntries',
];
/** What the definition of a flag has at least one of, unless it is empty. */
const DEFINING =
  /^(?:type|alias|short|choices|default|desc(?:ribe|ription)?|boolean|string|number|array)$/;

/** A table for yargs may have a flag named `string` or `default` too, but there its value is a definition. */
export function isMinimistTable(table: object): table is MinimistTable {
  const isDefinition = (value: unknown): boolean =>
    isGroup(value) && (isEmpty(value) || Object.keys(value).some(key => DEFINING.test(key)));
  const entries = Object.entries(table).filter(
    ([key, value]) => key !== 'deprecationEntries' && value != null,
  );
  return (
    entries.every(([key]) => KEYS.includes(key)) &&
    entries.some(([, value]) => !isDefinition(value))
  );
}

/** The same flags by name. Of several spellings, the longest is the name. */
export function tableOfMinimist(table: MinimistTable): FlagTable {
  const listed = (names: unknown): Array<string> =>
    [names].flat().filter(name => typeof name === 'string');
  const types = {boolean: listed(table.boolean), string: listed(table.string)};
  const defaults = table.default ?? {};
  // mri writes each alias back into the table, the other way round, so a flag may come up several times.
  let flags = [...types.boolean, ...types.string, ...Object.keys(defaults)].map(name => [name]);
  for (const [name, aliases] of Object.entries(table.alias ?? {})) {
    const own = [name, ...listed(aliases)];
    const same = flags.filter(spellings => spellings.some(one => own.includes(one)));
    flags = [...flags.filter(one => !same.includes(one)), [...new Set([...own, ...same.flat()])]];
  }
  const entries = flags.map((spellings): [string, FlagDefinition] => {
    const [name, ...alias] = spellings.sort((a, b) => b.length - a.length);
    const [type] =
      Object.entries(types).find(([, names]) => spellings.some(one => names.includes(one))) ?? [];
    const defaulted = spellings.find(one => hasOwn(defaults, one));
    return [name as string, {alias, type, default: defaulted && defaults[defaulted]}];
  });
  return {...Object.fromEntries(entries), deprecationEntries: table.deprecationEntries};
}
