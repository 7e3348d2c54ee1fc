import {camelCase, DASHES, hasLongDash, isAllowedBy, JOINED, OFF, withDashes} from '../core/flags';
import {isPlain, MASK, maskedName, secrecyOfName} from '../core/secrets';
import {elementFormsOf, formsOf, takesTypeOf, typesOf} from '../core/shape';
import {cached, isSamePath, type Path, readBoolean, readNumber} from '../core/support';
import type {KnownName, Note, Origin, Spelling} from '../syntax/text/source';
import {flagName} from '../syntax/text/spelt-names';
import {type Assignment, type Gathering, knownNames, sharedName} from './gathering';
import type {Setting} from './merge';
import {refuseNearSlips} from './near-slips';
import {oddityOf} from './oddities';
import {flagsOf, namesByRule, otherIn, type Settable} from './settable';
import type {FlagLayerOptions} from './types';

/** Reads a command line into a layer, by the names that the example gives. */
export class FlagReader {
  readonly #gathering: Gathering;
  readonly #options: FlagLayerOptions;
  readonly #byName = new Map<string, Settable>();
  readonly #assignments: Array<Assignment> = [];
  readonly #rest: Array<string> = [];
  readonly #strays = new Map<string, Note>();
  #known: Array<KnownName> | undefined;
  /** Which of `--help` and `--version` were typed. */
  readonly #asked = new Set<string>();

