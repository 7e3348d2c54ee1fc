import {attempt, isObject} from '../../core/support';
import type {Format} from '../../syntax/formats/format';
import {isCloser, tokensOf} from '../../syntax/mistakes/situation';
import {dataOf} from '../../syntax/text/data';
import {FILE_LIMITS} from '../../syntax/text/limits';
import {withoutComment} from '../../syntax/text/lines';
import {holdsVariables, type Notation} from '../../syntax/text/notation';
import {parseText} from '../../syntax/text/parse';
import {
  isHeader,
  isSentence,
  isShapedLikeOption,
  LABELS,
  readsAsOption,
} from '../../syntax/text/prose';
import type {SourceNode} from '../../syntax/text/tree';
import type {CommentLine} from './comment-lines';

/** Commented-out options, as a text that parses by itself. */
export interface Block {
  /** With the comments that describe it. */
  text: string;
  root: SourceNode;
  lines: Array<CommentLine>;
  /** In YAML, where its first name would stand. */
  column: number;
}

/** No commented-out option is longer, and the search for its end has to stop. */
const MOST_LINES = 2000;

/** How far back the start of a sentence is looked for. */
const MOST_PROSE_LINES = 50;
/** In the unit of `FILE_LIMITS.repairWork`, which keeps a file of nothing but comments quick. */
const COST = {parse: 1000, parsedLine: 100, scannedLine: 50};

/** The column of a comment's text, were its mark not there. */
function depthOf({indent, content}: CommentLine): number {
  return indent + content.search(/\S|$/);
}

/** `#  port` and `#   port` both stand for two spaces. */
function columnOf(line: CommentLine): number {
  return depthOf(line) - ((depthOf(line) - line.indent) % 2);
}

/**
 * Tells commented-out options from the prose around them. These four lines are one block, of which
 * the first stays a comment, as the description:
 *
 *     # Where sessions are kept.
 *     # redis:
 *     #   host: localhost
 *     #   port: 6379
 */
export function findBlocks(
  format: Format,
  text: string,
  comments: Map<number, CommentLine>,
  hasCapitals: boolean,
): Array<Block> {
  const blocks: Array<Block> = [];
  const all = [...comments.values()];
  let budget = FILE_LIMITS.repairWork;
  // The comment lines right above, which are no options.
  let prose: Array<CommentLine> = [];
  // In TOML: the last `[table]`, which may be commented out, and the last one that is not.
  let [header, liveHeader] = ['', ''];
  for (let index = 0; index < all.length && budget > 0; index++) {
    const line = all[index] as CommentLine;
    const gap = text.slice(all[index - 1]?.end ?? 0, line.start);
    if (gap !== '\n') prose = [];
    if (gap.trim() !== '')
      header = liveHeader = gap.split('\n').findLast(one => isHeader(format, one)) ?? liveHeader;

    const isCandidate =
      !line.isProse && isShapedLikeOption(format, line.content) && !continuesProse(prose, line);
    const lines = isCandidate ? extentOf(format, text, all, index) : [];
    const isOwnHeader = isHeader(format, line.content);
    const isOption =
      isCandidate && readsAsOption(format, line.content, {hasCapitals, hasBlock: lines.length > 1});
    const block = isOption
      ? parseBlock(format, isOwnHeader ? '' : header, prose, lines)
      : undefined;
    budget -= isOption
      ? COST.parse + COST.parsedLine * (prose.length + lines.length)
      : COST.scannedLine * lines.length;
    if (!block) {
      prose.push(line);
      continue;
    }
    blocks.push(block);
    if (isOwnHeader) header = line.content.trim();
    index += lines.length - 1;
    prose = [];
  }
  return blocks;
}

