import {ODD_MARKS, oddCharactersIn} from '../../mistakes/characters';
import {type Mistake, type OnLine, type Suspect, suspectsIn, write} from '../../mistakes/mistake';
import {MOST_TEXT_LINES} from '../../mistakes/strings';
import {leastSafe} from '../../mistakes/templates';
import type {Edit} from '../../text/edits';
import {codeLine, codeLines, editsOf, type Line, lineAbove, lineBelow} from '../../text/lines';
import {levelsAbove} from './indentation';
import {KEY, LEAD} from './values';

// Habits from other formats. They come in runs, which YAML reads as one long text.

interface Habit extends Omit<Mistake<OnLine>, 'find'> {
  pattern: RegExp;
  to: string;
  /** Where it is only a guess. */
  isDoubtful?(scene: Omit<OnLine, 'format'>): boolean;
}

/** `// note`, `; note`, or the start of a comment of C or HTML that ends on its line. */
const FOREIGN_COMMENT = /(?<=^ *)(?:\/\/|;+|\/\*(?=.*\*\/\s*$)|<!--(?=.*-->\s*$))/g;
export const USE_HASH = {
  id: 'yaml-foreign-comment',
  safety: 'guess',
  cause: 'In YAML a comment starts with #',
  ...write(),
} as const;
export const COLON_WITHOUT_SPACE = {
  id: 'colon-without-space',
  safety: 'sure',
  cause: 'A space is missing after the colon',
  advice: 'Add it',
} as const;

/** Before the one character of `name:x a` or `-x a`, which has a space and more of the value after it. */
const BEFORE_LONE_CHARACTER = String.raw`(?=[\w.,:;] +[^\s#])(?<=${LEAD}${KEY}:(?![:;])|^ *-)`;

/** `tier=gold:yes` */
const EQUALS_IN_NAME = /^[^\s=]+=[^\s:]*:(?!\/\/)/;

/** A name may have `=` in it. A list holds pins such as `- left = 2`, and lines of other languages. */
function mayMeanEquals({text, line}: Omit<OnLine, 'format'>): boolean {
  const isTextItem = (one: Line): boolean => /^\s*- (?![^=]*:(?: |$))/.test(one.text.slice(0, 200));
  const [above] = levelsAbove(text, line, MOST_TEXT_LINES).filter(one => one.indent < line.indent);
  return (
    EQUALS_IN_NAME.test(line.text.trimStart()) ||
    isTextItem(line) ||
    (above !== undefined && isTextItem(above))
  );
}

const HABITS: Array<Habit> = [
  {
    id: 'character-for-space',
    safety: 'guess',
    cause: 'A space is missing before this character',
    advice: 'Add it, or remove the character if it is a stray one',
    lead: 'If the character is part of the value, write',
    pattern: new RegExp(BEFORE_LONE_CHARACTER, 'g'),
    to: ' ',
  },
  {
    ...COLON_WITHOUT_SPACE,
    pattern: new RegExp(
      String.raw`(?=:)(?<=${LEAD}(?!-?[\d:.]+$)${KEY}):(?![\s:;]|$|\/\/|\\)`,
      'g',
    ),
    to: ': ',
  },
  {
    id: 'equals-for-colon',
    safety: 'sure',
    cause: 'YAML takes a colon after a name, not =',
    ...write(),
    pattern: new RegExp(String.raw`(?<=${LEAD}${KEY}) *(?:=>|:=|=(?!=)) *`, 'g'),
    to: ': ',
    isDoubtful: mayMeanEquals,
  },
  {
    id: 'bullet-for-dash',
    safety: 'sure',
    cause: "YAML starts a list's item with a dash",
    ...write(),
    pattern: /(?<=^ *)[*+] (?=\S)/g,
    to: '- ',
  },
  {
    id: 'dash-without-space',
    safety: 'guess',
    cause: 'A space is missing after the dash',
    advice: 'If the dash starts an item, add it',
    pattern: /(?<=^ *)-(?![\s-]|$)/g,
    to: '- ',
  },
  {...USE_HASH, pattern: FOREIGN_COMMENT, to: '#'},
];

/** The end of a line that opens a block of text, with or without the space after its colon. */
const BLOCK_HEADER = /[:-] *[|>][+-]?\d?\s*(?:#.*)?$/;

/** In a block of text, such as a script, `A=1` is no habit. */
function isInBlock(text: string, line: Line): boolean {
  return levelsAbove(text, line, MOST_TEXT_LINES).some(
    above => above.indent < line.indent && BLOCK_HEADER.test(above.text.slice(-200)),
  );
}

/** The habit of each line from this one on, as long as it has one. */
function* runFrom(
  text: string,
  first: Line | undefined,
  step: typeof lineAbove,
): Iterable<[Habit, Edit]> {
  let [indent, isText] = [0, false];
  for (const line of codeLines(text, first, step)) {
    if (line.indent !== indent) [indent, isText] = [line.indent, isInBlock(text, line)];
    if (isText) continue;
    // In a list, `a:b` and `A=1` are ordinary text, unless the lines below make it a group.
    const isItem =
      /^\s*- /.test(line.text) && (codeLine(text, line, lineBelow)?.indent ?? 0) <= line.indent;
    const found = (isItem || line.text.length > 5000 ? [] : HABITS).flatMap(habit =>
      editsOf(text, line, habit.pattern, habit.to).map((one): [Habit, Edit] => [habit, one]),
    );
    if (!found[0]) return;
    const [habit, one] = found[0];
    yield [habit.isDoubtful?.({text, line}) ? {...habit, safety: 'guess'} : habit, one];
  }
}

/** A habit on this line, mended together with those on the lines next to it, and told as the first of them. */
export function habits(scene: OnLine): Iterable<Suspect> {
  const {text, line} = scene;
  const upwards = [...runFrom(text, line, lineAbove)].reverse();
  if (!upwards[0]) return [];
  const run = [...upwards, ...runFrom(text, lineBelow(text, line), lineBelow)];
  const edits = run.map(([, one]) => one);
  const safety = leastSafe(...new Set(run.map(([habit]) => habit.safety)));
  return suspectsIn([{...upwards[0][0], safety, find: () => ({edits})}], scene);
}

/** The indentation, the dashes, the name and its colon, with any character that passes for one of those. */
const LOOSE_HEAD =
  /^[\s\u200b-\u200f\u2060]*(?:[-\u2010-\u2014\u2212•·●▪]\s+)*(?:[^\s:："']+[:：][\s\u200b]*)?/;

/** Odd characters where they stand for YAML's own. */
export function oddStructure({text, line}: OnLine): Iterable<Suspect> {
  const [head = ''] = LOOSE_HEAD.exec(line.text) ?? [];
  const odds = oddCharactersIn(text, {start: line.start, end: line.start + head.length})
    .filter(({meant}) => !/[a-z]/i.test(meant))
    .map(odd =>
      odd.meant === ':' && /\S/.test(text.charAt(odd.end)) ? {...odd, text: ': '} : odd,
    );
  return suspectsIn(ODD_MARKS, {odds});
}
