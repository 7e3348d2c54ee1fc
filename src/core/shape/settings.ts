import {fileMarkOf} from '../example/file-facts';
import type {Rename} from '../example/renamed-to';
import {hasKey, type Key} from '../support/objects';
import type {DeprecatedOptions, ValidationOptions} from '../support/options';
import type {Shape} from './shape';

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
): string | undefined {
  if (!deprecations) return undefined;
  // A rename that applies has moved its option before the walk gets there.
  return (prefix ? [prefix + name, name] : [name]).find(
    key => hasKey(deprecations, key) && !renames?.has(key),
  );
}

/** Present if the whole example was read from a file. */
export function fileMarkOfRoot({root}: Pick<Settings, 'root'>): ReturnType<typeof fileMarkOf> {
  return root.kind === 'group' ? fileMarkOf(root.named) : undefined;
}
