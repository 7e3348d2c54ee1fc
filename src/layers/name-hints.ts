import {isFirm, isOfLetters, Name, SameLetters, suggest} from '../core/suggest';
import {cached, LIMITS} from '../core/support';
import type {KnownName} from '../syntax/text/source';

/** Finds the variable or the flag that an unknown one was meant for. */
export class NameHints {
  readonly #spellings = new SameLetters<KnownName>(({stem}) => new Name(stem));
  readonly #lists = new Map<Array<KnownName>, Array<Prepared>>();
  #comparisons = 0;

  /** @param typed The name less its prefix. It may have lost its group's too, as `PORT` for `DB_PORT`. */
  meant(typed: string, known: Array<KnownName>, isFromFile: boolean): KnownName | undefined {
    const withoutFile = typed.replace(/_FILE$/, '');
    const same = this.#spellings.find(new Name(withoutFile), known);
    if (same) return same;
    if ((this.#comparisons += known.length) > LIMITS.nameComparisons) return undefined;
    const all = cached(this.#lists, known, () => known.map(prepared));
    const stems = all.map(({stem, one}) => [stem, one] as const);
    if (isFromFile) return suggest(typed, stems, isOfLetters)?.meaning;

    // `DB_HOTS` is compared as `HOTS`: the group's words would make all its options look alike.
    const words = spaced(typed);
    const group = all.findLast(({group}) => group !== '' && words.startsWith(group))?.group;
    const rest = group && words.slice(group.length).trim();
    const siblings = rest ? all.filter(one => one.group === group) : [];
    return (
      suggest(withoutFile, withLetters(stems, withoutFile)) ??
      (rest ? suggest(rest, byLastName(siblings)) : suggest(typed, stems, isFirm)) ??
      suggest(typed, withLetters(byLastName(all), typed))
    )?.meaning;
  }
}

/** `db pool ` for `DB_POOL` and for `db.pool`. */
function spaced(name: string): string {
  return new Name(name).words.map(({text}) => `${text} `).join('');
}

/** A known name, taken apart once for all the names that it is compared with. */
interface Prepared {
  one: KnownName;
  stem: Name;
  last: Name;
  group: string;
}

function prepared(one: KnownName): Prepared {
  const {stem, path} = one;
  return {
    one,
    stem: new Name(stem),
    last: new Name(String(path.at(-1))),
    group: spaced(path.slice(0, -1).join('.')),
  };
}

type Spellings = Array<readonly [Name, KnownName]>;

function byLastName(names: Array<Prepared>): Spellings {
  return names.map(({last, one}) => [last, one]);
}

function withLetters(spellings: Spellings, typed: string): Spellings {
  const {letters} = new Name(typed);
  return spellings.filter(([name]) => name.letters === letters);
}
