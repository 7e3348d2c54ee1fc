import {hasNoCloser} from '../../mistakes/brackets';
import {
  type Match,
  type Mistake,
  type OnLine,
  type Refusal,
  replacing,
  type Scene,
  type Suspect,
  suspectsIn,
  type Table,
  write,
} from '../../mistakes/mistake';
import {ENDS_WITH_VALUE, NO_EXPORT_WORD, otherFormat} from '../../mistakes/pasted';
import {REMOVE_IF_STRAY} from '../../mistakes/punctuation';
import {BAD_ESCAPES} from '../../mistakes/strings';
import {isFault} from '../../text/fault';
import {
  codeLine,
  codeLines,
  edit,
  insertion,
  type Line,
  lineAbove,
  lineAt,
  lineBelow,
  withoutComment,
} from '../../text/lines';
import {jsonRefusals} from '../json/editing';
import {JSON5_NOTATION} from '../json/notation';
import {parseJson} from '../json/parse';
import {ADD_DASH, keyColumn, levelsAbove, tabIndent, wrongIndent} from './indentation';
import {habits, oddStructure, USE_HASH} from './other-formats';
import {KEY, LEAD, wrongValues} from './values';
import {wrappedValue} from './wrapped';

// Why YAML's parser refused a text.

/** Between two quoted elements in brackets. */
const BETWEEN_STRINGS = /(?<=[[,] *(?:"[^"]*"|'[^']*'))(?= +["'])/g;

/** One last character right after a colon, which opens no block of text and no bracket. */
const AFTER_COLON = /(?<=\w:)[^\s|>[{]$/g;

const ON_LINE: Table<OnLine & Refusal> = [
  oddStructure,
  {
    id: 'stray-after-colon',
    safety: 'none',
    cause: 'This character follows the colon, but the value is below',
    advice: REMOVE_IF_STRAY,
    find(scene) {
      const below = codeLine(scene.text, scene.line, lineBelow);
      const isInside = below && below.indent > keyColumn(scene.line);
      return isInside && /^ *- |:(?: |$)/.test(below.text) && replacing(AFTER_COLON, '')(scene);
    },
  },
  habits,
  {...ENDS_WITH_VALUE, find: replacing(/(?<=["'\]}])[,;](?=\s*$)/g, '')},
  {
    id: 'semicolon-for-colon',
    safety: 'sure',
    cause: 'YAML takes a colon after a name, not a semicolon',
    ...write(),
    find: replacing(new RegExp(String.raw`(?<=${LEAD}${KEY});(?= |(?<!["'];)$)`, 'g'), ':'),
  },
  {...USE_HASH, find: replacing(/(?<=["'\]}] +)\/\/(?=[^"']*$)/g, '#')},
  {
    id: 'hash-without-space',
    safety: 'sure',
    cause: 'A comment needs a space before its #',
    advice: 'Add it',
    find: replacing(/(?<=["'\]}])#/g, ' #'),
  },
  {
    id: 'yaml-missing-comma',
    safety: 'sure',
    cause: 'A comma is missing here',
    advice: 'Add it',
    find: replacing(BETWEEN_STRINGS, ','),
  },
  {
    id: 'lone-closer',
    safety: 'guess',
    cause: 'This bracket closes nothing',
    advice: 'Remove it',
    find: replacing(/^ *[\]}][,;]?\s*$/g, ''),
  },
  {...NO_EXPORT_WORD, find: replacing(/(?<=^ *)export +(?=\w+[:=])/g, '')},
  ...BAD_ESCAPES,
  wrongValues,
  otherFormat(({line}) => /^\[+[\w.-]+\]+\s*$/.test(line.text) && 'TOML'),
];

/** A line with a word where a key and its colon, or a dash, should be. */
interface BareLine extends OnLine {
  /** Up to the end of its first word, and what follows that. */
  head: string;
  rest: string;
  above: Line | undefined;
  below: Line | undefined;
  isItem: boolean;
}

function opensBlock({line, rest, above, below}: BareLine): boolean {
  if (rest !== '' || !below) return false;
  return (
    below.indent > line.indent ||
    (line.indent === 0 && !above?.text.startsWith('- ') && below.text.startsWith('- '))
  );
}

function withColon({line, head, rest, isItem, below}: BareLine): Match | false {
  // An item is text, unless an option follows beside its name and value, or below its lone name.
  const least = rest === '' ? keyColumn(line) + 1 : line.indent + 1;
  if (isItem && (below?.indent ?? 0) < least) return false;
  return {edits: [insertion(line.start + head.length, ':')], assumes: line};
}

/** `Production settings` */
const HEADING = /^ *[A-Z][a-z]+ [A-Z]?[a-z]+\W?$/;

/** Alone, or with many words after it, it may as well be a stray word or prose. */
function mayBeProse(scene: BareLine): boolean {
  const {head, rest} = scene;
  return !opensBlock(scene) && (!/^ +(?:\S+|["'[].*)$/.test(rest) || HEADING.test(head + rest));
}

const BARE_LINES: Table<BareLine> = [
  {
    id: 'item-without-dash',
    safety: 'guess',
    cause: 'A dash is missing before this item',
    advice: 'Add it',
    find(scene) {
      const {line, above, below, isItem} = scene;
      const isInList = [above, below].some(
        one => one?.indent === line.indent && /^ *- /.test(one.text),
      );
      const edits = [insertion(line.start + line.indent, '- ')];
      return isInList && !isItem && !opensBlock(scene) && {edits};
    },
  },
  {
    id: 'stray-words',
    safety: 'none',
    cause: 'This line is no option: it has no name with a colon',
    advice: 'Give it one, indent it if it goes on with the text above, or put # before a comment',
    find: scene => mayBeProse(scene) && withColon(scene),
  },
  {
    id: 'yaml-missing-colon',
    safety: 'guess',
    confirmedBy: 'names',
    cause: 'A colon is missing after this name',
    advice: 'Add it',
    find: scene => !mayBeProse(scene) && withColon(scene),
  },
];

const FIRST_WORD = new RegExp(`${LEAD}(${KEY})(?= |$)`);

function bareLine(scene: OnLine): Iterable<Suspect> {
  const {text, line} = scene;
  const code = withoutComment(line.text).trimEnd();
  const [head, name = ''] = FIRST_WORD.exec(code) ?? [];
  if (!head || /^-(?:--)?$/.test(name) || /:(?: |$)/.test(code)) return [];
  const [above, below] = [lineAbove, lineBelow].map(step => codeLine(text, line, step));
  const [rest, isItem] = [code.slice(head.length), /^ *- /.test(code)];
  return suspectsIn(BARE_LINES, {...scene, head, rest, above, below, isItem});
}

/** In JSON that is saved as YAML, JSON's own parser stumbles nearer to the mistake. */
function asJson({text}: Scene): Iterable<Suspect> {
  try {
    if (/^\s*\{\s*"/.test(text.slice(0, 100))) parseJson(text);
  } catch (fault) {
    const format = {...JSON5_NOTATION, parse: parseJson};
    if (isFault(fault)) return jsonRefusals({format, text, fault, offset: fault.offset ?? 0});
  }
  return [];
}

const OPEN_BRACKET: Mistake<OnLine> = {
  id: 'bracket-left-open',
  safety: 'none',
  cause: (_, opener) => hasNoCloser(opener),
  advice: 'Add it where it ends',
  find({text, line: from}) {
    let count = 0;
    for (const line of codeLines(text, from, lineAbove)) {
      const code = withoutComment(line.text).trimEnd();
      if (count++ > 200 || /^\s*[\]}]/.test(code)) break;
      const detail = /: +([[{])[^\]}]*$/.exec(code)?.[1];
      if (detail && !/^[ \t]*[\]}]/m.test(text.slice(line.end))) return {range: line, detail};
    }
    return undefined;
  },
};

/** `tags: a`, with no quote, bracket or block left open. */
const OPTION_WITH_VALUE = /^[ -]*[^\s:][^:]*: +[^\s|>&![{]/;

const LIST_BELOW_VALUE: Mistake<OnLine> = {
  id: 'list-below-value',
  safety: 'none',
  cause: 'This option has a value, and a list follows it too',
  advice: 'Remove the value, or give the list a name of its own',
  find({text, line}) {
    const above = /^ *- /.test(line.text) ? codeLine(text, line, lineAbove) : undefined;
    return above && OPTION_WITH_VALUE.test(withoutComment(above.text)) && {range: above};
  },
};

/** The first name of a list's item, typed again, more likely starts the next item. */
const NEXT_ITEM: Mistake<OnLine> = {
  id: 'next-item-without-dash',
  safety: 'guess',
  cause: 'Duplicate key: this name is already set in this item',
  advice: ADD_DASH,
  find({text, line}) {
    const [key] = line.text.slice(line.indent).split(':', 1);
    const dash = line.start + line.indent - 2;
    const item = levelsAbove(text, line).find(({indent}) => indent < line.indent);
    return (
      item?.text.startsWith(`- ${key}:`, line.indent - 2) && {edits: [edit(dash, dash + 1, '-')]}
    );
  },
};

export function* yamlRefusals(scene: Refusal): Iterable<Suspect> {
  const {text, offset, fault} = scene;
  if (fault.code === 'unsupported') return;
  const stumbled = {...scene, line: lineAt(text, offset)};
  if (fault.code === 'repeated') return yield* suspectsIn([NEXT_ITEM], stumbled);
  // The parser may go on for a line or two before it notices.
  const lines: Array<Line> = [];
  for (const line of codeLines(text, stumbled.line, lineAbove))
    if (line.text.length > 5000 || lines.push(line) === 3) break;

  if (lines[0] && fault.code === 'syntax') yield* wrappedValue({...scene, line: lines[0]});
  yield* tabIndent({...scene, lines});
  for (const line of lines) yield* suspectsIn(ON_LINE, {...scene, line});
  for (const line of lines) yield* bareLine({...scene, line});
  if (lines[0]) yield* wrongIndent({...scene, line: lines[0]});
  yield* suspectsIn([asJson, OPEN_BRACKET, LIST_BELOW_VALUE], stumbled);
}
