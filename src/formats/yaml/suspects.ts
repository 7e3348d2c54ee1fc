import {type OddCharacter, oddCharactersIn, oddSuspect} from '../../mistakes/characters';
import {otherFormat} from '../../mistakes/pasted';
import {type Suspect, suspect} from '../../mistakes/search';
import {backslashSuspects} from '../../mistakes/strings';
import type {Edit} from '../../support/source';
import {isFault} from '../../text/fault';
import {codeLines, edit, editsOf, insertion, type Line, lineAbove, lineAt, lineBelow, withoutComment} from '../../text/lines';
import {parseJson} from '../json/parse';
import {jsonSuspects} from '../json/suspects';
import {indentationSuspects, tabSuspects} from './indentation';
import {KEY, LEAD, valueSuspects} from './values';

type LineRule = [cause: string, advice: string, pattern: RegExp, to: string];

/** Habits from other formats. They come in runs, which YAML reads as one long text. */
const HABITS: Array<LineRule> = [
  [
    'A space is missing after the colon',
    'Add it',
    new RegExp(String.raw`(?<=${LEAD}(?![\d:.]+$)${KEY}):(?![\s:]|$|\/\/|\\)`, 'g'),
    ': ',
  ],
  [
    'YAML takes a colon after a name, not =',
    'Write',
    new RegExp(String.raw`(?<=${LEAD}${KEY}) *(?:=>|:=|=) *`, 'g'),
    ': ',
  ],
  ["YAML starts a list's item with a dash", 'Write', /(?<=^ *)[*+] (?=\S)/g, '- '],
  ['A space is missing after the dash', 'Add it', /(?<=^ *)-(?![\s-]|$)/g, '- '],
  [
    'In YAML a comment starts with #',
    'Write',
    /(?<=^ *)(?:\/\/|;+|\/\*(?=.*\*\/\s*$)|<!--(?=.*-->\s*$))/g,
    '#',
  ],
];

