import {adviceFor, oddCharacter, oddCharactersIn} from '../../mistakes/characters';
import {WINDOWS_PATH} from '../../mistakes/strings';
import {LIMITS} from '../../support/limits';
import type {Explanation, GroupNode, Misreading, Range, SourceNode} from '../../support/source';
import {dataOf} from '../../text/data';
import {editsOf, lineAt} from '../../text/lines';
import {writeVariable} from '../../text/write';
import {endOfUnquotedKey} from './parse';

/** What dotenv drops or cuts short in silence. */
export function envLosses(text: string, {entries, unplaced = []}: GroupNode): Array<Misreading> {
  const last = new Map(entries.map(entry => [entry.name, entry]));
  const repeated = new Set(
    entries.filter(entry => last.get(entry.name) !== entry).map(({name}) => name),
  );
  const ofValues = [...last.values()].flatMap(({name, key, node}) => {
    const read = dataOf(node) as string;
    const twice = {
      cause: 'It is set twice, and only this last value counts',
      advice: 'Keep the one that you mean',
      range: key,
    };
    const loss =
      unquotedKey(text, node) ??
      lossInValue(text, node, read) ??
      (repeated.has(name) ? twice : undefined);
    return loss ? [{...loss, path: [name], read}] : [];
  });
  const ofLines = unplaced
    .slice(0, LIMITS.issues)
    .map(line => ({...lossOfLine(text, line), path: [], read: undefined}));
  return [...ofValues, ...ofLines].sort((a, b) => a.range.start - b.range.start);
}

function unquotedKey(text: string, node: SourceNode): Explanation | undefined {
  if (endOfUnquotedKey(text, node) === undefined) return undefined;
  return {
    cause: 'A PEM block has several lines, and outside quotes a value ends with its first',
    advice: 'Put all of it in double quotes',
    range: node,
  };
}

function lossInValue(text: string, node: SourceNode, read: string): Explanation | undefined {
  const typed = text.slice(node.start, node.end);
  const becomes = (
    cause: string,
    advice: string,
    value: string,
    end = node.end,
    quotes?: Array<string>,
  ): Explanation => {
    const written = writeVariable(value, quotes);
    const range = {start: node.start, end};
    const edits = written === undefined ? undefined : [{...range, text: written}];
    return {cause, advice, range, edits, value, isGuess: true};
  };
  const quote = /^["'`]/.exec(typed)?.[0];
  const cutOff = /^#\S+/.exec(text.slice(node.end, lineAt(text, node.end).end))?.[0] ?? '';
  if (quote && !typed.includes(quote, 1)) {
    const inside = (typed + cutOff).slice(1).replace(/["'`“”’]$/, '');
    return becomes(
      'Its quote is not closed, and so is part of the value',
      'Close it',
      inside,
      node.end + cutOff.length,
      // Other quotes would change what a shell makes of a $ in it.
      inside.includes('$') ? [quote] : [quote, "'", '"'],
    );
  }
  if (quote && !typed.endsWith(quote))
    return {
      cause: 'Text follows its closing quote, so the quotes are part of the value',
      advice: 'Remove that text, or put it inside them',
      range: node,
    };
  if (quote && /\n[A-Z][A-Z\d_]*=[^=\n]/.test(typed))
    return {
      cause: 'Its quote is not closed on this line, so it takes in the variables below',
      advice: 'Close it',
      range: node,
    };
  if (quote === '"' && WINDOWS_PATH.test(typed.slice(1)) && /\\[nr]/.test(typed))
    return becomes(
      'In double quotes, \\n and \\r are line breaks',
      'If it is a path, use single quotes',
      typed.slice(1, -1),
    );
  if (!quote && cutOff)
    return becomes(
      'A # starts a comment, so the value ends there',
      'If it goes on, put it in quotes',
      typed + cutOff,
      node.end + cutOff.length,
    );
  if (/^[“„‘].*[”“’]$/.test(read))
    return {
      cause: `It is in ${oddCharacter(read.charAt(0))?.name} and its partner, which become part of the value`,
      advice: 'Use straight quotes',
      range: node,
    };
  return undefined;
}

const LINE_SLIPS: Array<[cause: string, advice: string, pattern: RegExp, to: string]> = [
  ['a comment starts with #', 'Write', /^(?:\/\/|;+)/g, '#'],
  [
    'a variable is set with no word before it',
    'Write',
    /^(?:set +|SET +|ENV +|\$env:|\$|- +)(?=\w+=)/g,
    '',
  ],
  ['it has no =', 'Write', /(?<=^[A-Z][A-Z\d_]*)(?: *:(?!\/\/) *| +(?=\S+$))(?!.*=)/g, '='],
];

function lossOfLine(text: string, line: Range): Explanation {
  const lead = 'This line sets nothing';
  const typed = text.slice(line.start, Math.min(line.end, line.start + 2000));
  const range = {start: line.start, end: line.start + typed.length};
  const odds = oddCharactersIn(text, {
    start: line.start,
    end: line.start + typed.search(/[=＝]|$/) + 1,
  });
  if (odds[0] && /[=＝]/.test(typed))
    return {
      cause: `${lead}: it has ${odds[0].name}`,
      advice: adviceFor(odds[0]),
      range,
      edits: odds,
    };
  for (const [cause, advice, pattern, to] of LINE_SLIPS) {
    const edits = editsOf(text, range, pattern, to);
    if (edits.length > 0) return {cause: `${lead}: ${cause}`, advice, range, edits};
  }
  if (/^(?:<{7}|={7}|>{7})/.test(typed))
    return {
      cause: `${lead}: it is left from a merge conflict`,
      advice: 'Keep one side, and remove it',
      range,
    };
  const cause = /^[^=]+=./.test(typed)
    ? 'a name has only letters, digits, _, . and -'
    : 'it has no =';
  return {cause: `${lead}: ${cause}`, advice: 'Write NAME=value, or start a comment with #', range};
}
