import type {Edit} from '../text/edits';
import {editsOf, lineBelow, withoutComment} from '../text/lines';
import type {Range} from '../text/ranges';
import {type Match, type OnLine, type Suspect, suspectsIn, type Table} from './mistake';

// Backslashes and quotes that end a string in the wrong place.

/** `C:\`, `.\`, `%HOME%\` or `\\server\`, with single backslashes. */
export const WINDOWS_PATH = /^(?:[A-Za-z]:|\.{1,2}|~|%\w+%|\\\\[\w.-]+)\\(?!\\)/;
/** `src\*.ts` */
const RELATIVE_PATH = /^[\w.*-]+(?:\\{1,2}[\w.*-]+)+\\?$/;
/** A string in double quotes, whose last backslash may have swallowed the closing one. */
const DOUBLE_QUOTED = /"((?:[^"\\]|\\[^"]|\\"(?!\s*[,\]}]?\s*$))*\\?)"/g;
const VALID_ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/g;
/** A backslash, with what follows it if the two are surely meant as an escape. */
const BACKSLASH = /\\(?:["\\/nrt]|u[\da-fA-F]{4}|')?/g;

/** The inside of a double-quoted string, with each backslash that was meant as one doubled. */
function withBackslashes(inside: string): string {
  if (/^\\\\[\w.-]+\\(?!\\)/.test(inside)) return inside.replaceAll('\\', '\\\\');
  const isPath = WINDOWS_PATH.test(inside) || RELATIVE_PATH.test(inside);
  return inside.replace(isPath ? /\\\\?/g : BACKSLASH, escape =>
    isPath || escape === '\\' ? '\\\\' : escape === "\\'" ? "'" : escape,
  );
}

function withEscapesMended({format, text, line}: OnLine): Match | undefined {
  const mended = (typed: string): string => {
    const inside = typed.slice(1, -1);
    if (!inside.replace(VALID_ESCAPE, '').includes('\\')) return '';
    const doubled = withBackslashes(inside);
    const isRaw = !inside.includes("'") && doubled === inside.replaceAll('\\', '\\\\');
    return isRaw && format.hasRawQuotes ? `'${inside}'` : `"${doubled}"`;
  };
  if (line.text.length >= 5000) return undefined;
  const edits = editsOf(text, line, DOUBLE_QUOTED, mended).filter(one => one.text !== '');
  const [first] = edits;
  if (!first) return undefined;
  if (!/\\(?!')/.test(text.slice(first.start, first.end)))
    return {edits, detail: 'Remove the one before the apostrophe'};
  return {
    edits,
    detail: first.text.startsWith("'") ? 'Use single quotes' : 'Double each backslash',
  };
}

/** `\d` or `\.` of a pattern, and `\'`. */
const MEANT_BACKSLASH = /\\[dswDSW.+'](?<![a-z]\\[a-z](?=[a-z]))/g;

/** Outside a path or a pattern, a backslash may as well be one too many, as in `\$`. */
function isSurelyMeant({text}: OnLine, {start, end}: Range): boolean {
  const inside = text.slice(start + 1, end - 1);
  const others = inside.replace(VALID_ESCAPE, '').replace(MEANT_BACKSLASH, '');
  return WINDOWS_PATH.test(inside) || RELATIVE_PATH.test(inside) || !others.includes('\\');
}

const STARTS_ESCAPE = 'In double quotes, a backslash starts an escape';

export const BAD_ESCAPES: Table<OnLine> = [
  {
    id: 'bad-escape',
    safety: 'sure',
    cause: STARTS_ESCAPE,
    advice: (_, advice) => advice,
    find(scene) {
      const match = withEscapesMended(scene);
      return match?.edits?.every(one => isSurelyMeant(scene, one)) && match;
    },
  },
  {
    id: 'odd-escape',
    safety: 'guess',
    cause: STARTS_ESCAPE,
    advice: (_, advice) => `${advice}, or remove a backslash that you don't mean`,
    lead: 'If you mean the backslash, write',
    find: withEscapesMended,
  },
];

/** A line with one quote too few, or one of the wrong kind. */
interface Unpaired extends OnLine {
  quote: string;
  /** From the line's last such quote to its comment. */
  range: Range;
}

/** Any quote at the end of a name or a value, or at its start. */
const ANY_QUOTE =
  /(?<=[^\s:=,[{])['"“”’`](?=\s*(?:[,:\]}=]|$))|(?<=^\s*|[:=,[{]\s*)['"“”‘`](?=\w)/g;
/** Where a name or a value may end, and where one may start. */
const TEXT_END = /(?<=[^\s,:=[{])(?=\s*[,:=]\s|\s*,?$|,["']|:["'\d]|\s*[\]}]+,?$)/g;
const TEXT_START = /(?<=^\s*|^\s*\[[\w.-]+\.|[:=,]\s+|[[{]\s*|["'][:,])(?=[^\s"'[{])/g;

function countQuotes(code: string, quote: string): number {
  const others = quote === '"' ? code : code.replace(/"[^"]*"/g, '');
  return others.replace(/\\./g, '').split(quote).length - 1;
}

/** A repair for each of the last matches on the line, if it `passes`. */
function eachMatch(
  {text, line, range}: Unpaired,
  patterns: Array<RegExp>,
  to: string,
  passes: (edit: Edit) => boolean = () => true,
): Match {
  const code = {start: line.start, end: range.end};
  const edits = patterns.flatMap(pattern => editsOf(text, code, pattern, to).slice(-12));
  return {range, repairs: edits.filter(passes).map(one => ({edits: [one], range: one}))};
}

/** A line that starts an option or an element, or closes a bracket. */
const STRUCTURE =
  /^\s*(?:["']?[\w$@./-]+["']?\s*(?::\s|:["[{]|= ?["'[{\d])|(["'])[^"']*\1\s*[,:]|[\]}],?\s*$|["']\w)/;
/** No text that someone typed into a config has more. */
export const MOST_TEXT_LINES = 100;

/** Whether a line below ends the text, before any that is plainly something else. */
function goesOnBelow({text, line, quote}: Unpaired): boolean {
  let below = lineBelow(text, line);
  for (let count = 0; below && count < MOST_TEXT_LINES; count++, below = lineBelow(text, below)) {
    const code = below.text.slice(0, 2000);
    const isOdd = countQuotes(code, quote) % 2 === 1;
    if (STRUCTURE.test(code) && !(isOdd && /^\s*[^\s"'][^"']*["'],?\s*$/.test(code))) return false;
    if (isOdd) return true;
  }
  return false;
}

/** `1"`, `true,"` or `"a"'`: a whole value, and then a quote that may be a stray one. */
const VALUE_BESIDE_QUOTE =
  /(?:^|[:=[,])\s*(?:(?:-?[\d.]+|true|false|null),?["']|"[^"']*",?'|'[^"']*',?")(?=\s*[,\]}]|\s*$)/;

/** At the end of a line, after a bracket or nothing at all. */
const QUOTE_WITH_NO_TEXT = /(?:^[\s,]*|[[\]{}][\s,]*)["'],?$/;

/** Closed, it would make a text of an item of YAML, or one name of a dotted one in TOML. */
const BEFORE_STRUCTURE = /^\s*["'](?:- |[\w-]+\.[\w.-]+\s*=)/;
/** `name "= 1`: with a partner, it would make the space a part of the name. */
const BEFORE_EQUALS = /^[^"'=]* ["']=/;
const MAY_BE_STRAY = [VALUE_BESIDE_QUOTE, QUOTE_WITH_NO_TEXT, BEFORE_STRUCTURE, BEFORE_EQUALS];

export const MIXED_QUOTES = {
  cause: 'The quotes around this text are not of one kind',
  advice: 'Use the same straight quote on both sides',
};

export const QUOTE_ENDS_IT = 'A quote inside a text ends it';
export const QUOTE_IF_TEXT = 'If it is text, put it in quotes';
const NO_PARTNER = 'A quote on this line has no partner';

const UNPAIRED: Table<Unpaired> = [
  {
    id: 'line-break-in-quotes',
    safety: 'none',
    cause: 'A text in quotes has to end on its line',
    advice: 'Write \\n for a line break',
    find: scene => goesOnBelow(scene) && {range: scene.range},
  },
  {
    id: 'lone-quote',
    safety: 'none',
    cause: NO_PARTNER,
    advice: 'Remove it, or add the missing one',
    find({text, line, range}) {
      const code = text.slice(line.start, range.end);
      return MAY_BE_STRAY.some(sign => sign.test(code)) && {range};
    },
  },
  {
    id: 'mixed-quotes',
    safety: 'sure',
    ...MIXED_QUOTES,
    find(scene) {
      const {text, line, quote} = scene;
      // One with a partner of its own is more likely part of the text.
      const quotes = line.text.replace(/\w'\w/g, '');
      const isLone = (other: string): boolean =>
        other !== quote && quotes.split(other).length % 2 === 0;
      return eachMatch(scene, [ANY_QUOTE], quote, ({start}) => isLone(text.charAt(start)));
    },
  },
  {
    id: 'doubled-quote',
    safety: 'sure',
    cause: 'A quote is typed twice',
    advice: 'Remove one',
    find(scene) {
      const {quote} = scene;
      const second = `(?<=[^\\s,:=[{\\\\]${quote})${quote}|${quote}(?=${quote}\\w)`;
      return eachMatch(scene, [new RegExp(second, 'g')], '');
    },
  },
  {
    id: 'missing-quote',
    safety: 'sure',
    cause: NO_PARTNER,
    advice: 'Add the missing quote',
    find(scene) {
      const {text, quote, range} = scene;

      // Text that ends in a comma or a bracket is rarer than text before one.
      const isLikely = (inside: string): boolean =>
        !/^["'](?:\s|$)/.test(inside) && (!/[,;\]}]$/.test(inside) || /[[{]/.test(inside));
      return eachMatch(scene, [TEXT_END, TEXT_START], quote, ({start}) =>
        isLikely(text.slice(range.start, start)),
      );
    },
  },
];

/** @param code The line without its comment. */
export function unpairedQuotes(
  scene: OnLine,
  code = withoutComment(scene.line.text),
): Iterable<Suspect> {
  const {format, line} = scene;
  const quote = [...format.quotes].find(one => countQuotes(code, one) % 2 === 1);
  // Three in a row may start or end a text of several lines.
  if (!quote || code.length > 2000 || /'''|"""/.test(code)) return [];
  const [start, end] = [line.start + code.lastIndexOf(quote), line.start + code.trimEnd().length];
  return suspectsIn(UNPAIRED, {...scene, quote, range: {start, end}});
}
