import {counted} from '../../../core/support';
import {
  type Mistake,
  type OnLine,
  type Repair,
  type Scene,
  type Suspect,
  suspectsIn,
  type Table,
} from '../../mistakes/mistake';
import {marginOf} from '../../text/cuttings';
import {
  codeLine,
  codeLines,
  edit,
  editsOf,
  insertion,
  type Line,
  lineAbove,
  lineBelow,
} from '../../text/lines';
import type {Range} from '../../text/ranges';

/**
 * How unlikely a repair is. The unit is one line moved by one space, so three lines moved by two cost 6.
 * Of repairs that read differently, one is a guess only if it costs at most half of each other one.
 */
const COST = {
  /** The file itself points at this reading, so it wins against moving a line by one space. */
  pointedAt: 0.5,
  /** A dash that is added, or a tab taken for the file's own step. */
  oneSlip: 1,
  /** It loses against one slip. */
  unlikely: 2,
};

/** The lines where the parser stumbled, the last first. */
export interface NearLines extends Scene {
  lines: Array<Line>;
}

/**
 * The line above, and each line that it is inside.
 *
 * @param most How many lines to look through.
 */
export function levelsAbove(text: string, line: Line, most = Infinity): Array<Line> {
  const levels: Array<Line> = [];
  let count = 0;
  for (const one of codeLines(text, lineAbove(text, line), lineAbove)) {
    if (++count > most || one.text.startsWith('---') || levels.at(-1)?.indent === 0) break;
    if (one.indent < (levels.at(-1)?.indent ?? Infinity)) levels.push(one);
  }
  return levels;
}

/** A line with a tab in its margin. */
interface Tabbed extends OnLine {
  /** One for each width that the tab may stand for, the likeliest first. */
  repairs: Array<Repair>;
}

const USUAL_TAB_WIDTHS = [2, 4, 8];
/** Each width is a repair, and each repair a parse. */
const MOST_OTHER_WIDTHS = 8;

