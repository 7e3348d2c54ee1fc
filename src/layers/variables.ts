import {isNamedLikeSecret, secrecyOfName} from '../issues/secrets/names';
import {variableStem} from '../shape/names';
import {hostMistake} from '../support/host-mistake';
import type {KnownName} from '../support/layering';
import type {Path} from '../support/objects';
import type {Source} from '../support/source';
import {isAllowed} from '../walk/settings';
import {files, type Gathering} from './gathering';
import type {Setting} from './merge';
import {knownNames, type Settable} from './options';

/** Some variables: those of the process, or those of one .env file. */
export interface Variables {
  values: Record<string, unknown>;
  source?: Source;
}

/** What Kubernetes sets for each service. */
const INJECTED =
  /(?:^|_)(?:SERVICE_HOST|SERVICE_PORT(?:_\w+)?|PORT_\d+_(?:TCP|UDP|SCTP)(?:_\w+)?)$/;

/** Reads variables into layers, by the names that the example gives. */
export class VariableReader {
  private readonly byName = new Map<string, Settable>();
  private readonly fold =
    globalThis.process?.platform === 'win32' ? (name: string) => name.toUpperCase() : String;
  private known: Array<KnownName> | undefined;

  constructor(
    private readonly gathering: Gathering,
    private readonly prefix: string,
    private readonly allow: ReadonlyArray<string | RegExp>,
  ) {
    for (const option of gathering.options) {
      const name = this.nameOf(option);
      const other = this.byName.get(this.fold(name));
      if (other && !other.isDeprecated && !option.isDeprecated)
        throw hostMistake(
          `the options "${other.path.join('.')}" and "${option.path.join('.')}" both have the variable ${name}. Give one of them the rule "env".`,
        );
      if (!other || (option.target ? !other.target && other.isDeprecated : !option.isDeprecated))
        this.byName.set(this.fold(name), option);
    }
    gathering.ways.push(option => `as ${this.nameOf(option)}`);
  }

  private nameOf({path, shapes, target}: Settable): string {
    return (
      (target ? undefined : shapes.find(({rules}) => rules.env)?.rules.env) ??
      this.prefix + variableStem(path)
    );
  }

  private optionNamed(name: string): Settable | undefined {
    const option = this.byName.get(name);
    if (option || !name.includes('__')) return option;
    const prefix = this.fold(this.prefix);
    return this.gathering.options.find(
      ({path}) => path.length > 1 && name === prefix + variableStem(path, '__'),
    );
  }

  read({values, source}: Variables): Setting {
    const {gathering, fold} = this;
    const assignments = new Map<Settable, {option: Settable; setting: Setting}>();
    const losses = new Map(source?.['~misreadings']?.map(loss => [loss.path[0], loss]));
    const prefix = fold(this.prefix);
    // For `Object.keys`, Node would search the whole environment again for each name.
    for (const name of Object.getOwnPropertyNames(values)) {
      const folded = fold(name);
      // Most are someone else's, and reading a value of `process.env` is slow.
      if (
        !source &&
        !(prefix && folded.startsWith(prefix)) &&
        !this.byName.has(folded) &&
        !/__|_FILE$/.test(folded)
      )
        continue;
      const direct = this.optionNamed(folded);
      const secret = direct ? undefined : this.secretNamed(folded);
      const option = direct ?? secret;
      const text = String(values[name] ?? '');
      const loss = losses.get(name);
      if (
        (text === '' && !loss) ||
        (!source && /PORT$/.test(folded) && /^(?:tcp|udp|sctp):\/\/\S+:\d+$/.test(text))
      )
        continue;

      const path = option?.path ?? [name];
      const of = (other: Path): string | undefined =>
        [gathering.optionAt(other) ?? []].flat().map(one => this.nameOf(one))[0];
      const origin = {
        source: source ?? `environment variable ${name}`,
        path: [name],
        spelling: {noun: 'Variable' as const, name, depth: path.length, of},
      };
      if (!option) {
        const isOurs = folded.startsWith(prefix)
          ? prefix !== '' || source
          : source && this.optionNamed(prefix + folded);
        const isOthers =
          isAllowed({allow: this.allow}, name) ||
          isAllowed({allow: this.allow}, folded) ||
          (!source && INJECTED.test(folded));
        this.known ??= knownNames(gathering.options, one => ({
          name: this.nameOf(one),
          stem: variableStem(one.path),
        }));
        if (isOurs && !isOthers)
          gathering.notes.push({
            kind: 'unknown',
            severity: 'strict',
            origin,
            path,
            known: this.known,
            prefix: name.slice(0, folded.startsWith(prefix) ? prefix.length : 0),
          });
        continue;
      }

      const note = {origin, path, severity: 'warning' as const};
      if (loss) gathering.notes.push({...note, kind: 'misread', misreading: loss});
      if (source && text.includes('${')) gathering.notes.push({...note, kind: 'unexpanded'});
      if (secret || (option.shapes.some(({rules}) => rules.env) && isNamedLikeSecret(name)))
        gathering.hide(option);
      const read = secret ? files().readValueFile(text) : {text};
      const other = assignments.get(option)?.setting.origin?.spelling?.name;
      if (other !== undefined)
        gathering.notes.push({...note, kind: 'setTwice', severity: 'error', other});
      if ('reason' in read)
        gathering.notes.push({
          ...note,
          kind: 'secretFile',
          severity: 'error',
          file: text,
          reason: read.reason,
          isLost: true,
        });
      else if (read.text !== '')
        assignments.set(option, {option, setting: gathering.settingOf(option, read.text, origin)});
    }
    for (const misreading of source?.['~misreadings']?.filter(({path}) => path.length === 0) ?? [])
      gathering.notes.push({
        kind: 'misread',
        severity: 'warning',
        origin: {source, path: []},
        path: [],
        misreading,
      });
    return gathering.layerOf([...assignments.values()]);
  }

  /** The secret option that a name such as `DB_PASSWORD_FILE` gives the file of. */
  private secretNamed(name: string): Settable | undefined {
    const stem = name.slice(0, -'_FILE'.length);
    const option = name.endsWith('_FILE') ? this.optionNamed(stem) : undefined;
    const names = [
      stem.slice(this.prefix.length),
      ...(option?.path ?? []),
      ...(option?.target?.path ?? []),
    ];
    return option && (option.isSecret || names.some(key => secrecyOfName(String(key)) !== 'no'))
      ? option
      : undefined;
  }
}
