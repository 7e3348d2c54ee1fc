import {
  type Blocks,
  groupKey,
  lineEnding,
  linesOf,
  type Pastes,
  type Style,
} from '../../text/cuttings';
import {dataOf} from '../../text/data';
import type {Edit} from '../../text/edits';
import {edit, followsDash, insertion, lineAt, lineBelow} from '../../text/lines';
import type {Range} from '../../text/ranges';
import {endOf, type Slot, type SourceEntry} from '../../text/tree';
import {writeValue} from '../../text/write';
import {YAML_NOTATION} from './notation';

// YAML's groups by indentation.

function columnOf({text}: Style, offset: number): string {
  return ' '.repeat(offset - lineAt(text, offset).start);
}

function blockOf(style: Style, pastes: Pastes, margin: string): string {
  return Array.from(pastes, ([name, paste]) =>
    paste instanceof Map
      ? `\n${margin}${groupKey(style, name, paste)}:${blockOf(style, paste, margin + style.step)}`
      : linesOf(style, paste, margin),
  ).join('');
}

/** Where an option ends, with the comments below it that are indented as its insides are. */
function endOfBlock(style: Style, entry: SourceEntry): number {
  const {text} = style;
  const {length: column} = columnOf(style, entry.key.start);
  const isBlock =
    entry.node.kind !== 'scalar' && lineAt(text, entry.key.start).end < entry.node.start;
  let end = endOf(entry);
  let line = isBlock ? lineBelow(text, lineAt(text, end)) : undefined;
  for (
    ;
    line && line.indent > column && line.text[line.indent] === '#';
    line = lineBelow(text, line)
  )
    ({end} = line);
  return end;
}

/** The option on the line of an item's dash. If the next line has an option too, that takes its place. */
function besideDash(
  style: Style,
  entry: SourceEntry,
  next: SourceEntry | undefined,
): {range: Range; beside: string} | undefined {
  const {text} = style;
  const {start} = entry.key;
  const ending = lineEnding(style, endOf(entry));
  if (!ending || !followsDash(text, start)) return undefined;
  const isNext = next && text.slice(ending.end, next.key.start).trim() === '';
  const range = isNext ? {start, end: next.key.start} : {start: start - 1, end: ending.end};
  return {range, beside: ending.beside};
}

/** Adds options to a block, or below a name that has no value yet. */
function regroupBlock(
  style: Style,
  {node, entry}: Slot,
  isEmptied: boolean,
  pastes: Pastes,
): Array<Edit> {
  if (pastes.size === 0)
    // With nothing below it, the name would be read as null.
    return isEmptied && entry ? [insertion(style.text.indexOf(':', entry.key.end) + 1, ' {}')] : [];
  const margin =
    node.kind === 'group'
      ? columnOf(style, node.start)
      : columnOf(style, entry?.key.start ?? 0) + style.step;
  const spelledNull =
    node.kind === 'scalar' && node.end > node.start ? [edit(node.start - 1, node.end, '')] : [];
  const {end} = lineAt(style.text, node.end);
  return [...spelledNull, insertion(end, blockOf(style, pastes, margin))];
}

export const INDENTED_BLOCKS: Blocks = {
  endOf: endOfBlock,
  marginAt: columnOf,
  inline: ({node}, rest) =>
    !/^: +["'[{]/.test(rest) && /[\n,[\]{}]/.test(rest)
      ? `: ${writeValue(YAML_NOTATION, dataOf(node))}`
      : undefined,
  cutShared: besideDash,
  regroup: regroupBlock,
};
