import type {Settings} from '../shape/settings';
import type {ShapeOf} from '../shape/shape';
import {hasOwn, valueAt} from '../support/objects';
import type {Spot} from './spot';

/** Whether a rename may apply in this group. In a nested group, an option of its own may just share the old name. */
export function hasOldName(
  {renames}: Settings,
  {value, prefix, parent}: Spot,
  {named}: ShapeOf<'group'>,
): boolean {
  return [...(renames ?? [])].some(([entry, {target}]) => {
    const path = prefix && entry.startsWith(prefix) ? entry.slice(prefix.length) : entry;
    const isThere = [[path], path.split('.')].some(keys => valueAt(value, keys) !== undefined);
    const isNamesake =
      parent &&
      !entry.includes('.') &&
      hasOwn(named, entry) &&
      !target.split('.').some(name => name !== entry && hasOwn(named, name));
    return isThere && !isNamesake;
  });
}
