import {groupOf} from '../example/conditions';
import type {Rename} from '../example/renamed-to';
import {renameOf} from '../example/renamed-to';
import type {Group} from '../objects';
import {hasOwn, valueAt} from '../objects';
import type {Settings} from './settings';
import type {Spot} from './spot';

/**
 * Whether a rename may apply in this group. In a nested group, an option of its own may just share
 * the old name.
 */
export function hasOldName(
  {renamed, deprecations = {}}: Settings,
  {value, prefix, parent, container}: Spot,
): boolean {
  const group = groupOf(container) as Group;
  return renamed.some(entry => {
    const path = prefix && entry.startsWith(prefix) ? entry.slice(prefix.length) : entry;
    const isThere = [[path], path.split('.')].some(keys => valueAt(value, keys) !== undefined);
    const target = (renameOf(deprecations[entry]) as Rename).target.split('.');
    const isNamesake =
      parent &&
      !entry.includes('.') &&
      hasOwn(group, entry) &&
      !target.some(name => name !== entry && hasOwn(group, name));
    return isThere && !isNamesake;
  });
}
