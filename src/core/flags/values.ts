import {readBoolean} from '../support/values';
import {asksVersion, type CommandLine, lettersOf, type TypedFlag} from './command-line';
import {isSameValue, typedSpelling} from './declared';
import {areTwins} from './spellings';
import {findSuspicion} from './suspicions';
import type {Flag, FlagFault, FlagFinding} from './types';

/** One time that a flag was typed, and the value that was joined to it. */
export interface Use {
  name: string;
  inline: string | undefined;
  next: string | undefined;
}

function takesValue({definition: {type, choices, requiresArg}}: Flag): boolean {
  if (type === undefined) return Array.isArray(choices) || requiresArg === true;
  return type === 'string' || type === 'number';
}

/** Each time that each declared flag was typed. */
export function usesOf(line: CommandLine): Map<Flag, Array<Use>> {
  const uses = new Map<Flag, Array<Use>>();
  const add = (flag: Flag | undefined, use: Use): unknown =>
    flag && uses.set(flag, [...(uses.get(flag) ?? []).slice(-1000), use]);
  const {table, parser} = line;
  const flagNamed = ({name, dashes}: TypedFlag): Flag | undefined => {
    const flag = table.bySpelling.get(name);
    if (parser === 'parseArgs')
      return dashes === undefined || flag?.name === name ? flag : undefined;
    const isTwin = ({spellings}: Flag): boolean => spellings.some(one => areTwins(one, name));
    return flag ?? (parser !== 'minimist' ? table.flags.find(isTwin) : undefined);
  };
  for (const token of line.tokens) {
    const {word, name, dashes, next} = token;
    const inline = word.includes('=') ? word.slice(word.indexOf('=') + 1) : undefined;
    const isLetters = dashes === 1 && (line.parser === 'parseArgs' || name.length > 1);
    if (isLetters) for (const [flag, use] of usesOfLetters(line, token)) add(flag, use);
    else add(flagNamed(token), {name, inline, next});
  }
  return uses;
}

/** In `-wo lib` the last letter gets the next word, and under parseArgs, in `-olib`, the rest. */
function* usesOfLetters(line: CommandLine, token: TypedFlag): Iterable<[Flag, Use]> {
  const letters = [...token.word.slice(1)];
  // Such a word is a long name after one dash, or has an unknown letter, and is reported as that.
  const hasUnknown = lettersOf(line, token).some(letter => !line.table.bySpelling.has(letter));
  if (hasUnknown && line.parser !== 'parseArgs') return;
  for (const [index, name] of letters.entries()) {
    const flag = line.table.bySpelling.get(name);
    if (!flag) return;
    const rest = letters.slice(index + 1).join('');
    const isLast = takesValue(flag) || rest.startsWith('=');
    const inline = isLast && rest ? rest.replace(/^=/, '') : undefined;
    yield [flag, {name, inline, next: token.next}];
    if (isLast) return;
  }
}

/** What is wrong with the value of a flag that `argv` has under these keys. */
export function findBadValue(
  line: CommandLine,
  flag: Flag,
  keys: Array<string>,
  uses: Array<Use>,
  severity: FlagFinding['severity'],
): Array<FlagFinding> {
  const {demandOption, default: fallback, multiple, coerce} = flag.definition;
  const given = line.values.get(keys[0] as string);
  const problem =
    misparsed(line, flag, given, uses) ??
    (takesValue(flag) ? leftOut : misreadSwitch)(line, flag, given, uses);
  if (problem) return [{...problem, severity}];
  if (keys.length === 0) {
    const isMissing =
      demandOption && fallback === undefined && !line.argv.help && !asksVersion(line);
    return isMissing ? [{kind: 'missing', name: flag.name, severity, flag}] : [];
  }
  if (isSameValue(given, fallback)) return findSuspicion(line, flag, given, uses);
  const name = (): string => typedSpelling(line, flag, keys) ?? flag.name;
  const typed = uses.map(({inline, next}) => inline ?? next);
  // What `coerce` returns is the host's. Only what was typed can be wrong.
  const bad = (coerce ? typed : [given].flat()).filter(value =>
    isBad(flag, value, Boolean(coerce)),
  );
  const findings: Array<FlagFinding> = bad.slice(0, 1).map(value => ({
    kind: Array.isArray(flag.definition.choices) ? 'choice' : 'number',
    name: name(),
    severity,
    flag,
    // yargs turns a word that is no number into NaN. The user knows it as they typed it.
    value: Number.isNaN(value) ? typed.find(text => !isNumeric(text)) : value,
  }));
  // Some hosts want the array, and Jest's users repeat flags on purpose.
  const takesOne = takesValue(flag) && !multiple && !coerce;
  if (takesOne && line.hasDashes && uses.length > 1 && Array.isArray(given))
    findings.push({kind: 'repeated', name: name(), severity: 'warning', flag});
  return findings.length > 0 ? findings : findSuspicion(line, flag, given, uses);
}

