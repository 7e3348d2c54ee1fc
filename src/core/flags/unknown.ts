import {isFirm, type Likeness} from '../suggest/likeness';
import {suggest} from '../suggest/suggest';
import {LIMITS} from '../support/limits';
import {groupBy, hasOwn} from '../support/objects';
import {type CommandLine, lettersOf, tokenOf, type TypedFlag} from './command-line';
import {negativeFlagOf} from './declared';
import {isJoined, isLongNameAfterOneDash, longDashedWords} from './find';
import {DASHES, JOINED, undashed, withDashes} from './spellings';
import type {Declared} from './table';
import type {Flag, FlagFinding} from './types';

type Unknown = FlagFinding & {kind: 'unknown'};

type Verdict = Pick<Unknown, 'severity' | 'isLegacy'>;

const HELP: Flag = {name: 'help', spellings: ['help'], definition: {}, isRemoved: false};

/** What the user typed to leave these undeclared keys in `argv`, and what they meant by it. */
export function findUnknownFlags(
  line: CommandLine,
  strays: Array<string>,
  strict: boolean,
  isLegacyError: (line: CommandLine, key: string) => boolean,
): Array<FlagFinding> {
  const {table} = line;
  const verdictOn = (keys: Array<string>): Verdict => {
    const isLegacy = keys.some(key => isLegacyError(line, key));
    return {isLegacy, severity: strict || isLegacy ? 'error' : 'warning'};
  };
  const findings: Array<FlagFinding> = [];

  let rest = strays.slice(0, LIMITS.issues);
  for (const word of joinedWords(line, rest)) {
    const [, flag = '', value = ''] = JOINED.exec(word) ?? [];
    const keys = rest.filter(key => isMadeOf(line, key, word));
    findings.push({kind: 'joined', name: flag.replace(DASHES, ''), value, ...verdictOn(keys)});
    rest = rest.filter(key => !keys.includes(key));
  }
  for (const {name, word, meant} of clustersOf(line, rest)) {
    const letters = rest.filter(key => key.length === 1 && word.includes(key));
    rest = rest.filter(key => !letters.includes(key));
    const fix = {right: `--${meant.spelling}`, wrong: `-${name}`};
    findings.push({kind: 'unknown', name, ...verdictOn(letters), meant, fix, dashes: 'one'});
  }

  for (const keys of groupTwins(rest)) {
    const typed = keys.find(key => tokenOf(line, key));
    if (line.words && typed === undefined) continue;
    const name = typed ?? keys.find(key => key.includes('-')) ?? (keys[0] as string);
    const verdict = verdictOn(keys);
    const lost = negativeFlagOf(line, name);
    if (lost) {
      findings.push({kind: 'unknown', name, ...verdict, lost});
      continue;
    }
    // Jest's users pass undeclared flags on purpose, so there only a clear slip gets a word.
    const needsSureHint =
      verdict.severity === 'warning' && line.words !== undefined && !line.hasDashes;
    const token = tokenOf(line, name);
    const accepts = needsSureHint ? isFirm : undefined;
    // The parser has cut the `no-` off, and the flag that was meant may have one of its own.
    const negative = token?.name === `no-${name}` ? meantBy(table, token.name, accepts) : undefined;
    const meant =
      negative && isNegative(negative.spelling) ? negative : meantBy(table, name, accepts);
    if (needsSureHint && !meant) continue;
    const fix = meant && fixOf(name, meant.spelling, token);
    findings.push({kind: 'unknown', name, ...verdict, meant, fix});
  }

  return [...findings, ...findLongDashes(line, verdictOn([]))];
}

function findLongDashes(line: CommandLine, verdict: Verdict): Array<Unknown> {
  const {table} = line;
  const findings: Array<Unknown> = [];
  for (const word of longDashedWords(line).slice(0, LIMITS.issues)) {
    const wrong = word.replace(/=.*/s, '');
    const name = wrong.replace(DASHES, '');
    const negation = name.startsWith('no-') && !table.bySpelling.has(name) ? 'no-' : '';
    const meant = meantBy(table, name.slice(negation.length), isFirm);
    const fix = meant && {right: withDashes(negation + meant.spelling), wrong};
    if (meant) findings.push({kind: 'unknown', name, ...verdict, meant, fix, dashes: 'long'});
  }
  return findings;
}

