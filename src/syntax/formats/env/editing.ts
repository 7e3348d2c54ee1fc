import {groupBy, LIMITS} from '../../../core/support';
import {
  adviceFor,
  oddCharacter,
  type OddCharacter,
  oddCharactersIn,
} from '../../mistakes/characters';
import type {Scalar} from '../../mistakes/misread';
import {
  firstMistake,
  type Match,
  type Mistake,
  type OnLine,
  replacing,
  type Scene,
  type Table,
  write,
} from '../../mistakes/mistake';
import {ODD_NAMES} from '../../mistakes/names';
import {pasted} from '../../mistakes/pasted';
import {WINDOWS_PATH} from '../../mistakes/strings';
import {dataOf} from '../../text/data';
import type {Edit} from '../../text/edits';
import type {Explanation} from '../../text/explanation';
import {lineAt} from '../../text/lines';
import {looseTokensByLine} from '../../text/loose-tokens';
import type {Range} from '../../text/ranges';
import type {Misreading} from '../../text/source';
import type {GroupNode, SourceEntry} from '../../text/tree';
import type {Editing} from '../format';
import {misreadingOf} from '../odd-values';
import {writeVariable} from './notation';
import {endOfUnquotedKey, RUNS_INTO_VARIABLE} from './parse';

// What dotenv drops or cuts short in silence.

interface Assigned extends Scalar {
  key: Range;
  /** The quote that it starts with, or `''`. */
  quote: string;
  /** What follows it with no space between, and was taken for a comment. */
  cutOff: string;
  isRepeated: boolean;
}

/** With no edit if dotenv and a shell would read the new value differently. */
function rewritten({node, cutOff}: Assigned, value: string, quotes?: Array<string>): Match {
  const written = writeVariable(value, quotes);
  const range = {start: node.start, end: node.end + cutOff.length};
  return {range, value, edits: written === undefined ? undefined : [{...range, text: written}]};
}

