import {cached, type Key, type Path} from '../../core/support';
import type {Range} from './ranges';

/** A key and its value, as typed. */
export interface SourceEntry {
  name: string;
  key: Range;
  node: SourceNode;
  /** Where the entry's text ends, if that is not where `node` does: after an alias, or a constant's name. */
  end?: number;
  /** The other places where the key is typed, as in TOML's headers. */
  repeats?: Array<Range>;
  /** It is set by a statement of its own, which may replace an earlier value on purpose. */
  isAssigned?: boolean;
  /** Code that runs later, such as a spread, may replace it. */
  uncertain?: boolean;
}

interface Unplaced {
  /** Spreads, and values under computed keys. No issue points at them, but they may be secret. */
  unplaced?: Array<SourceNode>;
}

interface Written {
  /** In code, where each element stands in the list. Of a constant, the node is its definition. */
  written?: Array<Range>;
}

/** A value as typed. One node may have several parents: a YAML anchor, a JS constant. */
export type SourceNode = Range & {
  /** In code, how often the constant that holds it is named, apart from its declaration. */
  references?: number;
} & (
    | {kind: 'scalar'; value: unknown}
    | ({kind: 'group'; entries: Array<SourceEntry>} & Unplaced)
    | ({kind: 'list'; items: Array<SourceNode>} & Unplaced & Written)
    | {kind: 'expression'}
  );

export type GroupNode = SourceNode & {kind: 'group'};

/** A value in its file: the node, the entry that holds it if any, and the group or list of that. */
export interface Slot {
  node: SourceNode;
  entry?: SourceEntry;
  parent?: SourceNode;
}

export function entriesOf(node: SourceNode | undefined): Array<SourceEntry> {
  return node?.kind === 'group' ? node.entries : [];
}

export function itemsOf(node: SourceNode | undefined): Array<SourceNode> {
  return node?.kind === 'list' ? node.items : [];
}

/** The elements of a list, or the values of a group, each with its key. */
export function slotsIn(parent: SourceNode): Array<Slot & {key: Key}> {
  if (parent.kind === 'list') return parent.items.map((node, key) => ({key, node}));
  return entriesOf(parent).map(entry => ({key: entry.name, node: entry.node, entry}));
}

export function endOf(entry: SourceEntry): number {
  return entry.end ?? entry.node.end;
}

/** Finds the values of a tree by their keys, without searching a large group each time. */
export class TreeIndex {
  readonly #indexes = new Map<SourceNode, Map<string, SourceEntry>>();

  /** Of a repeated key, the last is the one that parsers keep. */
  inside(parent: SourceNode, key: Key): Slot | undefined {
    const index = (): Map<string, SourceEntry> =>
      new Map(entriesOf(parent).map(one => [one.name, one]));
    const entry =
      parent.kind === 'group' ? cached(this.#indexes, parent, index).get(String(key)) : undefined;
    const node = parent.kind === 'list' ? parent.items[Number(key)] : entry?.node;
    return node && {node, entry, parent};
  }

  at(root: SourceNode, path: Path): Slot | undefined {
    return path.reduce<Slot | undefined>((slot, key) => slot && this.inside(slot.node, key), {
      node: root,
    });
  }
}
