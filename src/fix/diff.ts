import type {Content, SourceDocument} from '../formats/format';
import {Excerpts} from '../issues/places/excerpts';
import {cut, safeText, withoutCommands} from '../issues/text';
import {painterFor, type Stream} from '../print/paint';
import {piecesOfBroken} from '../secrets/broken';
import {piecesOf} from '../secrets/pieces';
import {ALL_HIDDEN, Secrets} from '../secrets/secrecy';
import type {Settings} from '../shape/settings';
import type {Range} from '../support/explanation';
import {mergeRanges} from '../text/lines';
import {unquoted} from '../text/write';
import type {Step} from './draft';

/** One side of a diff. A text that does not parse has no document. */
export interface Side {
  text: string;
  document: SourceDocument | undefined;
}

/** Each side's lines, with no value but those of the options that were edited. */
function shownLines(
  {format, at}: Content,
  sides: [Side, Side],
  steps: Array<Step>,
  mistakes: Array<Range>,
  settings: Settings,
): Array<Array<string>> {
  const secrets = new Secrets(settings);
  const [before, after] = sides.map(
    ({text, document}) =>
      new Excerpts(
        text,
        document ? piecesOf(document, at, secrets) : piecesOfBroken(format, text, secrets),
      ),
  ) as [Excerpts, Excerpts];
  const repaired = mistakes.flatMap(range => before.valueNear(range));
  const old = steps.reduceRight(
    (later: Array<Range>, {shift, focus}) => [
      ...later.map(one => shift.range(one, 'now')),
      ...focus,
    ],
    [],
  );
  const now = steps.reduce(
    (earlier, {shift, focus}) => [...earlier, ...focus].map(one => shift.range(one, 'old')),
    repaired,
  );
  const views: Array<[Excerpts, Array<Range>]> = [
    [before, [...old, ...repaired]],
    [after, now],
  ];
  // A value may be known for a secret only under its old name, or only under its new one.
  const known = new Set(
    views.flatMap(([side, ranges]) => side.showing(ranges).secrets()).map(unquoted),
  );
  return views.map(([side, ranges]) =>
    side
      .showing(ranges, typed => (known.has(unquoted(typed)) ? ALL_HIDDEN : undefined))
      .lines()
      .map(cut),
  );
}

/**
 * The changes between two texts.
 *
 * @param mistakes Where the first had to be repaired before it would parse.
 */
export function diffOf(
  content: Content,
  sides: [Side, Side],
  steps: Array<Step>,
  mistakes: Array<Range>,
  settings: Settings,
  stream: Stream,
): string {
  if (sides[0].text === sides[1].text) return '';
  const [shownBefore = [], shownAfter = []] = shownLines(content, sides, steps, mistakes, settings);
  const rows = rowsOf(sides, steps);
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
function rowsOf(sides: [Side, Side], steps: Array<Step>): Array<Row> {
  const [lines = [], newLines = []] = sides.map(({text}) => text.replace(/\n$/, '').split('\n'));
  const after = new Excerpts(sides[1].text);
  const rows: Array<Row> = [];
  let [old, now, offset] = [0, 0, 0];
  const changeUpTo = (oldEnd: number, nowEnd: number): void => {
    while (old < oldEnd) rows.push({mark: '-', old: old++, now});
    while (now < nowEnd) rows.push({mark: '+', old, now: now++});
  };
  for (const [index, line] of lines.entries()) {
    const {start, end} = steps.reduce((range, {shift}) => shift.range(range, 'old'), {
      start: offset,
      end: offset,
    });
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