const IN_VALUES: Table<Assigned> = [
  {
    id: 'unquoted-pem',
    safety: 'none',
    severity: 'misread',
    cause: 'A PEM block has several lines, and outside quotes a value ends with its first',
    advice: 'Put all of it in double quotes',
    find: ({text, node}) => endOfUnquotedKey(text, node) !== undefined && {range: node},
  },
  {
    id: 'env-unclosed-quote',
    safety: 'guess',
    severity: 'misread',
    otherwise: 'If the quote is meant, put all of the value in quotes of another kind',
    cause: 'Its quote is not closed, and so is part of the value',
    advice: 'Close it',
    find(scene) {
      const {quote, typed, cutOff} = scene;
      const inside = (typed + cutOff).slice(1).replace(/["'`“”’]$/, '');
      // Other quotes would change what a shell makes of a $ in it.
      const quotes = inside.includes('$') ? [quote] : [quote, "'", '"'];
      return quote !== '' && !typed.includes(quote, 1) && rewritten(scene, inside, quotes);
    },
  },
  {
    id: 'env-lost-line-break',
    safety: 'none',
    severity: 'misread',
    otherwise: 'If it is all one value, put it in quotes',
    cause: 'It takes in what looks like the next variable',
    advice: 'If a line break was lost there, put it back',
    find: ({typed, node}) => RUNS_INTO_VARIABLE.test(typed.slice(0, 500)) && {range: node},
  },
  {
    id: 'env-text-after-quote',
    safety: 'none',
    severity: 'misread',
    cause: 'Text follows its closing quote, so the quotes are part of the value',
    advice: 'Remove that text, or put it inside them',
    find: ({quote, typed, node}) => !typed.endsWith(quote) && {range: node},
  },
  {
    id: 'env-quote-over-variables',
    safety: 'none',
    severity: 'misread',
    otherwise: 'If those lines are meant, write the value on one line, with \\n between them',
    cause: 'Its quote is not closed on this line, so it takes in the variables below',
    advice: 'Close it',
    find: ({typed, node}) => /\n[A-Z][A-Z\d_]*=[^=\n]/.test(typed) && {range: node},
  },
  {
    id: 'env-escape-in-path',
    safety: 'guess',
    severity: 'misread',
    otherwise: 'If a line break is meant, type a real one',
    cause: 'In double quotes, \\n and \\r are line breaks',
    advice: 'If it is a path, use single quotes',
    find(scene) {
      const inside = scene.typed.slice(1, -1);
      const isPath = scene.quote === '"' && WINDOWS_PATH.test(inside) && /\\[nr]/.test(inside);
      return isPath && rewritten({...scene, cutOff: ''}, inside);
    },
  },
  {
    id: 'env-hash-in-value',
    safety: 'guess',
    severity: 'misread',
    otherwise: 'If it is a comment, put a space before the #',
    cause: 'A # starts a comment, so the value ends there',
    advice: 'If it goes on, put it in quotes',
    find: scene =>
      scene.quote === '' && scene.cutOff !== '' && rewritten(scene, scene.typed + scene.cutOff),
  },
  {
    id: 'env-curly-quotes',
    safety: 'none',
    cause: ({value}) =>
      `It is in ${oddCharacter(String(value).charAt(0))?.name} and its partner, which become part of the value`,
    advice: 'Use straight quotes',
    find: ({value, node}) => /^[“„‘].*[”“’]$/.test(String(value)) && {range: node},
  },
  {
    id: 'env-set-twice',
    safety: 'none',
    cause: 'It is set twice, and only this last value counts',
    advice: 'Keep the one that you mean',
    find: ({isRepeated, key}) => isRepeated && {range: key},
  },
];

const SETS_NOTHING = 'This line sets nothing';
/** What Windows, a Dockerfile, PowerShell and Compose have before a variable's name. */
const WORD_BEFORE_NAME = /^(?:set +|SET +|ENV +|\$env:|\$|- +)(?=\w+=)/g;
/** A colon or a space after a name in capitals, on a line with no `=`. */
const IN_PLACE_OF_EQUALS = /(?<=^[A-Z][A-Z\d_]*)(?: *:(?!\/\/) *| +(?=\S+$))(?!.*=)/g;

function onLine(pattern: RegExp, to: string): Mistake<OnLine>['find'] {
  return scene => ({...replacing(pattern, to)(scene), range: scene.line});
}

function oddsBeforeValue({text, line}: OnLine): Array<OddCharacter & Edit> {
  const end = line.start + line.text.search(/[=＝]/) + 1;
  return oddCharactersIn(text, {start: line.start, end});
}

const IN_LINES: Table<OnLine> = [
  {
    id: 'env-odd-character',
    safety: 'sure',
    severity: 'misread',
    cause: scene => `${SETS_NOTHING}: it has ${oddsBeforeValue(scene)[0]?.name}`,
    advice: scene => adviceFor(oddsBeforeValue(scene)[0]?.meant ?? ''),
    find: scene => ({range: scene.line, edits: oddsBeforeValue(scene)}),
  },
  {
    id: 'env-foreign-comment',
    safety: 'guess',
    cause: `${SETS_NOTHING}: a comment starts with #`,
    ...write(),
    find: onLine(/^(?:\/\/|;+)/g, '#'),
  },
  {
    id: 'env-word-before-name',
    safety: 'sure',
    severity: 'misread',
    cause: `${SETS_NOTHING}: a variable is set with no word before it`,
    ...write(),
    find: onLine(WORD_BEFORE_NAME, ''),
  },
  {
    id: 'env-missing-equals',
    safety: 'sure',
    severity: 'misread',
    cause: `${SETS_NOTHING}: it has no =`,
    ...write(),
    find: onLine(IN_PLACE_OF_EQUALS, '='),
  },
  {
    id: 'env-merge-conflict',
    safety: 'none',
    cause: `${SETS_NOTHING}: it is left from a merge conflict`,
    advice: 'Keep one side, and remove it',
    find: ({line}) => /^(?:<{7}|={7}|>{7})/.test(line.text) && {range: line},
  },
  {
    id: 'env-stray-line',
    safety: 'none',
    severity: 'misread',
    cause: ({line}) =>
      `${SETS_NOTHING}: ${/^[^=]+=./.test(line.text) ? 'a name has only letters, digits, _, . and -' : 'it has no ='}`,
    advice: 'Write NAME=value, or start a comment with #',
    find: ({line}) => ({range: line}),
  },
];

/** The variable that a line which sets nothing is about: `PORT` in `export PORT 80` or `$env:PORT=80`. */
const NAME_ON_LINE = /^(?:(?:export|set|ENV|-)\s+|\$env:|\$)?([\w.-]+)/i;

export function lossesIn(
  {format, text}: Scene,
  {entries, unplaced = []}: GroupNode,
): Array<Misreading> {
  const ofValues = [...groupBy(entries, ({name}) => name).values()].flatMap(same => {
    const {name, key, node} = same.at(-1) as SourceEntry;
    const [typed, value] = [text.slice(node.start, node.end), dataOf(node)];
    const quote = /^["'`]/.exec(typed)?.[0] ?? '';
    // In `A=# note` there is no value for the `#` to touch.
    const cutOff =
      (typed ? /^#\S*/ : /^#\S+/).exec(text.slice(node.end, lineAt(text, node.end).end))?.[0] ?? '';
    const scalar = {format, text, node, name, typed, value};
    const loss = firstMistake(IN_VALUES, {
      ...scalar,
      key,
      quote,
      cutOff,
      isRepeated: same.length > 1,
    });
    return loss ? misreadingOf(loss, [name], value, name) : [];
  });
  const ofLines = unplaced.slice(0, LIMITS.issues).map(({start, end}) => {
    const typed = text.slice(start, Math.min(end, start + 2000));
    const line = {start, end: start + typed.length, text: typed, indent: 0};
    const loss = firstMistake(IN_LINES, {format, text, line}) as Explanation;
    const variable = NAME_ON_LINE.exec(typed.replace(/\p{Cf}/gu, ''))?.[1] ?? '';
    return misreadingOf(loss, [], undefined, variable);
  });
  return [...ofValues, ...ofLines].sort(
    (a, b) => a.explanation.range.start - b.explanation.range.start,
  );
}

/** Its values are all text, and only an example file is ever refused. */
export const ENV_EDITING: Editing = {
  refusals: [pasted],
  wrongTypes: [],
  misreadings: [],
  names: ODD_NAMES,
  looseTokens: looseTokensByLine,
};
