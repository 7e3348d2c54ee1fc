import {escapeControls, type Excerpt, safeText, type Site} from '../../core/issues';
import {isShown, MASK, type Secrecy} from '../../core/secrets';
import {type Edit, sortedEdits} from '../text/edits';
import {countPassing, overlapping} from '../text/lines';
import {mergeRanges, type Range} from '../text/ranges';
import {widthOf} from '../text/width';
import {unquoted} from '../text/write';
import type {Piece} from './pieces';

/** The most characters of a line to show, and how many of them come before the underline. */
const WIDTH = 100;
const LEAD = 40;
const TAB = '  ';
/** Stands for a value or a comment that is not the point. */
const LEFT_OUT = '…';

function lineStartsOf(text: string): Array<number> {
  const starts = [0];
  for (let index = text.indexOf('\n'); index >= 0; index = text.indexOf('\n', index + 1))
    starts.push(index + 1);
  return starts;
}

/** Cuts excerpts from one text, whose line breaks are all `\n`. They have no value but those asked for by `showing`. */
export class Excerpts {
  readonly #text: string;
  readonly #pieces: Array<Piece>;
  readonly #lineStarts: Array<number>;
  #shown: Array<Range> = [];
  #alsoSecret: ((typed: string) => Secrecy | undefined) | undefined;

  constructor(text: string, pieces: Array<Piece> = [], lineStarts = lineStartsOf(text)) {
    this.#text = text;
    this.#pieces = pieces;
    this.#lineStarts = lineStarts;
  }

  /**
   * The same text with the values and comments in these ranges shown, unless they may be secret.
   *
   * @param alsoSecret What the caller knows of their secrecy, and the text does not tell.
   */
  showing(ranges: Array<Range>, alsoSecret?: (typed: string) => Secrecy | undefined): Excerpts {
    const view = new Excerpts(this.#text, this.#pieces, this.#lineStarts);
    view.#shown = mergeRanges(ranges);
    view.#alsoSecret = alsoSecret;
    return view;
  }

  /** The value that a mistake is in, or else right after, or else before on its line. */
  valueNear({start, end}: Range): Array<Range> {
    const line = this.#lineOf(this.positionOf(start).line);
    const near = overlapping(this.#pieces, {
      start: Math.max(line.start, start - 1),
      end: Math.min(line.end, start + WIDTH),
    });
    const piece =
      near.find(one => one.end > start && one.start < end) ??
      near.find(({isComment}) => !isComment);
    return piece ? [{start: Math.max(piece.start, line.start), end: piece.end}] : [];
  }

