import {Name} from '../core/suggest';
import {isSamePath, LIMITS} from '../core/support';
import {slippedFrom} from '../core/walk';
import type {KnownName, Note} from '../syntax/text/source';
import type {Assignment} from './gathering';

/**
 * Makes an error of each unknown name that is a near slip of an option which its layer does not set.
 *
 * @param strays The notes of the unknown names, by each name less its prefix or its dashes.
 */
export function refuseNearSlips(strays: Map<string, Note>, assignments: Array<Assignment>): void {
  let comparisons = 0;
  for (const [typed, note] of strays) {
    if (note.kind !== 'unknownName' || note.severity !== 'strict') continue;
    if ((comparisons += note.known.length) > LIMITS.nameComparisons) return;
    const {letters} = new Name(typed);
    const isSet = ({path}: KnownName): boolean =>
      assignments.some(({option}) => isSamePath(option.path, path));
    if (note.known.some(one => isSlipOf(letters, one) && !isSet(one))) note.severity = 'misread';
  }
}

/** The slip has to lie within one name, as in a config: `DB_HOTS` is one, and `DB_POST` no more than `post` is. */
function isSlipOf(letters: string, {path, stem}: KnownName): boolean {
  const own = new Name(stem).letters;
  const derived = path.map(key => new Name(String(key)).letters);
  const parts = derived.join('') === own ? derived : [own];
  return parts.some((part, index) => {
    const [before, after] = [parts.slice(0, index).join(''), parts.slice(index + 1).join('')];
    const typed = letters.slice(before.length, letters.length - after.length);
    const fits = letters.startsWith(before) && letters.endsWith(after);
    return fits && slippedFrom(typed, [part]) !== undefined;
  });
}
