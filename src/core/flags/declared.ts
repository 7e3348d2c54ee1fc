import {isRemoval} from '../example/deprecation';
import {hasOwn} from '../support/objects';
import {type CommandLine, tokenOf} from './command-line';
import {areTwins, camelCase, undashed} from './spellings';
import type {Flag, FlagFinding} from './types';

export function isSameValue(a: unknown, b: unknown): boolean {
  return Array.isArray(a) && Array.isArray(b)
    ? a.length === b.length && a.every((element, index) => Object.is(element, b[index]))
    : Object.is(a, b);
}

/** The flag that a key of `argv` belongs to: by a declared spelling, or as the parser's twin of one. */
export function flagOf(line: CommandLine, key: string): Flag | undefined {
  const {table, values, tokens, parser} = line;
  const declared = table.bySpelling.get(key);
  if (declared) {
    // parseArgs files `-o` under the long name, so a key `o` comes of `--o`, which it does not know.
    const isShort = parser === 'parseArgs' && key.length === 1 && key !== declared.name;
    const isLong = isShort && tokens.some(({name, dashes}) => name === key && dashes === 2);
    return isLong ? undefined : declared;
  }
  const negative = negativeFlagOf(line, key);
  // cac and mri have no other way to give it, so that is where their hosts look.
  const isOnlyWay = line.hasDashes && parser !== 'yargs' && !values.has(negative?.name ?? '');
  if (negative && (values.get(negative.name) === true || isOnlyWay)) return negative;
  for (const [spelling, flag] of table.bySpelling) {
    if (!areTwins(key, spelling)) continue;
    if (values.has(spelling) && isSameValue(values.get(spelling), values.get(key))) return flag;
    if (parser === 'cac' && camelCase(key) === camelCase(spelling)) return flag;
    if (parser !== 'yargs' || values.has(spelling)) continue;
    // yargs maps these by default, and without the typed words nothing says that it did not.
    if (camelCase(key) === spelling && !line.words) return flag;
    // Under `strip-dashed`, only the twin is left.
    if (camelCase(spelling) === key && ![...values.keys()].some(other => /\w-/.test(other)))
      return flag;
  }
  return undefined;
}

/** A flag that is declared as `no-color` arrives as `color: false`, where the host does not look for it. */
export function negativeFlagOf({table, values}: CommandLine, key: string): Flag | undefined {
  return values.get(key) === false
    ? table.flags.find(
        ({name}) => name.startsWith('no-') && undashed(name) === undashed(`no${key}`),
      )
    : undefined;
}

/** The spelling that the user typed a flag by, or `undefined` if its value came from elsewhere. */
export function typedSpelling(
  line: CommandLine,
  flag: Flag,
  keys: Array<string>,
): string | undefined {
  const value = line.values.get(keys[0] as string);
  const {definition} = flag;
  // minimist sets every boolean to false, typed or not.
  const isDefault =
    isSameValue(value, definition.default) ||
    (value === false && definition.type === 'boolean' && line.parser !== 'yargs');
  if (!line.words) return isDefault ? undefined : (keys.find(key => key === flag.name) ?? keys[0]);
  return [...keys, ...flag.spellings].find(key => tokenOf(line, key));
}

/** The deprecation of a flag that `argv` has under these keys, if it is deprecated and was typed. */
export function findDeprecation(
  line: CommandLine,
  flag: Flag,
  keys: Array<string>,
): Array<FlagFinding> {
  const {deprecations} = line.table;
  const entries = flag.spellings.filter(spelling => hasOwn(deprecations, spelling));
  if (entries.length === 0 && !flag.definition.deprecated) return [];
  const name = typedSpelling(line, flag, keys) ?? (flag.isRemoved ? flag.name : undefined);
  if (name === undefined) return [];
  // An entry under an alias deprecates that alias alone.
  const entry = entries.find(
    spelling =>
      spelling === flag.name || spelling === name || (!line.words && keys.includes(spelling)),
  );
  if (entry === undefined && !flag.definition.deprecated) return [];
  const isGone = flag.isRemoved || (entry !== undefined && isRemoval(deprecations[entry]));
  return [{kind: 'deprecated', name, severity: isGone ? 'error' : 'warning', flag, entry}];
}
