import {warnHost} from '../core';
import {camelCase} from '../core/flags';
import {isNamedLikeSecret, maskedName, secrecyOfName} from '../core/secrets';
import {formsOf, isAllowed, isAmong, isWithinBounds, type Shape, takesTypeOf} from '../core/shape';
import {isObject, LIMITS} from '../core/support';
import type {ConfigFile} from '../files/content';
import type {OpenedSource} from '../syntax/formats/format';
import {fileFactsOf} from '../syntax/text/file-facts';
import {type KnownName, type Note, notesIn, type Origin, type Source} from '../syntax/text/source';
import {variableStem} from '../syntax/text/spelt-names';
import type {GroupNode} from '../syntax/text/tree';
import {
  type Assignment,
  type Gathering,
  knownNames,
  sharedName,
  type VariableNames,
} from './gathering';
import {looksInjected} from './kubernetes';
import type {Setting} from './merge';
import {refuseNearSlips} from './near-slips';
import {oddityOf} from './oddities';
import {namesByRule, otherIn, type Settable, variablesOf} from './settable';
import type {EnvLayerOptions} from './types';
import {valueOfText} from './values';

/** Some variables: those of the process, or those of one .env file. */
export interface Variables {
  values: Record<string, unknown>;
  source?: Source;
}

/** How variables reach files. The entry gives it, since not every runtime has them. */
export interface FileAccess {
  /** A .env file, unless it is missing or its issues were noted. */
  readEnv(path: string, gathering: Gathering): ConfigFile | undefined;
  /** The file that a variable such as `DB_PASSWORD_FILE` names, or why it can't be read. */
  readValue(path: string): string | {message: string; kind: string};
}

/** Reads variables into layers, by the names that the example gives. */
export class VariableReader {
  readonly #gathering: Gathering;
  readonly #how: Omit<EnvLayerOptions, 'env' | 'files'>;
  readonly #files: Pick<FileAccess, 'readValue'>;
  readonly #byName = new Map<string, Settable>();
  readonly #fold =
    globalThis.process?.platform === 'win32' ? (name: string) => name.toUpperCase() : String;
  readonly #prefix: string;
  #known: Array<KnownName> | undefined;

  constructor(
    gathering: Gathering,
    how: Omit<EnvLayerOptions, 'env' | 'files'>,
    files: Pick<FileAccess, 'readValue'>,
  ) {
    this.#gathering = gathering;
    this.#how = how;
    this.#files = files;
    this.#prefix = how.prefix;
    for (const option of gathering.options.filter(one => !isExtra(one)))
      for (const name of variablesOf(option, how.prefix)) this.#claim(name, option);
    // What only a further example has yields to those. It may be a variable's whole name.
    const extras = gathering.options.filter(isExtra);
    for (const option of extras) this.#claimIfFree(option.path.join('_'), option);
    // A key in capitals is its variable as it stands: `K8S` is not only `K8_S`.
    for (const option of gathering.options) {
      const stem = option.path.join('_');
      if (/[a-z]/.test(stem) || option.lacks?.env || namesByRule(option, 'env').length > 0)
        continue;
      this.#claimIfFree(how.prefix + stem, option);
    }
    for (const option of extras)
      for (const name of variablesOf(option, how.prefix)) this.#claimIfFree(name, option);
    gathering.addWay('as', option => this.#nameOf(option));
  }

  #claim(name: string, option: Settable): void {
    const other = this.#byName.get(this.#fold(name));
    if (other && other !== option && !other.isDeprecated && !option.isDeprecated)
      throw sharedName([other, option], 'env', `variable ${name}`);
    if (!other || (option.target ? !other.target && other.isDeprecated : !option.isDeprecated))
      this.#byName.set(this.#fold(name), option);
  }

  #claimIfFree(name: string, option: Settable): void {
    if (!this.#optionNamed(this.#fold(name))) this.#byName.set(this.#fold(name), option);
  }

