import type {FormatName, SourceNode} from '../support/source';
import {hasHashComments} from '../text/comments';
import {leavesOf} from '../text/data';
import {type Line, lineAt} from '../text/lines';
import {FACTS} from '../text/prose';

/** A line that is all comment. */
export interface CommentLine extends Line {
  /** What follows its mark. */
  content: string;
  /** Its mark is doubled, as in `##`, or it is in a `/*`: it is prose whatever it says. */
  isProse: boolean;
}

/** By the offset where each starts. A line inside a long value is none. */
export function commentLinesOf(
  format: FormatName,
  text: string,
  root: SourceNode | undefined,
): Map<number, CommentLine> {
  const lines = new Map<number, CommentLine>();
  const leaves = root ? leavesOf(root) : [];
  // In YAML a comment inside a comment has its place by indentation, and is read with the block around it.
  const pattern =
    format === 'TOML' || format === '.env'
      ? /^[ \t]*(?:#[ \t]+(?=#)){0,4}(#+)(.*)/gm
      : hasHashComments(format)
        ? /^[ \t]*(#+)(.*)/gm
        : /^[ \t]*(?:(\/{2,})(.*)|\/\*+((?:(?!\*\/)[^])*)\*\/[ \t]*$)/gm;
  let next = 0;
  for (const {0: all, 1: mark, 2: content = '', 3: block, index} of text.matchAll(pattern)) {
    while (Number(leaves[next]?.end) <= index) next++;
    if (Number(leaves[next]?.start) < index) continue;
    const contents = block?.split('\n').map(one => one.replace(/^\s*\*(?= |$)/, '')) ?? [content];
    let start = index;
    for (const [row, typed] of all.split('\n').entries()) {
      lines.set(start, {
        ...lineAt(text, start),
        content: contents[row] ?? '',
        isProse: mark !== '#' && mark !== '//',
      });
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
  return (
    own
      .map(({content, isProse}) => content.trim().replace(isProse ? /^-- / : /^(?:--|#+) /, ''))
      .join('\n')
      .trim() || undefined
  );
}
