import type {Edit} from '../text/edits';
import {edit, type Line, lineAt} from '../text/lines';
import type {Notation} from '../text/notation';
import type {Range} from '../text/ranges';
import type {OnLine, Scene} from './mistake';

// Where in its brackets a parser stumbled. The text up to there is sound, so a plain scan can tell.

export interface Token extends Range {
  text: string;
  line: Line;
  /** No other token starts on its line before it. */
  isFirst?: boolean;
  /** The innermost bracket that is open before it. For a closer, that is its partner. */
  opener?: Token;
}

/** In `{"a": 1 "b": 2}`, the token is `"b"`, the last one is `1`, and the parser expects a comma. */
export interface Situation extends OnLine {
  /** The token that the parser stumbled on. Its text is empty at the end of the file. */
  token: Token;
  /** The rest of its line, from its start. */
  rest: string;
  before: Array<Token>;
  last: Token | undefined;
  expects: 'name' | 'colon' | 'value' | 'comma' | 'end';
}

/** `"a \" b"` or `'a'`. One that is left open ends with its line. */
const STRING = String.raw`"(?:[^"\\\n]+|\\[^])*"?|'(?:[^'\\\n]+|\\[^])*'?`;

// The tokens of a format, by how it marks comments. A comment is the first group.
const SLASH_TOKENS = [
  String.raw`(\/\/.*|\/\*[^]*?\*\/)`,
  STRING,
  '`[^`]*`',
  String.raw`[{}[\],:;=]`, // A mark.
  String.raw`[^ \t\n"'{}[\],:;=]+`, // A word or a number.
].join('|');
const HASH_TOKENS = [
  '(#.*)',
  `"""[^]*?"""|'''[^]*?'''`, // TOML's strings of several lines.
  String.raw`'[^'\n]*'?`, // In single quotes, a backslash escapes nothing.
  STRING,
  String.raw`[{}[\],=]`,
  String.raw`[^ \t\n"'{}[\],=#]+`,
].join('|');

/** `"abc`, with no closing quote. */
const OPEN_STRING = /^(["'])(?![^]*\1$)/;

/** A minified file is all one line, and no mistake is that long. */
const LONGEST_REST = 5000;
const WIDEST_MARGIN = 200;

export function* tokensOf({comments}: Notation, text: string): Iterable<Token> {
  const pattern = new RegExp(comments.block ? SLASH_TOKENS : HASH_TOKENS, 'g');
  let last: Token | undefined;
  for (const {0: typed, 1: comment, index: start} of text.matchAll(pattern)) {
    if (comment) continue;
    const line = last && start <= last.line.end ? last.line : lineAt(text, start);
    const [isFirst, opener] = [line !== last?.line, last && openAfter(last)];
    yield (last = {text: typed, start, end: start + typed.length, line, isFirst, opener});
  }
}

/** The innermost bracket that is still open after a token. */
function openAfter(token: Token): Token | undefined {
  if (token.text === '{' || token.text === '[') return token;
  return isCloser(token) ? token.opener?.opener : token.opener;
}

/** What has to follow a token, given what it stood in the place of. */
function expectedAfter(token: Token, expected: Situation['expects']): Situation['expects'] {
  const opener = openAfter(token);
  if (/^[{[,]$/.test(token.text)) return opener?.text === '{' ? 'name' : 'value';
  if (token.text === ':' || token.text === '=') return 'value';
  if (expected === 'name' && token.text !== '}') return 'colon';
  return opener ? 'comma' : 'end';
}

export function situationAt({format, text}: Scene, offset: number): Situation {
  const before: Array<Token> = [];
  let stumbledOn: Token | undefined;
  for (const next of tokensOf(format, text)) {
    // TOML's parser stumbles only at the end of a string that is left open.
    if (next.end > offset || (next.end === offset && OPEN_STRING.test(next.text))) {
      stumbledOn = next;
      break;
    }
    before.push(next);
  }
  const last = before.at(-1);
  const token = stumbledOn ?? endOfFile(text, last);
  const {line} = token;
  const rest = text.slice(token.start, Math.min(line.end, token.start + LONGEST_REST));
  const expects = before.reduce<Situation['expects']>(
    (expected, one) => expectedAfter(one, expected),
    'value',
  );
  return {format, text, line, token, rest, before, last, expects};
}

function endOfFile(text: string, last: Token | undefined): Token {
  const end = text.length;
  return {text: '', start: end, end, line: lineAt(text, end), opener: last && openAfter(last)};
}

export function isCloser({text}: Pick<Token, 'text'>): boolean {
  return text === '}' || text === ']';
}

export function startsLine(text: string, {start}: Range): boolean {
  return /(?:^|\n)[ \t]*$/.test(text.slice(Math.max(0, start - WIDEST_MARGIN), start));
}

/** The edit of the first characters of a token. */
export function replaceStart({start}: Range, length: number, to: string): Array<Edit> {
  return [edit(start, start + length, to)];
}

/** How much further in than its bracket's line a token is. It is `NaN` unless the token starts a line. */
export function stepOf({isFirst, line, opener}: Token): number {
  return isFirst ? line.indent - (opener?.line.indent ?? -1) : NaN;
}

/** Whether the indentation agrees with the brackets: each line is one and the same step further in than its bracket, and a closer as far. */
export function isTidy(format: Notation, text: string): boolean {
  let usual: number | undefined;
  for (const token of tokensOf(format, text)) {
    if (!token.isFirst || !token.opener) continue;
    const step = stepOf(token);
    if (step !== (isCloser(token) ? 0 : (usual ??= Math.max(step, 1)))) return false;
  }
  return true;
}
