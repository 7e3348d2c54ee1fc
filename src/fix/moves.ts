import {isInHeader, isSpreadOut, nameStart, regroupSection, renameTable} from '../formats/toml/moves';
import {besideDash, columnOf, endOfBlock, regroupBlock} from '../formats/yaml/moves';
import {cached, type Path} from '../support/objects';
import type {Edit, GroupNode, Range, Slot, SourceDocument, SourceEntry, SourceNode} from '../support/source';
import {commentsIn} from '../text/comments';
import {type Cutting, endOf, marginOf, ownLines, type Pastes, type Style, styleOf} from '../text/cuttings';
import {dataOf} from '../text/data';
import {applyEdits, edit, lineAt, sortedEdits} from '../text/lines';
import {TreeIndex} from '../text/tree';
import {assignOf, usualQuote, writeKey, writeValue} from '../text/write';
import {inlineRange, regroupBraces, replaceNull} from './braces';

/** An option that goes to another group. The paths start at the top of the file. */
export interface Relocation {
  from: Path;
  to: Path;
  /** Its value there, if that is another. */
  value?: {data: unknown};
  /** A group that this leaves empty goes too, if it is deeper than this. */
  prunesBelow: number;
}

/** All that happens to one group. */
interface Work {
  typed: Slot;
  path: Path;
  cuts: Map<SourceEntry, {range: Range; cutting: Cutting | undefined}>;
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
  private readonly style: Style;
  private readonly tree = new TreeIndex();
  private readonly works = new Map<SourceNode, Work>();
  private readonly edits: Array<Edit> = [];
  private readonly removed: Array<Path> = [];
  private readonly leaving = new Set<SourceEntry | undefined>();
  private readonly filled = new Set<SourceNode>();

  constructor(private readonly document: SourceDocument) {
    this.style = styleOf(document.format, document.text);
  }

  make(moves: Array<Relocation>): {edits: Array<Edit>; removed: Array<Path>} {
    for (const {from} of moves) this.leaving.add(this.at(from).entry);
    for (const move of moves) this.move(move);
    const deepestFirst = (): Array<Work> =>
      [...this.works.values()].sort((a, b) => b.path.length - a.path.length);
    for (const work of deepestFirst()) this.prune(work);
    for (const work of deepestFirst()) {
      for (const {range} of work.cuts.values()) this.edits.push({...range, text: ''});
      for (const one of this.regroup(work)) this.edits.push(one);
    }
    return {edits: fromFirstLine(sortedEdits(this.edits)), removed: this.removed};
  }

  private at(path: Path): Slot {
    return must(this.tree.at(this.document.root, path));
  }

  private workAt(path: Path): Work {
    const typed = this.at(path);
    return cached(this.works, typed.node, () => ({
      typed,
      path,
      cuts: new Map(),
      pastes: new Map(),
      prunesBelow: Infinity,
    }));
  }

  private hasBraces({start}: Range): boolean {
    return this.style.text[start] === '{';
  }

  private endOf(entry: SourceEntry): number {
    return this.style.format === 'YAML' ? endOfBlock(this.style, entry) : endOf(entry);
  }

