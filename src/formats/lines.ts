import type {Edit, Range} from '../support/source';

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

/** Whether what starts here is an item of a YAML list. */
export function followsDash(text: string, offset: number): boolean {
  return /- +$/.test(text.slice(lineAt(text, offset).start, offset));
}

/** A line of YAML or TOML, up to its comment. */
export function withoutComment(line: string): string {
  for (const {0: token, index} of line.matchAll(
    /(?<!\w)(?:"(?:[^"\\]|\\.){0,9999}"|'[^']{0,9999}')|(?<![^\s\]}"'])#/g,
  ))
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

export function insertion(offset: number, text: string): Edit {
  return edit(offset, offset, text);
}

/** Edits must not overlap. Those at one offset keep their order. */
export function applyEdits(text: string, edits: ReadonlyArray<Edit>): string {
  let made = '';
  let offset = 0;
  for (const {start, end, text: inserted} of sortedEdits(edits)) {
    made += text.slice(offset, start) + inserted;
    offset = Math.max(offset, end);
  }
  return made + text.slice(offset);
}

export function sortedEdits(edits: ReadonlyArray<Edit>): Array<Edit> {
  return [...edits].sort((a, b) => a.start - b.start || a.end - b.end);
}

/** Where an offset of the edited text was before the edits. Inside what was put in, it is that edit's start. */
export function offsetBefore(offset: number, edits: ReadonlyArray<Edit>): number {
  let shift = 0;
  for (const {start, end, text} of sortedEdits(edits)) {
    if (offset < start + shift) break;
    if (offset < start + shift + text.length) return start;
    shift += text.length - (end - start);
  }
  return offset - shift;
}
