import type {Edit, Range} from '../support/explanation';
import {edit, type Line, lineAt} from '../text/lines';
import type {Notation} from '../text/notation';
import type {OnLine, Scene} from './mistake';

// Where in its brackets a parser stumbled. The text up to there is sound, so a plain scan can tell.

export interface Token extends Range {
  text: string;
}

export interface Situation extends OnLine {
  /** The token that the parser stumbled on. Its text is empty at the end of the file. */
  token: Token;
  /** The rest of its line, from its start. */
  rest: string;
  before: Array<Token>;
  last: Token | undefined;
  /** The brackets that are open, outermost first. */
  open: Array<Token>;
  /** Those that were closed, each with its closer. */
  pairs: Array<[Token, Token]>;
  expects: 'name' | 'colon' | 'value' | 'comma' | 'end';
}

const STRING = String.raw`"(?:[^"\\\n]+|\\[^])*"?|'(?:[^'\\\n]+|\\[^])*'?`;
/** The tokens of formats that have such comments. A comment is the first group. */
const SLASH_TOKENS = String.raw`(\/\/.*|\/\*[^]*?\*\/)|${STRING}|\x60[^\x60]*\x60|[{}[\],:;=]|[^ \t\n"'{}[\],:;=]+`;
const HASH_TOKENS = String.raw`(#.*)|"""[^]*?"""|'''[^]*?'''|'[^'\n]*'?|${STRING}|[{}[\],=]|[^ \t\n"'{}[\],=#]+`;

const OPEN_STRING = /^(["'])(?![^]*\1$)/;

export function* tokensOf({comments}: Notation, text: string): Iterable<Token> {
  const pattern = new RegExp(comments.block ? SLASH_TOKENS : HASH_TOKENS, 'g');
  for (let match; (match = pattern.exec(text));)
    if (!match[1]) yield {text: match[0], start: match.index, end: pattern.lastIndex};
}

export function situationAt({format, text}: Scene, offset: number): Situation {
  const before: Array<Token> = [];
  const open: Array<Token> = [];
  const pairs: Situation['pairs'] = [];
  let expects: Situation['expects'] = 'value';
  let stumbled: Token = {text: '', start: text.length, end: text.length};
  for (const token of tokensOf(format, text)) {
    // TOML's parser stumbles only at the end of a string that is left open.
    if (token.end > offset || (token.end === offset && OPEN_STRING.test(token.text))) {
      stumbled = token;
      break;
    }
    before.push(token);
    if (token.text === '{' || token.text === '[') open.push(token);
    else if (isCloser(token) && open.length > 0) pairs.push([open.pop() as Token, token]);
    if (/^[{[,]$/.test(token.text)) expects = open.at(-1)?.text === '{' ? 'name' : 'value';
    else if (token.text === ':' || token.text === '=') expects = 'value';
    else if (expects === 'name' && token.text !== '}') expects = 'colon';
    else expects = open.length > 0 ? 'comma' : 'end';
  }
  const line = lineAt(text, stumbled.start);
  const rest = text.slice(stumbled.start, Math.min(line.end, stumbled.start + 5000));
  return {
    format,
    text,
    line,
    token: stumbled,
    rest,
    before,
    last: before.at(-1),
    open,
    pairs,
    expects,
  };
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

/** Whether the indentation agrees with the brackets: each line is further in than its bracket, and a closer as far. */
export function isTidy(format: Notation, text: string): boolean {
  const margins: Array<number> = [];
  let line: Line | undefined;
  for (const token of tokensOf(format, text)) {
    if (!line || token.start > line.end) {
      line = lineAt(text, token.start);
      const margin = margins.at(-1) ?? -1;
      if (isCloser(token) ? line.indent !== margin : line.indent <= margin) return false;
    }
    if (token.text === '{' || token.text === '[') margins.push(line.indent);
    else if (isCloser(token)) margins.pop();
  }
  return true;
}
