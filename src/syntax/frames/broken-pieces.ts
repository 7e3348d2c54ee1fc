import {isPlainName, type Secrecy, type Secrets} from '../../core/secrets';
import type {Format} from '../formats/format';
import {BLOCK_HEADER, lineAt} from '../text/lines';
import {looseTokensByLine} from '../text/loose-tokens';
import {unquoted} from '../text/write';
import type {Piece} from './pieces';

// The pieces of a text that does not parse. Any doubt about whose value one is hides more.

/** The start of a statement of JavaScript, such as `export default defineConfig(`. */
const CODE = /^[A-Za-z_$][A-Za-z_$ .=()>]*$/;

/** A name, and those that it is inside. */
interface Holder {
  name: string;
  depth: number;
  indent: number;
  outer: Holder | undefined;
}

/** @param format Absent if the file's name tells none. */
export function piecesOfBroken(
  format: Format | undefined,
  text: string,
  secrets: Secrets,
): Array<Piece> {
  const tokens = format?.editing().looseTokens(text) ?? looseTokensByLine(text);
  const pieces: Array<Piece> = [];
  let holder: Holder | undefined;
  let [depth, indent, lineStart, nameEnd, end] = [0, 0, 0, 0, 0];
  /** What is indented more than this is the text of a block. */
  let blockIndent = Infinity;
  let label = '';

  for (const {0: token, index, groups = {}} of tokens) {
    if (index < end) continue;
    const gap = text.slice(end, index);
    const isFirst = gap.includes('\n') || end === 0;
    depth += gap.replace(/[^[{]/g, '').length - gap.replace(/[^\]}]/g, '').length;
    if (isFirst) lineStart = end + gap.lastIndexOf('\n') + 1;
    if (isFirst) indent = index - lineStart;
    if (isFirst && indent <= blockIndent) blockIndent = Infinity;
    const isInBlock = isFirst && indent > blockIndent;
    end = isInBlock ? lineAt(text, index).end : index + token.length;

    if (groups.name && !isInBlock && isPlainName(unquoted(token))) {
      const isHeader = text[index - 1] === '[' && text[lineStart] === '[';
      // Where the brackets and the indentation disagree, either may be right.
      while (holder && (isHeader || (holder.depth >= depth && holder.indent >= indent)))
        holder = holder.outer;
      const name = /^\W*value\W*$/i.test(token) ? `${token} ${label}` : token;
      holder = {name, depth: isHeader ? -1 : depth, indent, outer: holder};
      nameEnd = end;
      continue;
    }
    if (format?.isCode && isFirst && depth <= 0 && CODE.test(token)) continue;
    if (format?.nesting === 'indentation' && !isInBlock && BLOCK_HEADER.test(token.slice(-9)))
      blockIndent = holder?.indent ?? 0;
    // A name that lost its quote or its colon is among the words before, or in, what follows no name.
    const followsName = nameEnd > lineStart && index - nameEnd <= gap.length;
    const words = followsName
      ? ''
      : text.slice(Math.max(lineStart, nameEnd, index - 200), Math.min(end, index + 200));
    const own = {name: words, depth, indent, outer: holder};
    const isComment = groups.comment !== undefined && !isInBlock;
    const start = isComment ? end - (groups.comment as string).length : index;
    const secrecies = (): Array<Secrecy> => [
      secrets.root,
      ...namesOf(own).map(name => secrets.outside.inside(name)),
    ];
    pieces.push({start, end, isComment, secrecies});
    if (!isComment) label = token.slice(0, 100);
  }
  return pieces.filter(piece => piece.end > piece.start);
}

function namesOf(innermost: Holder | undefined): Array<string> {
  const names = [];
  for (let holder = innermost; holder && names.length < 200; holder = holder.outer)
    names.push(...(holder.name.match(/[\w$-]+/g) ?? []));
  return names;
}
