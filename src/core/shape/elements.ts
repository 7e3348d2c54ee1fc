import {alternativesOf, asMarker} from '../example/marker';
import {cached, type Group, groupBy, setOwn} from '../support/objects';
import {isGroup, typeOf} from '../support/values';

/** What one call has worked out from plain arrays. The same groups always pool into the same object. */
export class Elements {
  readonly #examples = new Map<Array<unknown>, unknown>();
  readonly #ids = new Map<unknown, number>();
  readonly #pools = new Map<string, Group>();

  /** The example of an element: the array's own elements as alternatives, its objects pooled. */
  of(list: Array<unknown>): unknown {
    return cached(this.#examples, list, () => {
      const example = list.length === 1 ? list[0] : this.#merge([...list]);
      // Alone, null would be a bare null and allow anything.
      return example === null ? alternativesOf([null]) : example;
    });
  }

  #merge(examples: Array<unknown>): unknown {
    const groups = new Set<Group>();
    const others = new Map<unknown, unknown>();
    for (const example of examples) {
      const hasInsides = Array.isArray(example) || asMarker(example) !== undefined;
      if (!hasInsides && isGroup(example)) groups.add(example);
      else cached(others, hasInsides ? example : typeOf(example), () => example);
    }
    const forms = [...others.values()];
    if (groups.size > 0) forms.push(groups.size > 1 ? this.#pool([...groups]) : [...groups][0]);
    return forms.length === 1 ? forms[0] : alternativesOf(forms);
  }

  #pool(groups: Array<Group>): Group {
    const ids = groups.map(group => cached(this.#ids, group, () => this.#ids.size));
    const id = ids.sort().join();
    const known = this.#pools.get(id);
    if (known) return known;
    const pooled: Group = {};
    this.#pools.set(id, pooled);
    for (const [name, entries] of groupBy(groups.flatMap(Object.entries), ([name]) => name))
      setOwn(pooled, name, this.#merge(entries.map(([, example]) => example)));
    return pooled;
  }
}
