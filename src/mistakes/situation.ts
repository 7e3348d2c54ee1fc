import type {FormatName, Range} from '../support/source';

// Where in its brackets a parser stumbled. The text up to there is sound, so a plain scan can tell.

export interface Token extends Range {
  text: string;
}

export interface Situation {
  /** The token that the parser stumbled on. Its text is empty at the end of the file. */
  token: Token;
  before: Array<Token>;
  /** The brackets that are open, outermost first. */
  open: Array<Token>;
  /** Those that were closed, each with its closer. */
  pairs: Array<[Token, Token]>;
  expects: 'name' | 'colon' | 'value' | 'comma' | 'end';
}

const STRING = String.raw`"(?:[^"\\\n]+|\\[^])*"?|'(?:[^'\\\n]+|\\[^])*'?`;
const JSON_TOKENS = String.raw`(\/\/.*|\/\*[^]*?\*\/)|${STRING}|\x60[^\x60]*\x60|[{}[\],:;=]|[^ \t\n"'{}[\],:;=]+`;
const TOML_TOKENS = String.raw`(#.*)|"""[^]*?"""|'''[^]*?'''|'[^'\n]*'?|${STRING}|[{}[\],=]|[^ \t\n"'{}[\],=#]+`;

export function* tokensOf(format: FormatName, text: string, from = 0): Iterable<Token> {
  const pattern = new RegExp(format === 'TOML' ? TOML_TOKENS : JSON_TOKENS, 'g');
  pattern.lastIndex = from;
  for (let match; (match = pattern.exec(text));)
    if (!match[1]) yield {text: match[0], start: match.index, end: pattern.lastIndex};
}

export function situationAt(format: FormatName, text: string, offset: number): Situation {
  const situation: Situation = {
    token: {text: '', start: text.length, end: text.length},
    before: [],
    open: [],
    pairs: [],
    expects: 'value',
  };
  const {before, open, pairs} = situation;
  for (const token of tokensOf(format, text)) {
    if (token.end > offset) return {...situation, token};
    before.push(token);
    if (token.text === '{' || token.text === '[') open.push(token);
    else if ((token.text === '}' || token.text === ']') && open.length > 0)
      pairs.push([open.pop() as Token, token]);
    const isInGroup = open.at(-1)?.text === '{';
    if (/^[{[,]$/.test(token.text)) situation.expects = isInGroup ? 'name' : 'value';
    else if (token.text === ':' || token.text === '=') situation.expects = 'value';
    else if (situation.expects === 'name' && token.text !== '}') situation.expects = 'colon';
    else situation.expects = open.length > 0 ? 'comma' : 'end';
  }
  return situation;
}