/** The lines as a small file of their own, if they parse as options. */
function parseBlock(
  format: Format,
  header: string,
  prose: Array<CommentLine>,
  lines: Array<CommentLine>,
): Block | undefined {
  for (const own of uncommented(format, lines)) {
    const inside = [withoutComment(header), ...prose.map(one => one.text), ...own].join('\n');
    const text = format.nesting === 'brackets' ? `{\n${inside}\n}` : inside;
    const root = attempt(() => parseText(format, text));
    // With a stand-in for code, a key that is shown twice passes.
    const data = root && attempt(() => dataOf(root, () => undefined));
    // YAML takes the sentence below a word and a colon for its value.
    const isProse =
      format.isBareText &&
      own.length > 1 &&
      !/[|>"']/.test(own.join('')) &&
      Object.values(data ?? {}).some(value => typeof value === 'string' && isSentence(value));
    if (root && isObject(data) && !isProse)
      return {text, root, lines: [...prose, ...lines], column: columnOf(lines[0] as CommentLine)};
  }
  return undefined;
}

/** What is indented below "For example:" is part of that sentence. */
function continuesProse(prose: Array<CommentLine>, line: CommentLine): boolean {
  const lead = prose
    .slice(-MOST_PROSE_LINES)
    .findLast(one => one.content.trim() !== '' && depthOf(one) < depthOf(line) - 1);
  // `such as⏎redis:` is one sentence, which happens to wrap before a word with a colon.
  const isWrapped =
    /:\s*$/.test(line.content) && /\b(?:as|like|the|of)$/.test(prose.at(-1)?.content ?? '');
  return isWrapped || (lead !== undefined && /:\s*$/.test(lead.content));
}

/** `redis:`, `text: |` or `hosts: [`: its value is on the lines below. */
const OPENS_BLOCK = /:(?: +[|>&[{]\S*)?\s*$/;

/** The comment lines that go with this one: in YAML those indented below it, and elsewhere up to its closing bracket. */
function extentOf(
  format: Notation,
  text: string,
  all: Array<CommentLine>,
  index: number,
): Array<CommentLine> {
  const first = all[index] as CommentLine;
  if (holdsVariables(format)) return [first];
  const next = commentsAfter(text, all, index);
  if (format.nesting !== 'indentation') return untilClosed(format, first, next);
  const takesBlock =
    /^\s*- /.test(first.content) || OPENS_BLOCK.test(withoutComment(first.content));
  return takesBlock ? withLinesBelow(first, next) : [first];
}

/** Up to the next line that is no comment. */
function* commentsAfter(
  text: string,
  all: Array<CommentLine>,
  index: number,
): Iterable<CommentLine> {
  for (let at = index + 1; at < Math.min(all.length, index + MOST_LINES); at++) {
    const line = all[at] as CommentLine;
    if (text.slice((all[at - 1] as CommentLine).end, line.start).trim() !== '') return;
    yield line;
  }
}

function withLinesBelow(first: CommentLine, next: Iterable<CommentLine>): Array<CommentLine> {
  const lines = [first];
  // A sentence may break into a block, and stand further out than the lines around it.
  let sentences: Array<CommentLine> = [];
  for (const line of next) {
    const isOutside = line.content.trim() !== '' && !isBelow(first, line);
    const isSentenceLine = isOutside && isSentence(line.content) && !/:(?: |$)/.test(line.content);
    if (isSentenceLine && (lines.length > 1 || /^\s*- /.test(first.content))) sentences.push(line);
    else if (isOutside || (sentences.length > 0 && depthOf(line) < depthOf(first) + 2)) break;
    else {
      lines.push(...sentences, line);
      sentences = [];
    }
  }
  // Last lines that are blank, or comments themselves, are about what comes next.
  return lines.slice(0, lines.findLastIndex(({content}) => /^\s*[^\s#]/.test(content)) + 1);
}

function untilClosed(
  format: Notation,
  first: CommentLine,
  next: Iterable<CommentLine>,
): Array<CommentLine> {
  const lines = [first];
  let open = bracketsOpenedBy(format, first);
  for (const line of next) {
    if (open <= 0) break;
    lines.push(line);
    if (!line.isProse) open += bracketsOpenedBy(format, line);
  }
  return lines.slice(0, lines.findLastIndex(({content}) => content.trim() !== '') + 1);
}

/** Less those that it closes. */
function bracketsOpenedBy(format: Notation, {content}: CommentLine): number {
  const tokens = [...tokensOf(format, content)];
  return (
    tokens.filter(({text}) => text === '[' || text === '{').length - tokens.filter(isCloser).length
  );
}

/** One space more may be just the space after the mark. A dash or a bracket needs none. */
function isBelow(first: CommentLine, line: CommentLine): boolean {
  const by = depthOf(line) - depthOf(first);
  if (by === 0) return !line.isProse && /^\s*(?:- |-$|[\]}])/.test(line.content);
  if (by !== 1) return by > 1;
  return line.indent === first.indent && !line.isProse && /^ {2}/.test(line.content);
}

/** `For example:` or `Example:` above a dash. YAML would make it an option, and a group of the list. */
function leadsInList(line: CommentLine, lines: Array<CommentLine>): boolean {
  const words = /^ *([A-Za-z][\w.,' ]*): *$/.exec(line.content)?.[1];
  const isLeadIn =
    words !== undefined && (words.includes(' ') || (/^[A-Z]/.test(words) && LABELS.test(words)));
  return (
    isLeadIn &&
    line !== lines[0] &&
    /^\s*-(?: |$)/.test(lines[lines.indexOf(line) + 1]?.content ?? '')
  );
}

/** The ways to take the marks off: from every line, or from those that look like options. */
function uncommented(format: Notation, lines: Array<CommentLine>): Array<Array<string>> {
  const bare = (line: CommentLine): string =>
    line.isProse || leadsInList(line, lines) ? line.text : ' '.repeat(line.indent) + line.content;
  const isCode = (line: CommentLine): boolean =>
    isShapedLikeOption(format, line.content) || /^\s*(?:- |-$|[#\]}"[{]|\/\/)/.test(line.content);
  const only = (isKept: (line: CommentLine) => boolean): Array<string> =>
    lines.map((line, index) => (index === 0 || isKept(line) ? bare(line) : line.text));
  // `Note: this is the one to use.` looks like an option, and would make a group of a list.
  const isOption = (line: CommentLine): boolean =>
    isCode(line) &&
    (!isShapedLikeOption(format, line.content) ||
      readsAsOption(format, line.content, {hasBlock: true}));
  return lines.slice(1).some(isCode)
    ? [lines.map(bare), only(isCode), only(isOption)]
    : [lines.map(bare)];
}
