import {cached} from '../support/objects';
import {type Declaration, type Listed, listedIn, listedTop} from './catalogue';
import type {Shape} from './shape';

/**
 * An example's options, listed once for the hints and the secrets alike. It lasts as long as the
 * shape does: for one call of a host, and for all the files and rounds of a command or a fix.
 */
export class NameIndex {
  readonly #declaration: Declaration;
  readonly top: Listed;
  readonly #insides = new Map<Listed, Map<unknown, Array<Listed>>>();
  readonly #derived = new Map<unknown, unknown>();

  constructor(declaration: Declaration) {
    this.#declaration = declaration;
    this.top = listedTop(declaration.root);
  }

  inside(outer: Listed, form: Shape): Array<Listed> {
    const byForm = cached(this.#insides, outer, () => new Map<unknown, Array<Listed>>());
    return cached(byForm, form, () => listedIn(this.#declaration, outer, form));
  }

  /** What its users work out from the listing, kept with it. */
  derived<Value>(key: unknown, make: () => Value): Value {
    return cached(this.#derived, key, make) as Value;
  }
}

const indexes = new WeakMap<Shape, NameIndex>();

export function indexOf(declaration: Declaration): NameIndex {
  const index = indexes.get(declaration.root) ?? new NameIndex(declaration);
  indexes.set(declaration.root, index);
  return index;
}