/** Where the words have no dashes to go by, only a key with a space in it shows one. */
function joinedWords(line: CommandLine, strays: Array<string>): Array<string> {
  if (line.hasDashes)
    return line.tokens.flatMap(token => (isJoined(line, token) ? token.word : []));
  const keys = groupTwins(strays).map(twins => twins.find(key => key.includes('-')) ?? twins[0]);
  return keys.map(key => `--${key}`).filter(word => JOINED.test(word));
}

/** The keys that a parser makes of such a word may spell a secret. */
function isMadeOf(line: CommandLine, key: string, word: string): boolean {
  if (/\s/.test(key)) return undashed(word).startsWith(undashed(key));
  return key.length === 1 && tokenOf(line, key)?.word === word;
}

function isNegative(name: string): boolean {
  return /^no[-A-Z]/.test(name);
}

/** yargs gives both `out-dri` and `outDri` for one typed flag. */
function groupTwins(keys: Array<string>): Array<Array<string>> {
  return [...groupBy(keys, undashed).values()].flatMap(group =>
    group.some(key => key.includes('-')) ? [group] : group.map(key => [key]),
  );
}

function liveSpellings(table: Declared): Array<[string, Flag]> {
  const isLive = ([spelling, {name, definition}]: [string, Flag]): boolean =>
    !definition.deprecated &&
    !hasOwn(table.deprecations, spelling) &&
    !hasOwn(table.deprecations, name);
  return [...new Map([['help', HELP], ...table.bySpelling])].filter(isLive);
}

function meantBy(
  table: Declared,
  name: string,
  accepts?: (likeness: Likeness) => boolean,
): Unknown['meant'] {
  const spellings = liveSpellings(table);
  let best = suggest(name, spellings, accepts);
  // `util.parseArgs` keeps the `no-`. Offering the flag itself would turn the user's wish round.
  if (name.startsWith('no-') && !best?.spelling.startsWith('no')) {
    const positive = name.slice('no-'.length);
    best = table.bySpelling.has(positive) ? undefined : suggest(positive, spellings, accepts);
  }
  if (!best) return undefined;
  const {meaning: flag, spelling} = best;
  const isTurned = isNegative(spelling) && !/^n/i.test(name) && name.length < spelling.length - 1;
  return isTurned ? undefined : {flag, spelling};
}

function fixOf(name: string, spelling: string, token: TypedFlag | undefined): Unknown['fix'] {
  if (name.startsWith('no-') && !spelling.startsWith('no')) return undefined;
  const negation = token?.name === `no-${name}` ? 'no-' : '';
  const wrong = token?.dashes === 2 ? `--${negation}${name}` : withDashes(negation + name);
  return {right: withDashes(isNegative(spelling) ? spelling : negation + spelling), wrong};
}

/**
 * The long names typed after one dash. With no typed words, the letters in `argv` have to spell
 * one.
 */
function clustersOf(
  line: CommandLine,
  strays: Array<string>,
): Array<TypedFlag & Required<Pick<Unknown, 'meant'>>> {
  const loose = new Set(strays.filter(key => key.length === 1));
  const tokens: Array<TypedFlag> = line.words
    ? line.tokens
    : liveSpellings(line.table)
        .map(([name]) => ({word: name, name, dashes: undefined, next: undefined}))
        .sort((a, b) => b.name.length - a.name.length);
  return tokens
    .filter(token => !isJoined(line, token))
    .flatMap(token => {
      const letters = lettersOf(line, token).filter(letter => loose.has(letter));
      const isSplit = token.name.length > 2 && new Set(letters).size >= (line.words ? 1 : 2);
      if (!isSplit && !isLongNameAfterOneDash(line, token)) return [];
      const meant = meantBy(
        line.table,
        token.name,
        ({kind}) => kind === 'same' || (kind !== 'one-word' && token.name.length > 3),
      );
      if (!meant) return [];
      for (const letter of letters) loose.delete(letter);
      return [{...token, meant}];
    });
}
