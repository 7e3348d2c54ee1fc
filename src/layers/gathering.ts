import {groupsOf, hasTypeOf, isFreeForm, type Settings, type Shape} from '../core/shape';
import {hostMistake, isObject, type Path, startsWith, valueAt} from '../core/support';
import type {KnownName, Note, NoteKind, Origin} from '../syntax/text/source';
import {emptyGroup, isMergeable, Merger, nestedAt, type Setting, settingAt, takeOut} from './merge';
import {misreadingIn} from './oddities';
import {isOpenGroup, namesByRule, optionAt, type Settable, settableOptions} from './settable';
import {AS_FLAG, valueOfText} from './values';

/** A variable or a flag, read. */
export interface Assignment {
  option: Settable;
  setting: Setting;
}

export interface VariableNames {
  own: Array<string>;
  strays: Array<string>;
}

/** `as APP_PORT and APP_HOST`, or `in app.yaml`. */
interface Way {
  preposition: string;
  names: Array<string>;
}

export const NOWHERE: Origin = {source: undefined, path: []};

/** What the layers of one call share while they are read. */
export class Gathering {
  readonly notes: Array<Note> = [];
  readonly secrets: Array<Path> = [];
  /** For each layer: how some options are set there, if they can be. */
  readonly ways: Array<(options: Array<Settable>) => Way | undefined> = [];
  /** For each set of variables: the names of some options there, and the names that are no option's. */
  readonly variables: Array<(options: Array<Settable>) => VariableNames> = [];
  /** The variables that set nothing because they are empty. */
  readonly passedOver: Array<{option: Settable; origin: Origin}> = [];
  readonly merger = new Merger();
  #hasOpenGroups: boolean | undefined;
  #listed: Array<Settable> | undefined;

  constructor(
    readonly settings: Settings,
    /** Prints the version that it is given, or else the help. */
    readonly onAsked?: (version?: string) => void,
  ) {}

  get options(): Array<Settable> {
    return (this.#listed ??= settableOptions(this.settings));
  }

  get hasOpenGroups(): boolean {
    return (this.#hasOpenGroups ??= this.options.some(isOpenGroup));
  }

  /** Gives what `spell` makes of the option at a path, if that has a name of its own. */
  speller<Spelt>(spell: (option: Settable) => Spelt): (path: Path) => Spelt | undefined {
    return path => {
      const option = optionAt(this.options, path);
      return option && spell(option);
    };
  }

  /** Adds a layer in which options have names: `as APP_PORT and APP_HOST`. */
  addWay(preposition: string, nameOf: (option: Settable) => string | undefined): void {
    this.ways.push(options => {
      const names = options.flatMap(option => nameOf(option) ?? []);
      return names.length === options.length ? {preposition, names} : undefined;
    });
  }

  /** Notes why an option has no value, so that it is not said to be missing too. */
  lose(path: Path, origin: Origin, why: NoteKind): void {
    this.notes.push({...why, severity: 'error', origin, path, isLost: true});
  }

  /** Later ones win, also where one uses an option's old name and another its new one. */
  mergeAll(layers: Array<Setting>): Setting {
    const renamed = this.settings.renames ? this.options.filter(({target}) => target) : [];
    return layers.reduce((merged, layer) => {
      for (const {path, target} of renamed) {
        const old = settingAt(layer, path);
        const to = (target as Settable).path;
        // Renamed groups are merged by their options, which are old names too.
        if (old?.value == null || isMergeable(old) || settingAt(layer, to)?.value != null) continue;
        const overrode = takeOut(merged, to);
        if (overrode) merged = this.merger.merge(merged, nestedAt(path, overrode), []);
      }
      return this.merger.merge(merged, layer, [this.settings.root]);
    }, emptyGroup());
  }

  /** The layer of some variables or flags. One that is for a whole group goes below those of its options. */
  layerOf(assignments: Array<Assignment>): Setting {
    return assignments
      .sort((a, b) => a.option.path.length - b.option.path.length)
      .reduce(
        (layer, {option, setting}) => this.merger.merge(layer, nestedAt(option.path, setting), []),
        emptyGroup(),
      );
  }

  settingOf(option: Settable, text: string, origin: Origin): Setting {
    const readAs = (shapes: Array<Shape>): unknown =>
      valueOfText(text, shapes, origin.kind === 'flags' ? AS_FLAG : undefined);
    const value = readAs(option.shapes);
    const misreading = misreadingIn(text, value);
    if (misreading) this.notes.push({...misreading, origin, path: option.path});
    // JSON that does not parse has no names to tell its secrets by.
    const mayBeBrokenJson =
      value === text &&
      (/^\s*[[{]/.test(text) || option.shapes.some(shape => hasTypeOf(shape, {})));
    if (mayBeBrokenJson) this.hide(option);
    if (isObject(value)) this.noteUnsettable(option, value, origin);
    const mayChangeType = option.shapes.length > 1 && !option.target && !isObject(value);
    return {value, origin, readAs: mayChangeType ? readAs : undefined};
  }

  /** With no example of an old option, its `convert` would take the text `false` for true. */
  refusesText({target, needsOldExample}: Settable, origin: Origin): boolean {
    if (!needsOldExample || !target) return false;
    this.lose(target.path, origin, {kind: 'unconverted', target: target.path});
    return true;
  }

  /** `env: false` and `flag: false` take an option's own name away. The JSON of its group may still set it. */
  noteUnsettable({path: outer}: Settable, json: unknown, origin: Origin): void {
    const rule = origin.kind === 'flags' ? 'flag' : 'env';
    const set = this.options.filter(
      ({path, lacks}) =>
        lacks?.[rule] && startsWith(path, outer) && valueAt(json, path.slice(outer.length)) != null,
    );
    for (const {path} of set)
      if (!set.some(one => one.path.length < path.length && startsWith(path, one.path)))
        this.notes.push({kind: 'notSettable', severity: 'misread', origin, path});
  }

  hide({path, target, isPublic}: Settable): void {
    if (!isPublic) this.secrets.push(path, target?.path ?? path);
  }
}

/** For hints: what is worth offering. */
export function knownNames(
  options: Array<Settable>,
  spell: (option: Settable) => Array<Omit<KnownName, 'path' | 'holds'>>,
): Array<KnownName> {
  return options
    .filter(({isDeprecated}) => !isDeprecated)
    .flatMap(option => {
      const isMap = option.shapes.flatMap(groupsOf).some(group => group.rest || isFreeForm(group));
      const isList = option.shapes.some(shape => hasTypeOf(shape, []));
      const holds = isMap ? 'entries' : isList ? 'elements' : undefined;
      return spell(option).map((names): KnownName => ({...names, path: option.path, holds}));
    });
}

/** The host's mistake of giving two options one variable or one flag. */
export function sharedName(
  options: [Settable, Settable],
  rule: 'env' | 'flag',
  name: string,
): TypeError {
  const [a, b] = options.map(({path}) => `"${path.join('.')}"`);
  const advice = options.every(option => namesByRule(option, rule).length > 0)
    ? `Their rules "${rule}" both name it: take it out of one.`
    : `Give one of them another, with the rule "${rule}".`;
  return hostMistake(`the options ${a} and ${b} both have the ${name}. ${advice}`);
}
