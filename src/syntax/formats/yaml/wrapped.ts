// A value that runs over several lines, of which some are not indented. The parser notices late, or blames the first.
import {
  firstSuspect,
  type Match,
  type OnLine,
  type Suspect,
  type Table,
} from '../../mistakes/mistake';
import {MOST_TEXT_LINES} from '../../mistakes/strings';
import {marginOf} from '../../text/cuttings';
import {
  codeLine,
  codeLines,
  contentOfLine,
  type Line,
  lineAbove,
  lineBelow,
  withoutComment,
} from '../../text/lines';
import {keyColumn} from './indentation';
import {KEY, LEAD} from './values';

/** The option whose value the parser was still reading, and the lines from there to where it stumbled. */
interface Wrapped extends OnLine {
  head: Line;
  /** The part of its value that is on its own line. */
  value: string;
  below: Array<Line>;
  /** The first of those that is not indented below the name. */
  unindented: Line | undefined;
}

/** A name with its colon, or the dash of an item. */
const STARTS_OPTION = new RegExp(String.raw`${LEAD}${KEY}:(?: |$)|^ *- `);
const BEFORE_VALUE = new RegExp(String.raw`${LEAD}(?:(?:${KEY}|\w[\w &]*):(?: +|$))?`);
const BLOCK_HEADER = /^[|>][\d+-]*$/;
/** `port 80`, which more likely lacks its colon. */
const NAME_AND_VALUE = /^ *[a-z][\w-]* +\S+ *$/;

/** `logo:b.png`, but not `https://a.com`. */
const OPTION_WITHOUT_SPACE = /^ *[a-z_][\w-]*:(?!\/\/)\S/;

function countWords(text: string): number {
  return text.trim().split(/\s+/).length;
}

function codeOf({text}: Line): string {
  return withoutComment(text).trimEnd();
}

function isBareText({value}: Wrapped): boolean {
  return /^[^"'[{|>&*!]/.test(value) && !/^(?:[\d.]+|true|false)$/i.test(value);
}

function allOf(line: Line | undefined): Match | undefined {
  return line && {range: contentOfLine(line)};
}

/** Whether a line below the head passes, among as many as a text may have. */
function hasLineBelow({text, head}: Wrapped, passes: (line: Line) => boolean): boolean {
  let count = 0;
  for (const line of codeLines(text, lineBelow(text, head), lineBelow))
    if (++count > MOST_TEXT_LINES || passes(line)) return count <= MOST_TEXT_LINES;
  return false;
}

/** Whether a quote is left open on the head's line, and closed at the end of a later one. */
function isQuotedOverLines(scene: Wrapped): boolean {
  const quote = scene.value.charAt(0);
  const count = (text: string): number => text.replace(/\\./g, '').split(quote).length - 1;
  if (!/["']/.test(quote) || count(scene.value) % 2 === 0) return false;
  const closes = ({text}: Line): boolean => count(text) % 2 === 1 && text.trimEnd().endsWith(quote);
  return hasLineBelow(scene, closes);
}

/** Whether a bracket is left open on the head's line, and closed on a later one. */
function isBracketOverLines(scene: Wrapped): boolean {
  const opened = (text: string): number => text.split(/[[{]/).length - text.split(/[\]}]/).length;
  let open = /^[[{]/.test(scene.value) ? opened(scene.value) : 0;
  return open > 0 && hasLineBelow(scene, line => (open += opened(codeOf(line))) <= 0);
}

const INDENT_TEXT = 'Indent each further line of the text, or put all of it on one';

const WRAPPED: Table<Wrapped> = [
  {
    id: 'block-not-indented',
    safety: 'none',
    cause: 'The text of a block has to be indented below its name',
    advice: 'Indent each of its lines, as far as the first at least',
    find({value, below, unindented}) {
      const odd = unindented ?? below.find(({indent}) => indent < (below[0] as Line).indent);
      const isText = odd && !STARTS_OPTION.test(odd.text) && !/^[\]}]$/.test(odd.text.trim());
      return BLOCK_HEADER.test(value) && isText && allOf(odd);
    },
  },
  {
    id: 'quoted-text-not-indented',
    safety: 'none',
    cause: 'This line is inside the quotes that open above it, but is not indented',
    advice: INDENT_TEXT,
    find: scene => isQuotedOverLines(scene) && allOf(scene.unindented),
  },
  {
    id: 'brackets-not-indented',
    safety: 'none',
    cause: 'This line is inside the brackets that open above it, but is not indented',
    advice: 'Indent each line up to the closing bracket',
    find: scene =>
      !/^\s*[\]}]/.test(scene.unindented?.text ?? '') &&
      isBracketOverLines(scene) &&
      allOf(scene.unindented),
  },
  {
    id: 'wrapped-text-not-indented',
    safety: 'none',
    cause: 'This line seems to go on with the text above it, but is not indented',
    advice: INDENT_TEXT,
    find(scene) {
      const {text, value, below, unindented} = scene;
      const loose = below.filter(line => !/:(?: |$)|^ *- /.test(codeOf(line)));
      if (!unindented || !loose.includes(unindented) || !isBareText(scene)) return undefined;
      const next = codeLine(text, unindented, lineBelow);
      // A word with an option or a list below it lacks its colon.
      const opensBlock =
        countWords(unindented.text) === 1 &&
        next &&
        !loose.includes(next) &&
        (next.indent > unindented.indent || /^ *- /.test(next.text));
      const isProse =
        countWords(value) > 2 ||
        (loose.length > 1 && !loose.every(line => NAME_AND_VALUE.test(line.text)));
      if (OPTION_WITHOUT_SPACE.test(codeOf(unindented))) return undefined;
      const lacksColon =
        loose.length === 1 &&
        NAME_AND_VALUE.test(unindented.text) &&
        !/[.!?)]\s*$/.test(unindented.text);
      return isProse && !opensBlock && !lacksColon && allOf(unindented);
    },
  },
  {
    id: 'colon-in-wrapped-text',
    safety: 'none',
    cause:
      'This line goes on with the text above it, and such text cannot have a colon and a space in it',
    advice: 'Put all of the text in quotes, or start it with >- and a line break',
    find(scene) {
      const {below, line, unindented} = scene;
      const isText = below.length > 1 || !STARTS_OPTION.test(line.text);
      return (
        !unindented && isText && isBareText(scene) && /:(?: |$)/.test(codeOf(line)) && allOf(line)
      );
    },
  },
];

export function wrappedValue(scene: OnLine): Iterable<Suspect> {
  const {text, line} = scene;
  const below = [line];
  for (const head of codeLines(text, lineAbove(text, line), lineAbove)) {
    if (below.length > MOST_TEXT_LINES || head.text.length > 20_000) break;
    if (!STARTS_OPTION.test(head.text)) {
      below.unshift(head);
      continue;
    }
    const lead = BEFORE_VALUE.exec(head.text)?.[0] ?? '';
    const column = lead.includes(':') ? keyColumn(head) : head.indent;
    const unindented = below.find(({indent}) => indent <= column);
    const rest = head.text.slice(lead.length);
    const value = (/^["']/.test(rest) ? rest : withoutComment(rest)).trimEnd();
    // A tab is a mistake of its own.
    const hasTab = below.some(one => marginOf(one).includes('\t'));
    return hasTab ? [] : firstSuspect(WRAPPED, {...scene, head, value, below, unindented});
  }
  return [];
}
