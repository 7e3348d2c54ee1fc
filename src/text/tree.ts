import {cached, type Key, type Path} from '../support/objects';
import type {Slot, SourceEntry, SourceNode} from '../support/source';

/** Finds the values of a tree by their keys, without searching a large group each time. */
export class TreeIndex {
  private readonly indexes = new Map<SourceNode, Map<string, SourceEntry>>();

  /** Of a repeated key, the last is the one that parsers keep. */
  inside(parent: SourceNode, key: Key): Slot | undefined {
    const entry =
      parent.kind === 'group'
        ? cached(
            this.indexes,
            parent,
            () => new Map(parent.entries.map(one => [one.name, one])),
          ).get(String(key))
        : undefined;
    const node = parent.kind === 'list' ? parent.items[Number(key)] : entry?.node;
    return node && {node, entry, parent};
  }

  at(root: SourceNode, path: Path): Slot | undefined {
    return path.reduce<Slot | undefined>((typed, key) => typed && this.inside(typed.node, key), {
      node: root,
    });
  }
}
