import {type Key, type Path, startsWith} from '../../../core/support';
import {topOfComments} from '../../text/comments';
import {type Blocks, linesOf, marginOf, type Pastes, type Style} from '../../text/cuttings';
import type {Edit} from '../../text/edits';
import {edit, insertion, isInHeader, lineAt} from '../../text/lines';
import type {Range} from '../../text/ranges';
import {endOf, type GroupNode, type Slot, type SourceEntry} from '../../text/tree';
import {writeKey} from '../../text/write';
import {dottedName, TOML_NOTATION} from './notation';

// TOML's tables, which are spelt by headers and dotted names.

const DOTTED_NAME = /(?:[\w-]+|"[^"]*"|'[^']*') *\. */g;

/** A table that is not written as one value. */
function isSpreadOut(style: Style, {key, node}: SourceEntry): boolean {
  return isInHeader(style.text, key) || (node.kind === 'group' && style.text[node.start] !== '{');
}

/** Where the whole dotted name that holds a key starts. */
function nameStart({text}: Style, key: Range): number {
  const line = lineAt(text, key.start);
  return line.start + line.text.search(/[^\s[]/);
}

/** Moves a table by giving it its new name wherever it is named. */
function renameTable(
  style: Style,
  entry: SourceEntry,
  from: Path,
  to: Path,
): Array<Edit> | undefined {
  const isName = (key: Key): key is string => typeof key === 'string';
  const [old, names] = [from.filter(isName), to.filter(isName)];
  const edits = [];
  for (const key of [entry.key, ...(entry.repeats ?? [])]) {
    const start = nameStart(style, key);
    const dots = style.text.slice(start, key.start).match(DOTTED_NAME)?.length ?? 0;
    const section = old.slice(0, -1 - dots);
    if (!startsWith(names, section)) return undefined;
    edits.push(edit(start, key.end, dottedName(names.slice(section.length))));
  }
  return edits;
}

function statementsOf(style: Style, pastes: Pastes, margin: string, prefix = ''): string {
  return Array.from(pastes, ([name, paste]) =>
    paste instanceof Map
      ? statementsOf(style, paste, margin, `${prefix}${writeKey(TOML_NOTATION, name)}.`)
      : linesOf(style, paste, margin, '', prefix + paste.key),
  ).join('');
}

function lastStatement(style: Style, table: GroupNode): SourceEntry | undefined {
  return table.entries
    .filter(({key}) => !isInHeader(style.text, key))
    .map(entry =>
      isSpreadOut(style, entry) ? lastStatement(style, entry.node as GroupNode) : entry,
    )
    .reduce((a, b) => (!a || (b && b.key.start > a.key.start) ? b : a), undefined);
}

/** Adds options below the last one of a header, or of the top of the file. */
function regroupSection(
  style: Style,
  {node, parent}: Slot,
  _: boolean,
  pastes: Pastes,
): Array<Edit> {
  const table = node as GroupNode;
  const {text} = style;
  const last = lastStatement(style, table);
  const line = lineAt(text, last?.key.start ?? table.start);
  const statements = statementsOf(style, pastes, marginOf(line));
  if (statements === '') return [];
  if (last || parent)
    return [insertion(lineAt(text, last ? endOf(last) : table.end).end, statements)];
  return [insertion(topOfComments(TOML_NOTATION, text, line).start - 1, statements)];
}

export const TABLES: Blocks = {
  startOf: (style, key) => nameStart(style, key) - Number(isInHeader(style.text, key)),
  isSpreadOut,
  rename: renameTable,
  isImplied: ({text}, {start}) => !/[[{]/.test(text.charAt(start)),
  regroup: regroupSection,
};
