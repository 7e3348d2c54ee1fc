import type {FormatName} from '../support/source';
import {lineAt} from '../text/lines';
import {randomRunsIn} from './looks';
import type {Piece} from './pieces';
import type {Secrets} from './secrecy';

// The pieces of a text that does not parse. Only what is plainly a name stays, and any doubt hides more.

/** Each token is a `name`, a `comment` after its `mark`, or a `value`. What matches none is punctuation. */
function tokens(name: string, mark: string, value: string): RegExp {
  return new RegExp(`(?=\\S)(?:(?<name>${name})|(?:${mark}) *(?<comment>.*)|${value})`, 'gm');
}

const QUOTED_NAME = String.raw`["'“‘][^"'“”‘’\n]{1,100}["'”’]`;
const BARE_NAME = String.raw`[\w$@.\u00a1-\uffff][\w$@./\u00a1-\uffff-]{0,100}`;
/** A string ends with its line at the latest. */
const STRING = String.raw`"(?:[^"\\\n]|\\.){0,9999}"?|'[^'\n]*'?`;
const LONG_STRING = String.raw`"""[^]*?(?:"""|(?![^]))|'''[^]*?(?:'''|(?![^]))|\x60[^\x60]*\x60|\/\*[^]*?(?:\*\/|(?![^]))`;
/** Up to a quote, a comma, a bracket or a comment. */
const BARE_VALUE = String.raw`[^"'[\]{},:=;](?:(?![ \t]{1,9}(?:#|\/\/|$))[^\n"'[\]{},]){0,9999}`;
/** A colon or an `=` after a name, but not that of `https://` or of base64. */
const ASSIGNS = String.raw`(?=[ \t]{0,40}(?:[:：](?!\/\/)|=(?!=|$)))`;

const NAME_IN_BRACKETS = String.raw`(?:${QUOTED_NAME}|(?<=(?:^|[{,])[ \t]{0,200})${BARE_NAME})${ASSIGNS}`;
const ANY_COMMENT = String.raw`\/\/+|#+(?= )|(?<=^[ \t]{0,200})#+`;
const ANY_VALUE = `${LONG_STRING}|${STRING}|${BARE_VALUE}`;
const TABLE_NAME = String.raw`(?<=^\[{1,2})[A-Za-z_][\w.-]*(?=\]{0,2} *(?:#|$))`;

const BETWEEN_BRACKETS = tokens(NAME_IN_BRACKETS, ANY_COMMENT, ANY_VALUE);
const WITH_TABLES = tokens(`${NAME_IN_BRACKETS}|${TABLE_NAME}`, ANY_COMMENT, ANY_VALUE);

/** Outside brackets, a value is all the rest of its line. */
const BY_LINE = tokens(
  String.raw`(?<=^[ \t]{0,200}(?:export )?)(?:${QUOTED_NAME}|${BARE_NAME}|<<)${ASSIGNS}|(?<=^[ \t]{0,200}(?:- {1,9}){1,9})(?:${QUOTED_NAME}|${BARE_NAME})(?=:(?: |$))|^export(?= \w+=)`,
  String.raw`(?<!\S)#+`,
  String.raw`(?!- |-$|---$|[:=](?<=\S.| =)|[[\]{}]{1,9},?$)(?:"(?:[^"\\\n]|\\.){0,9999}"|'[^'\n]{0,9999}'|(?![ \t]{1,9}(?:#|$)).){1,9999}`,
);

/** `|` or `>-`, after any tag or anchor: the lines indented below it are all text. */
const BLOCK_HEADER = /(?:^|\s)[|>][\d+-]*$/;
/** The start of a statement of JavaScript, such as `export default defineConfig(`. */
const CODE = /^[A-Za-z_$][A-Za-z_$ .=()>]*$/;

function* tokensIn(text: string, pattern: RegExp): Iterable<RegExpExecArray> {
  for (const match of text.matchAll(pattern)) {
    if (pattern !== BY_LINE || !/^[[{]/.test(match[0])) yield match;
    else
      for (const inner of match[0].matchAll(BETWEEN_BRACKETS))
        yield Object.assign(inner, {index: match.index + inner.index});
  }
}

/** A name, and those that it is inside. */
interface Holder {
  name: string;
  depth: number;
  indent: number;
  outer: Holder | undefined;
}

export function piecesOfBroken(
  format: FormatName | undefined,
  text: string,
  secrets: Secrets,
): Array<Piece> {
  const isByLine = (format === 'YAML' && !/^\s*[[{]/.test(text)) || format === '.env' || !format;
  const pattern = isByLine ? BY_LINE : format === 'TOML' ? WITH_TABLES : BETWEEN_BRACKETS;
  const pieces: Array<Piece> = [];
  let holder: Holder | undefined;
  let [depth, indent, lineStart, nameEnd, end] = [0, 0, 0, 0, 0];
  /** What is indented more than this is the text of a block. */
  let blockIndent = Infinity;
  let label = '';

  for (const {0: token, index, groups = {}} of tokensIn(text, pattern)) {
    if (index < end) continue;
    const gap = text.slice(end, index);
    const isFirst = gap.includes('\n') || end === 0;
    depth += gap.replace(/[^[{]/g, '').length - gap.replace(/[^\]}]/g, '').length;
    if (isFirst) lineStart = end + gap.lastIndexOf('\n') + 1;
    if (isFirst) indent = index - lineStart;
    if (isFirst && indent <= blockIndent) blockIndent = Infinity;
    const isInBlock = isFirst && indent > blockIndent;
    end = isInBlock ? lineAt(text, index).end : index + token.length;

    if (groups.name && !isInBlock && randomRunsIn(token).length === 0) {
      const isHeader = text[index - 1] === '[' && text[lineStart] === '[';
      // Where the brackets and the indentation disagree, either may be right.
      while (holder && (isHeader || (holder.depth >= depth && holder.indent >= indent)))
        holder = holder.outer;
      const name = /^\W*value\W*$/i.test(token) ? `${token} ${label}` : token;
      holder = {name, depth: isHeader ? -1 : depth, indent, outer: holder};
      nameEnd = end;
      continue;
    }
    if (format === 'JavaScript' && isFirst && depth <= 0 && CODE.test(token)) continue;
    if (isByLine && !isInBlock && BLOCK_HEADER.test(token.slice(-9)))
      blockIndent = holder?.indent ?? 0;
    // A name that lost its quote or its colon is among the words before, or in, what follows no name.
    const followsName = nameEnd > lineStart && index - nameEnd <= gap.length;
    const words = followsName
      ? ''
      : text.slice(Math.max(lineStart, nameEnd, index - 200), Math.min(end, index + 200));
    const own = {name: words, depth, indent, outer: holder};
    const isComment = groups.comment !== undefined && !isInBlock;
    const start = isComment ? end - (groups.comment as string).length : index;
    pieces.push({
      start,
      end,
      isComment,
      secrecies: () => [secrets.root, ...namesOf(own).map(name => secrets.outside.inside(name))],
    });
    if (!isComment) label = token.slice(0, 100);
  }
  return pieces.filter(piece => piece.end > piece.start);
}

function namesOf(innermost: Holder): Array<string> {
  const names = [];
  for (
    let holder: Holder | undefined = innermost;
    holder && names.length < 200;
    holder = holder.outer
  )
    names.push(...(holder.name.match(/[\w$-]+/g) ?? []));
  return names;
}
