// The dotted paths by which a host names options, in `recursiveDenylist` and `deprecatedConfig`.
import {isRemoval} from '../example/removed';
import {hasKey, hasOwn, type Key} from '../support/objects';
import {isClosed} from './forms';
import type {Settings} from './settings';
import type {ShapeOf} from './shape';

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

/** Whether the host has turned off the checking of what is inside the value under this key. */
export function skipsInsides(settings: Settings, prefix: Prefix, key: Key): boolean {
  return !settings.recursive || isDenylisted(settings, prefix, key);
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
