import {type Key, type Path, spacedAtCapitals} from '../../core/support';

// An option's path as the name of a variable or a flag.

function joinedWords(key: Key, separator: string): string {
  return spacedAtCapitals(String(key))
    .replace(/[^a-zA-Z\d\u0080-\uffff]+/g, ' ')
    .trim()
    .replaceAll(' ', separator);
}

/** `DB_POOL_SIZE`, with no prefix. */
export function variableStem(path: Path, betweenGroups = '_'): string {
  return path.map(key => joinedWords(key, '_').toUpperCase()).join(betweenGroups);
}

/** `db.pool-size`, with no dashes in front. */
export function flagName(path: Path): string {
  return path.map(key => joinedWords(key, '-').toLowerCase()).join('.');
}
