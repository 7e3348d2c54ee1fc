import {isRemoval} from '../../example/deprecation';
import type {CommandLine} from '../../flags/command-line';
import {withDashes} from '../../flags/spellings';
import type {Declared} from '../../flags/table';
import type {Flag, FlagFinding} from '../../flags/types';
import {ALL_HIDDEN, Hide, isShown, Secrets} from '../../secrets/secrecy';
import {suggestValue} from '../../suggest/suggest';
import type {Issue} from '../../support/issue';
import {readBoolean} from '../../support/values';
import {createIssue, saying, type Wording} from '../printable';
import {
  bold,
  boldName,
  boldText,
  didYouMean,
  noun,
  type Part,
  phrase,
  quotedName,
  remark,
  remarksOf,
  type Span,
  storedKey,
} from '../text';
import {printValue, scrub} from '../value';
import {didYouMeanValue, listChoices} from './choices';
import {adviceOf, deprecatedWithAdvice, wordRemoved} from './deprecated';

export const LONG_DASH_NOTE = ['\n  It starts with a long dash. Type plain hyphens in its place.'];

type FlagFindingOf<Kind> = FlagFinding & {kind: Kind};

function dashed(name: string): Span {
  return boldText(withDashes(name));
}

function wordUnknown({name, meant, fix, dashes, isLegacy}: FlagFindingOf<'unknown'>): Wording {
  // Without their dashes, `-watch` and `--watch` would read the same.
  const [typed, right] =
    fix && (dashes || name === meant?.spelling) ? [fix.wrong, fix.right] : [name, meant?.spelling];
  const question = right === undefined ? [] : didYouMean(quotedName(right));
  const advice = {
    long: LONG_DASH_NOTE,
    one: remark`After one dash, each letter is read as a flag of its own.`,
    // Not where jest-validate throws too: hosts' snapshots hold its exact words.
    right:
      fix && !isLegacy ? remark`Type ${bold(fix.right)} in place of ${boldText(fix.wrong)}.` : [],
  }[dashes ?? 'right'];
  return {
    ...saying('unknown', phrase`Unrecognized option ${boldName(typed)}.`, question, advice),
    suggestion: meant && [meant.flag.name],
  };
}

function wordLost({name}: FlagFinding, lost: Flag): Wording {
  const why = phrase`${dashed(lost.name)} is read as turning ${boldName(name)} off, and not as a flag of its own.`;
  const advice = phrase`Type ${boldText(`--${lost.name}=true`)} in its place.`;
  const sentence = phrase`Unrecognized option ${boldName(name)}.`;
  return {
    ...saying('unknown', sentence, remark`${why}`, remark`${advice}`),
    suggestion: [lost.name],
  };
}

function wordDeprecated(
  {name, flag, entry}: FlagFindingOf<'deprecated'>,
  {table, argv}: CommandLine,
): Wording {
  const about = [noun('Option'), dashed(name)];
  if (entry !== undefined) {
    const {text} = scrub(adviceOf(table.deprecations, entry, argv) ?? '', argv, new Secrets().root);
    return isRemoval(table.deprecations[entry])
      ? {...wordRemoved(about, text), jest: {kind: 'flag', entry}}
      : {...deprecatedWithAdvice(about, text), jest: {kind: 'flag', entry, text}};
  }
  const {deprecated} = flag.definition;
  return deprecatedWithAdvice(about, typeof deprecated === 'string' ? deprecated : '');
}

function wordValue({kind, name, flag, value}: FlagFindingOf<'number' | 'choice'>): Wording {
  const secrecy = new Secrets().at([flag.name]);
  const choices = flag.definition.choices ?? [];
  const pieces = typeof value === 'string' ? value.split(/, */) : [];
  const isSeveral =
    pieces.length > 1 &&
    isShown(value, secrecy) &&
    pieces.every(piece => choices.map(String).includes(piece));
  const suggestion =
    secrecy.level === Hide.everything || isSeveral ? undefined : suggestValue(value, choices);
  const repeated = boldText(pieces.map(piece => `${withDashes(name)} ${piece}`).join(' '));
  const several = flag.definition.multiple
    ? remark`To give several, repeat the flag: ${repeated}`
    : remark`It takes just one.`;
  const actual = value === undefined ? [] : [', but is ', bold(printValue(value, secrecy))];
  const wanted = bold(kind === 'number' ? 'a number' : listChoices(choices));
  const words = phrase`must be ${wanted}${actual}.`;
  return {
    ...said(
      kind === 'number' ? 'type' : 'value',
      name,
      words,
      isSeveral ? several : didYouMeanValue(suggestion),
    ),
    suggestion,
  };
}

