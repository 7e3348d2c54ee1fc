import {cut, safeText, withoutCommands} from '../core/issues';
import {painterFor, type Stream} from '../core/print';
import {ALL_HIDDEN, type Secrecy, Secrets} from '../core/secrets';
import type {Settings} from '../core/shape';
import type {Content} from '../syntax/formats/format';
import {piecesOfBroken} from '../syntax/frames/broken-pieces';
import {Excerpts} from '../syntax/frames/excerpts';
import {piecesOf} from '../syntax/frames/pieces';
import {mergeRanges, type Range} from '../syntax/text/ranges';
import type {SourceNode} from '../syntax/text/tree';
import {unquoted} from '../syntax/text/write';
import type {Draft} from './draft';

/** A text as it was and as it is now. One that does not parse has no tree. */
export interface Comparison {
  content: Content;
  root: SourceNode | undefined;
  draft: Draft;
  /** Where the old text had to be repaired before it would parse. */
  mistakes: Array<Range>;
}

function excerptsOf(content: Content, root: SourceNode | undefined, secrets: Secrets): Excerpts {
  const {format, text, at} = content;
  const pieces = root
    ? piecesOf({format, text, root}, at, secrets)
    : piecesOfBroken(format, text, secrets);
  return new Excerpts(text, pieces);
}

/** Each side's lines, with no value but those of the options that were edited. */
function shownLines(
  {content, root, draft, mistakes}: Comparison,
  secrets: Secrets,
): Array<Array<string>> {
  const before = excerptsOf(content, root, secrets);
  const repaired = mistakes.flatMap(range => before.valueNear(range));
  const old = draft.steps.reduceRight<Array<Range>>(
    (later, {shift, focus}) => [...later.map(one => shift.range(one, 'now')), ...focus],
    [],
  );
  const now = draft.steps.reduce(
    (earlier, {shift, focus}) => [...earlier, ...focus].map(one => shift.range(one, 'old')),
    repaired,
  );
  const views: Array<[Excerpts, Array<Range>]> = [
    [before, [...old, ...repaired]],
    [excerptsOf(draft.content, draft.root, secrets), now],
  ];
  // A value may be known for a secret only under its old name, or only under its new one.
  const known = new Set(
    views.flatMap(([side, ranges]) => side.showing(ranges).secrets()).map(unquoted),
  );
  const alsoSecret = (typed: string): Secrecy | undefined =>
    known.has(unquoted(typed)) ? ALL_HIDDEN : undefined;
  return views.map(([side, ranges]) => side.showing(ranges, alsoSecret).lines().map(cut));
}

export function diffOf(comparison: Comparison, settings: Settings, stream: Stream): string {
  const {content, draft} = comparison;
  if (content.text === draft.content.text) return '';
  const [shownBefore = [], shownAfter = []] = shownLines(comparison, new Secrets(settings));
  const rows = rowsOf(content.text, draft);
  const {bold, red, green, yellow} = painterFor(stream);
  const hunks = hunksOf(rows);
  const lines = hunks.flatMap(hunk => {
    const [{old, now}] = hunk as [Row];
    const count = (other: Row['mark']): number => hunk.filter(({mark}) => mark !== other).length;
    const header = `@@ -${old + 1},${count('+')} +${now + 1},${count('-')} @@`;
    return [
      ...(hunk.length < rows.length ? [yellow(header)] : []),
      ...hunk.map(row => {
        const shown = row.mark === '-' ? shownBefore[row.old] : shownAfter[row.now];
        const line = shown ? `${row.mark} ${shown}` : row.mark.trim();
        return row.mark === ' ' ? line : row.mark === '-' ? red(line) : green(line);
      }),
    ];
  });
  const file = safeText(content.file);
  return withoutCommands([bold(`--- ${file}`), bold(`+++ ${file}`), ...lines, ''].join('\n'));
}

/** One line of a diff, and how many lines of each side are above it. */
interface Row {
  mark: ' ' | '-' | '+';
  old: number;
  now: number;
}

/** The edits tell which lines stay. A search for them would take the square of their number. */
function rowsOf(before: string, {content: {text}, steps}: Draft): Array<Row> {
  const [lines = [], newLines = []] = [before, text].map(one => one.replace(/\n$/, '').split('\n'));
  const after = new Excerpts(text);
  const rows: Array<Row> = [];
  let [old, now, offset] = [0, 0, 0];
  const changeUpTo = (oldEnd: number, nowEnd: number): void => {
    while (old < oldEnd) rows.push({mark: '-', old: old++, now});
    while (now < nowEnd) rows.push({mark: '+', old, now: now++});
  };
  for (const [index, line] of lines.entries()) {
    const lineStart = {start: offset, end: offset};
    const {start, end} = steps.reduce((range, {shift}) => shift.range(range, 'old'), lineStart);
    offset += line.length + 1;
    const same = [start, end]
      .map(one => after.positionOf(one).line - 1)
      .find(at => at >= now && newLines[at] === line);
    if (same === undefined) continue;
    changeUpTo(index, same);
    rows.push({mark: ' ', old: old++, now: now++});
  }
  changeUpTo(lines.length, newLines.length);
  return rows;
}

const CONTEXT = 2;

/** The changed rows with a few around them, in runs. */
function hunksOf(rows: Array<Row>): Array<Array<Row>> {
  const near = rows.flatMap(({mark}, index) =>
    mark === ' ' ? [] : {start: Math.max(index - CONTEXT, 0), end: index + CONTEXT + 1},
  );
  return mergeRanges(near).map(({start, end}) => rows.slice(start, end));
}
