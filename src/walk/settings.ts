import {groupOf, typeOf} from '../example/conditions';
import {asMarker, formsOf, isAlternatives} from '../example/marker';
import {renameOf} from '../example/renamed-to';
import {hostMistake} from '../host-mistake';
import type {Key} from '../objects';
import {hasKey, isObject} from '../objects';
import type {DeprecatedOptions, ValidationOptions} from '../options';

/** The host's options, as the walk needs them. */
export interface Settings {
  options: ValidationOptions<unknown>;
  example: unknown;
  strict: boolean;
  deep: boolean;
  partial: boolean;
  recursive: boolean;
  condition: ValidationOptions['condition'];
  hasWorkerRule: boolean;
  allow: ReadonlyArray<string | RegExp>;
  denylist: ReadonlyArray<string>;
  deprecations: DeprecatedOptions | undefined;
  /** The keys of `deprecations` that are `renamedTo`. */
  renamed: ReadonlyArray<string>;
  /** The denylisted and deprecated paths that lie below the top level. */
  nestedPaths: ReadonlyArray<string>;
}

export function assertOptions(options: unknown, caller: string): void {
  if (!isObject(options)) {
    throw hostMistake(`${caller}() needs an options object with an exampleConfig.`);
  }
}

export function assertExample(options: ValidationOptions<unknown>, caller: string): void {
  assertOptions(options, caller);
  const example = options.exampleConfig;
  if (!(
    groupOf(example) ||
    asMarker(example) ||
    (isAlternatives(example) && formsOf(example).some(isObject))
  )) {
    throw hostMistake(
      `${caller}() needs options.exampleConfig, an object with an example of each option.`,
    );
  }
}

/** In jest-validate a handler given as `undefined` is not absent: it turns its check off. */
export function isTurnedOff(
  options: ValidationOptions<unknown>,
  handler: 'condition' | 'deprecate' | 'error' | 'unknown',
): boolean {
  return typeof options[handler] !== 'function' && handler in options;
}

export function denylistOf({
  recursiveDenylist,
  recursiveBlacklist,
}: ValidationOptions<unknown>): Array<string> {
  if (Array.isArray(recursiveDenylist) && !recursiveBlacklist) return recursiveDenylist;
  return [recursiveDenylist, recursiveBlacklist].flatMap(paths => {
    if (paths && typeof paths[Symbol.iterator] !== 'function') {
      throw hostMistake('options.recursiveDenylist must be an array of dotted paths.');
    }
    return [...(paths || [])];
  });
}

function allowOf({allow}: ValidationOptions<unknown>): Settings['allow'] {
  // A host may have had a setting of its own by this name, which jest-validate hands to handlers.
  return Array.isArray(allow)
    ? allow.filter(rule => typeof rule === 'string' || typeOf(rule) === 'regexp')
    : [];
}

export function isAllowed({allow}: Pick<Settings, 'allow'>, name: string): boolean {
  return allow.some(rule => (typeof rule === 'string' ? rule === name : name.search(rule) >= 0));
}

export function settingsOf(options: ValidationOptions<unknown>, deepByDefault: boolean): Settings {
  const {deprecatedConfig, condition} = options;
  const denylist = denylistOf(options);
  const deprecations =
    isObject(deprecatedConfig) && !isTurnedOff(options, 'deprecate') ? deprecatedConfig : undefined;
  const renamed: Array<string> = [];
  const nestedPaths = denylist.filter(path => String(path).includes('.'));
  for (const name in deprecations) {
    if (name.includes('.')) nestedPaths.push(name);
    if (renameOf(deprecations[name])) renamed.push(name);
  }
  const checksTypes = !isTurnedOff(options, 'condition');
  return {
    options,
    example: options.exampleConfig,
    strict: Boolean(options.strict),
    deep: options.deep ?? deepByDefault,
    partial: Boolean(options.partial),
    recursive: !('recursive' in options) || Boolean(options.recursive),
    condition: checksTypes ? condition : () => true,
    hasWorkerRule: checksTypes && !isTurnedOff(options, 'error'),
    allow: allowOf(options),
    denylist,
    deprecations,
    renamed,
    nestedPaths,
  };
}

/**
 * What the dotted path of each option in a group starts with: `''` at the top, `'db.'` in `db`.
 * It is `undefined` where no path of the host's reaches, which makes all such places alike.
 */
export type Prefix = string | undefined;

/** A step into a list adds nothing to a dotted path, so `projects.name` is that of every project. */
export function prefixInside(settings: Settings, prefix: Prefix, key: Key): Prefix {
  if (typeof key === 'number') return prefix;
  if (prefix === undefined || settings.nestedPaths.length === 0) return undefined;
  const inside = `${prefix}${key}.`;
  return settings.nestedPaths.some(path => path.startsWith(inside)) ? inside : undefined;
}

export function isDenylisted(settings: Settings, prefix: Prefix, key: Key): boolean {
  return (
    prefix !== undefined && typeof key === 'string' && settings.denylist.includes(prefix + key)
  );
}

/** Whether the walk goes into the value under this key. */
export function isWalkedInside(settings: Settings, prefix: Prefix, key: Key): boolean {
  return settings.recursive && !isDenylisted(settings, prefix, key);
}

/** The key of `deprecatedConfig` that covers an option: its dotted path, or else its bare name. */
export function deprecationKey(
  settings: Settings,
  prefix: Prefix,
  name: string,
): string | undefined {
  const {deprecations} = settings;
  if (!deprecations) return undefined;
  // A rename that applies has moved its option before the walk gets there.
  if (prefix && hasKey(deprecations, prefix + name) && !renameOf(deprecations[prefix + name])) {
    return prefix + name;
  }
  return hasKey(deprecations, name) && !renameOf(deprecations[name]) ? name : undefined;
}
