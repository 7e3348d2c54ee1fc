import {cached} from '../support/objects';
import {asksVersion, type CommandLine, tokenOf, type TypedFlag} from './command-line';
import {findDeprecation, flagOf} from './declared';
import {areTwins, hasLongDash, isAllowedBy, JOINED, PARSER_KEYS} from './spellings';
import type {Flag, FlagFinding, FlagSettings} from './types';
import {findBadValue, usesOf} from './values';

/** Everything wrong with a command line: deprecations, then unknown flags, then values. */
export function findInCommandLine(
  line: CommandLine,
  allow: FlagSettings['allow'],
  strict: boolean,
  findUnknown: (strays: Array<string>) => Array<FlagFinding>,
): Array<FlagFinding> {
  const keysByFlag = new Map<Flag, Array<string>>();
  const undeclared: Array<string> = [];
  const versions = line.parser === 'cac' ? ['version', 'v'] : ['version'];
  const answered = [...PARSER_KEYS, ...(asksVersion(line) ? versions : [])];
  for (const [key, value] of line.values) {
    const flag = flagOf(line, key);
    if (flag && value !== undefined) cached(keysByFlag, flag, () => []).push(key);
    else if ((!flag || flag.isRemoved) && !answered.includes(key)) undeclared.push(key);
  }
  const allowed = undeclared.filter(key => allow?.some(rule => isAllowedBy(rule, key)));
  const strays = undeclared.filter(
    key => !allowed.some(other => other === key || areTwins(other, key)),
  );
  // An undeclared key that no one typed is the host's own: a positional, a default, a variable.
  const isSuspect =
    strays.some(key => !line.words || tokenOf(line, key)) ||
    line.tokens.some(token => isLongNameAfterOneDash(line, token) || isJoined(line, token));

  const uses = usesOf(line);
  const severity = strict ? 'error' : 'warning';
  return [
    ...[...keysByFlag].flatMap(([flag, keys]) => findDeprecation(line, flag, keys)),
    ...(isSuspect || longDashedWords(line).length > 0 ? findUnknown(strays) : []),
    ...line.table.flags.flatMap(flag =>
      findBadValue(line, flag, keysByFlag.get(flag) ?? [], uses.get(flag) ?? [], severity),
    ),
  ];
}

/** `-output` can leave no stray key at all: `-o` takes `utput` for its value. */
export function isLongNameAfterOneDash(
  line: CommandLine,
  {word, name, dashes}: TypedFlag,
): boolean {
  return (
    dashes === 1 &&
    name.length > 2 &&
    line.table.bySpelling.has(name) &&
    [...name].some(letter => !line.table.bySpelling.has(letter)) &&
    ![...line.values.values()].flat().includes(word) &&
    // yargs can be told not to split words, and then this is the flag itself.
    line.values.has(line.table.bySpelling.get(name.charAt(0))?.name ?? name.charAt(0))
  );
}

/** `--port 80` as one word, unless a flag has that as its value. */
export function isJoined({values}: CommandLine, {word, dashes}: TypedFlag): boolean {
  return (
    Boolean(dashes) &&
    JOINED.test(word) &&
    ![...values].some(([key, value]) => key !== '_' && [value].flat().includes(word))
  );
}

/** The words such as `—watch`, which a parser takes for positionals, unless a flag has one as its value. */
export function longDashedWords({words, values, argv}: CommandLine): Array<string> {
  const typed = words ?? (Array.isArray(argv._) ? argv._.map(String) : []);
  return typed.filter(
    word =>
      hasLongDash(word) &&
      ![...values].some(([key, value]) => key !== '_' && [value].flat().includes(word)),
  );
}
