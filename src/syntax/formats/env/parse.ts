import {dataOf} from '../../text/data';
import type {Range} from '../../text/ranges';
import type {GroupNode, SourceEntry, SourceNode} from '../../text/tree';

// No library gives positions for this format. The tests hold this scanner to dotenv's `parse`,
// from which it differs only on the lines of a PEM block that has no quotes.

const NAME = /([^\S\n]*(?:export\s+)?)([\w.-]+)(?:\s*=|:\s)/y;
const OPENING_QUOTE = /\s*["'`]/y;
const ONLY_A_COMMENT = /[^\S\n]*(?:#|$)/my;
const BARE_VALUE = /[^#\n]*/y;
const REST_OF_LINE = /.*/y;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** The lines that set nothing, and are no comment either, are the root's `unplaced`. */
export function parseEnv(text: string): SourceNode {
  const entries: Array<SourceEntry> = [];
  const unplaced: Array<SourceNode> = [];
  const hasKeys = text.includes('-----BEGIN ');
  for (let offset = 0; offset < text.length; offset++) {
    const [head, lead = '', name = ''] = matchAt(NAME, text, offset) ?? [];
    if (head) {
      const start = offset + lead.length;
      const node = valueFrom(text, offset + head.length);
      entries.push({name, key: {start, end: start + name.length}, node, isAssigned: true});
      offset = (hasKeys ? endOfUnquotedKey(text, node) : undefined) ?? node.end;
    }
    const [rest] = matchAt(REST_OF_LINE, text, offset) as RegExpExecArray;
    const end = offset + rest.length;
    if (!/^\s*(?:#|$)/.test(rest))
      unplaced.push({kind: 'expression', start: offset + rest.search(/\S/), end});
    offset = end;
  }
  return {kind: 'group', start: 0, end: text.length, entries, unplaced};
}

function valueFrom(text: string, offset: number): SourceNode {
  const [bare] = matchAt(BARE_VALUE, text, offset) as RegExpExecArray;
  const first = offset + Math.max(bare.search(/\S/), 0);
  const {start, end} = quotedFrom(text, offset) ?? {start: first, end: first + bare.trim().length};
  const typed = text.slice(start, end);
  const inside = /^(["'`])[^]*\1$/.test(typed) ? typed.slice(1, -1) : typed;
  const value = typed.startsWith('"')
    ? inside.replaceAll('\\n', '\n').replaceAll('\\r', '\r')
    : inside;
  return {kind: 'scalar', start, end, value};
}

/** `-----BEGIN PRIVATE KEY-----`, as all of a value or on the line below an empty one. */
const PEM_START = /\s*["']?-----BEGIN [A-Z\d ]+-----[ \t]*$/my;
/**
 * The lines up to `-----END PRIVATE KEY-----`: base64, or a header such as `Proc-Type: 4`. Each is
 * tested in a lookahead, which is never tried again, so a block with no end fails at once.
 */
const PEM_BODY =
  /(?:\n(?=[ \t]*(?![ \t])(?:[A-Za-z\d+/]*=*|=\S{4}|[A-Z][\w-]+: .*)[ \t]*$).*){0,2000}?\n[ \t]*-----END .*/my;
/** The same where that last line is lost. */
const PEM_LINES =
  /(?:\n[ \t]*[A-Za-z\d+/]{16,}=*[ \t]*$){1,2000}(?:\n[ \t]*[A-Za-z\d+/]+=*[ \t]*$)?/my;

/**
 * Where a PEM block ends that was pasted with no quotes around it. dotenv would take its last line for
 * a variable, and so make a name of a part of the key.
 */
export function endOfUnquotedKey(text: string, node: Range): number | undefined {
  let end: number | undefined;
  // A chain of certificates has several blocks.
  for (let start; (start = matchAt(PEM_START, text, end ?? node.start));) {
    const from = start.index + start[0].length;
    const body = matchAt(PEM_BODY, text, from) ?? matchAt(PEM_LINES, text, from);
    if (!body || from < node.end) break;
    end = from + body[0].length;
  }
  return end;
}

/** Quotes count only if the closing one ends its line. One after a backslash closes only if no later one does. */
function quotedFrom(text: string, offset: number): Range | undefined {
  const opening = matchAt(OPENING_QUOTE, text, offset)?.[0];
  if (!opening) return undefined;
  const start = offset + opening.length - 1;
  let range;
  for (let index = start; (index = text.indexOf(text.charAt(start), index + 1)) >= 0;) {
    if (matchAt(ONLY_A_COMMENT, text, index + 1)) range = {start, end: index + 1};
    if (text[index - 1] !== '\\') break;
  }
  return range;
}

/** A value and then a name with its `=`: `80DB_HOST=a` or `"a" PORT=80`. A query, a flag and base64 are none. */
export const RUNS_INTO_VARIABLE =
  /^(?:"[^"]*" *|'[^']*' *|(?!["'`-])[^\s=?]*(?:[a-z\d/]|[^\s=?] +))(?:[A-Z]{2,}(?:_[A-Z\d]+)+=(?!=)|[A-Z]{4,}=[^=])/;

/** A quick sieve, so that an ordinary file loads no explanations. */
export function mayLoseSomething(text: string, {entries, unplaced}: GroupNode): boolean {
  return (
    Boolean(unplaced?.length) ||
    new Set(entries.map(({name}) => name)).size < entries.length ||
    text.includes('-----BEGIN ') ||
    entries.some(({node}) => {
      const value = String(dataOf(node));
      return (
        text[node.end] === '#' ||
        /^["'`]|[^ -~]/.test(value) ||
        (value.includes('=') && RUNS_INTO_VARIABLE.test(value.slice(0, 500)))
      );
    })
  );
}