function wordMissing({
  name,
  flag,
}: FlagFindingOf<'missing' | 'repeated' | 'negated' | 'split'>): Wording {
  const {demandOption} = flag.definition;
  const reason = typeof demandOption === 'string' ? remarksOf(demandOption) : [];
  return said('missing', name, 'is required, but was not given.', ...reason);
}

function said(
  code: Wording['code'],
  name: string,
  words: string | Array<Part>,
  ...remarks: Array<Array<Span>>
): Wording {
  return saying(code, phrase`${noun('Option')}${dashed(name)} ${words}`, ...remarks);
}

function wordNoValue({name, flag, next}: FlagFindingOf<'noValue'>, table: Declared): Wording {
  const {type, choices} = flag.definition;
  const isNumber = type === 'number' && !choices;
  const wanted = choices ? phrase`: ${bold(listChoices(choices))}` : isNumber ? ': a number' : '';
  const isOwnWord =
    next === undefined || next.startsWith('--') || table.bySpelling.has(next.charAt(1));
  const isNumeric = /^-[\d.]{0,20}$/.test(next ?? '') && !isSecretFlag(flag.name);
  const joined = bold(`--${flag.name}=${isNumeric ? next : '-…'}`);
  const advice = isOwnWord ? [] : remark`Join one that starts with a dash to it: ${joined}`;
  return said(isNumber ? 'type' : 'value', name, phrase`needs a value${wanted}.`, advice);
}

function wordSwitchValue({name, flag, value, read}: FlagFindingOf<'switchValue'>): Wording {
  const isText = typeof read === 'string';
  const meant = readBoolean(value);
  const [on, off] = [dashed(name), isText ? 'leave it out' : dashed(`no-${flag.name}`)];
  const advice = meant
    ? ['Type ', on, ' alone.']
    : meant === false
      ? ['To turn it off, ', isText ? '' : 'type ', off, '.']
      : ['Type ', on, ' alone, or ', off, '.'];
  const reading = isText ? 'text, which counts as true' : String(read);
  const typed = bold(printValue(value, new Secrets().at([flag.name])));
  return said(
    'value',
    name,
    phrase`takes no value: ${typed} is read as ${reading}.`,
    remark`${advice}`,
  );
}

function wordSwallowed({name, flag, next}: FlagFindingOf<'swallowed'>): Wording {
  const word = bold(printValue(next, new Secrets().at([flag.name])));
  const isSwitch = flag.definition.type === 'boolean';
  const advice = !isSwitch
    ? remark`If that is its value, remove the space. If not, give it one or leave it out.`
    : readBoolean(next) === undefined
      ? remark`Type ${dashed(name)} after the arguments.`
      : remark`To turn it on, type it alone. To turn it off, type ${dashed(`no-${flag.name}`)}.`;
  const fault = isSwitch ? 'takes no value' : 'has no value after its =';
  return said('value', name, phrase`${fault}, but ${word} after it is read as one.`, advice);
}

function wordSplit({name}: FlagFinding): Wording {
  const advice = remark`Type a space between ${dashed(name)} and its value.`;
  return said('value', name, 'gets no value: what is joined to it is read as more flags.', advice);
}

function wordNegated({name}: FlagFinding): Wording {
  const words = phrase`takes a value, so there is no ${dashed(`no-${name}`)}.`;
  return said('value', name, words, remark`Give it a value, or leave it out.`);
}

