// From the keys of `argv` that no flag declares, back to the words that the user typed. One word may
// leave several keys: `-watch` leaves five letters, and yargs makes `out-dri` and `outDri` of one flag.
import {isFirm, type Likeness} from '../suggest/likeness';
import {LIMITS} from '../support/limits';
import {groupBy} from '../support/objects';
import {type CommandLine, lettersOf, tokenOf, type TypedFlag} from './command-line';
import {negativeFlagOf} from './declared';
import {isJoined, isLongNameAfterOneDash, longDashedWords} from './find';
import {isNegative, liveSpellings, meantBy} from './meant';
import {DASHES, JOINED, undashed, withDashes} from './spellings';
import type {FlagFinding} from './types';

type Unknown = FlagFinding & {kind: 'unknown'};

/** The keys that no word has been found for yet. Each finder takes out those that it explains. */
interface Search {
  line: CommandLine;
  strays: Set<string>;
  /** How grave a word is that left these keys. */
  verdictOn(keys: Array<string>): Pick<Unknown, 'severity' | 'isLegacy'>;
}

/** @param isLegacyError Whether jest-validate throws on a key, which then has to stay an error. */
export function findUnknownFlags(
  line: CommandLine,
  strays: Array<string>,
  strict: boolean,
  isLegacyError: (line: CommandLine, key: string) => boolean,
): Array<FlagFinding> {
  const search: Search = {
    line,
    strays: new Set(strays.slice(0, LIMITS.issues)),
    verdictOn(keys) {
      const isLegacy = keys.some(key => isLegacyError(line, key));
      return {isLegacy, severity: strict || isLegacy ? 'error' : 'warning'};
    },
  };
  // The order matters: whatever keys the first two leave are taken for names of their own.
  return [findJoined, findClusters, findNames, findLongDashes].flatMap(find => find(search));
}

function takeKeys({strays}: Search, isOfWord: (key: string) => boolean): Array<string> {
  return [...strays].filter(key => isOfWord(key) && strays.delete(key));
}

/** yargs gives both `out-dri` and `outDri` for one typed flag. The one with a dash comes first. */
function groupTwins(keys: Iterable<string>): Array<[string, ...Array<string>]> {
  const hasDash = (key: string): boolean => key.includes('-');
  return [...groupBy(keys, undashed).values()].flatMap(group =>
    group.some(hasDash)
      ? [group.sort((a, b) => Number(hasDash(b)) - Number(hasDash(a)))]
      : group.map(key => [key]),
  ) as Array<[string]>;
}

/** `--port 80` as one word. Where the words have no dashes to go by, only a key with a space shows one. */
function findJoined(search: Search): Array<FlagFinding> {
  const {line, strays} = search;
  const words = line.hasDashes
    ? line.tokens.flatMap(token => (isJoined(line, token) ? token.word : []))
    : groupTwins(strays).flatMap(([key]) => (JOINED.test(`--${key}`) ? `--${key}` : []));
  return words.map(word => {
    const [, flag = '', value = ''] = JOINED.exec(word) ?? [];
    // The keys that a parser makes of such a word may spell a secret, so none may be told by itself.
    const keys = takeKeys(search, key =>
      /\s/.test(key)
        ? undashed(word).startsWith(undashed(key))
        : key.length === 1 && tokenOf(line, key)?.word === word,
    );
    return {kind: 'joined', name: flag.replace(DASHES, ''), value, ...search.verdictOn(keys)};
  });
}

/** `-ab` is two flags, whatever it is like. */
const SHORTEST_CLUSTER = 3;
/** `-rot` is as likely three flags as a slip for `--root`, so a word that short has to be the very name. */
const SHORTEST_SLIPPED_CLUSTER = 4;

