import {leavesOf} from '../../syntax/text/data';
import {type Line, lineAt} from '../../syntax/text/lines';
import type {Notation} from '../../syntax/text/notation';
import {FACTS} from '../../syntax/text/prose';
import type {SourceNode} from '../../syntax/text/tree';

/** A line that is all comment. */
export interface CommentLine extends Line {
  /** What follows its mark. */
  content: string;
  /** Its mark is doubled, as in `##`, or it follows the `*` of a block: it is prose whatever it says. */
  isProse: boolean;
}

/** The groups are the mark, what follows it, and the inside of a block comment. */
const SLASH_LINES = /^[ \t]*(?:(\/{2,})(.*)|\/\*+((?:(?!\*\/)[^])*)\*\/[ \t]*$)/gm;
/** In YAML a comment inside a comment has its place by indentation, and is read with the block around it. */
const HASH_LINES = /^[ \t]*(#+)(.*)/gm;
const NESTED_HASH_LINES = /^[ \t]*(?:#[ \t]+(?=#)){0,4}(#+)(.*)/gm;

/** By the offset where each starts. A line inside a long value is none. */
export function commentLinesOf(
  format: Notation,
  text: string,
  root: SourceNode | undefined,
): Map<number, CommentLine> {
  const lines = new Map<number, CommentLine>();
  const leaves = root ? leavesOf(root) : [];
  const hashLines = format.nesting === 'indentation' ? HASH_LINES : NESTED_HASH_LINES;
  const pattern = format.comments.block ? SLASH_LINES : hashLines;
  let next = 0;
  for (const {0: all, 1: mark, 2: content = '', 3: block, index} of text.matchAll(pattern)) {
    while (Number(leaves[next]?.end) <= index) next++;
    if (Number(leaves[next]?.start) < index) continue;
    const contents = block?.split('\n').map(one => one.replace(/^\s*\*(?= |$)/, '')) ?? [content];
    let start = index;
    for (const [row, typed] of all.split('\n').entries()) {
      const line = {...lineAt(text, start), content: contents[row] ?? ''};
      const isProse = mark ? mark !== '#' && mark !== '//' : row === 0 || /^\s*\*/.test(typed);
      // A line of a block comment is given a mark of its own, so that it is a comment wherever it is put.
      lines.set(start, {...line, isProse, text: mark ? line.text : `/// ${line.content}`});
      start += typed.length + 1;
    }
  }
  return lines;
}

const DECORATION = /^\s*(?:[-=#*~_+]{3}|-\*-|yaml-language-server|:schema|!|vim:|yamllint )/;

/** The words of some comment lines. A rule drawn across the file ends what is above it. */
export function wordsOf(lines: Array<CommentLine>): string | undefined {
  const isRule = ({text, content}: CommentLine): boolean =>
    DECORATION.test(content) || /^\s*#{4,}\s*$|#{3}\s*$/.test(text);
  const own = lines
    .slice(lines.findLastIndex(isRule) + 1)
    .filter(({content, isProse}) => isProse || !FACTS.test(content.trim()));
  const words = own.map(({content, isProse}) =>
    content.trim().replace(isProse ? /^-- / : /^(?:--|#+) /, ''),
  );
  return words.join('\n').trim() || undefined;
}
