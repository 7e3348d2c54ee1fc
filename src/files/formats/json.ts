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
  return nodeOf(body);
}

function faultOf({message, offset}: Error & {offset: number}, text: string, mode: Mode): Fault {
  const reason = message.replace(/ \(\d+:\d+\)$/, '');
  const withComma = `${text.slice(0, offset)},${text.slice(offset)}`;
  const advice = attempt(() => parse(withComma, mode) && ' A comma is missing before it.', '');
  return new Fault('syntax', reason + advice, Math.min(offset, text.length));
}

function rangeOf({loc}: Momoa.Node): Range {
  return {start: loc.start.offset, end: loc.end.offset};
}

function nodeOf(node: Momoa.ValueNode): SourceNode {
  const {start, end} = rangeOf(node);
  switch (node.type) {
    case 'Object': {
      const entries = node.members.map(({name, value}) => ({
        name: name.type === 'Identifier' ? name.name : name.value,
        key: rangeOf(name),
        node: nodeOf(value),
      }));
      return {kind: 'group', start, end, entries};
    }
    case 'Array':
      return {kind: 'list', start, end, items: node.elements.map(({value}) => nodeOf(value))};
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
