import {isFirm, isOfLetters, type Likeness, Name, SameLetters, suggest} from '../core/suggest';
import {LIMITS} from '../core/support';
import type {KnownName} from '../syntax/text/source';

/** Finds the variable or the flag that an unknown one was meant for. */
export class NameHints {
  readonly #spellings = new SameLetters<KnownName>(({stem}) => new Name(stem));
  #comparisons = 0;

  /** @param typed The name less its prefix. It may have lost its group's too, as `PORT` for `DB_PORT`. */
  meant(typed: string, known: Array<KnownName>, isFromFile: boolean): KnownName | undefined {
    const withoutFile = typed.replace(/_FILE$/, '');
    const same = this.#spellings.find(new Name(withoutFile), known);
    if (same) return same;
    if ((this.#comparisons += known.length) > LIMITS.nameComparisons) return undefined;
    const stems = known.map(one => [one.stem, one] as const);
    if (isFromFile) return suggest(typed, stems, isOfLetters)?.meaning;

    // `DB_HOTS` is compared as `HOTS`: the group's words would make all its options look alike.
    const groups = known.map(({path}) => spaced(path.slice(0, -1).join('.')));
    const words = spaced(typed);
    const group = groups.findLast(one => one !== '' && words.startsWith(one));
    const rest = group && words.slice(group.length).trim();
    const siblings = rest ? known.filter((_, index) => groups[index] === group) : [];
    return (
      suggest(withoutFile, stems, isSame) ??
      (rest ? suggest(rest, byLastName(siblings)) : suggest(typed, stems, isFirm)) ??
      suggest(typed, byLastName(known), isSame)
    )?.meaning;
  }
}

/** `db pool ` for `DB_POOL` and for `db.pool`. */
function spaced(name: string): string {
  return new Name(name).words.map(({text}) => `${text} `).join('');
}

function byLastName(names: Array<KnownName>): Array<[string, KnownName]> {
  return names.map(one => [String(one.path.at(-1)), one]);
}

function isSame({kind}: Likeness): boolean {
  return kind === 'same';
}
