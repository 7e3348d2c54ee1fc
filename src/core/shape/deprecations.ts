import {isRemoval, renameOf} from '../example/deprecation';
import {hasKey, hasOwn} from '../support/objects';
import type {DeprecatedOptions} from '../support/options';
import {isClosed} from './forms';
import type {ShapeOf} from './shape';

/** The key of `deprecatedConfig` that covers a name in a group: its dotted path, or else the bare name. */
export function deprecationKey(
  deprecations: DeprecatedOptions | undefined,
  group: ShapeOf<'group'>,
  name: string,
): string | undefined {
  const {prefix} = group.place;
  if (!deprecations || !(prefix || name in deprecations)) return undefined;
  if (prefix !== undefined && hasKey(deprecations, prefix + name)) return prefix + name;
  // A bare name is deprecated at any depth, but what was renamed or removed may be a namesake: with
  // `mode` removed, `server.mode` may well be an option, and `env.mode` a key of the user's.
  if (!hasKey(deprecations, name) || renameOf(deprecations[name])) return undefined;
  const isOwn = (): boolean => !isClosed(group) || hasOwn(group.named, name);
  return isRemoval(deprecations[name]) && isOwn() ? undefined : name;
}
