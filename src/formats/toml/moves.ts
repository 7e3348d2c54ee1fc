import {type Path, startsWith} from '../../support/objects';
import type {Edit, GroupNode, Range, SourceEntry} from '../../support/source';
import {topOfComments} from '../../text/comments';
import {endOf, linesOf, marginOf, type Pastes, type Style} from '../../text/cuttings';
import {edit, insertion, lineAt} from '../../text/lines';
import {writeKey} from '../../text/write';

// TOML's tables, which are spelt by headers and dotted names.

const DOTTED_NAME = /(?:[\w-]+|"[^"]*"|'[^']*') *\. */g;

export function isInHeader({text}: Pick<Style, 'text'>, {start}: Range): boolean {
  return lineAt(text, start).text.trimStart().startsWith('[');
}

/** A table that is not written as one value. */
export function isSpreadOut(style: Style, {key, node}: SourceEntry): boolean {
  return isInHeader(style, key) || (node.kind === 'group' && style.text[node.start] !== '{');
}

/** Where the whole dotted name that holds a key starts. */
export function nameStart({text}: Style, key: Range): number {
  const line = lineAt(text, key.start);
  return line.start + line.text.search(/[^\s[]/);
}

/** Moves a table by giving it its new name wherever it is named. */
export function renameTable(
  style: Style,
  entry: SourceEntry,
  from: Path,
  to: Path,
): Array<Edit> | undefined {
  const [old, names] = [from, to].map(path => path.filter(key => typeof key === 'string')) as [
    Array<string>,
    Array<string>,
  ];
  const edits = [];
  for (const key of [entry.key, ...(entry.repeats ?? [])]) {
    const start = nameStart(style, key);
    const section = old.slice(
      0,
      -1 - (style.text.slice(start, key.start).match(DOTTED_NAME)?.length ?? 0),
    );
    if (!startsWith(names, section)) return undefined;
    edits.push(
      edit(
        start,
        key.end,
        names
          .slice(section.length)
          .map(name => writeKey('TOML', name))
          .join('.'),
      ),
    );
  }
  return edits;
}

function statementsOf(style: Style, pastes: Pastes, margin: string, prefix = ''): string {
  return Array.from(pastes, ([name, paste]) =>
    paste instanceof Map
      ? statementsOf(style, paste, margin, `${prefix}${writeKey('TOML', name)}.`)
      : linesOf(style, paste, margin, '', prefix + paste.key),
  ).join('');
}

function lastStatement(style: Style, table: GroupNode): SourceEntry | undefined {
  return table.entries
    .filter(({key}) => !isInHeader(style, key))
    .map(entry =>
      isSpreadOut(style, entry) ? lastStatement(style, entry.node as GroupNode) : entry,
    )
    .reduce((a, b) => (!a || (b && b.key.start > a.key.start) ? b : a), undefined);
}

/** Adds options below the last one of a header, or of the top of the file. */
export function regroupSection(
  style: Style,
  table: GroupNode,
  isTop: boolean,
  pastes: Pastes,
): Array<Edit> {
  const {text} = style;
  const last = lastStatement(style, table);
  const line = lineAt(text, last?.key.start ?? table.start);
  const statements = statementsOf(style, pastes, marginOf(line));
  if (statements === '') return [];
  if (last || !isTop)
    return [insertion(lineAt(text, last ? endOf(last) : table.end).end, statements)];
  return [insertion(topOfComments('TOML', text, line).start - 1, statements)];
}
