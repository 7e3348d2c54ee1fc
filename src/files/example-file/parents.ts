import {type Line, lineAt} from '../../syntax/text/lines';
import {holdsVariables, type Notation} from '../../syntax/text/notation';
import {isShapedLikeOption} from '../../syntax/text/prose';
import {entriesOf, itemsOf, slotsIn, type SourceNode} from '../../syntax/text/tree';
import type {Block} from './blocks';
import type {CommentLine} from './comment-lines';

/**
 * The group or list that a commented-out block would be part of, were it turned on.
 *
 * @param next The first line after it that is no comment.
 */
export function parentOf(
  format: Notation,
  text: string,
  root: SourceNode,
  {lines, column}: Block,
  next: Line | undefined,
): SourceNode {
  const {start} = lines.at(-1) as CommentLine;
  // A TOML block brings its header along.
  if (format.nesting === 'tables' || holdsVariables(format)) return root;
  if (format.nesting === 'brackets' || text[root.start] === '{') return innermost(root, start);

  // Nothing can go outside the group of the next line.
  const least = next && !next.text.trimStart().startsWith('- ') ? next.indent : 0;
  const wanted = Math.max(column, least);
  const option = lines.find(line => isShapedLikeOption(format, line.content));
  const isItem = /^\s*- /.test(option?.content ?? '');
  const columnAt = (offset: number): number => offset - lineAt(text, offset).start;
  for (let node = root; ;) {
    const entry = entriesOf(node).findLast(({key}) => key.start < start && key.start >= node.start);
    const inner = entry?.node ?? itemsOf(node).findLast(item => item.start < start);
    if (!inner || (inner.kind === 'scalar' && inner.value !== null)) return node;
    // An alias leads up the file.
    const isInside = entry
      ? wanted + Number(isItem) > columnAt(entry.key.start) && inner.start >= entry.key.start
      : wanted >= columnAt(inner.start);
    if (!isInside) return node;
    node = inner;
  }
}

function innermost(node: SourceNode, offset: number): SourceNode {
  const inner = slotsIn(node).find(({node: {start, end}}) => start < offset && offset < end);
  return inner ? innermost(inner.node, offset) : node;
}