/** `-watch`: a long name after one dash, which the parser took for letters. */
function findClusters(search: Search): Array<FlagFinding> {
  const {line, strays} = search;
  // With no typed words, each declared name is tried against the letters in `argv`. One stray letter
  // would then spell too many of them.
  const fewestStrays = line.words ? 1 : 2;
  const tokens: Array<TypedFlag> = line.words
    ? line.tokens.filter(token => !isJoined(line, token))
    : liveSpellings(line.table)
        .map(([name]) => ({word: name, name, dashes: undefined, next: undefined}))
        .sort((a, b) => b.name.length - a.name.length);
  return tokens.flatMap((token): Array<Unknown> => {
    const {name, word} = token;
    const letters = new Set(lettersOf(line, token).filter(letter => strays.has(letter)));
    const isSplit = name.length >= SHORTEST_CLUSTER && letters.size >= fewestStrays;
    if (!isSplit && !isLongNameAfterOneDash(line, token)) return [];
    const isClose = ({kind}: Likeness): boolean =>
      kind === 'same' || (kind !== 'one-word' && name.length >= SHORTEST_SLIPPED_CLUSTER);
    const meant = meantBy(line.table, name, isClose);
    if (!meant) return [];
    const keys = takeKeys(search, key => key.length === 1 && word.includes(key));
    const fix = {right: `--${meant.spelling}`, wrong: `-${name}`};
    return [{kind: 'unknown', name, ...search.verdictOn(keys), meant, fix, dashes: 'one'}];
  });
}

/** `--wacth`: a name of its own. A key that no word set is the host's, such as a positional. */
function findNames({line, strays, verdictOn}: Search): Array<FlagFinding> {
  const {table} = line;
  return groupTwins(strays).flatMap((keys): Array<Unknown> => {
    const name = line.words ? keys.find(key => tokenOf(line, key)) : keys[0];
    if (name === undefined) return [];
    const found = {kind: 'unknown', name, ...verdictOn(keys)} as const;
    const lost = negativeFlagOf(line, name);
    if (lost) return [{...found, lost}];

    // Jest strips the dashes, and its users pass undeclared flags on purpose. There only a clear slip gets a word.
    const needsSureHint = found.severity === 'warning' && line.words && !line.hasDashes;
    const accepts = needsSureHint ? isFirm : undefined;
    const token = tokenOf(line, name);
    // The parser has cut the `no-` off `--no-colour`, and `no-color` may be declared as it is.
    const negative = token?.name === `no-${name}` ? meantBy(table, token.name, accepts) : undefined;
    const meant =
      negative && isNegative(negative.spelling) ? negative : meantBy(table, name, accepts);
    if (needsSureHint && !meant) return [];
    return [{...found, meant, fix: meant && fixOf(name, meant.spelling, token)}];
  });
}

/** What to type in place of what. There is none for `no-wacth` of `util.parseArgs`, which has no `--no-watch`. */
function fixOf(name: string, spelling: string, token: TypedFlag | undefined): Unknown['fix'] {
  if (name.startsWith('no-') && !spelling.startsWith('no')) return undefined;
  const negation = token?.name === `no-${name}` ? 'no-' : '';
  const wrong = token?.dashes === 2 ? `--${negation}${name}` : withDashes(negation + name);
  return {right: withDashes(isNegative(spelling) ? spelling : negation + spelling), wrong};
}

/** `—watch`, which leaves no key: a parser takes it for a positional. */
function findLongDashes({line, verdictOn}: Search): Array<FlagFinding> {
  const {table} = line;
  const words = longDashedWords(line).slice(0, LIMITS.issues);
  return words.flatMap((word): Array<Unknown> => {
    const wrong = word.replace(/=.*/s, '');
    const name = wrong.replace(DASHES, '');
    const negation = name.startsWith('no-') && !table.bySpelling.has(name) ? 'no-' : '';
    const meant = meantBy(table, name.slice(negation.length), isFirm);
    if (!meant) return [];
    const fix = {right: withDashes(negation + meant.spelling), wrong};
    return [{kind: 'unknown', name, ...verdictOn([]), meant, fix, dashes: 'long'}];
  });
}