  constructor(gathering: Gathering, options: FlagLayerOptions) {
    this.#gathering = gathering;
    this.#options = options;
    const derived = gathering.options.filter(
      option => namesByRule(option, 'flag').length === 0 && !option.lacks?.flag,
    );
    for (const spell of [(path: Path) => path.join('.'), flagName])
      for (const option of derived) cached(this.#byName, spell(option.path), () => option);
    for (const option of gathering.options)
      for (const name of namesByRule(option, 'flag')) {
        const other = this.#byName.get(name);
        if (other && !other.isDeprecated && !option.isDeprecated)
          throw sharedName([other, option], 'flag', `flag ${withDashes(name)}`);
        if (!other || !option.isDeprecated) this.#byName.set(name, option);
      }
    gathering.addWay('with', option => this.#flagOf(option));
  }

  /** Whether a flag takes the next word depends on that word too, so no parser of flags would do. */
  read(args: Array<string>): Setting {
    const {stopAtPositional, onRest} = this.#options;
    let hasEnded = false;
    for (let index = 0; index < args.length; index++) {
      const [word, next = '--'] = args.slice(index, index + 2) as [string, string?];
      if (word === '--' && !hasEnded) hasEnded = true;
      else if (!hasEnded && this.#isFlagWithLongDash(word)) {
        this.#noteUnknown(word, this.#originOf(word.replace(/=.*/s, ''), undefined), 'error');
        index += Number(
          !onRest && !word.includes('=') && !next.startsWith('-') && !hasLongDash(next),
        );
      } else if (hasEnded || !/^-./s.test(word)) {
        this.#readPositional(word, index);
        hasEnded ||= Boolean(stopAtPositional);
      } else if (!this.#noteJoined(word)) {
        const flags = this.#flagsIn(word);
        const last = flags.pop() as string;
        for (const flag of flags) this.#readFlag(flag, undefined);
        const mayBeValue = !last.includes('=') && !/^-(?![\d.]|$)/.test(next);
        const takesNext = this.#readFlag(last, mayBeValue ? next : undefined);
        index += Number(takesNext || (!mayBeValue && this.#mayBeSecretOf(last, next)));
      }
    }
    if (this.#asked.size > 0)
      this.#gathering.onAsked?.(this.#asked.has('help') ? undefined : this.#options.version);
    refuseNearSlips(this.#strays, this.#assignments);
    onRest?.(this.#rest);
    return this.#gathering.layerOf(this.#assignments);
  }

  /** `--port 80` as one word. Returns whether that leaves nothing to read: `-m text` still sets its value. */
  #noteJoined(word: string): boolean {
    const [, flag, value = ''] = JOINED.exec(word) ?? [];
    if (flag === undefined || this.#isAllowed(word)) return false;
    const option = this.#byName.get(flag.replace(DASHES, ''));
    const isRead = flag.length === 2 && option !== undefined && !isOnlySwitch(option);
    const severity = isRead ? 'warning' : this.#severityOfUnknown;
    const origin = this.#originOf(flag, option);
    // A mistyped name may be that of a secret.
    const note = {kind: 'joined', value, isSecret: !option, isLost: !isRead} as const;
    this.#gathering.notes.push({...note, severity, origin, path: origin.path});
    return !isRead;
  }

  get #severityOfUnknown(): Note['severity'] {
    const {usage, strict} = this.#options;
    return usage === undefined || strict === false ? 'strict' : 'error';
  }

  #originOf(typed: string, option: Settable | undefined): Origin {
    const name = option ? typed : maskedName(typed);
    const path = option?.path ?? [name];
    const of = this.#gathering.speller(one => this.#flagOf(one));
    const spelling: Spelling = {noun: 'Flag', name, depth: path.length, of};
    return {source: `flag ${name}`, kind: 'flags', path, spelling, strict: this.#options.strict};
  }

  /** `--use.my-fixture` is `use.myFixture`, if `use` is open. */
  #otherInOpenGroup(name: string): Settable | undefined {
    const dot = name.lastIndexOf('.');
    const holder =
      dot > 0 && !this.#isAllowed(`--${name}`) ? this.#byName.get(name.slice(0, dot)) : undefined;
    return holder && otherIn(holder, camelCase(name.slice(dot + 1)));
  }

  /** The flags that a word stands for: `-qp80` is `-q` and `-p=80`. */
  #flagsIn(word: string): Array<string> {
    const letters = [...word.slice(1)];
    // `-port` is a long name with a dash too few, and gets that as its hint.
    const isOneFlag = word.startsWith('--') || letters.length < 2 || this.#isKnown(word);
    if (isOneFlag || !this.#isKnown(`-${letters[0]}`)) return [word];
    const flags = [];
    for (const [index, letter] of letters.entries()) {
      const option = this.#byName.get(letter);
      const rest = letters.slice(index + 1).join('');
      const takesRest =
        rest.startsWith('=') || (option ? !isOnlySwitch(option) : !this.#isKnown(`-${letter}`));
      if (rest !== '' && takesRest) return [...flags, `-${letter}=${rest.replace(/^=/, '')}`];
      flags.push(`-${letter}`);
    }
    return flags;
  }

  /** The flags that we answer ourselves, unless an option has the name. */
  #builtIn(word: string): 'help' | 'version' | undefined {
    const {usage, version} = this.#options;
    if (this.#byName.has(word.replace(/^-+/, ''))) return undefined;
    if (word === '--version' && version !== undefined) return 'version';
    return (word === '--help' || word === '-h') && usage !== undefined ? 'help' : undefined;
  }

  #flagOf(option: Settable): string | undefined {
    const [flag] = flagsOf(option);
    return flag === undefined || this.#byName.get(flag.replace(/^-+/, '')) === option
      ? flag
      : `--${option.path.join('.')}`;
  }

  /** A host that takes positionals keeps those that spell no flag: a title may start with a dash. */
  #isFlagWithLongDash(word: string): boolean {
    if (!hasLongDash(word)) return false;
    return (
      !this.#options.onRest || word.startsWith('-') || this.#isKnown(word.replace(DASHES, '--'))
    );
  }

  #isKnown(word: string): boolean {
    const name = word.replace(/^--?|=.*/gs, '');
    return (
      this.#byName.has(name) ||
      this.#byName.has(name.replace(/^no-/, '')) ||
      this.#isAllowed(word) ||
      this.#builtIn(word) !== undefined
    );
  }

  #isAllowed(word: string): boolean {
    const typed = word.replace(/=.*/s, '');
    const {allow = []} = this.#options;
    return allow.some(
      rule => isAllowedBy(rule, typed.replace(/^--?/, '')) || isAllowedBy(rule, typed),
    );
  }

  /** In `--password -abc`, the second word is no flag to tell of. The first has its own issue. */
  #mayBeSecretOf(word: string, next: string): boolean {
    if (word.includes('=') || next === '--' || this.#isKnown(next) || this.#isAllowed(word))
      return false;
    const option = this.#byName.get(word.replace(/^--?/, ''));
    return (option?.isSecret || secrecyOfName(word) !== 'no') && !(option && isSwitch(option));
  }

  #readPositional(word: string, index: number): void {
    const path = [isPlain(word) ? word : MASK];
    const {strict} = this.#options;
    const origin = {source: `argument ${index + 1}`, path, kind: 'arguments' as const, strict};
    if (this.#options.onRest) this.#rest.push(word);
    else this.#gathering.notes.push({kind: 'positional', severity: 'strict', origin, path});
  }

  /** Returns whether it took the next word. */
  #readFlag(word: string, next: string | undefined): boolean {
    const [gathering, byName] = [this.#gathering, this.#byName];
    const builtIn = this.#builtIn(word);
    if (builtIn) {
      this.#asked.add(builtIn);
      return false;
    }
    const typed = word.replace(/=.*/s, '');
    const name = typed.replace(/^--?/, '');
    const direct =
      typed.startsWith('--') || name.length === 1
        ? (byName.get(name) ?? this.#otherInOpenGroup(name))
        : undefined;
    const negated =
      !direct && typed.startsWith('--no-') ? byName.get(name.slice('no-'.length)) : undefined;
    const option = negated && isSwitch(negated) ? negated : direct;
    const origin = this.#originOf(typed, option);
    const {path} = origin;

    if (!option) {
      if (this.#isAllowed(word)) this.#rest.push(word);
      else this.#noteUnknown(word, origin);
      // The word after it is more likely its value than a mistake of its own.
      return !this.#options.onRest && next !== undefined;
    }

    const takesNext =
      next !== undefined &&
      !negated &&
      (!isOnlySwitch(option) || this.#isValueOfSwitch(next, typed));
    const text = takesNext ? next : typed === word ? undefined : word.slice(typed.length + 1);
    if (gathering.refusesText(option, origin)) return takesNext;
    if (text === undefined && isSwitch(option)) {
      this.#add(option, {value: !negated, origin});
      if (!negated && next !== undefined && this.#looksOff(next, typed))
        gathering.notes.push({
          kind: 'offAsArgument',
          word: next,
          severity: 'misread',
          origin,
          path,
        });
    } else if (text !== undefined && !negated) {
      const setting = gathering.settingOf(option, text, origin);
      const odd = oddityOf(text, setting.value, option.shapes, gathering.settings, 'flag');
      if (odd) gathering.notes.push({...odd, origin, path});
      this.#add(option, setting);
    } else if (negated) gathering.lose(path, origin, {kind: 'negatedValue'});
    else gathering.lose(path, origin, {kind: 'noValue', inside: this.#flagsInside(option)});
    return takesNext;
  }

  /** Where there are positionals, the `0` of `-q 0 10` and the `true` of `retry -q true` are among them. */
  #isValueOfSwitch(word: string, flag: string): boolean {
    if (!this.#options.onRest) return readBoolean(word) !== undefined;
    return flag.startsWith('--') && (word === 'true' || word === 'false');
  }

  /** After a short flag, `0` is too often an argument, and the `false` of `retry -q false` is the command. */
  #looksOff(word: string, flag: string): boolean {
    if (flag.startsWith('--')) return OFF.test(word) || word === '0';
    return OFF.test(word) && !this.#options.stopAtPositional;
  }

  #noteUnknown(word: string, origin: Origin, severity = this.#severityOfUnknown): void {
    const {onRest} = this.#options;
    const {path} = origin;
    // `--help=1` is no typo for `--help`.
    if (this.#builtIn(word.replace(/=.*/s, '')))
      return this.#gathering.lose(path, origin, {kind: 'negatedValue'});
    const known = (this.#known ??= this.#knownFlags());
    const note: Note =
      onRest && readNumber(word) !== undefined
        ? {kind: 'negativeNumber', severity, origin, path}
        : {kind: 'unknownName', severity, origin, path, known, prefix: '--'};
    this.#gathering.notes.push(note);
    this.#strays.set(word.replace(/^-+(?:no-)?|=.*/gs, ''), note);
  }

  /** The flags of the options right inside a group. */
  #flagsInside({path}: Settable): Array<string> {
    return this.#gathering.options.flatMap(one =>
      !one.isDeprecated && isSamePath(one.path.slice(0, -1), path) ? (this.#flagOf(one) ?? []) : [],
    );
  }

  /** A repeated flag adds to a list. Of any other, the last counts. */
  #add(option: Settable, setting: Setting): void {
    const lists = option.shapes.flatMap(formsOf).filter(({type}) => type === 'array');
    const isList = lists.length > 0 && !lists.some(({kind}) => kind === 'tuple');
    const earlier = isList
      ? this.#assignments.findLast(one => one.option === option)?.setting
      : undefined;
    // Against text or a list, `--task 'a b'` alone is text.
    const isElements = ({value}: Setting): boolean =>
      Array.isArray(value) || lists.flatMap(elementFormsOf).some(form => takesTypeOf(form, value));
    if (!earlier || !isElements(earlier) || !isElements(setting)) {
      this.#assignments.push({option, setting});
      return;
    }
    const list = Array.isArray(earlier.value) ? earlier.value : [earlier.value];
    for (const item of [setting.value].flat()) list.push(item);
    Object.assign(earlier, {value: list, readAs: undefined});
  }

  #knownFlags(): Array<KnownName> {
    const options = this.#gathering.options.filter(({lacks}) => !lacks?.flag);
    const named = (some: Array<Settable>, negation: string): Array<KnownName> =>
      knownNames(some, option => {
        // The flag that it would have had but for its rule is an easy thing to type.
        const byStem = new Map([[flagName(option.path), this.#flagOf(option) as string]]);
        for (const name of namesByRule(option, 'flag'))
          if (name.length > 1 || negation === '') byStem.set(name, withDashes(name));
        return [...byStem].map(([stem, name]) => ({
          name: name.replace('--', `--${negation}`),
          stem: negation + stem,
        }));
      });
    const builtIns = ['help', 'version']
      .filter(stem => this.#builtIn(`--${stem}`))
      .map(stem => ({name: `--${stem}`, stem, path: [stem]}));
    return [...named(options, ''), ...named(options.filter(isSwitch), 'no-'), ...builtIns];
  }
}

function isSwitch({shapes}: Settable): boolean {
  return shapes.some(shape => takesTypeOf(shape, true));
}

function isOnlySwitch(option: Settable): boolean {
  return typesOf(option.shapes).every(type => type === 'boolean');
}
