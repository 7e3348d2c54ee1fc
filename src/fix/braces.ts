import {
  cuttingsIn,
  groupKey,
  lineEnding,
  linesOf,
  marginOf,
  type Pastes,
  type Style,
} from '../syntax/text/cuttings';
import type {Edit} from '../syntax/text/edits';
import {edit, insertion, lineAt} from '../syntax/text/lines';
import type {Range} from '../syntax/text/ranges';
import {endOf, type GroupNode, type SourceEntry} from '../syntax/text/tree';

// Groups between braces: in JSON and JavaScript, YAML's flow maps, TOML's inline tables.

/** The offset of an option's comma, which may come after spaces and comments. */
function commaAfter({format, text}: Style, entry: SourceEntry): number | undefined {
  const {toLineEnd, block} = format.comments;
  const pattern = new RegExp(`(?:\\s|${toLineEnd}\\n${block ? `|${block}` : ''})*,`, 'y');
  pattern.lastIndex = endOf(entry);
  return pattern.test(text) ? pattern.lastIndex - 1 : undefined;
}

/** What goes with an option that shares its line: its comma, and the space on one side. */
export function inlineRange(style: Style, entry: SourceEntry, followsKept: boolean): Range {
  const {text} = style;
  let [start, end] = [entry.key.start, (commaAfter(style, entry) ?? endOf(entry) - 1) + 1];
  if (followsKept) while (text[start - 1] === ' ') start--;
  else while (text[end] === ' ') end++;
  return {start, end};
}

/** `a: 1, db: {port: 2}` */
function onOneLine(style: Style, pastes: Pastes): string {
  return Array.from(pastes, ([name, paste]) =>
    paste instanceof Map
      ? `${groupKey(style, name, paste)}${style.format.assign}{${onOneLine(style, paste)}}`
      : paste.key + (paste.inline ?? paste.rest),
  ).join(', ');
}

/** How the lines of new options are laid out. */
interface Layout {
  margin: string;
  /** The file puts a comma after a group's last option too. */
  hasLastComma: boolean;
  /** Something else comes after the new options in their group. */
  isFollowed?: boolean;
}

function onOwnLines(
  style: Style,
  pastes: Pastes,
  {margin, hasLastComma, isFollowed}: Layout,
): string {
  return Array.from(pastes, ([name, paste], index) => {
    const comma = hasLastComma || isFollowed || index < pastes.size - 1 ? ',' : '';
    if (!(paste instanceof Map))
      return linesOf(style, {...paste, rest: paste.inline ?? paste.rest}, margin, comma);
    const inside = onOwnLines(style, paste, {margin: margin + style.step, hasLastComma});
    return `\n${margin}${groupKey(style, name, paste)}${style.format.assign}{${inside}\n${margin}}${comma}`;
  }).join('');
}

/** There is no room for comments inside one line, so they go above it. */
function commentsAbove({text}: Style, node: Range, pastes: Pastes): Array<Edit> {
  const line = lineAt(text, node.start);
  const comments = cuttingsIn(pastes).flatMap(({above, beside}) =>
    [...above, beside.trim()].filter(Boolean),
  );
  return comments.map(comment => insertion(line.start, `${marginOf(line)}${comment}\n`));
}

/** A group in place of a `null`. */
export function replaceNull(style: Style, node: Range, pastes: Pastes): Array<Edit> {
  const group = edit(node.start, node.end, `{${onOneLine(style, pastes)}}`);
  return [...commentsAbove(style, node, pastes), group];
}

/** Adds the new options after those that are kept, and sets the commas right. */
export function regroupBraces(
  style: Style,
  group: GroupNode,
  kept: Array<SourceEntry>,
  pastes: Pastes,
): Array<Edit> {
  // `{a: 1, ...base}`: a spread is not in the tree, so new options go first there.
  const hasSpread = Boolean(group.unplaced?.length);
  const last = hasSpread ? undefined : kept.at(-1);
  const comma = last && commaAfter(style, last);
  const final = group.entries.at(-1);
  const hasLastComma = final !== undefined && commaAfter(style, final) !== undefined;
  // `{a: 1, b: 2}` has lost `b`, and so `a` loses its comma.
  if (pastes.size === 0)
    return comma === undefined || hasLastComma ? [] : [edit(comma, comma + 1, '')];

  const newComma = last && comma === undefined ? [insertion(endOf(last), ',')] : [];
  const lines = addedAsLines(style, group, last, pastes, {hasLastComma, isFollowed: hasSpread});
  if (lines) return [...newComma, lines];

  const ending = hasSpread ? ', ' : hasLastComma ? ',' : '';
  const line = `${last ? ' ' : ''}${onOneLine(style, pastes)}${ending}`;
  const offset = comma === undefined ? endOfKept(group, last) : comma + 1;
  return [...commentsAbove(style, group, pastes), ...newComma, insertion(offset, line)];
}

function endOfKept(group: GroupNode, last: SourceEntry | undefined): number {
  return last ? endOf(last) : group.start + 1;
}

/** The new options on lines of their own, unless the group is written on one line. */
function addedAsLines(
  style: Style,
  group: GroupNode,
  last: SourceEntry | undefined,
  pastes: Pastes,
  commas: Omit<Layout, 'margin'>,
): Edit | undefined {
  const {format, text, step} = style;
  const end = endOfKept(group, last);
  const outer = marginOf(lineAt(text, group.start));
  const ending = lineEnding(style, end);
  if (ending) {
    const isBelowBrace = last && text.slice(group.start, last.key.start).includes('\n');
    const margin = isBelowBrace ? marginOf(lineAt(text, last.key.start)) : outer + step;
    return insertion(ending.end, onOwnLines(style, pastes, {...commas, margin}));
  }
  // An indented `"db": {}` is in a file that is laid out in lines, so it is opened up.
  const opensUp =
    text.slice(group.start, group.end) === '{}' && format.nesting === 'brackets' && outer !== '';
  const layout = {margin: outer + step, hasLastComma: false};
  return opensUp ? insertion(end, `${onOwnLines(style, pastes, layout)}\n${outer}`) : undefined;
}
