import {hasOwn} from '../objects';
import type {CommandLine} from './command-line';
import {tokenOf} from './command-line';
import {areTwins} from './spellings';
import type {Table} from './table';
import type {Flag, FlagFinding} from './types';

function isSameValue(a: unknown, b: unknown): boolean {
  return Array.isArray(a) && Array.isArray(b)
    ? a.length === b.length && a.every((element, index) => Object.is(element, b[index]))
    : Object.is(a, b);
}

/** The flag that a key of `argv` belongs to: by a declared spelling, or as the parser's twin of one. */
export function flagOf(line: CommandLine, table: Table, key: string): Flag | undefined {
  const declared = table.bySpelling.get(key);
  if (declared) return declared;
  const {values} = line;
  for (const [spelling, flag] of table.bySpelling) {
    if (!areTwins(key, spelling)) continue;
    if (values.has(spelling) && isSameValue(values.get(spelling), values.get(key))) return flag;
    // yargs maps these by default, and without the typed words nothing says that it did not.
    const isUsualTwin =
      key.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()) === spelling;
    if (isUsualTwin && !line.words && hasOwn(line.argv, '$0') && !values.has(spelling)) return flag;
  }
  return undefined;
}

/** The spelling that the user typed a flag by, or `undefined` if its value came from elsewhere. */
function typedSpelling(
  line: CommandLine,
  table: Table,
  flag: Flag,
  keys: Array<string>,
): string | undefined {
  const value = line.values.get(keys[0] as string);
  const {definition} = flag;
  // minimist sets every boolean to false, typed or not.
  const isDefault =
    isSameValue(value, definition.default) ||
    (value === false && definition.type === 'boolean' && !hasOwn(line.argv, '$0'));
  if (!line.words) return isDefault ? undefined : (keys.find(key => key === flag.name) ?? keys[0]);
  return [...keys, ...flag.spellings].find(key => {
    const token = tokenOf(line, table, key);
    // With the dashes gone, another flag's value can look like this flag.
    return (
      token &&
      (line.hasDashes || !isDefault || ![...line.values.values()].flat().includes(token.word))
    );
  });
}

/** The deprecation of a flag that `argv` has under these keys, if it is deprecated and was typed. */
export function findDeprecation(
  line: CommandLine,
  table: Table,
  flag: Flag,
  keys: Array<string>,
): Array<FlagFinding> {
  const {deprecations} = table;
  const entries = flag.spellings.filter(spelling => hasOwn(deprecations, spelling));
  if (entries.length === 0 && !flag.definition.deprecated) return [];
  const name = typedSpelling(line, table, flag, keys) ?? (flag.isRemoved ? flag.name : undefined);
  if (name === undefined) return [];
  // An entry under an alias deprecates that alias alone.
  const entry = entries.find(
    spelling =>
      spelling === flag.name || spelling === name || (!line.words && keys.includes(spelling)),
  );
  if (entry === undefined && !flag.definition.deprecated) return [];
  return [{kind: 'deprecated', name, severity: flag.isRemoved ? 'error' : 'warning', flag, entry}];
}

/** A value that is no number or not among the choices, or a demanded flag that is left out. */
export function findBadValues(
  line: CommandLine,
  table: Table,
  flag: Flag,
  keys: Array<string>,
  severity: FlagFinding['severity'],
): Array<FlagFinding> {
  const {type, choices, demandOption, default: fallback} = flag.definition;
  if (keys.length === 0) {
    const isMissing = demandOption && fallback === undefined && !line.argv.help;
    return isMissing ? [{kind: 'missing', name: flag.name, severity, flag}] : [];
  }
  const given = line.values.get(keys[0] as string);
  if (isSameValue(given, fallback)) return [];
  const values: Array<unknown> = [given].flat();
  const isBad = (value: unknown): boolean =>
    (type === 'number' && !isNumeric(value)) ||
    (Array.isArray(choices) &&
      !choices.some(
        choice => choice === value || (isScalar(value) && String(choice) === String(value)),
      ));
  return values
    .filter(isBad)
    .slice(0, 1)
    .map(value => {
      const name = typedSpelling(line, table, flag, keys) ?? flag.name;
      const kind = Array.isArray(choices) ? 'choice' : 'number';
      return {
        kind,
        name,
        severity,
        flag,
        value: Number.isNaN(value) ? typedValue(line, name) : value,
      };
    });
}

function isScalar(value: unknown): boolean {
  return typeof value !== 'object';
}

/** `util.parseArgs` leaves numbers as text. */
function isNumeric(value: unknown): boolean {
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  return typeof number === 'number' && !Number.isNaN(number);
}

/** yargs turns a word that is no number into NaN. The user knows it as they typed it. */
function typedValue({words = [], tokens}: CommandLine, name: string): unknown {
  const texts = tokens
    .filter(token => token.name === name)
    .map(({word}) =>
      word.includes('=') ? word.slice(word.indexOf('=') + 1) : words[words.indexOf(word) + 1],
    );
  return texts.find(text => !isNumeric(text));
}
