import type * as Momoa from '@humanwhocodes/momoa';
import {attempt} from '../../objects';
import type {Range, SourceNode} from '../../source';
import {Fault, isStackOverflow} from '../fault';

type Mode = 'jsonc' | 'json5';

function parse(text: string, mode: Mode): Momoa.ValueNode {
  const momoa = require('@humanwhocodes/momoa') as typeof Momoa;
  return momoa.parse(text, {mode, allowTrailingCommas: true}).body;
}

/** JSON with comments and trailing commas, which people save as `.json`, or JSON5. */
export function parseJson(text: string, mode: Mode): SourceNode | undefined {
  let body;
  try {
    body = parse(text, mode);
  } catch (thrown) {
    if (isStackOverflow(thrown)) throw thrown;
    // If a value may still follow, there is none yet: the file is empty or all comments.
    if (attempt(() => parse(`${text}\n0`, mode).loc.start.offset > text.length, false))
      return undefined;
    throw faultOf(thrown as Error & {offset: number}, text, mode);
  }
  return nodeOf(body, mode === 'jsonc' ? text : '');
}

/** Where parsing fails, or Infinity. */
function failureIn(text: string, mode: Mode): number {
  try {
    parse(text, mode);
    return Infinity;
  } catch (thrown) {
    return (thrown as {offset: number}).offset;
  }
}

/** Each piece of advice is tried on the parser first, so that it is never a guess. */
function faultOf({message, offset}: Error & {offset: number}, text: string, mode: Mode): Fault {
  // At the end of the text the parser blames its last token, or the very first.
  if (/end of input/.test(message) || failureIn(`${text}\n:`, mode) > text.length) {
    return new Fault(
      'syntax',
      'Unexpected end of the file: a bracket, a quote or a comment is still open.',
      text.length,
    );
  }
  const isComma = failureIn(`${text.slice(0, offset)},${text.slice(offset)}`, mode) === Infinity;
  return new Fault(
    'syntax',
    message.replace(/ \(\d+:\d+\)$/, '') + (isComma ? ' A comma is missing before it.' : ''),
    offset,
  );
}

function rangeOf({loc}: Momoa.Node): Range {
  return {start: loc.start.offset, end: loc.end.offset};
}

/** @param strictText The text, unless it is JSON5, whose strings may go on past a line break. */
function nodeOf(node: Momoa.ValueNode, strictText: string): SourceNode {
  const {start, end} = rangeOf(node);
  // The parser lets a string run on, which would take a forgotten quote for part of the value.
  if (node.type === 'String' && strictText.slice(start, end).includes('\n')) {
    throw new Fault('syntax', 'This string is not closed on its line.', start);
  }
  switch (node.type) {
    case 'Object': {
      const entries = node.members.map(({name, value}) => ({
        name: name.type === 'Identifier' ? name.name : name.value,
        key: rangeOf(name),
        node: nodeOf(value, strictText),
      }));
      return {kind: 'group', start, end, entries};
    }
    case 'Array':
      return {
        kind: 'list',
        start,
        end,
        items: node.elements.map(({value}) => nodeOf(value, strictText)),
      };
    case 'Null':
      return {kind: 'scalar', start, end, value: null};
    case 'NaN':
      return {kind: 'scalar', start, end, value: NaN};
    case 'Infinity':
      return {kind: 'scalar', start, end, value: node.sign === '-' ? -Infinity : Infinity};
    default:
      return {kind: 'scalar', start, end, value: node.value};
  }
}