/** Where what the parser gave is not what the flag's last word says. cac and mri do that. */
function misparsed(
  line: CommandLine,
  flag: Flag,
  given: unknown,
  uses: Array<Use>,
): FlagFault | undefined {
  const {type, coerce, multiple} = flag.definition;
  const {name, inline, next} = uses.at(-1) ?? {};
  if (name === undefined || coerce || !line.hasDashes) return undefined;
  const read: unknown = [given].flat().at(-1);
  const takesNoWord =
    type === 'boolean' ? !inline : inline === '' && !(multiple && line.parser === 'yargs');
  if (takesNoWord && next && (read === next || read === Number(next)))
    return {kind: 'swallowed', name, flag, next};
  if (!takesValue(flag)) return undefined;
  if (inline === '' && read === true) return {kind: 'noValue', name, flag};
  const isSplit = inline && name.length === 1 && (read === true || read === '');
  return isSplit && !line.words?.some(word => word.includes(`${name}=`))
    ? {kind: 'split', name, flag}
    : undefined;
}

function leftOut(
  line: CommandLine,
  flag: Flag,
  given: unknown,
  uses: Array<Use>,
): FlagFault | undefined {
  const values: Array<unknown> = [given].flat();
  // The other parsers' hosts do use `--no-config` for "none". `util.parseArgs` has it only for switches.
  const isNegated =
    line.parser === 'parseArgs' &&
    given === false &&
    line.tokens.some(({name}) => name === `no-${flag.name}`);
  if (isNegated && !line.table.bySpelling.has(`no-${flag.name}`))
    return {kind: 'negated', name: flag.name, flag};
  const {default: fallback, choices, nargs, multiple} = flag.definition;
  const mayBeBare = nargs === 0 || choices?.includes(true) || choices?.includes('');
  if (mayBeBare || (line.parser === 'yargs' && multiple)) return undefined;
  const isEmpty = (value: unknown): boolean =>
    value === true || value === '' || value === undefined;
  for (const {name, inline, next} of uses) {
    if (inline !== undefined || next === '') continue;
    if (!line.hasDashes ? values.some(isEmpty) : next === undefined)
      return {kind: 'noValue', name, flag};
    // yargs takes a lone dash, as in `--output -`, for a positional.
    const isDashLost = next === '-' && !flag.definition.coerce && !values.includes('-');
    if (isDashLost) return {kind: 'noValue', name, flag, next};
    if (!line.hasDashes || !/^-./.test(next as string)) continue;
    // parseArgs takes the next word whatever it is. The others take at most a negative number, and so
    // does commander, which shows only by its plain object.
    const takesNumber =
      line.parser !== 'parseArgs' || (Object.getPrototypeOf(line.argv) && isNumeric(next));
    const isTaken =
      takesNumber &&
      (flag.definition.coerce
        ? isNumeric(next)
        : values.some(value => value === next || value === Number(next)));
    if (!isTaken) return {kind: 'noValue', name, flag, next};
  }
  return !line.words && values.includes(true) && fallback !== true
    ? {kind: 'noValue', name: flag.name, flag}
    : undefined;
}

function misreadSwitch(
  line: CommandLine,
  flag: Flag,
  read: unknown,
  uses: Array<Use>,
): FlagFault | undefined {
  const {type, coerce, default: fallback} = flag.definition;
  if (type !== 'boolean' || coerce || read === undefined) return undefined;
  const isLeftAsText = line.parser === 'parseArgs';
  const isMisread = (text: string): boolean => {
    if (isLeftAsText) return true;
    if (line.hasDashes) return readBoolean(text) !== [read].flat().at(-1);
    // Jest declares `--bail=1` and `--color=always` as switches, and its manual has both.
    return readBoolean(text) === true && read === false && flag.name !== 'bail';
  };
  const {name, inline} =
    (isLeftAsText ? uses.find(use => use.inline !== undefined) : uses.at(-1)) ?? {};
  if (name !== undefined && inline !== undefined && isMisread(inline))
    return {kind: 'switchValue', name, flag, value: inline, read: isLeftAsText ? inline : read};
  const isText = !line.words && typeof read === 'string' && read !== fallback;
  return isText ? {kind: 'switchValue', name: flag.name, flag, value: read, read} : undefined;
}

function isBad({definition: {type, choices}}: Flag, value: unknown, isCoerced: boolean): boolean {
  if (type === 'number' && !isNumeric(value)) return true;
  const isChoice = (choice: unknown): boolean =>
    choice === value || (typeof value !== 'object' && String(choice) === String(value));
  return !isCoerced && Array.isArray(choices) && !choices.some(isChoice);
}

/** `util.parseArgs` leaves numbers as text. */
function isNumeric(value: unknown): boolean {
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  return typeof number === 'number' && !Number.isNaN(number);
}
