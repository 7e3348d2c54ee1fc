import {type Group, groupBy, hasOwn} from '../support/objects';
import {isGroup} from '../support/values';
import {camelCase, undashed} from './spellings';
import type {Declared} from './table';

/** One word of `rawArgv` that may be a flag. */
export interface TypedFlag {
  word: string;
  /** Without dashes and `=value`. */
  name: string;
  /** How many it was typed with, or `undefined` if the host cut them off. */
  dashes: number | undefined;
  /** The word after it. */
  next: string | undefined;
}

/** What was typed, and the flags that the host takes. */
export interface CommandLine {
  table: Declared;
  argv: Group;
  /** What the parser made of it, by flag: `{server: {port: 1}}` is `server.port`. */
  values: Map<string, unknown>;
  /** The words before `--`, or `undefined` if the host passed none. */
  words: ReadonlyArray<string> | undefined;
  tokens: Array<TypedFlag>;
  hasDashes: boolean;
  /** Each parser reads the same words in its own way, and leaves its own keys in `argv`. */
  parser: 'yargs' | 'minimist' | 'cac' | 'parseArgs';
}

/** No one types more, and a circular `argv` has to end. */
const MOST_DOTS = 8;

export function readCommandLine(
  given: Group,
  table: Declared,
  rawArgv: ReadonlyArray<unknown> | undefined,
): CommandLine {
  const argv = flagsIn(given);
  const parser = parserOf(argv);
  const raw = Array.from(rawArgv ?? [], String);
  const hasDashes = raw.some(word => word.startsWith('-'));
  const end = hasDashes ? raw.indexOf('--') : strippedEnd(raw, argv);
  const words = end < 0 ? raw : raw.slice(0, end);
  const leftAlone = positionalsAmong(raw, argv);
  const tokens = words.flatMap((word, index) => {
    const dashes = word.startsWith('--') ? 2 : Number(word.startsWith('-'));
    if (hasDashes && (dashes === 0 || leftAlone.has(index))) return [];
    const name = word.slice(dashes).split('=', 1)[0] as string;
    return {word, name, dashes: hasDashes ? dashes : undefined, next: raw[index + 1]};
  });

  const names = tokens.map(({name}) => name.replace(/^no-/, ''));
  const dotted = [...table.bySpelling.keys(), ...names].filter(name => name.includes('.'));
  // cac leaves only `outDri` of `--out-dri`.
  const asTyped = (key: string): string =>
    (parser === 'cac' &&
      !table.bySpelling.has(key) &&
      names.find(name => camelCase(name) === key)) ||
    key;
  const values = new Map<string, unknown>();
  const add = (group: Group, prefix: string, dots: number): void => {
    for (const [key, value] of Object.entries(group)) {
      const name = asTyped(prefix + key);
      const isNested =
        isGroup(value) &&
        dots < MOST_DOTS &&
        !table.bySpelling.has(name) &&
        dotted.some(other => undashed(other).startsWith(`${undashed(name)}.`));
      if (isNested) add(value, `${name}.`, dots + 1);
      else values.set(name, value);
    }
  };
  add(argv, '', 0);
  return {
    table,
    argv,
    values,
    words: rawArgv && words,
    tokens: hasDashes ? tokens : withoutValues(tokens, values, table),
    hasDashes,
    parser,
  };
}

/** `util.parseArgs` returns `{values, positionals}`, and cac `{args, options}`. */
function flagsIn(result: Group): Group {
  const {values, positionals, options, args} = result;
  if (hasOwn(result, '_')) return result;
  if (isGroup(values) && Array.isArray(positionals)) return values;
  return isGroup(options) && Array.isArray(args) && hasOwn(options, '--') ? options : result;
}

/** mri reads a command line as minimist does. */
function parserOf(argv: Group): CommandLine['parser'] {
  if (hasOwn(argv, '$0')) return 'yargs';
  if (hasOwn(argv, '_')) return 'minimist';
  return hasOwn(argv, '--') ? 'cac' : 'parseArgs';
}

function positionalsOf(argv: Group): Array<unknown> {
  return [argv._, argv['--']].filter(Array.isArray).flat();
}

/** The indexes of the words that the parser left alone, as it does a child's flags under `stopEarly`. */
function positionalsAmong(raw: Array<string>, argv: Group): Set<number> {
  const unclaimed = groupBy(positionalsOf(argv), String);
  const indexes = [...raw.keys()].reverse();
  return new Set(indexes.filter(index => unclaimed.get(raw[index] as string)?.pop() !== undefined));
}

/** With no dashes to go by, a word is no flag where the parser has taken it for a value. */
function withoutValues(
  tokens: Array<TypedFlag>,
  values: Map<string, unknown>,
  table: Declared,
): Array<TypedFlag> {
  const byFlag = new Map<string, unknown>();
  for (const [key, value] of values) {
    const flag = table.bySpelling.get(key) ?? table.bySpelling.get(camelCase(key));
    if (value !== flag?.definition.default) byFlag.set(undashed(flag?.name ?? key), value);
  }
  const unclaimed = new Map<unknown, number>();
  const count = (word: unknown, by: number): unknown =>
    unclaimed.set(word, (unclaimed.get(word) ?? 0) + by);
  for (const value of [...byFlag.values()].flat()) count(value, -1);
  for (const {word, name} of tokens) {
    count(word, 1);
    if (word !== name) count(word.slice(name.length + 1), 1);
  }
  return tokens.filter(({word}) => values.get(word) === true || Number(unclaimed.get(word)) > 0);
}

/**
 * Without its dashes `--` is `''`, and so is an empty value. Only `--` has nothing but positionals
 * after it.
 */
function strippedEnd(raw: Array<string>, argv: Group): number {
  const first = Array.isArray(argv._) ? raw.length - positionalsOf(argv).length - 1 : 0;
  return raw.indexOf('', Math.max(first, 0));
}

/** yargs and cac answer `--version` themselves, and may be told not to exit after it. */
export function asksVersion({argv, parser}: CommandLine): boolean {
  return argv.version === true && (parser === 'yargs' || (parser === 'cac' && argv.v === true));
}

/** The word that set a key of `argv`: by its name, negated, with a dot, or as a letter among others. */
export function tokenOf(line: CommandLine, key: string): TypedFlag | undefined {
  const named = line.tokens.find(
    ({name}) => name === `no-${key}` || `${name}.`.startsWith(`${key}.`),
  );
  if (named || key.length !== 1) return named;
  return line.tokens.find(token => lettersOf(line, token).includes(key));
}

/** The one-letter flags that a word such as `-iu` set. */
export function lettersOf(line: CommandLine, {name, dashes}: TypedFlag): Array<string> {
  if (dashes === 2) return [];
  // The others take a number after a letter for its value.
  const letters = [...(line.parser === 'parseArgs' ? name : name.replace(/[^a-z].*/is, ''))];
  const isSet = (letter: string): boolean =>
    line.values.has(letter) || line.values.has(line.table.bySpelling.get(letter)?.name ?? letter);
  if (dashes === 1) return letters.filter(isSet);
  // With no dashes to go by, it was a run of letters only if the parser set every one.
  return letters.every(isSet) ? letters : [];
}