  #nameOf(option: Settable): string | undefined {
    return variablesOf(option, this.#prefix)[0];
  }

  #optionNamed(name: string): Settable | undefined {
    const option = this.#byName.get(name);
    const prefix = this.#fold(this.#prefix);
    if (option || !name.includes('__') || !name.startsWith(prefix)) return option;
    return this.#gathering.options.find(
      ({path, lacks}) =>
        path.length > 1 && !lacks?.env && name === prefix + variableStem(path, '__'),
    );
  }

  read({values, source}: Variables): Setting {
    const {notes} = this.#gathering;
    const assignments = new Map<Settable, Assignment>();
    let unknowns = 0;
    const strays = new Map<string, Note>();
    const misreadings = notesIn(source);
    const losses = new Map(misreadings.map(loss => [loss.path[0], loss]));
    // For `Object.keys`, Node would search the whole environment again for each name.
    const names = Object.getOwnPropertyNames(values);
    this.#gathering.variables.push(options => this.#namesAmong(names, values, options));
    for (const name of names) {
      const folded = this.#fold(name);
      const option =
        this.#optionNamed(folded) ?? this.#secretNamed(folded) ?? this.#otherInOpenGroup(name);
      // Most are someone else's, and reading a value of `process.env` is slow.
      if (!option && !this.#isOurs(name, source)) continue;
      const given = values[name];
      // A Cloudflare Worker's variable can be JSON, which arrives parsed.
      if (option && isObject(given)) {
        const setting = {value: given, origin: this.#originOf(name, option, source)};
        this.#gathering.noteUnsettable(option, given, setting.origin);
        if (!this.#isOutranked(folded, option, values)) assignments.set(option, {option, setting});
        continue;
      }
      const text = isObject(given) ? '{}' : String(given ?? '');
      const loss = losses.get(name);
      if (option && this.#isOutranked(folded, option, values)) continue;
      if (text === '' && !loss) {
        if (option && values[name] === '') this.#readEmpty(name, option, source, assignments);
        continue;
      }
      if (!source && looksInjected(folded, text) && !(option && mayTake(option, text))) continue;

      const origin = this.#originOf(name, option, source);
      if (!option) {
        // No more than this are told.
        if (unknowns++ > LIMITS.issues) continue;
        const note = this.#unknown(name, origin);
        notes.push(note);
        // `PORT` in a .env file may have lost its prefix, or be another program's.
        if (folded.startsWith(this.#fold(this.#prefix)))
          strays.set(name.slice(this.#prefix.length), note);
        continue;
      }
      const earlier = assignments.get(option)?.setting.origin?.spelling?.name;
      const other = earlier && values[earlier] && !isExtra(option) ? earlier : undefined;
      if (other !== undefined)
        notes.push({origin, path: option.path, kind: 'setTwice', severity: 'error', other});
      const setting = this.#settingOf({name, text, loss, file: source}, option, origin);
      if (setting) assignments.set(option, {option, setting});
    }
    this.#noteLostLines(source);
    refuseNearSlips(strays, [...assignments.values()]);
    return this.#gathering.layerOf([...assignments.values()]);
  }

  #namesAmong(
    names: Array<string>,
    values: Variables['values'],
    options: Array<Settable>,
  ): VariableNames {
    return {
      own: options.flatMap(option => variablesOf(option, this.#prefix)),
      strays: names.filter(
        name => !this.#optionNamed(this.#fold(name)) && values[name] && !this.#isAllowed(name),
      ),
    };
  }

  /** A line that sets nothing is an error only if it names a variable of the example. */
  #noteLostLines(source: Source | undefined): void {
    for (const note of notesIn(source).filter(({path}) => path.length === 0)) {
      const name = this.#fold((note.kind === 'misread' && note.variable) || '');
      const severity =
        (this.#optionNamed(name) ?? this.#secretNamed(name)) ? note.severity : 'warning';
      this.#gathering.notes.push({...note, severity, origin: {source, path: []}});
    }
  }

  /** @param variable Its `loss` is what its file's reader has noted of it. */
  #settingOf(
    variable: {name: string; text: string; loss?: Note; file?: Source},
    option: Settable,
    origin: Origin,
  ): Setting | undefined {
    const {name, text, loss, file} = variable;
    const {notes, settings} = this.#gathering;
    const about = {origin, path: option.path};
    if (loss) notes.push({...loss, ...about});
    const value = this.#textOf(name, text, option, origin);
    if (!value || this.#gathering.refusesText(option, origin)) return undefined;
    const setting = this.#gathering.settingOf(option, value, origin);
    const from = file ? 'file' : 'process';
    const isAsTyped = value === text && (!loss || loss.severity === 'warning');
    const odd = isAsTyped && oddityOf(text, setting.value, option.shapes, settings, from);
    if (odd && !(file && isInSingleQuotes(file, name))) notes.push({...about, ...odd});
    return setting;
  }

  /** What an empty variable sets its option to, if anything. */
  #emptyValueOf({shapes}: Settable): unknown {
    if (!this.#how.keepEmpty || shapes.some(({rules}) => rules.required)) return undefined;
    const forms = shapes.flatMap(formsOf);
    if (forms.some(({type}) => type === 'string')) return '';
    return forms.some(({type, kind}) => type === 'array' && kind !== 'tuple') ? [] : undefined;
  }

  #readEmpty(
    name: string,
    option: Settable,
    file: Source | undefined,
    assignments: Map<Settable, Assignment>,
  ): void {
    const origin = this.#originOf(name, option, file);
    const value = this.#optionNamed(this.#fold(name)) && this.#emptyValueOf(option);
    if (value === undefined) this.#gathering.passedOver.push({option, origin});
    else if (!assignments.has(option)) assignments.set(option, {option, setting: {value, origin}});
  }

  /** Whether a variable that comes before this one in the option's own list is set too. */
  #isOutranked(name: string, option: Settable, values: Variables['values']): boolean {
    const names = namesByRule(option, 'env');
    const rank = names.findIndex(
      one => name === this.#fold(one) || name === `${this.#fold(one)}_FILE`,
    );
    const isSet = (one: string): unknown =>
      values[one] ||
      (values[`${one}_FILE`] && this.#secretNamed(this.#fold(`${one}_FILE`))) ||
      (values[one] === '' && this.#emptyValueOf(option) !== undefined);
    return rank > 0 && names.slice(0, rank).some(isSet);
  }

  #isAllowed(name: string): boolean {
    const {allow = []} = this.#how;
    return isAllowed({allow}, name) || isAllowed({allow}, this.#fold(name));
  }

  /** Whether a variable that names no option was meant for us. */
  #isOurs(name: string, file: Source | undefined): boolean {
    const [folded, prefix] = [this.#fold(name), this.#fold(this.#prefix)];
    const unprefixed = file && this.#optionNamed(prefix + folded);
    const isMeant = file
      ? folded.startsWith(prefix) || (unprefixed !== undefined && !isExtra(unprefixed))
      : prefix !== '' && folded.startsWith(prefix);
    return isMeant && !this.#isAllowed(name);
  }

  #originOf(name: string, option: Settable | undefined, file: Source | undefined): Origin {
    const of = this.#gathering.speller(one => this.#nameOf(one));
    const spelling = {noun: 'Variable' as const, name, depth: option?.path.length ?? 1, of};
    const source =
      file ?? `environment variable ${option && !option.isOther ? name : maskedName(name)}`;
    return {source, path: [name], spelling, kind: 'variables', strict: this.#how.strict};
  }

  /** `APP_USE_MY_FIXTURE` is `use.myFixture`, if `use` is open. */
  #otherInOpenGroup(name: string): Settable | undefined {
    if (!this.#gathering.hasOpenGroups || this.#isAllowed(name)) return undefined;
    const folded = this.#fold(name);
    const startOf = ({path}: Settable): string =>
      `${this.#fold(this.#prefix)}${variableStem(path)}_`;
    const holder = this.#gathering.options.findLast(
      one => !one.lacks?.env && folded.startsWith(startOf(one)),
    );
    const words = holder
      ? folded.slice(startOf(holder).length).toLowerCase().split('_').filter(Boolean)
      : [];
    return holder && otherIn(holder, camelCase(words.join('-')));
  }

  #unknown(name: string, origin: Origin): Note {
    const [, stem] = name.split(`${this.#prefix}_`);
    if (
      /[a-z\d]$/i.test(this.#prefix) &&
      stem &&
      this.#optionNamed(this.#fold(this.#prefix + stem))
    )
      warnHost(
        `the prefix "${this.#prefix}" of fromEnv() has no _ at its end, so it reads ${this.#prefix + stem} and not ${name}.`,
      );
    const known = (this.#known ??= knownNames(this.#gathering.options, one =>
      variablesOf(one, this.#prefix).map((own, index) => ({
        name: own,
        stem: index > 0 ? own : variableStem(one.path),
        takesFile: this.#secretNamed(this.#fold(`${own}_FILE`)) !== undefined,
      })),
    ));
    const typed = name.slice(0, this.#prefix.length);
    const prefix = this.#fold(typed) === this.#fold(this.#prefix) ? typed : '';
    return {kind: 'unknownName', severity: 'strict', origin, path: [name], known, prefix};
  }

  /** The variable's own text, or that of the file which it names. */
  #textOf(name: string, text: string, option: Settable, origin: Origin): string | undefined {
    const isFile = !option.isOther && !this.#optionNamed(this.#fold(name));
    if (isFile || (option.shapes.some(({rules}) => rules.env) && isNamedLikeSecret(name)))
      this.#gathering.hide(option);
    const read = isFile ? this.#files.readValue(text) : text;
    if (typeof read === 'string') return read;
    const [reason, isLimit] = [read.message, read.kind === 'limit'];
    this.#gathering.lose(option.path, origin, {kind: 'secretFile', file: text, reason, isLimit});
    return undefined;
  }

  /** The secret option that a name such as `DB_PASSWORD_FILE` gives the file of. */
  #secretNamed(name: string): Settable | undefined {
    const stem = name.slice(0, -'_FILE'.length);
    const option = name.endsWith('_FILE') ? this.#optionNamed(stem) : undefined;
    if (!option) return undefined;
    const names = [stem, ...option.path, ...(option.target?.path ?? [])].map(String);
    const own = names.map(one =>
      one.startsWith(this.#prefix) ? one.slice(this.#prefix.length) : one,
    );
    return option.isSecret || own.some(one => secrecyOfName(one) !== 'no') ? option : undefined;
  }
}

/** Only a further example has it, which lists names and says nothing of what they mean. */
function isExtra({shapes}: Settable): boolean {
  return shapes.every(({rules}) => fileFactsOf(rules)?.isExtra);
}

/** Whether an option has a form for the value that a text spells. Its `test` is the walk's to run. */
function mayTake({shapes}: Settable, text: string): boolean {
  const value = valueOfText(text, shapes);
  const takes = (form: Shape): boolean =>
    (form.kind === 'choice' ? isAmong(form, value) : takesTypeOf(form, value)) &&
    isWithinBounds(value, form.rules);
  return shapes.some(shape => isWithinBounds(value, shape.rules) && formsOf(shape).some(takes));
}

function isInSingleQuotes(file: Source, name: string): boolean {
  const {text, root} = (file['~open']() as Required<OpenedSource>).document;
  const entry = (root as GroupNode).entries.findLast(one => one.name === name);
  return text[entry?.node.start ?? -1] === "'";
}
