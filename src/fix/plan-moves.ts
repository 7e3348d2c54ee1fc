import {cached, type Path} from '../core/support';
import type {SourceDocument} from '../syntax/formats/format';
import {commentsIn} from '../syntax/text/comments';
import {
  type Blocks,
  type Cutting,
  marginOf,
  ownLines,
  type Pastes,
  type Style,
  styleOf,
} from '../syntax/text/cuttings';
import {applyEdits, type Edit, sortedEdits} from '../syntax/text/edits';
import {edit, lineAt, shiftedBy} from '../syntax/text/lines';
import type {Range} from '../syntax/text/ranges';
import {
  endOf,
  type GroupNode,
  type Slot,
  type SourceEntry,
  type SourceNode,
  TreeIndex,
} from '../syntax/text/tree';
import {writeKey, writeValueIn} from '../syntax/text/write';
import {inlineRange, regroupBraces, replaceNull} from './braces';

/** What a change does to the data at one place. The paths start at the top of the file. */
export interface Effect {
  path: Path;
  /** The option's new path. */
  to?: Path;
  /** Its new value. */
  value?: {data: unknown};
}

/** A group that a move leaves empty goes too, if it is deeper than `prunesBelow`. */
type Relocation = Effect & {to: Path; prunesBelow: number};

/** All that happens to one group. */
interface Work {
  slot: Slot;
  path: Path;
  cuts: Map<SourceEntry, {range: Range; cutting?: Cutting}>;
  pastes: Pastes;
  prunesBelow: number;
}

/** Stops the planning of a batch. Its moves are then tried apart. */
class Unmovable extends Error {}

/** The edits that make these moves, none of which is inside another, and the groups that go with them. */
export function planMoves(
  document: SourceDocument,
  moves: Array<Relocation>,
): {edits: Array<Edit>; removed: Array<Path>} | undefined {
  try {
    return new Plan(document).make(moves);
  } catch (thrown) {
    if (thrown instanceof Unmovable) return undefined;
    throw thrown;
  }
}

function must<Value>(value: Value | undefined | false): Value {
  if (!value) throw new Unmovable();
  return value;
}

class Plan {
  readonly #document: SourceDocument;
  readonly #style: Style;
  readonly #blocks: Blocks | undefined;
  readonly #tree = new TreeIndex();
  readonly #works = new Map<SourceNode, Work>();
  readonly #edits: Array<Edit> = [];
  readonly #removed: Array<Path> = [];
  readonly #leaving = new Set<SourceEntry | undefined>();
  readonly #filled = new Set<SourceNode>();

  constructor(document: SourceDocument) {
    this.#document = document;
    this.#style = styleOf(document.format, document.text);
    this.#blocks = document.format.editing().blocks;
  }

  make(moves: Array<Relocation>): {edits: Array<Edit>; removed: Array<Path>} {
    for (const {path} of moves) this.#leaving.add(this.#at(path).entry);
    for (const move of moves) this.#move(move);
    const deepestFirst = (): Array<Work> =>
      [...this.#works.values()].sort((a, b) => b.path.length - a.path.length);
    for (const work of deepestFirst()) this.#prune(work);
    for (const work of deepestFirst()) {
      for (const {range} of work.cuts.values()) this.#edits.push({...range, text: ''});
      for (const one of this.#regroup(work)) this.#edits.push(one);
    }
    return {edits: fromFirstLine(sortedEdits(this.#edits)), removed: this.#removed};
  }

  #at(path: Path): Slot {
    return must(this.#tree.at(this.#document.root, path));
  }

  #workAt(path: Path): Work {
    const slot = this.#at(path);
    return cached(this.#works, slot.node, () => ({
      slot,
      path,
      cuts: new Map(),
      pastes: new Map(),
      prunesBelow: Infinity,
    }));
  }

  #hasBraces({start}: Range): boolean {
    return this.#style.text[start] === '{';
  }

  #endOf(entry: SourceEntry): number {
    return this.#blocks?.endOf?.(this.#style, entry) ?? endOf(entry);
  }

  #move({path: from, to, value, prunesBelow}: Relocation): void {
    const [style, blocks] = [this.#style, this.#blocks];
    const {format, text} = style;
    const entry = must(this.#at(from).entry);
    const work = this.#workAt(from.slice(0, -1));
    work.prunesBelow = Math.min(work.prunesBelow, prunesBelow);
    if (!this.#hasBraces(work.slot.node) && blocks?.isSpreadOut?.(style, entry)) {
      this.#edits.push(...must(!value && blocks.rename?.(style, entry, from, to)));
      work.cuts.set(entry, {range: {start: entry.key.start, end: entry.key.start}});
      return;
    }

    const {key} = entry;
    const name = String(to.at(-1));
    const written = text.slice(key.end, this.#endOf(entry));
    // `{port}` is short for `{port: port}`.
    const rest = written === '' && name !== entry.name ? `: ${entry.name}` : written;
    const converted = value && format.assign + writeValueIn(format, text, value.data);
    const typed = text.slice(key.start, key.end);
    const cutting = this.#cut(work, entry, {
      key: name === entry.name ? typed : writeKey(format, name, typed.charAt(0)),
      rest: converted ?? rest,
      inline: converted ?? blocks?.inline?.(entry, rest),
    });
    this.#paste(to, cutting);
  }

