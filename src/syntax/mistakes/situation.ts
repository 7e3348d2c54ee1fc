import type {Edit, Range} from '../../core/support/edits';
import {edit, type Line, lineAt} from '../text/lines';
import type {Notation} from '../text/notation';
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

export interface Situation extends OnLine {
  /** The token that the parser stumbled on. Its text is empty at the end of the file. */
  token: Token;
  /** The rest of its line, from its start. */
  rest: string;
  before: Array<Token>;
  last: Token | undefined;

  expects: 'name' | 'colon' | 'value' | 'comma' | 'end';
}

const STRING = String.raw`"(?:[^"\\\n]+|\\[^])*"?|'(?:[^'\\\n]+|\\[^])*'?`;
/** The tokens of formats that have such comments. A comment is the first group. */
const SLASH_TOKENS = String.raw`(\/\/.*|\/\*[^]*?\*\/)|${STRING}|\x60[^\x60]*\x60|[{}[\],:;=]|[^ \t\n"'{}[\],:;=]+`;
const HASH_TOKENS = String.raw`(#.*)|"""[^]*?"""|'''[^]*?'''|'[^'\n]*'?|${STRING}|[{}[\],=]|[^ \t\n"'{}[\],=#]+`;

const OPEN_STRING = /^(["'])(?![^]*\1$)/;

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

function openAfter(token: Token): Token | undefined {
  if (token.text === '{' || token.text === '[') return token;
  return isCloser(token) ? token.opener?.opener : token.opener;
}

export function situationAt({format, text}: Scene, offset: number): Situation {
  const before: Array<Token> = [];
  let expects: Situation['expects'] = 'value';
  const {length} = text;
  let token: Token = {text: '', start: length, end: length, line: lineAt(text, length)};
  for (const next of tokensOf(format, text)) {
    // TOML's parser stumbles only at the end of a string that is left open.
    if (next.end > offset || (next.end === offset && OPEN_STRING.test(next.text))) {
      token = next;
      break;
    }
    before.push(next);
    const opener = (token.opener = openAfter(next));
    if (/^[{[,]$/.test(next.text)) expects = opener?.text === '{' ? 'name' : 'value';
    else if (next.text === ':' || next.text === '=') expects = 'value';
    else if (expects === 'name' && next.text !== '}') expects = 'colon';
    else expects = opener ? 'comma' : 'end';
  }
  const {line} = token;
  const rest = text.slice(token.start, Math.min(line.end, token.start + 5000));
  return {format, text, line, token, rest, before, last: before.at(-1), expects};
}

export function isCloser({text}: Token): boolean {
  return text === '}' || text === ']';
}

export function startsLine(text: string, {start}: Range): boolean {
  return /(?:^|\n)[ \t]*$/.test(text.slice(Math.max(0, start - 200), start));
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
