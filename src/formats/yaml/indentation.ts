import type {Suspect, Way} from '../../mistakes/search';
import type {Range} from '../../support/source';
import {codeLines, edit, editsOf, type Line, lineAbove, lineBelow} from '../../text/lines';

function spaces(count: number): string {
  return `${count} space${count === 1 ? '' : 's'}`;
}

export function* tabSuspects(text: string, near: Array<Line>): Iterable<Suspect> {
  const line = near.findLast(one => one.text.slice(0, one.indent).includes('\t'));
  if (!line) return;
  // Tabs after other spaces may be the text of a block, and stay.
  const lead = line.text.slice(0, line.text.indexOf('\t'));
  const pattern = new RegExp(`(?<=^${lead})\\t+(?= *\\S)`, 'gm');
  const widths = new Set([/^ +(?=[^\s#])/m.exec(text)?.[0].length ?? 2, 2, 4, 8]);
  const range = lead ? line : {start: 0, end: text.length};
  yield {
    cause: 'This line is indented with a tab, and YAML takes only spaces',
    advice: 'Indent it with spaces',
    range: {start: line.start, end: line.start + line.indent},
    // The file's own step is what a tab stood for, wherever that parses.
    ways: [...widths].map((width, index) => ({
      edits: editsOf(text, range, pattern, tabs => ' '.repeat(tabs.length * width)),
      cost: index > 0 ? 2 : 1,
    })),
  };
}

/** Where the line's own key starts, after any dashes. */
function keyColumn(line: Line): number {
  return /^ *(?:- +)*/.exec(line.text)?.[0].length ?? 0;
}

/** Moves a line, and with `isBlock` the lines after it that are indented as far. */
function shifted(text: string, line: Line, indent: number, isBlock: boolean): Way {
  const lines = [line];
  for (const next of isBlock ? codeLines(text, lineBelow(text, line), lineBelow) : []) {
    if (next.indent < Math.max(line.indent, 1)) break;
    lines.push(next);
  }
  const by = indent - line.indent;
  const what = lines.length > 1 ? 'it, and the lines that belong with it,' : 'it';
  return {
    edits: lines.map(one => edit(one.start, one.start + one.indent, ' '.repeat(one.indent + by))),
    cost: Math.abs(by) * lines.length,
    advice:
      indent === 0 ? `Start ${what} at the left margin` : `Indent ${what} by ${spaces(indent)}`,
  };
}

export function* indentationSuspects(text: string, line: Line): Iterable<Suspect> {
  const [above, ...higher] = takeLevels(text, line);
  if (!above) return;
  const isItem = /^ *- /.test(line.text);
  const levels = [above, ...higher].flatMap(one => [keyColumn(one), one.indent]);
  const outer = Math.max(...levels.filter(level => level < line.indent));
  const inner = Math.min(...levels.filter(level => level > line.indent));
  const targets = [
    outer,
    inner,
    ...(isItem ? levels.filter(level => level < outer).slice(0, 1) : []),
  ].filter(Number.isFinite);
  const rangeOf = (one: Line): Range => ({
    start: one.start,
    end: one.start + Math.max(one.indent, 1),
  });
  const ways = targets.flatMap(level => [
    shifted(text, line, level, false),
    shifted(text, line, level, true),
  ]);

  // A name below a dash is more likely one of that item than one further out.
  if (
    !isItem &&
    [above, ...higher].some(one => one.indent === line.indent && keyColumn(one) === inner)
  )
    ways.push(
      {...shifted(text, line, inner, true), cost: 0.5},
      {...shifted(text, line, inner, false), cost: 0.5},
    );
  // The line above may be the odd one out, and so may the one that it is inside.
  for (const odd of [above, ...higher.filter(one => one.indent > line.indent).slice(-1)]) {
    const below = codeLines(text, lineBelow(text, odd), lineBelow).next().value as Line;
    const level =
      isItem || odd !== above ? line.indent : line.indent - (keyColumn(odd) - odd.indent);
    if (
      level < 0 ||
      level === odd.indent ||
      (odd === above && below.indent > odd.indent && higher.length === 0 && odd.indent === 0)
    )
      continue;
    const cause = 'This line is not indented like the lines below it';
    const isFirst = level === 0 && odd === (higher.at(-1) ?? above);
    ways.push({
      ...shifted(text, odd, level, false),
      cause,
      range: rangeOf(odd),
      ...(isFirst && {cost: 0.5}),
    });
  }

  const name = /^[ -]*([\w.-]{1,60}):/.exec(above.text)?.[1];
  const by = line.indent - keyColumn(above);
  yield {
    cause:
      by > 0
        ? `This line is indented ${spaces(by)} more than ${name ? `"${name}"` : 'the line'} above it`
        : 'The indentation of this line matches no line above it that it could go with',
    advice:
      targets.length > 0
        ? `Indent it by ${[...new Set(targets)].sort((a, b) => a - b).join(' or ')} spaces, like the lines that it belongs with`
        : undefined,
    range: rangeOf(line),
    // In `db: localhost` with an option below it, the value may be the mistake.
    assumes: by > 1 ? above : undefined,
    ways: [...new Map(ways.map(way => [JSON.stringify(way.edits), way])).values()],
  };
}

/** The line above, and each line that it is inside. */
function takeLevels(text: string, line: Line): Array<Line> {
  const levels: Array<Line> = [];
  for (const one of codeLines(text, lineAbove(text, line), lineAbove)) {
    if (one.text.startsWith('---') || levels.at(-1)?.indent === 0) break;
    if (one.indent < (levels.at(-1)?.indent ?? Infinity)) levels.push(one);
  }
  return levels;
}