const SLIPS: Array<LineRule> = [
  [
    'YAML takes a colon after a name, not a semicolon',
    'Write',
    new RegExp(String.raw`(?<=${LEAD}${KEY});(?= |$)`, 'g'),
    ':',
  ],
  ['In YAML a comment starts with #', 'Write', /(?<=["'\]}] +)\/\/(?=[^"']*$)/g, '#'],
  ['A line of YAML ends with its value', 'Remove what follows it', /(?<=["'\]}])[,;](?=\s*$)/g, ''],
  ['A comment needs a space before its #', 'Add it', /(?<=["'\]}])#/g, ' #'],
  ['A comma is missing here', 'Add it', /(?<=[[,] *(?:"[^"]*"|'[^']*'))(?= +["'])/g, ','],
  ['This bracket closes nothing', 'Remove it', /^ *[\]}][,;]?\s*$/g, ''],
  ['YAML has no export', 'Remove the word', /(?<=^ *)export +(?=\w+[:=])/g, ''],
];

export function* yamlSuspects(text: string, offset: number, message: string): Iterable<Suspect> {
  if (
    message.includes('neither JSON nor YAML') ||
    /^(?:A second|Only maps|This alias is inside)/.test(message)
  )
    return;
  const stumbled = lineAt(text, offset);
  if (message.startsWith('Duplicate')) return yield* nextItemSuspects(text, stumbled);
  // The parser may go on for a line or two before it notices.
  const lines: Array<Line> = [];
  for (const line of codeLines(text, stumbled, lineAbove))
    if (line.text.length > 5000 || lines.push(line) === 3) break;
  const [last] = lines;

  yield* tabSuspects(text, lines);
  for (const line of lines) {
    yield* oddSuspect(oddStructure(text, line));
    yield* habitSuspects(text, line);
    for (const [cause, advice, pattern, to] of SLIPS) {
      const edits = editsOf(text, line, pattern, to);
      if (edits.length > 0) yield suspect(cause, advice, edits);
    }
    yield* backslashSuspects(text, line, true);
    yield* valueSuspects(text, line, offset, message);
    if (/^\[+[\w.-]+\]+\s*$/.test(line.text)) yield otherFormat('TOML', 'YAML', line);
  }
  for (const line of lines) yield* bareLineSuspects(text, line);
  if (last) yield* indentationSuspects(text, last);
  if (/^\s*\{\s*"/.test(text.slice(0, 100))) yield* asJsonSuspects(text);
  yield* openBracketSuspects(text, stumbled);
}

/** In JSON that is saved as YAML, JSON's own parser stumbles nearer to the mistake. */
function* asJsonSuspects(text: string): Iterable<Suspect> {
  try {
    parseJson(text);
  } catch (fault) {
    if (isFault(fault)) yield* jsonSuspects('JSON5', text, fault.offset ?? 0, fault.message);
  }
}

/** Odd characters where they stand for YAML's own: in the indentation, as a dash, as the colon, after it. */
export function oddStructure(text: string, line: Line): Array<OddCharacter & Edit> {
  const head =
    /^[\s\u200b-\u200f\u2060]*(?:[-\u2010-\u2014\u2212•·●▪]\s+)*(?:[^\s:："']+[:：][\s\u200b]*)?/.exec(
      line.text,
    )?.[0] ?? '';
  return oddCharactersIn(text, {start: line.start, end: line.start + head.length})
    .filter(({meant}) => !/[a-z]/i.test(meant))
    .map(odd =>
      odd.meant === ':' && /\S/.test(text.charAt(odd.end)) ? {...odd, text: ': '} : odd,
    );
}

/** A habit on this line, mended together with the same on the lines next to it. */
export function* habitSuspects(text: string, line: Line): Iterable<Suspect> {
  const mend = (one: Line): [LineRule, Edit] | undefined => {
    if (one.text.length > 5000) return undefined;
    for (const rule of HABITS) {
      const [first] = editsOf(text, one, rule[2], rule[3]);
      // In a list, `a:b` and `A=1` are ordinary text, unless the lines below make it a group.
      const isItem =
        /^\s*- /.test(one.text) &&
        (codeLines(text, lineBelow(text, one), lineBelow).next().value?.indent ?? 0) <= one.indent;
      if (first && !isItem) return [rule, first];
    }
    return undefined;
  };
  if (!mend(line)) return;
  const run = (first: Line | undefined, step: typeof lineAbove): Array<[LineRule, Edit]> => {
    const mended = [];
    for (const one of codeLines(text, first, step)) {
      const next = mend(one);
      if (!next) break;
      mended.push(next);
    }
    return mended;
  };
  const all = [...run(line, lineAbove).reverse(), ...run(lineBelow(text, line), lineBelow)];
  const [[cause, advice]] = all[0] as [LineRule, Edit];
  yield suspect(
    cause,
    advice,
    all.map(([, one]) => one),
  );
}

/** A line with a word where a key and its colon, or a dash, should be. */
function* bareLineSuspects(text: string, line: Line): Iterable<Suspect> {
  const code = withoutComment(line.text).trimEnd();
  const [head, name] = new RegExp(`${LEAD}(${KEY})(?= |$)`).exec(code) ?? [];
  if (!head || /^-(?:--)?$/.test(name ?? '') || /:(?: |$)/.test(code)) return;
  const above = codeLines(text, lineAbove(text, line), lineAbove).next().value;
  const below = codeLines(text, lineBelow(text, line), lineBelow).next().value;
  if (above && line.indent <= above.indent && /: +[|>][+-]?\s*$/.test(withoutComment(above.text)))
    yield {
      cause: 'The text of a block has to be indented below its name',
      advice: 'Indent each of its lines',
      range: line,
    };
  const isInList = [above, below].some(
    one => one?.indent === line.indent && /^ *- /.test(one.text),
  );
  const opensBlock =
    head === code &&
    below !== undefined &&
    (below.indent > line.indent ||
      (line.indent === 0 && !above?.text.startsWith('- ') && below.text.startsWith('- ')));
  if (isInList && !opensBlock && !/^ *- /.test(code))
    yield suspect(
      'A dash is missing before this item',
      'Add it',
      insertion(line.start + line.indent, '- '),
    );
  if (/^ *- /.test(code) && (below?.indent ?? 0) <= line.indent) return;
  // Alone, or with many words after it, it may as well be a stray word or prose.
  const isOpen =
    !opensBlock &&
    (!/^ +(?:\S+|["'[].*)$/.test(code.slice(head.length)) ||
      /^ *[A-Z][a-z]+ [a-z]+\W?$/.test(code));
  const advice = isOpen ? 'Add it, or put # before a comment' : 'Add it';
  yield suspect(
    'A colon is missing after this name',
    advice,
    insertion(line.start + head.length, ':'),
    {isOpen, assumes: line},
  );
}

/** A bracket that opens a list over several lines, and that nothing closes. */
function* openBracketSuspects(text: string, from: Line): Iterable<Suspect> {
  let count = 0;
  for (const line of codeLines(text, from, lineAbove)) {
    const code = withoutComment(line.text).trimEnd();
    if (count++ > 200 || /^\s*[\]}]/.test(code)) return;
    const opener = /: +([[{])[^\]}]*$/.exec(code)?.[1];
    if (opener && !/^\s*[\]}]/m.test(text.slice(line.end)))
      yield {
        cause: `The ${opener} on this line has no ${opener === '[' ? ']' : '}'}`,
        advice: 'Add it where it ends',
        range: line,
      };
  }
}

/** The first name of a list's item, typed again, more likely starts the next item. */
function* nextItemSuspects(text: string, line: Line): Iterable<Suspect> {
  const key = line.text.slice(line.indent).split(':', 1)[0];
  for (const above of codeLines(text, line, lineAbove)) {
    if (above.indent >= line.indent) continue;
    if (above.text.startsWith(`- ${key}:`, line.indent - 2)) {
      const dash = edit(line.start + line.indent - 2, line.start + line.indent - 1, '-');
      yield suspect(
        'Duplicate key: this name is already set in this item',
        'If it starts the next item, add the dash',
        dash,
        {isGuess: true},
      );
    }
    return;
  }
}
