import {fileMarkOf} from '../example/file-facts';
import {isRemoval} from '../example/removed';
import {type Rename, renameOf} from '../example/renamed-to';
import {denylistOf, isTurnedOff, workerRule} from '../jest-compat/options';
import {hostMistake} from '../support/host-mistake';
import {LIMITS} from '../support/limits';
import {hasKey, hasOwn, isObject, type Key, keysOf} from '../support/objects';
import type {DeprecatedOptions, ValidationOptions} from '../support/options';
import {typeOf} from '../support/values';
import {formsOf, isClosed} from './forms';
import {shapeOf} from './read';
import type {Shape, ShapeOf} from './shape';

/** The host's options, as the walk needs them. */
export interface Settings {
  options: ValidationOptions<unknown>;
  root: Shape;
  strict: boolean;
  deep: boolean;
  partial: boolean;
  recursive: boolean;
  condition: ValidationOptions['condition'];
  allow: ReadonlyArray<string | RegExp>;
  denylist: ReadonlyArray<string>;
  deprecations?: DeprecatedOptions;
  /** The entries of `deprecations` that are `renamedTo`. */
  renames?: Map<string, Rename>;
  /** Of each severity. */
  mostIssues: number;
  /** The denylisted and deprecated paths that lie below the top level. */
  nestedPaths: ReadonlyArray<string>;
}

export function settingsOf(options: ValidationOptions<unknown>, deepByDefault: boolean): Settings {
  const {deprecatedConfig, condition, allow} = options;
  const denylist = denylistOf(options);
  const deprecations =
    isObject(deprecatedConfig) && !isTurnedOff(options, 'deprecate') ? deprecatedConfig : undefined;
  const nestedPaths: Array<string> = [];
  let renames: Settings['renames'];
  for (const path of denylist)
    if (typeof path === 'string' && path.includes('.')) nestedPaths.push(path);
  for (const name of deprecations ? keysOf(deprecations) : []) {
    if (name.includes('.')) nestedPaths.push(name);
    const rename = renameOf(deprecations?.[name]);
    if (rename) (renames ??= new Map()).set(name, rename);
  }
  const checksTypes = !isTurnedOff(options, 'condition');
  const fixedTypes = checksTypes && !isTurnedOff(options, 'error') ? workerRule : undefined;
  return {
    options,
    root: shapeOf(options.exampleConfig, fixedTypes),
    strict: Boolean(options.strict),
    deep: options.deep ?? deepByDefault,
    partial: Boolean(options.partial),
    recursive: !('recursive' in options) || Boolean(options.recursive),
    condition: checksTypes ? condition : () => true,
    // A host may have had a setting of its own by this name, which jest-validate hands to handlers.
    allow: Array.isArray(allow)
      ? allow.filter(rule => typeof rule === 'string' || typeOf(rule) === 'regexp')
      : [],
    denylist,
    deprecations,
    renames,
    mostIssues: LIMITS.issues,
    nestedPaths,
  };
}

/** The settings of any call but `validate`. They all need an example, and look inside lists. */
export function settingsFor(options: ValidationOptions<unknown>, caller: string): Settings {
  assertOptions(options, caller);
  const settings = settingsOf(options, true);
  if (!canBeRoot(settings.root))
    throw hostMistake(
      `${caller}() needs options.exampleConfig, an object with an example of each option.`,
    );
  return settings;
}

export function assertOptions(options: unknown, caller: string): void {
  if (!isObject(options))
    throw hostMistake(`${caller}() needs an options object with an exampleConfig.`);
}

export function canBeRoot(shape: Shape): boolean {
  return (
    shape.kind === 'group' ||
    shape.isMarked ||
    (shape.kind === 'either' && formsOf(shape).some(({sample}) => isObject(sample)))
  );
}

export function isAllowed({allow}: Pick<Settings, 'allow'>, name: string): boolean {
  return allow.some(rule => (typeof rule === 'string' ? rule === name : name.search(rule) >= 0));
}

/**
 * What the dotted path of each option in a group starts with: `''` at the top, `'db.'` in `db`.
 * It is `undefined` where no path of the host's reaches, which makes all such places alike.
 */
export type Prefix = string | undefined;

/** A step into a list adds nothing to a dotted path, so `projects.name` is that of every project. */
export function prefixInside(
  settings: Pick<Settings, 'nestedPaths'>,
  prefix: Prefix,
  key: Key,
): Prefix {
  if (typeof key === 'number') return prefix;
  if (prefix === undefined || settings.nestedPaths.length === 0) return undefined;
  const inside = `${prefix}${key}.`;
  return settings.nestedPaths.some(path => path.startsWith(inside)) ? inside : undefined;
}

export function isDenylisted(settings: Settings, prefix: Prefix, key: Key): boolean {
  return (
    prefix !== undefined &&
    typeof key === 'string' &&
    settings.denylist.includes(prefix ? prefix + key : key)
  );
}

/** Whether the walk goes into the value under this key. */
export function isWalkedInside(settings: Settings, prefix: Prefix, key: Key): boolean {
  return settings.recursive && !isDenylisted(settings, prefix, key);
}

/** The key of `deprecatedConfig` that covers an option: its dotted path, or else its bare name. */
export function deprecationKey(
  {deprecations, renames}: Settings,
  prefix: Prefix,
  name: string,
  group: ShapeOf<'group'>,
): string | undefined {
  if (!deprecations) return undefined;
  const applies = (key: string): boolean => {
    // A rename that applies has moved its option before the walk gets there.
    if (!hasKey(deprecations, key) || renames?.has(key)) return false;
    if (!isRemoval(deprecations[key]) || prefix === '' || key !== name) return true;
    // With `mode` removed, `server.mode` may well be an option, and `env.mode` a key of the user's.
    return isClosed(group) && !hasOwn(group.named, name);
  };
  return (prefix ? [prefix + name, name] : [name]).find(applies);
}

/** Present if the whole example was read from a file. */
export function fileMarkOfRoot({root}: Pick<Settings, 'root'>): ReturnType<typeof fileMarkOf> {
  return root.kind === 'group' ? fileMarkOf(root.named) : undefined;
}
