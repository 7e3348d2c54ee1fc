import {type Edit, sortedEdits} from './edits';
import type {Range} from './ranges';

// Lines and edits of a text whose line breaks are all `\n`.

export interface Line extends Range {
  text: string;
  indent: number;
}

export function lineAt(text: string, offset: number): Line {
  const start = offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0;
  const next = text.indexOf('\n', offset);
  const end = next < 0 ? text.length : next;
  const content = text.slice(start, end);
  return {start, end, text: content, indent: content.search(/[^ \t]|$/)};
}

export function lineAbove(text: string, {start}: Range): Line | undefined {
  return start > 0 ? lineAt(text, start - 1) : undefined;
}

export function lineBelow(text: string, {end}: Range): Line | undefined {
  return end < text.length ? lineAt(text, end + 1) : undefined;
}

/** The lines from this one on, upwards or downwards, that are neither blank nor a `#` comment. */
export function* codeLines(
  text: string,
  first: Line | undefined,
  step: typeof lineAbove,
): Generator<Line, undefined> {
  for (let line = first; line; line = step(text, line))
    if (!/^\s*(?:#|$)/.test(line.text)) yield line;
}

/** The nearest line above or below that is neither blank nor a `#` comment. */
export function codeLine(text: string, from: Range, step: typeof lineAbove): Line | undefined {
  return codeLines(text, step(text, from), step).next().value;
}

/** A line without its indentation. */
export function contentOfLine({start, indent, end}: Line): Range {
  return {start: start + indent, end};
}

/** Whether what starts here is an item of a YAML list. */
export function followsDash(text: string, offset: number): boolean {
  return /- +$/.test(text.slice(lineAt(text, offset).start, offset));
}

/** Whether a name is part of a table's `[header]`. */
export function isInHeader(text: string, {start}: Range): boolean {
  return lineAt(text, start).text.trimStart().startsWith('[');
}

/** A string, or a `#` that is no part of a word. */
const STRING_OR_HASH = /(?<![\w\\])(?:"(?:[^"\\]|\\.){0,9999}"|'[^']{0,9999}')|(?<![^\s\]}"'])#/g;

/** A line of YAML or TOML, up to its comment. */
export function withoutComment(line: string): string {
  for (const {0: token, index} of line.matchAll(STRING_OR_HASH))
    if (token === '#') return line.slice(0, index);
  return line;
}

export function edit(start: number, end: number, text: string): Edit {
  return {start, end, text};
}

/** An edit for each match of a global pattern in a range. */
export function editsOf(
  text: string,
  {start, end}: Range,
  pattern: RegExp,
  to: string | ((match: string) => string),
): Array<Edit> {
  return Array.from(text.slice(start, end).matchAll(pattern), ({0: match, index}) =>
    edit(start + index, start + index + match.length, typeof to === 'string' ? to : to(match)),
  );
}

export function shiftedBy(by: number, edits: Array<Edit>): Array<Edit> {
  return edits.map(({start, end, text}) => edit(start + by, end + by, text));
}

export function insertion(offset: number, text: string): Edit {
  return edit(offset, offset, text);
}

/** How many elements pass, in an array whose passing elements come first. */
export function countPassing<Element>(
  elements: ReadonlyArray<Element>,
  passes: (element: Element) => boolean,
): number {
  let [low, high] = [0, elements.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(elements[middle] as Element)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Those that overlap a range, of ranges that are in order and apart. */
export function overlapping<One extends Range>(
  ranges: ReadonlyArray<One>,
  {start, end}: Range,
): Array<One> {
  return ranges.slice(
    countPassing(ranges, one => one.end <= start),
    countPassing(ranges, one => one.start < end),
  );
}

/** The range of one edit, before it is made and after. */
type Pair = Record<'old' | 'now', Range>;

/** Follows places from one side of some edits to the other. */
export class Shift {
  readonly #pairs: Array<Pair>;

  constructor(edits: ReadonlyArray<Edit>) {
    let by = 0;
    this.#pairs = sortedEdits(edits).map(old => {
      const start = old.start + by;
      by += old.text.length - (old.end - old.start);
      return {old, now: {start, end: start + old.text.length}};
    });
  }

  /** Where an offset of the edited text was. Inside what was put in, it is that edit's start. */
  offsetBefore(offset: number): number {
    const {old, now} =
      this.#pairs[countPassing(this.#pairs, pair => pair.now.start <= offset) - 1] ?? {};
    if (!old || !now) return offset;
    return offset < now.end ? old.start : offset - now.end + old.end;
  }

  /** What a range is on the other side, with all of any edit that it touches. */
  range({start, end}: Range, from: 'old' | 'now'): Range {
    const to = from === 'old' ? 'now' : 'old';
    const first = this.#pairs[countPassing(this.#pairs, pair => pair[from].start < start) - 1];
    const last = this.#pairs[countPassing(this.#pairs, pair => pair[from].start <= end) - 1];
    const past = (pair: Pair, offset: number): number =>
      pair[to].end + Math.max(offset - pair[from].end, 0);
    return {
      start: !first ? start : start < first[from].end ? first[to].start : past(first, start),
      end: last ? past(last, end) : end,
    };
  }
}

/** `<<<<<<< ours` or `>>>>>>> theirs`, which git leaves in a file that it could not merge. */
export const CONFLICT_MARKER = /^(?:<{7}|>{7})(?: .*)?$/m;

/** YAML's `|` or `>-`, after any tag or anchor: the lines indented below it are all text. */
export const BLOCK_HEADER = /(?:^|\s)[|>][\d+-]*$/;
