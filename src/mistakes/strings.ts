import {edit, editsOf, type Line, lineBelow} from '../text/lines';
import {type Suspect, suspect, type Way} from './search';

/** `C:\`, `.\`, `%HOME%\` or `\\server\`, with single backslashes. */
export const WINDOWS_PATH = /^(?:[A-Za-z]:|\.{1,2}|~|%\w+%|\\\\[\w.-]+)\\(?!\\)/;

/** The inside of a double-quoted string, with each backslash that was meant as one doubled. */
function withBackslashes(inside: string): string {
  if (/^\\\\[\w.-]+\\(?!\\)/.test(inside)) return inside.replaceAll('\\', '\\\\');
  const isPath = WINDOWS_PATH.test(inside) || /^[\w.*-]+(?:\\{1,2}[\w.*-]+)+\\?$/.test(inside);
  return inside.replace(isPath ? /\\\\?/g : /\\(?:["\\/nrt]|u[\da-fA-F]{4}|')?/g, escape =>
    isPath || escape === '\\' ? '\\\\' : escape === "\\'" ? "'" : escape,
  );
}

/** A string on this line has a backslash that starts no escape, or that swallows its closing quote. */
export function* backslashSuspects(
  text: string,
  line: Line,
  hasLiterals: boolean,
): Iterable<Suspect> {
  const strings =
    line.text.length < 5000
      ? line.text.matchAll(/"((?:[^"\\]|\\[^"]|\\"(?!\s*[,\]}]?\s*$))*\\?)"/g)
      : [];
  const edits = [...strings].flatMap(({0: all, 1: inside = '', index}) => {
    const isBroken = inside.replace(/\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/g, '').includes('\\');
    if (!isBroken) return [];
    const doubled = withBackslashes(inside);
    const isLiteral =
      hasLiterals && !inside.includes("'") && doubled === inside.replaceAll('\\', '\\\\');
    return [
      edit(
        line.start + index,
        line.start + index + all.length,
        isLiteral ? `'${inside}'` : `"${doubled}"`,
      ),
    ];
  });
  const [first] = edits;
  if (!first) return;
  const isApostrophe = !/\\(?!')/.test(text.slice(first.start, first.end));
  const advice = isApostrophe
    ? 'Remove the one before the apostrophe'
    : first.text.startsWith("'")
      ? 'Use single quotes'
      : 'Double each backslash';
  yield suspect('In double quotes, a backslash starts an escape', advice, edits);
}

function countQuotes(code: string, quote: string): number {
  const others = quote === '"' ? code : code.replace(/"[^"]*"/g, '');
  return others.replace(/\\./g, '').split(quote).length - 1;
}

/** A line has one quote too few, or one of the wrong kind. `code` is the line without its comment. */
export function* unpairedQuoteSuspects(
  text: string,
  line: Line,
  code: string,
  quotes: string,
): Iterable<Suspect> {
  const quote = [...quotes].find(one => countQuotes(code, one) % 2 === 1);
  if (!quote || code.length > 2000) return;
  const range = {
    start: line.start + code.lastIndexOf(quote),
    end: line.start + code.trimEnd().length,
  };
  const below = lineBelow(text, line)?.text ?? '';
  if (countQuotes(below, quote) === 1 && !/^\s*["']\w|[:=]\s/.test(below)) {
    yield {
      cause: 'A text in quotes has to end on its line',
      advice: 'Write \\n for a line break',
      range,
    };
  }
  const ways = (pattern: RegExp, to: string): Array<Way> =>
    editsOf(text, {start: line.start, end: range.end}, pattern, to)
      .slice(-12)
      .map(one => ({edits: [one], range: one}));
  const mismatched = ways(
    /(?<=[^\s:=,[{])['"“”’`](?=\s*(?:[,:\]}=]|$))|(?<=^\s*|[:=,[{]\s*)['"“”‘`](?=\w)/g,
    quote,
  );
  yield {
    cause: 'The quotes around this text are not of one kind',
    advice: 'Use the same straight quote on both sides',
    range,
    ways: mismatched.filter(({range: at}) => text[at?.start ?? 0] !== quote),
  };
  yield {
    cause: 'A quote is typed twice',
    advice: 'Remove one',
    range,
    ways: ways(new RegExp(`(?<=\\w${quote})${quote}|${quote}(?=${quote}\\w)`, 'g'), ''),
  };
  const closers = ways(/(?<=[^\s,:=[{])(?=\s*[,:=]\s|\s*,?$|,["']|:["'\d]|\s*[\]}]+,?$)/g, quote);
  const openers = ways(/(?<=^\s*|[:=,]\s+|[[{]\s*|["'][:,])(?=[^\s"'[{])/g, quote);
  yield {
    cause: 'A quote on this line has no partner',
    advice: 'Add the missing quote',
    range,
    // Text that ends in a comma or a bracket is rarer than text before one.
    ways: [...closers, ...openers].filter(
      ({range: at}) =>
        !/[,\]}]$/.test(text.slice(range.start, at?.start)) ||
        /[[{]/.test(text.slice(range.start, at?.start)),
    ),
  };
}
