import {leavesOf} from './data';
import {type Line, lineAbove, lineAt} from './lines';
import type {Notation} from './notation';
import type {SourceNode} from './tree';

/** The comments of a text that holds no value. */
export function commentsIn({comments: {toLineEnd, block}}: Notation, text: string): Array<string> {
  return text.match(new RegExp(block ? `${toLineEnd}|${block}` : toLineEnd, 'g')) ?? [];
}

/** The comments of a file: they can only be between its names and values. */
export function commentsOf(
  format: Notation,
  text: string,
  root: SourceNode | undefined,
): Array<string> {
  const comments = [];
  let offset = 0;
  for (const {start, end} of root ? leavesOf(root) : []) {
    comments.push(commentsIn(format, text.slice(offset, start)));
    offset = Math.max(offset, end);
  }
  return comments.flat().concat(commentsIn(format, text.slice(offset)));
}

/** For a program, or about the whole file or a section of it. */
const BANNER =
  /yaml-language-server|^\s*#(?:!|:schema)|-\*-|\bvim:|(?:yamllint |eslint-)(?:dis|en)able(?!-)|@ts-(?:no)?check|SPDX|copyright|do not edit|[-=#*~_]{4}/i;

/** The first of the comment lines that stand right above a line and are about it, or the line itself. */
export function topOfComments(format: Notation, text: string, line: Line): Line {
  const isHash = !format.comments.block;
  for (let top = line; ;) {
    let above = lineAbove(text, top);
    if (above && !isHash && /\*\/\s*$/.test(above.text))
      above = lineAt(text, text.lastIndexOf('/*', above.end));
    const isComment =
      above && (isHash ? /^\s*#/ : /^\s*\/[/*]/).test(above.text) && above.indent <= line.indent;
    if (!above || !isComment || BANNER.test(text.slice(above.start, top.start))) return top;
    top = above;
  }
}
