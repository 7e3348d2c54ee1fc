import {
  choicesAt,
  groupsOf,
  isKeptWhole,
  isSet,
  optionNamesIn,
  type Shape,
  type ShapeOf,
  shapesInsideAny,
  tagAmong,
} from '../core/shape';
import {
  attempt,
  type Group,
  hasKey,
  holdsOptions,
  isObject,
  isPlainGroup,
  type Key,
  LIMITS,
  type Path,
  setOwn,
} from '../core/support';
import {FILE_LIMITS} from '../syntax/text/limits';
import type {Origin} from '../syntax/text/source';

/** A value, and where it came from. */
export interface Setting {
  value: unknown;
  /** Absent for a group that several sources have had a hand in. */
  origin: Origin | undefined;
  /** Once a group has been merged, its options. They stand in for `value`. */
  options?: Map<string, Setting>;
  /** Reads the text of a variable or a flag again, since its type may depend on a tag in another layer. */
  readAs?: (shapes: Array<Shape>) => unknown;
  /** Where a later layer has a `null` that has left this in place. */
  nulledAt?: Origin;
  overrode?: Setting;
  /** Present if the value could not be read. The merged config then throws the same, for the walk to tell of. */
  rethrow?: () => never;
}

export function emptyGroup(): Setting {
  return {value: {}, origin: undefined, options: new Map()};
}

export function isMergeable({value}: Setting): boolean {
  return isPlainGroup(value);
}

/** Stands for a value that can't be read. It is set, and is no group. */
const UNREADABLE = Symbol('unreadable');

/** A getter or a proxy may throw at the read itself, or at a first look into the value. */
export function readFrom(holder: Group, key: Key): Pick<Setting, 'value' | 'rethrow'> {
  try {
    const value = holder[key];
    if (isPlainGroup(value)) Reflect.ownKeys(value);
    return {value};
  } catch (thrown) {
    return {
      value: UNREADABLE,
      rethrow: () => {
        throw thrown;
      },
    };
  }
}

/** An option of a group, or an element of a list. */
export function settingInside({value, origin, options}: Setting, key: Key): Setting | undefined {
  if (options) return options.get(String(key));
  if (!isObject(value) || !attempt(() => hasKey(value, key))) return undefined;
  // What is inside a variable's JSON has no place of its own.
  return {
    ...readFrom(value, key),
    origin: origin && (origin.spelling ? origin : {...origin, path: [...origin.path, key]}),
  };
}

export function settingAt(top: Setting, path: Path): Setting | undefined {
  return path.reduce<Setting | undefined>(
    (setting, key) => setting && settingInside(setting, key),
    top,
  );
}

/** The options of a group. Those that its shapes name are read even from a class's getters. */
export function opened(group: Setting, shapes: Array<Shape> = []): Map<string, Setting> {
  if (group.options) return group.options;
  const value = group.value as Group;
  return (group.options = new Map(
    optionNamesIn(value, shapes.flatMap(groupsOf)).map(name => [
      name,
      settingInside(group, name) as Setting,
    ]),
  ));
}

/** A whole layer. Whatever object it is, it is just a holder of options. */
export function asHolder(layer: Setting, root: Shape): Setting {
  return {...layer, value: {}, options: opened(layer, [root])};
}

export function nestedAt(path: Path, setting: Setting): Setting {
  return path.reduceRight(
    (inner, key) => ({...emptyGroup(), options: new Map([[String(key), inner]])}),
    setting,
  );
}

/** Takes an option out, and returns it. */
export function takeOut(top: Setting, path: Path): Setting | undefined {
  const holder = path
    .slice(0, -1)
    .reduce<Setting | undefined>(
      (group, key) => (group && isMergeable(group) ? opened(group).get(String(key)) : undefined),
      top,
    );
  const options = holder && isMergeable(holder) ? opened(holder) : undefined;
  const taken = options?.get(String(path.at(-1)));
  options?.delete(String(path.at(-1)));
  return taken;
}

/** Merges settings, which it uses up. The configs that they stand for are not changed. */
export class Merger {
  merges = 0;
  hasNulls = false;
  readonly #enclosing = new Set<unknown>();

  merge(earlier: Setting | undefined, later: Setting, shapes: Array<Shape>): Setting {
    if (!earlier) return later;
    if (later.value == null && !shapes.some(shape => isSet(later.value, shape))) {
      if (earlier.value == null) return later;
      this.hasNulls ||= later.value === null;
      return later.value === null ? {...earlier, nulledAt: later.origin} : earlier;
    }
    const isEndless =
      this.#enclosing.has(later.value) ||
      this.#enclosing.size > LIMITS.depth ||
      ++this.merges > FILE_LIMITS.aliasedValues;
    // A later instance is taken whole. An earlier one keeps the values that nothing replaces.
    const areGroups =
      holdsOptions(earlier.value) &&
      isMergeable(later) &&
      ![earlier, later].some(({value}) => isKeptWhole(value, shapes));
    if (!areGroups || isEndless || changesTag(earlier, later, shapes)) {
      let first = later;
      while (first.overrode) first = first.overrode;
      first.overrode = earlier;
      return later;
    }

    const options = opened(earlier, shapes);
    const origin = options.size === 0 ? later.origin : undefined;
    this.#enclosing.add(later.value);
    for (const [name, setting] of opened(later)) {
      const inside = options.has(name) ? shapesInsideAny(shapes, name) : [];
      options.set(name, this.merge(options.get(name), setting, inside));
    }
    this.#enclosing.delete(later.value);
    return {...earlier, origin, nulledAt: undefined};
  }
}

function changesTag(earlier: Setting, later: Setting, shapes: Array<Shape>): boolean {
  const groups = shapes.flatMap(groupsOf);
  const tag = tagAmong(groups);
  if (tag === undefined) return false;
  const [old, now] = [earlier, later].map(group => settingInside(group, tag)?.value);
  const fallback = groups
    .map(group => group.option(tag)?.rules.default)
    .find(value => value !== undefined);
  return now != null && (old ?? fallback ?? now) !== now;
}

/** The config that a setting stands for. */
export function configOf({value, options, readAs}: Setting, shapes: Array<Shape>): unknown {
  if (!options) return readAs && shapes.length > 0 ? readAs(shapes) : value;
  const groups = groupsFor(shapes, key => options.get(String(key))?.value);
  const config: Group = {};
  for (const [name, setting] of options) {
    if (setting.rethrow)
      Object.defineProperty(config, name, {get: setting.rethrow, enumerable: true});
    else setOwn(config, name, configOf(setting, shapesInsideAny(groups, name)));
  }
  return config;
}

/** The groups among these shapes that a value's tag leaves possible. */
export function groupsFor(
  shapes: Array<Shape>,
  tagOf: (key: Key) => unknown,
): Array<ShapeOf<'group'>> {
  const groups = shapes.flatMap(groupsOf);
  const tag = tagAmong(groups);
  const named =
    tag === undefined ? [] : groups.filter(group => choicesAt(group, tag)?.includes(tagOf(tag)));
  return named.length > 0 ? named : groups;
}