  private move({from, to, value, prunesBelow}: Relocation): void {
    const {style} = this;
    const {format, text} = style;
    const entry = must(this.at(from).entry);
    const work = this.workAt(from.slice(0, -1));
    work.prunesBelow = Math.min(work.prunesBelow, prunesBelow);
    if (format === 'TOML' && !this.hasBraces(work.typed.node) && isSpreadOut(style, entry)) {
      this.edits.push(...must(!value && renameTable(style, entry, from, to)));
      work.cuts.set(entry, {
        range: {start: entry.key.start, end: entry.key.start},
        cutting: undefined,
      });
      return;
    }

    const {key, node} = entry;
    const name = String(to.at(-1));
    const written = text.slice(key.end, this.endOf(entry));
    // `{port}` is short for `{port: port}`.
    const rest = written === '' && name !== entry.name ? `: ${entry.name}` : written;
    const converted =
      value &&
      assignOf(format) +
        writeValue(format, value.data, format === 'YAML' ? undefined : usualQuote(format, text));
    const isBlock = format === 'YAML' && !/^: +["'[{]/.test(rest) && /[\n,[\]{}]/.test(rest);
    const cutting = this.cut(work, entry, {
      key:
        name === entry.name
          ? text.slice(key.start, key.end)
          : writeKey(format, name, text[key.start]),
      rest: converted ?? rest,
      inline: converted ?? (isBlock ? `: ${writeValue(format, dataOf(node))}` : undefined),
    });
    this.paste(to, cutting);
  }

  private cut(
    work: Work,
    entry: SourceEntry,
    written: Pick<Cutting, 'key' | 'rest' | 'inline'>,
  ): Cutting {
    const {style} = this;
    const {entries} = work.typed.node as GroupNode;
    const isInBraces = this.hasBraces(work.typed.node);
    const start =
      style.format === 'TOML' && !isInBraces
        ? nameStart(style, entry.key) - Number(isInHeader(style, entry.key))
        : entry.key.start;
    const index = entries.indexOf(entry);
    const next = this.leaving.has(entries[index + 1]) ? undefined : entries[index + 1];
    const {range, ...comments} =
      ownLines(style, start, this.endOf(entry)) ??
      (isInBraces
        ? {
            range: inlineRange(
              style,
              entry,
              entries.some((one, at) => at < index && !this.leaving.has(one)),
            ),
          }
        : must(besideDash(style, entry, next)));
    const margin =
      style.format === 'YAML' ? columnOf(style, start) : marginOf(lineAt(style.text, start));
    const cutting = {above: [], beside: '', margin, ...written, ...comments};
    work.cuts.set(entry, {range, cutting});
    return cutting;
  }

  /** Into the deepest group on the way that is there. The rest are made. */
  private paste(to: Path, cutting: Cutting): void {
    let depth = 0;
    let {root: node} = this.document;
    for (const [index, key] of to.slice(0, -1).entries()) {
      const inner = this.tree.inside(node, key);
      if (!inner || this.leaving.has(inner.entry)) break;
      this.filled.add((node = inner.node));
      // A TOML table with no header of its own takes dotted names, from the one around it.
      if (this.style.format !== 'TOML' || /[[{]/.test(this.style.text.charAt(node.start)))
        depth = index + 1;
    }
    let {pastes} = this.workAt(to.slice(0, depth));
    for (const key of to.slice(depth, -1)) {
      const inner = cached(pastes, must(typeof key === 'string' && key), (): Pastes => new Map());
      pastes = must(inner instanceof Map && inner);
    }
    pastes.set(String(to.at(-1)), cutting);
  }

  /** Removes a group that is left empty. Its comments go with its first option. */
  private prune(work: Work): void {
    const {format, text} = this.style;
    const {node, entry} = work.typed;
    const isEmptied =
      node.kind === 'group' && node.entries.length === work.cuts.size && !node.unplaced?.length;
    if (!entry || !isEmptied || this.filled.has(node) || !this.works.has(node)) return;
    const isImplied = format === 'TOML' && !/[[{]/.test(text.charAt(node.start));
    if (!isImplied && work.path.length <= work.prunesBelow) return;

    this.removed.push(work.path);
    this.leaving.add(entry);
    const outer = this.workAt(work.path.slice(0, -1));
    outer.prunesBelow = Math.min(outer.prunesBelow, work.prunesBelow);
    const inner = [...work.cuts.values()];
    const cutting = inner.find(one => one.cutting)?.cutting;
    if (!isImplied) this.cut(outer, entry, {key: '', rest: ''});
    const range = outer.cuts.get(entry)?.range ?? {start: node.start, end: node.start};
    outer.cuts.set(entry, {range, cutting});
    const within = inner.filter(
      one => one.range.start >= range.start && one.range.end <= range.end,
    );
    const left = applyEdits(
      text.slice(Math.max(range.start, 0), range.end),
      within.map(({range: {start, end}}) =>
        edit(start - Math.max(range.start, 0), end - Math.max(range.start, 0), ''),
      ),
    );
    cutting?.above.unshift(...commentsIn(format, left));
    // The options of a TOML table lie outside its header, and are still to be cut.
    if (format !== 'TOML' || this.hasBraces(node)) this.works.delete(node);
    this.prune(outer);
  }

  private regroup({typed, path, cuts, pastes}: Work): Array<Edit> {
    const {style} = this;
    const {node} = typed;
    if (node.kind !== 'group') {
      must(node.kind === 'scalar' && node.value === null);
      return style.format === 'YAML' && !this.hasBraces(typed.parent ?? node)
        ? regroupBlock(style, typed, false, pastes)
        : replaceNull(style, node, pastes);
    }
    const kept = node.entries.filter(entry => !cuts.has(entry));
    if (this.hasBraces(node)) return regroupBraces(style, node, kept, pastes);
    if (style.format === 'TOML') return regroupSection(style, node, path.length === 0, pastes);
    must(style.format === 'YAML');
    return regroupBlock(style, typed, kept.length === 0, pastes);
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
