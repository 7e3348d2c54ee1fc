import {cached, groupBy} from '../support/objects';
import {Name} from './name';

/**
 * Finds the one name that differs from another only in case and separators, as `pool_size` does from
 * `poolSize`. A file may have thousands of such names, so each list is indexed once.
 */
export class SameLetters<Named> {
  readonly #nameOf: (one: Named) => Name;
  readonly #indexes = new Map<Array<Named>, Map<string, Array<Named>>>();

  constructor(nameOf: (one: Named) => Name) {
    this.#nameOf = nameOf;
  }

  find({letters}: Name, all: Array<Named>): Named | undefined {
    const index = cached(this.#indexes, all, () => groupBy(all, one => this.#nameOf(one).letters));
    const [one, other] = index.get(letters) ?? [];
    return other || letters === '' ? undefined : one;
  }
}
