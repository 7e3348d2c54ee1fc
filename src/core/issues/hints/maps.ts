import {ANY_KEY, shapesInside} from '../../shape/navigate';
import {attempt, type Group, type Key, type Path, startsWith, valueAt} from '../../support/objects';
import {isGroup} from '../../support/values';
import {lineage, pathOf, type Spot} from '../../walk/spot';
import type {Hint} from './candidates';

/** Whether a path goes into a map that the name was typed in already. Its other entries are no nearer. */
export function reentersMap(path: Path, here: Path): boolean {
  const index = path.indexOf(ANY_KEY);
  return index >= 0 && index < here.length && startsWith(here, path.slice(0, index));
}

/** Names the entry of each map on a hint's way, where the config has just one that it could be. */
export function throughMaps(hint: Hint, spot: Spot): Hint {
  const config = lineage(spot).at(-1)?.value;
  const stray = strayEntry(hint, spot);
  const depth = stray ? pathOf(stray).length : 0;
  const path = stray
    ? hint.path.map((key, index) => (index === depth - 1 ? ANY_KEY : key))
    : [...hint.path];
  for (const [index, key] of path.entries()) {
    if (key !== ANY_KEY) continue;
    const map = attempt(() => valueAt(config, path.slice(0, index)));
    const names = isGroup(map) ? Object.keys(map).filter(name => name !== stray?.key) : [];
    if (names.length === 1) path[index] = names[0] as string;
  }
  return {...hint, path, entry: stray && path.slice(0, depth + 1)};
}

/** An entry of a map that is named like an option of the entries, and holds that option's insides. */
function strayEntry({path}: Hint, {parent}: Spot): Spot | undefined {
  const map = parent?.parent?.container;
  if (!parent || map?.kind !== 'group' || !map.rest || map.option(parent.key as Key))
    return undefined;
  const {rest} = map;
  const isEntry = Object.keys(parent.value as Group).some(
    name => shapesInside(rest, name).length > 0,
  );
  const own = [...pathOf(parent), parent.key as Key];
  return !isEntry && path.length > own.length && startsWith(path, own) ? parent : undefined;
}