function tabsAsSpaces(text: string, line: Line): Array<Repair> {
  // Tabs after other spaces may be the text of a block, and stay.
  const lead = line.text.indexOf('\t');
  const pattern = new RegExp(`(?=\\t)(?<=^ {${lead}})\\t+(?= *\\S)`, 'gm');
  const step = /^ +(?=[^\s#])/m.exec(text)?.[0].length ?? 2;
  // One tab among spaces may also stand for all the indentation that its line could have.
  const levels = levelsAbove(text, line).map(({indent}) => indent - lead);
  const others = [(levels[0] ?? 0) + step, ...levels].filter(width => width > 0);
  const widths = new Set([step, ...USUAL_TAB_WIDTHS, ...others.slice(0, MOST_OTHER_WIDTHS)]);
  const range = lead > 0 ? line : {start: 0, end: text.length};
  // The file's own step is what a tab stood for, wherever that parses.
  return [...widths].map(width => ({
    edits: editsOf(text, range, pattern, tabs => ' '.repeat(tabs.length * width)),
    cost: width === step ? COST.oneSlip : COST.unlikely,
  }));
}

const USE_SPACES = {
  cause: 'This line is indented with a tab, and YAML takes only spaces',
  advice: 'Indent it with spaces',
  lead: false,
} as const;

const TAB_INDENTS: Table<Tabbed> = [
  {
    id: 'tab-before-spaces',
    safety: 'guess',
    confirmedBy: 'names',
    ...USE_SPACES,
    // The only tab of a file may be a stray one, if the spaces after it already line it up with the line above.
    find({text, line, repairs}) {
      const [tab, other] = repairs[0]?.edits ?? [];
      const above = codeLine(text, line, lineAbove);
      if (!above || tab?.start !== line.start || other) return undefined;
      const spaces = line.indent - (tab.end - tab.start);
      const column = /^\s*- /.test(line.text) ? above.indent : keyColumn(above);
      // Below a name with no value, it is more likely meant to indent.
      const cost = above.text.endsWith(':') ? COST.unlikely : COST.pointedAt;
      const removal = {edits: [{...tab, text: ''}], cost, advice: 'Remove the tab'};
      const isInPlace = spaces > 0 && spaces === column;
      return isInPlace && {range: indentOf(line), repairs: [...repairs, removal]};
    },
  },
  {
    id: 'tab-indent',
    safety: 'sure',
    ...USE_SPACES,
    find: ({line, repairs}) => ({range: indentOf(line), repairs}),
  },
];

export function tabIndent({format, text, lines}: NearLines): Iterable<Suspect> {
  const line = lines.findLast(one => marginOf(one).includes('\t'));
  if (!line) return [];
  return suspectsIn(TAB_INDENTS, {format, text, line, repairs: tabsAsSpaces(text, line)});
}

/** Where the line's own key starts, after any dashes. */
export function keyColumn(line: Line): number {
  return /^ *(?:- +)*/.exec(line.text)?.[0].length ?? 0;
}

function indentOf({start, indent}: Line): Range {
  return {start, end: start + Math.max(indent, 1)};
}

/** Moves a line, and with `isBlock` the lines after it that are indented as far. */
function shifted(text: string, line: Line, indent: number, isBlock: boolean): Repair {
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
      indent === 0
        ? `Start ${what} at the left margin`
        : `Indent ${what} by ${counted(indent, 'space')}`,
  };
}

/** A line among those above it. */
interface Levels extends OnLine {
  levels: [Line, ...Array<Line>];
  isItem: boolean;
  /** The nearest indentations that those lines have, further out and further in. */
  targets: Array<number>;
  inner: number;
}

/** The first of the lines above that are further in, if it is a name with nothing inside it. */
function emptyNameAbove({text, line}: Levels): Array<Line> {
  const further: Array<Line> = [];
  for (const one of codeLines(text, lineAbove(text, line), lineAbove)) {
    if (one.indent <= line.indent) break;
    further.push(one);
  }
  const [first, second] = further.reverse();
  return first && first.indent === second?.indent && /:\s*$/.test(first.text) ? [first] : [];
}

/** The line above may be the odd one out. So may the one that it is inside, or was meant to be. */
function shiftsAbove(scene: Levels): Array<Repair> {
  const {text, line, levels, isItem} = scene;
  const [above, ...higher] = levels;
  const outer = higher.filter(one => one.indent > line.indent).slice(-1);
  return [above, ...outer, ...emptyNameAbove(scene)].flatMap(odd => {
    const below = codeLine(text, odd, lineBelow) as Line;
    const level =
      isItem || odd !== above ? line.indent : line.indent - (keyColumn(odd) - odd.indent);
    const opensTop =
      odd === above && below.indent > odd.indent && higher.length === 0 && odd.indent === 0;
    if (level < 0 || level === odd.indent || opensTop) return [];
    return {
      ...shifted(text, odd, level, false),
      cause: 'This line is not indented like the lines below it',
      range: indentOf(odd),
      // ` name: a` above `port: 1`: the outermost name belongs at the margin, however far in it is.
      ...(level === 0 && odd === levels.at(-1) && {cost: COST.pointedAt}),
    };
  });
}

/** `on: push` or `- linux`: the groups are what leads up to the word, and the word. */
const ONE_WORD_VALUE = /^( *(?:- +)*(?:[\w.-]+: +|(?<=- )))([\w./-]+) *(?:#.*)?$/;

/** An option that is a whole step below a word may be meant inside it, or in its place. */
function readingsOfValueAbove({text, line, levels: [above], isItem}: Levels): Array<Repair> {
  const [, lead, word = ''] = ONE_WORD_VALUE.exec(above.text) ?? [];
  const hasName = lead?.includes(':');
  const by = line.indent - keyColumn(above);
  if (lead === undefined || isItem || by < (hasName ? 2 : 0)) return [];
  const start = above.start + lead.length;
  if (!hasName) return [{edits: [insertion(start + word.length, ':')], only: 'rival'}];
  const asName = edit(start - 1, start + word.length, `\n${marginOf(line)}${word}:`);
  return [
    {edits: [edit(start, start + word.length, '')], only: 'rival'},
    {
      edits: [asName, ...shifted(text, line, line.indent + by, true).edits],
      only: 'confirmed',
      advice: 'Put the value above it on a line of its own, as the name that it is inside',
    },
  ];
}

export const ADD_DASH = 'If it starts the next item, add the dash';

/**
 * Whether a name may as well start the next item: other items start with it, or they start with
 * various names and none has this one further down.
 */
function mayLackDash({text, line}: Levels): boolean {
  const [name = ''] = line.text.slice(line.indent).split(':', 1);
  const firstNames = new Set(
    text.match(new RegExp(`(?<=^ {${line.indent}}- )[^:\\n]+(?=:)`, 'gm')),
  );
  return (
    firstNames.has(name) || (firstNames.size > 1 && !text.includes(`\n${marginOf(line)}  ${name}:`))
  );
}

const WRONG_INDENT: Mistake<Levels> = {
  id: 'wrong-indent',
  safety: 'guess',
  confirmedBy: 'names',
  cause({line, levels: [above]}) {
    const name = /^[ -]*([\w.-]{1,60}):/.exec(above.text)?.[1];
    const by = line.indent - keyColumn(above);
    return by > 0
      ? `This line is indented ${counted(by, 'space')} more than ${name ? `"${name}"` : 'the line'} above it`
      : 'The indentation of this line matches no line above it that it could go with';
  },
  advice(scene) {
    const levels = [...new Set(scene.targets)].sort((a, b) => a - b).join(' or ');
    const lineUp = levels === '0' ? 'Start it at the left margin' : `Indent it by ${levels} spaces`;
    if (readingsOfValueAbove(scene).length > 0)
      return `${lineUp}. If it belongs inside the line above, that line needs a name with a colon, and no value`;
    return levels && `${lineUp}, like the lines that it belongs with`;
  },
  lead: false,
  find(scene) {
    const {text, line, levels, targets, isItem, inner} = scene;
    const hasSibling = codeLine(text, line, lineBelow)?.indent === line.indent && !isItem;
    const repairs = targets.flatMap(level => {
      const [alone, block] = [shifted(text, line, level, false), shifted(text, line, level, true)];
      // Moved out alone, it would take in the line below, which is no smaller a change.
      return [hasSibling && level < line.indent ? {...alone, cost: block.cost} : alone, block];
    });
    // A name below a dash is more likely one of that item than one further out.
    if (!isItem && levels.some(one => one.indent === line.indent && keyColumn(one) === inner))
      repairs.push(
        ...[true, false].map(isBlock => ({
          ...shifted(text, line, inner, isBlock),
          cost: COST.pointedAt,
        })),
      );
    if (mayLackDash(scene))
      repairs.push({
        edits: [insertion(line.start + line.indent, '- ')],
        cost: COST.oneSlip,
        advice: ADD_DASH,
      });
    repairs.push(...shiftsAbove(scene), ...readingsOfValueAbove(scene));
    const byEdits = new Map(repairs.map(repair => [JSON.stringify(repair.edits), repair]));
    return {range: indentOf(line), repairs: [...byEdits.values()]};
  },
};

/** A line with a dash, a bracket, or a name and its colon. */
const HAS_STRUCTURE = /^ *(?:[-?](?: |$)|[[\]{}])|:(?: |$)/;

export function wrongIndent(scene: OnLine): Iterable<Suspect> {
  const {text, line} = scene;
  const levels = levelsAbove(text, line) as Levels['levels'];
  // A line that is neither an option nor an item would only be joined to the text above it.
  if (levels.length === 0 || !HAS_STRUCTURE.test(line.text)) return [];
  const isItem = /^ *- /.test(line.text);
  const columns = levels.flatMap(one => [keyColumn(one), one.indent]);
  const outer = Math.max(...columns.filter(column => column < line.indent));
  const inner = Math.min(...columns.filter(column => column > line.indent));
  const further = isItem ? columns.filter(column => column < outer).slice(0, 1) : [];
  const targets = [outer, inner, ...further].filter(Number.isFinite);
  return suspectsIn([WRONG_INDENT], {...scene, levels, isItem, targets, inner});
}