  #cut(work: Work, entry: SourceEntry, written: Pick<Cutting, 'key' | 'rest' | 'inline'>): Cutting {
    const [style, blocks] = [this.#style, this.#blocks];
    const {entries} = work.slot.node as GroupNode;
    const isInBraces = this.#hasBraces(work.slot.node);
    const start = (isInBraces ? undefined : blocks?.startOf?.(style, entry.key)) ?? entry.key.start;
    const index = entries.indexOf(entry);
    const next = this.#leaving.has(entries[index + 1]) ? undefined : entries[index + 1];
    const followsKept = (): boolean =>
      entries.some((one, at) => at < index && !this.#leaving.has(one));
    const {range, ...comments} =
      ownLines(style, start, this.#endOf(entry)) ??
      (isInBraces
        ? {range: inlineRange(style, entry, followsKept())}
        : must(blocks?.cutShared?.(style, entry, next)));
    const margin = blocks?.marginAt?.(style, start) ?? marginOf(lineAt(style.text, start));
    const cutting = {above: [], beside: '', margin, ...written, ...comments};
    work.cuts.set(entry, {range, cutting});
    return cutting;
  }

  /** Into the deepest group on the way that is there. The rest are made. */
  #paste(to: Path, cutting: Cutting): void {
    let depth = 0;
    let {root: node} = this.#document;
    for (const [index, key] of to.slice(0, -1).entries()) {
      const inner = this.#tree.inside(node, key);
      if (!inner || this.#leaving.has(inner.entry)) break;
      this.#filled.add((node = inner.node));
      // A TOML table with no header of its own takes dotted names, from the one around it.
      if (!this.#blocks?.isImplied?.(this.#style, node)) depth = index + 1;
    }
    let {pastes} = this.#workAt(to.slice(0, depth));
    for (const key of to.slice(depth, -1)) {
      const inner = cached(pastes, must(typeof key === 'string' && key), (): Pastes => new Map());
      pastes = must(inner instanceof Map && inner);
    }
    pastes.set(String(to.at(-1)), cutting);
  }

  /** Removes a group that is left empty. Its comments go with its first option. */
  #prune(work: Work): void {
    const {format, text} = this.#style;
    const {node, entry} = work.slot;
    const isEmptied =
      node.kind === 'group' && node.entries.length === work.cuts.size && !node.unplaced?.length;
    if (!entry || !isEmptied || this.#filled.has(node) || !this.#works.has(node)) return;
    const isImplied = this.#blocks?.isImplied?.(this.#style, node);
    if (!isImplied && work.path.length <= work.prunesBelow) return;

    this.#removed.push(work.path);
    this.#leaving.add(entry);
    const outer = this.#workAt(work.path.slice(0, -1));
    outer.prunesBelow = Math.min(outer.prunesBelow, work.prunesBelow);
    const inner = [...work.cuts.values()];
    const cutting = inner.find(one => one.cutting)?.cutting;
    if (!isImplied) this.#cut(outer, entry, {key: '', rest: ''});
    const range = outer.cuts.get(entry)?.range ?? {start: node.start, end: node.start};
    outer.cuts.set(entry, {range, cutting});
    const within = inner.filter(
      one => one.range.start >= range.start && one.range.end <= range.end,
    );
    const from = Math.max(range.start, 0);
    const cuts = within.map(one => ({...one.range, text: ''}));
    const left = applyEdits(text.slice(from, range.end), shiftedBy(-from, cuts));
    cutting?.above.unshift(...commentsIn(format, left));
    // The options of a TOML table lie outside its header, and are still to be cut.
    if (format.nesting !== 'tables' || this.#hasBraces(node)) this.#works.delete(node);
    this.#prune(outer);
  }

  #regroup({slot, cuts, pastes}: Work): Array<Edit> {
    const [style, blocks] = [this.#style, this.#blocks];
    const {node, parent = node} = slot;
    if (node.kind !== 'group') {
      must(node.kind === 'scalar' && node.value === null);
      return blocks && !this.#hasBraces(parent)
        ? blocks.regroup(style, slot, false, pastes)
        : replaceNull(style, node, pastes);
    }
    const kept = node.entries.filter(entry => !cuts.has(entry));
    return this.#hasBraces(node)
      ? regroupBraces(style, node, kept, pastes)
      : must(blocks).regroup(style, slot, kept.length === 0, pastes);
  }
}

/** Lines are cut with the line break before them. The first has none, so the next break goes instead. */
function fromFirstLine(edits: Array<Edit>): Array<Edit> {
  if (edits[0]?.start !== -1) return edits;

  for (const [index, one] of edits.entries()) {
    if (one.text.startsWith('\n')) one.text = one.text.slice(1);
    else if (edits[index + 1]?.start !== one.end) one.end++;
    else continue;
    break;
  }
  return edits.map(({start, end, text}) => edit(Math.max(start, 0), Math.max(end, 0), text));
}