function wordJoined({name, value}: FlagFindingOf<'joined'>, {bySpelling}: Declared): Wording {
  const flag = bySpelling.get(name);
  // A mistyped name may be that of a secret.
  const secrecy = flag ? new Secrets().at([flag.name]) : ALL_HIDDEN;
  const words = 'and its value came as one argument, with a space in it.';
  return said('unknown', name, words, twoArguments(withDashes(name), printValue(value, secrecy)));
}

export function twoArguments(flag: string, printedValue: string): Array<Span> {
  return remark`They have to be two arguments: ${boldName(flag)}, ${bold(printedValue)}`;
}

function wordSuspect(
  {name, flag, suspicion, typed, read}: FlagFindingOf<'suspect'>,
  {parser}: CommandLine,
): Wording {
  const secrecy = new Secrets().at([flag.name]);
  const shown = bold(printValue(typed, secrecy));
  const off =
    parser === 'parseArgs'
      ? 'leave both out'
      : phrase`type ${dashed(`no-${flag.name}`)} in place of both`;
  const [fault, advice] = {
    offAsArgument: [
      phrase`is turned on, since ${shown} after it is read as an argument of its own.`,
      remark`To turn it off, ${off}.`,
    ],
    changed: [
      phrase`is given as ${shown}, but is read as the number ${bold(printValue(read, secrecy))}.`,
      typed.trim() === '' ? remark`Give it a number, or leave it out.` : [],
    ],
    quoted: [
      phrase`is ${shown}, and the inner quotes are part of the value.`,
      remark`Unless you mean them, remove them.`,
    ],
  }[suspicion] as [Array<Span>, Array<Span>];
  return said('value', name, fault, advice);
}

function wordRepeated({name}: FlagFinding): Wording {
  const advice = remark`Keep the one that you mean.`;
  return said('value', name, 'takes one value, but is given more than once.', advice);
}

function word(finding: FlagFinding, line: CommandLine): Wording {
  switch (finding.kind) {
    case 'unknown':
      return finding.lost ? wordLost(finding, finding.lost) : wordUnknown(finding);
    case 'deprecated':
      return wordDeprecated(finding, line);
    case 'missing':
      return wordMissing(finding);
    case 'noValue':
      return wordNoValue(finding, line.table);
    case 'switchValue':
      return wordSwitchValue(finding);
    case 'joined':
      return wordJoined(finding, line.table);
    case 'suspect':
      return wordSuspect(finding, line);
    case 'swallowed':
      return wordSwallowed(finding);
    case 'split':
      return wordSplit(finding);
    case 'negated':
      return wordNegated(finding);
    case 'repeated':
      return wordRepeated(finding);
    default:
      return wordValue(finding);
  }
}

function isSecretFlag(name: string): boolean {
  return new Secrets().at([name]).level !== Hide.nothing;
}

/** In `--password -abc`, the flags that the parser made of the second word would spell the secret. */
export function withoutSecretValues(
  findings: Array<FlagFinding>,
  line: CommandLine,
): Array<FlagFinding> {
  const isAtFault = (name: string): boolean =>
    findings.some(one => one.name === name && (one.kind === 'noValue' || one.kind === 'unknown'));
  const values = line.tokens.flatMap(({word, name, next}) => {
    const isSecret = isSecretFlag(line.table.bySpelling.get(name)?.name ?? name);
    return isSecret && !word.includes('=') && isAtFault(name) ? (next ?? []) : [];
  });
  const isValue = ({name}: FlagFinding): boolean =>
    values.some(word =>
      name.length === 1
        ? word.includes(name) && !line.words?.includes(`-${name}`)
        : word.replace(/^-*(?:no-)?/, '').startsWith(name),
    );
  // What jest-validate throws on has to stay an error.
  return findings.filter(one => one.kind !== 'unknown' || one.isLegacy || !isValue(one));
}

export function describeFlag(finding: FlagFinding, line: CommandLine): Issue {
  const wording: Wording = {jest: {kind: 'flag'}, ...word(finding, line)};
  return createIssue(wording, finding.severity, [storedKey(finding.name)]);
}
