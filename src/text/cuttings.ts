import type {FormatName, Range, SourceEntry} from '../support/source';
import {hasHashComments, topOfComments} from './comments';
import {type Line, lineAt} from './lines';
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
  format: FormatName;
  text: string;
  /** One level of indentation. */
  step: string;
}

export function styleOf(format: FormatName, text: string): Style {
  const [, , step = '  '] =
    /^([ \t]*)[^\s#/-].*[:{[]\n\1([ \t]+)[^\s*]/m.exec(text.slice(0, 20_000)) ?? [];
  return {format, text, step};
}

export function endOf(entry: SourceEntry): number {
  return entry.end ?? entry.node.end;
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
  const isFixed = format === 'TOML' || (format !== 'YAML' && /`|\\\n/.test(cutting.rest));
  const rest = isFixed
    ? cutting.rest
    : cutting.rest.replace(new RegExp(`\n${cutting.margin}(?=.)`, 'g'), `\n${margin}`);
  return [...cutting.above, key + rest + after + cutting.beside]
    .map(line => `\n${margin}${line}`)
    .join('');
}

/** What follows a value on its line, if that is at most a comma and a comment. */
export function lineEnding(
  {format, text}: Style,
  end: number,
): {end: number; beside: string} | undefined {
  const pattern = hasHashComments(format)
    ? /(?:[ \t]*,)?([ \t]*(?:#.*)?)$/my
    : /(?:[ \t]*,)?([ \t]*(?:\/\/.*|\/\*(?:(?!\*\/).)*\*\/[ \t]*)?)$/my;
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
