import {type Container, everyShape, type Settings, type Shape} from '../core/shape';
import {cached} from '../core/support';
import type {Position} from './presence';
import type {JSONSchema} from './types';

interface Definition {
  isBegun?: boolean;
  schema?: JSONSchema;
  name?: string;
}

/** Writes the schema of each group or list once. Where one comes up again, it becomes a `$ref`. */
export class Definitions {
  readonly #keyword: 'definitions' | '$defs';
  readonly #settings: Settings;
  readonly #ids = new Map<unknown, number>();
  readonly #reaches = new Map<Shape, Set<unknown>>();
  readonly #written = new Map<string, Definition>();
  #count = 0;

  constructor(keyword: 'definitions' | '$defs', settings: Settings) {
    this.#keyword = keyword;
    this.#settings = settings;
  }

  of(container: Container, position: Position, write: () => JSONSchema): JSONSchema {
    const id = this.#idOf(container, position);
    const definition = cached(this.#written, id, (): Definition => ({}));
    if (definition.isBegun) return this.#reference(definition);
    definition.isBegun = true;
    definition.schema = write();
    return definition.name ? this.#reference(definition) : definition.schema;
  }

  /**
   * Writes twice, since only the first pass shows what comes up again and so is better not written
   * in place.
   */
  settle(write: () => JSONSchema): JSONSchema {
    const first = write();
    if (this.#count === 0) return first;
    for (const definition of this.#written.values()) definition.isBegun = false;
    return write();
  }

  /** The part of the top-level schema that holds what was referred to. */
  collect(): JSONSchema {
    const named = [...this.#written.values()].flatMap(({name, schema}) =>
      name ? [[name, schema]] : [],
    );
    return named.length > 0 ? {[this.#keyword]: Object.fromEntries(named)} : {};
  }

  #reference(definition: Definition): JSONSchema {
    definition.name ??= `example${++this.#count}`;
    return {$ref: `#/${this.#keyword}/${definition.name}`};
  }

  /**
   * All that the schema depends on. An enclosing group counts if it comes up again and demands
   * something.
   */
  #idOf(container: Container, position: Position): string {
    const {dotted, isTopLevel, secrecy, enclosing, arrivals, departures} = position;
    const idOf = (example: unknown): number => cached(this.#ids, example, () => this.#ids.size);
    const reach = (): Set<unknown> =>
      new Set(
        everyShape(container).flatMap(shape => (shape.kind === 'group' ? [shape.named] : [])),
      );
    const again = enclosing
      .filter(group => group.named !== container.sample && group.demands().length > 0)
      .map(({named}) => named)
      .filter(named => cached(this.#reaches, container, reach).has(named));
    const renames = [...(this.#settings.renames ?? [])].some(([entry, {target}]) =>
      `${entry} ${target}`.includes(dotted),
    );
    const groups = [idOf(container.sample), ...[...new Set(again)].map(idOf).sort()];
    const place = [
      idOf(container.place),
      renames && dotted,
      isTopLevel,
      secrecy.level,
      secrecy.isPublic,
      container.rules.open,
    ];
    return JSON.stringify([groups, place, arrivals, departures]);
  }
}