  place(file: string, range: Range): Pick<Site, 'location' | 'excerpt'> {
    return {location: {file, ...this.positionOf(range.start)}, excerpt: this.#cut(range)};
  }

  /** Whether any of a range is left out or masked. */
  isCovered(range: Range): boolean {
    return this.#coversIn(range).length > 0;
  }

  /** The texts that are masked among those shown. */
  secrets(): Array<string> {
    const masks = this.#shown
      .flatMap(range => this.#coversIn(range))
      .filter(({text}) => text === MASK);
    return masks.map(({start, end}) => this.#text.slice(start, end));
  }

  /** How the first edit's line reads after them and the `others`, unless that would show a secret. */
  edited(edits: Array<Edit>, others: Array<Edit>): string | undefined {
    const first = edits[0] as Edit;
    const line = this.#lineOf(this.positionOf(first.start).line);
    const margin = line.end - line.start > WIDTH ? LEAD / 2 : WIDTH;
    const end = Math.min(line.end, first.end + margin);
    let offset = Math.max(line.start, first.start - margin);
    let shown = offset > line.start ? '…' : '';
    const isNear = ({start}: Edit): boolean => start >= offset && start <= end;
    const last = edits.filter(isNear).at(-1) ?? first;
    // No one could paste `checks: [{`, or `entry: […]`.
    const lacksCloser = edits.some(one => !isNear(one) && /^[\]}]$/.test(one.text));
    const between = this.#coversIn({start: first.start, end: last.end});
    if (lacksCloser || (last.text === ']' && between.some(({text}) => text === LEFT_OUT)))
      return undefined;
    const harmless = others.filter(other => isNear(other) && !this.isCovered(other));
    for (const one of sortedEdits([...edits.filter(isNear), ...harmless])) {
      if (one.end > line.end || one.text.includes('\n') || this.isCovered(one)) return undefined;
      shown += this.#show({start: offset, end: one.start}) + safeText(one.text);
      offset = one.end;
    }
    shown += this.#show({start: offset, end}) + (Math.max(end, offset) < line.end ? '…' : '');
    return shown.trim().replace(/…+/g, '…');
  }

  /** Every line, covered and escaped. */
  lines(): Array<string> {
    return this.#lineStarts.map((_, index) => this.#show(this.#lineOf(index + 1)));
  }

  /** Columns count UTF-16 code units, as editors do. */
  positionOf(offset: number): {line: number; column: number} {
    const line = countPassing(this.#lineStarts, start => start <= offset);
    return {line, column: offset - (this.#lineStarts[line - 1] as number) + 1};
  }

  /** The range's first line with an underline, below the line before it. */
  #cut({start, end}: Range): Excerpt {
    const {line, column} = this.positionOf(start);
    const whole = this.#lineOf(line);
    const isFarIn = column - 1 > WIDTH - LEAD && whole.end - whole.start > WIDTH;
    const skipped = isFarIn ? column - 1 - LEAD : 0;
    const row = (excerpts: Excerpts, number: number, until = Infinity): string => {
      const all = this.#lineOf(number);
      const from = this.#boundary(all.start + skipped, all);
      const to = this.#boundary(from + WIDTH, all);
      const shown = excerpts.#show({start: from, end: Math.min(until, to)});
      const before = from > all.start && !shown.startsWith('…') ? '…' : '';
      return (
        before + shown + (to < all.end && until === Infinity && !shown.endsWith('…') ? '…' : '')
      );
    };
    const lead = widthOf(row(this, line, start));
    const width = widthOf(row(this, line, Math.max(end, start))) - lead;
    const above = line > 1 ? [row(this.showing([]), line - 1)] : [];
    return {line, rows: [...above, row(this, line)], lead, width};
  }

  #lineOf(line: number): Range {
    return {
      start: this.#lineStarts[line - 1] as number,
      end: (this.#lineStarts[line] ?? this.#text.length + 1) - 1,
    };
  }

  /** An offset within a line that splits no surrogate pair. */
  #boundary(offset: number, line: Range): number {
    return Math.min(offset + Number(/[\udc00-\udfff]/.test(this.#text.charAt(offset))), line.end);
  }

  /** What stands in for the parts of a range that are not to be seen. */
  #coversIn(range: Range): Array<Edit> {
    return overlapping(this.#pieces, range).flatMap(piece => {
      const {start, end} = piece;
      if (overlapping(this.#shown, piece).length === 0) return {start, end, text: LEFT_OUT};
      return this.#isShown(piece) ? [] : {start, end, text: MASK};
    });
  }

  #isShown({start, end, value, secrecies}: Piece): boolean {
    const typed = this.#text.slice(start, end);
    const all = [...secrecies(), this.#alsoSecret?.(typed) ?? []].flat();
    return all.every(secrecy => isShown(value === undefined ? unquoted(typed) : value, secrecy));
  }

  /** A part of one line, with its covers on. */
  #show(range: Range): string {
    let shown = '';
    let offset = range.start;
    for (const cover of range.end > range.start ? this.#coversIn(range) : []) {
      const [from, to] = [Math.max(cover.start, offset), Math.min(cover.end, range.end)];
      // A value that runs over several lines keeps their indentation.
      shown +=
        this.#text.slice(offset, from) + this.#text.slice(from, to).replace(/\S.*/s, cover.text);
      offset = to;
    }
    const line = (shown + this.#text.slice(offset, range.end)).replaceAll('\t', TAB);
    return escapeControls(line.replace(/…(?: ?…)+/g, LEFT_OUT));
  }
}
