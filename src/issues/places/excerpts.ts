import {sortedEdits} from '../../formats/lines';
import type {Edit, Range} from '../../support/source';
import type {Excerpt, Place} from '../printable';
import {MASK, mergeRanges} from '../secrets/names';
import {escapeControls, safeText} from '../text';

/** The most characters of a line to show, and how many of them come before the underline. */
const WIDTH = 100;
const LEAD = 40;
const TAB = '  ';

/** The index of the last element that passes, in an array whose passing elements come first. */
function lastPassing<Element>(
  elements: Array<Element>,
  passes: (element: Element) => boolean,
): number {
  let [low, high] = [0, elements.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(elements[middle] as Element)) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** In terminal cells: 2 for a CJK character or an emoji, 0 for a combining accent. */
function widthOf(text: string): number {
  return /^[ -~]*$/.test(text)
    ? text.length
    : (require('fast-string-width') as {default: (text: string) => number}).default(text);
}

/** Cuts excerpts from one text, whose line breaks are all `\n`. */
export class Excerpts {
  private readonly lineStarts = [0];
  private readonly masks: Array<Range>;

  constructor(
    private readonly text: string,
    masks: Array<Range>,
  ) {
    for (let index = text.indexOf('\n'); index >= 0; index = text.indexOf('\n', index + 1))
      this.lineStarts.push(index + 1);
    this.masks = mergeRanges(masks);
  }

  place(file: string, range: Range): Place {
    return {location: {file, ...this.positionOf(range.start)}, excerpt: this.cut(range)};
  }

  isMasked({start, end}: Range): boolean {
    const mask = this.masks[lastPassing(this.masks, one => one.end <= start) + 1];
    return mask !== undefined && mask.start < end;
  }

  /** The same text, with the masks over these ranges lifted. */
  showing(...ranges: Array<Range>): Excerpts {
    const masks = this.masks.filter(
      mask => !ranges.some(({start, end}) => mask.start < end && mask.end > start),
    );
    return Object.assign(Object.create(this) as Excerpts, {masks});
  }

  /** How the first edit's line reads after them all, unless that would show a secret. */
  edited(edits: Array<Edit>): string | undefined {
    const first = edits[0] as Edit;
    const line = this.lineOf(this.positionOf(first.start).line);
    const margin = line.end - line.start > WIDTH ? LEAD / 2 : WIDTH;
    const end = Math.min(line.end, first.end + margin);
    let offset = Math.max(line.start, first.start - margin);
    let shown = offset > line.start ? '…' : '';
    const from = offset;
    for (const one of sortedEdits(edits.filter(({start}) => start >= from && start <= end))) {
      const isBlank = /^[\s\p{P}\p{S}]*$/u.test(one.text);
      if (one.end > line.end || one.text.includes('\n') || (!isBlank && this.isMasked(one)))
        return undefined;
      shown += this.show({start: offset, end: one.start}) + safeText(one.text);
      offset = one.end;
    }
    return (
      shown +
      this.show({start: offset, end}) +
      (Math.max(end, offset) < line.end ? '…' : '')
    ).trim();
  }

  /** Every line, masked and escaped. */
  lines(): Array<string> {
    return this.lineStarts.map((_, index) => this.show(this.lineOf(index + 1)));
  }

  /** Columns count UTF-16 code units, as editors do. */
  positionOf(offset: number): {line: number; column: number} {
    const index = lastPassing(this.lineStarts, start => start <= offset);
    return {line: index + 1, column: offset - (this.lineStarts[index] as number) + 1};
  }

  /** The range's first line with an underline, below the line before it. */
  private cut({start, end}: Range): Excerpt {
    const {line, column} = this.positionOf(start);
    const skipped =
      column - 1 > WIDTH - LEAD && this.lineOf(line).end - this.lineOf(line).start > WIDTH
        ? column - 1 - LEAD
        : 0;
    const row = (number: number): string => {
      const {window, before, after} = this.windowOf(number, skipped);
      return before + this.show(window) + after;
    };

    const {window, before} = this.windowOf(line, skipped);
    const lead = widthOf(before + this.show({start: window.start, end: start}));
    const width =
      widthOf(
        before + this.show({start: window.start, end: Math.min(Math.max(end, start), window.end)}),
      ) - lead;
    return {line, rows: line > 1 ? [row(line - 1), row(line)] : [row(line)], lead, width};
  }

  private lineOf(line: number): Range {
    return {
      start: this.lineStarts[line - 1] as number,
      end: (this.lineStarts[line] ?? this.text.length + 1) - 1,
    };
  }

  private windowOf(line: number, skipped: number): {window: Range; before: string; after: string} {
    const whole = this.lineOf(line);
    const onBoundary = (offset: number): number =>
      Math.min(/[\udc00-\udfff]/.test(this.text.charAt(offset)) ? offset + 1 : offset, whole.end);
    const start = onBoundary(whole.start + skipped);
    const end = onBoundary(start + WIDTH);
    return {
      window: {start, end},
      before: start > whole.start ? '…' : '',
      after: end < whole.end ? '…' : '',
    };
  }

  /** A part of one line, with each secret in it replaced by the mask. */
  private show({start, end}: Range): string {
    let shown = '';
    let offset = start;
    for (
      let index = lastPassing(this.masks, mask => mask.end <= start) + 1;
      offset < end;
      index++
    ) {
      const mask = this.masks[index];
      if (!mask || mask.start >= end) break;
      const from = Math.max(mask.start, offset);
      const to = Math.min(mask.end, end);
      // A secret that runs over several lines keeps their indentation.
      shown += this.text.slice(offset, from) + this.text.slice(from, to).replace(/\S.*/s, MASK);
      offset = to;
    }
    return escapeControls((shown + this.text.slice(offset, end)).replaceAll('\t', TAB));
  }
}
