import type {Path} from '../../core/support';
import {topOfComments} from './comments';
import type {Edit} from './edits';
import {type Line, lineAt} from './lines';
import type {Notation} from './notation';
import type {Range} from './ranges';
import type {Slot, SourceEntry, SourceNode} from './tree';
import {writeKey} from './write';

// An option that is cut out of its file, and how it is written elsewhere.

export interface Cutting {
  key: string;
  /** From the end of the key to the end of the value. */
  rest: string;
  /** The same on one line, for a YAML block that goes between braces. */
  inline?: string;
  /** What each further line of `rest` was indented by. */
  margin: string;
  above: Array<string>;
  beside: string;
}

/** What goes into a group, by name: options, and groups that have to be made for them. */
export type Pastes = Map<string, Cutting | Pastes>;

/** How one file is written. */
export interface Style {
  format: Notation;
  text: string;
  /** One level of indentation. */
  step: string;
}

/** How a format moves options in groups that have no braces. */
export interface Blocks {
  /** Where an option's text starts and ends, if not at its key and its value. */
  startOf?(style: Style, key: Range): number;
  endOf?(style: Style, entry: SourceEntry): number;
  /** What the further lines of an option are indented by, if not like its first. */
  marginAt?(style: Style, start: number): string;
  /** The option on one line, if it could not go between braces as it is. */
  inline?(entry: SourceEntry, rest: string): string | undefined;
  /** Cuts an option that shares its line. */
  cutShared?(
    style: Style,
    entry: SourceEntry,
    next: SourceEntry | undefined,
  ): {range: Range; beside: string} | undefined;
  /** Whether a group is spelt in several places, so that it is moved by `rename`. */
  isSpreadOut?(style: Style, entry: SourceEntry): boolean;
  rename?(style: Style, entry: SourceEntry, from: Path, to: Path): Array<Edit> | undefined;
  /** Whether a group has no text of its own, and only the names of its options spell it. */
  isImplied?(style: Style, node: SourceNode): boolean;
  /** Adds options to a group, or in place of a null. */
  regroup(style: Style, slot: Slot, isEmptied: boolean, pastes: Pastes): Array<Edit>;
}

/** A line that opens a group, and the one below it. The second group is the step between them. */
const FIRST_STEP = /^([ \t]*)[^\s#/-].*[:{[]\n\1([ \t]+)[^\s*]/m;

export function styleOf(format: Notation, text: string): Style {
  const [, , step = '  '] = FIRST_STEP.exec(text.slice(0, 20_000)) ?? [];
  return {format, text, step};
}

export function marginOf(line: Line): string {
  return line.text.slice(0, line.indent);
}

export function cuttingsIn(pastes: Pastes): Array<Cutting> {
  return [...pastes.values()].flatMap(paste => (paste instanceof Map ? cuttingsIn(paste) : paste));
}

/** The name of a new group, quoted like the option that it is made for. */
export function groupKey({format}: Style, name: string, pastes: Pastes): string {
  return writeKey(format, name, cuttingsIn(pastes)[0]?.key.charAt(0));
}

/** The lines of a cutting at its new margin, with `after` between the value and the comment beside it. */
export function linesOf(
  {format}: Style,
  cutting: Cutting,
  margin: string,
  after = '',
  key = cutting.key,
): string {
  // The lines of a template or of a long string are its text.
  const isFixed =
    format.nesting === 'brackets' ? /`|\\\n/.test(cutting.rest) : format.nesting === 'tables';
  const old = cutting.margin;
  const moved = (line: string): string =>
    line !== old && line.startsWith(old) ? margin + line.slice(old.length) : line;
  const rest = isFixed ? cutting.rest : cutting.rest.replace(/(?<=\n).+/g, moved);
  return [...cutting.above, key + rest + after + cutting.beside]
    .map(line => `\n${margin}${line}`)
    .join('');
}

/** What follows a value on its line, if that is at most a comma and a comment. */
export function lineEnding(
  {format, text}: Style,
  end: number,
): {end: number; beside: string} | undefined {
  const {toLineEnd, block} = format.comments;
  const comment = block ? `${toLineEnd}|(?=.*\\*/)${block}[ \\t]*` : toLineEnd;
  const pattern = new RegExp(`(?:[ \\t]*,)?([ \\t]*(?:${comment})?)$`, 'my');
  pattern.lastIndex = end;
  const [all, beside = ''] = pattern.exec(text) ?? [];
  return all === undefined ? undefined : {end: end + all.length, beside};
}

/** An option with lines of its own, and the comments that are about it. The range starts at the line break before. */
export function ownLines(
  style: Style,
  start: number,
  end: number,
): {range: Range; above: Array<string>; beside: string} | undefined {
  const {format, text} = style;
  const line = lineAt(text, start);
  const ending = lineEnding(style, end);
  if (!ending || start > line.start + line.indent) return undefined;
  const top = topOfComments(format, text, line);
  const above = text.slice(top.start, line.start).split('\n').slice(0, -1);
  return {
    range: {start: top.start - 1, end: ending.end},
    above: above.map(one =>
      one.startsWith(marginOf(line)) ? one.slice(line.indent) : one.trimStart(),
    ),
    beside: ending.beside,
  };
}
