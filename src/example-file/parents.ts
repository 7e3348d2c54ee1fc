import {type Line, lineAt} from '../text/lines';
import {holdsVariables, type Notation} from '../text/notation';
import {isShapedLikeOption} from '../text/prose';
import type {SourceNode} from '../text/tree';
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
  const wanted = Math.max(
    column,
    next && !next.text.trimStart().startsWith('- ') ? next.indent : 0,
  );
  const columnAt = (offset: number): number => offset - lineAt(text, offset).start;
  let parent = root;
  for (let node = root; node.kind === 'group' || node.kind === 'list';) {
    const entry =
      node.kind === 'group'
        ? node.entries.findLast(({key}) => key.start < start && key.start >= node.start)
        : undefined;
    const inner: SourceNode | undefined =
      node.kind === 'list' ? node.items.findLast(item => item.start < start) : entry?.node;
    if (!inner) break;
    const isItem = /^\s*- /.test(
      lines.find(line => isShapedLikeOption(format, line.content))?.content ?? '',
    );
    const isInside = entry
      ? wanted + Number(isItem) > columnAt(entry.key.start)
      : wanted >= columnAt(inner.start);
    if (
      !isInside ||
      (inner.kind === 'scalar' && inner.value !== null) ||
      (entry && inner.start < entry.key.start)
    )
      break;
    parent = node = inner;
  }
  return parent;
}

function innermost(node: SourceNode, offset: number): SourceNode {
  const inside =
    node.kind === 'group'
      ? node.entries.map(entry => entry.node)
      : node.kind === 'list'
        ? node.items
        : [];
  const inner = inside.find(({start, end}) => start < offset && offset < end);
  return inner ? innermost(inner, offset) : node;
}
