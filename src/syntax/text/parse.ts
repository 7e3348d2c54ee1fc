import {type Path, withCommas} from '../../core/support';
import {dataOf, nodeAt} from './data';
import {Fault, isStackOverflow, tooDeep} from './fault';
import {FILE_LIMITS} from './limits';
import type {Syntax} from './notation';
import type {SourceNode} from './tree';

/** The line breaks and punctuation marks that a parser makes a value of. */
const MARKS = /[,;\n[{][\s,]*|[-?:"'\]}] |[.(*&!]/g;

/** A parser takes about a kilobyte per value, so a small, dense file can cost more than a large one. */
function countMarks(text: string): number {
  let count = (MARKS.lastIndex = 0);
  while (count <= FILE_LIMITS.filePieces && MARKS.test(text)) count++;
  return count;
}

/** What it takes to parse a text, in the unit of `FILE_LIMITS.repairWork`. */
export function parsingCost(text: string): number {
  return text.length + 20 * countMarks(text);
}

export function parseText(format: Syntax, text: string): SourceNode | undefined {
  if (text.length > FILE_LIMITS.filePieces && countMarks(text) > FILE_LIMITS.filePieces) {
    const marks = `${withCommas(FILE_LIMITS.filePieces)} line breaks and punctuation marks`;
    throw new Fault('limit', `It has more than the limit of ${marks} for a config file.`);
  }
  try {
    return format.parse(text);
  } catch (thrown) {
    throw isStackOverflow(thrown) ? tooDeep() : thrown;
  }
}

/** The tree of a whole file, and the data at a key path. Throws a `Fault` for a text that gives none. */
export function readData(
  format: Syntax,
  text: string,
  at: Path = [],
): {root: SourceNode | undefined; data: unknown} {
  const root = parseText(format, text);
  if (root) format.assertOwn?.(text, root);
  const node = nodeAt(root, at);
  return {root, data: node && dataOf(node)};
}
