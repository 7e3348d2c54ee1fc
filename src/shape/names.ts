import type {Key, Path} from '../support/objects';
import {spacedAtCapitals} from '../support/values';
import type {Shape} from './shape';

// The variable and the flag of an option, by its path.

function wordsOf(key: Key, separator: string): string {
  return spacedAtCapitals(String(key))
    .replace(/[^a-zA-Z\d\u0080-\uffff]+/g, ' ')
    .trim()
    .replaceAll(' ', separator);
}

/** `DB_POOL_SIZE`, with no prefix. */
export function variableStem(path: Path, betweenGroups = '_'): string {
  return path.map(key => wordsOf(key, '_').toUpperCase()).join(betweenGroups);
}

export function variableName(path: Path, {rules}: Shape, prefix: string): string {
  return rules.env ?? prefix + variableStem(path);
}

/** `db.pool-size`, with no dashes in front. */
export function flagName(path: Path): string {
  return path.map(key => wordsOf(key, '-').toLowerCase()).join('.');
}
