import type * as Acorn from 'acorn';
import {attempt} from '../../../core/support';
import {Fault} from '../../text/fault';
import type {SourceNode} from '../../text/tree';
import {faultOfAcorn, rangeOf} from '../code/parse';

/** The first edition that lets a string hold U+2028, as JSON5 does, and has no newer numbers. */
const OPTIONS: Acorn.Options = {ecmaVersion: 2019, sourceType: 'module', preserveParens: true};

/** JSON5 is the literals of JavaScript, so the same parser reads it. Nothing is run. */
export function parseJson5(typed: string): SourceNode | undefined {
  // A line break typed inside a string is one, though JavaScript would want it escaped.
  const marked = (token: string): string =>
    token.startsWith('/')
      ? token
      : token.replace(/\\[^]|\n/g, one => (one === '\n' ? LINE_BREAK : one));
  const text = typed.includes(LINE_BREAK) ? typed : typed.replace(STRINGS_AND_COMMENTS, marked);
  if (text === typed) return parseLiterals(text, String);
  // If that does not help, the quote was more likely left open.
  return (
    attempt(() => parseLiterals(text, value => value.replaceAll(LINE_BREAK, '\n'))) ??
    parseLiterals(typed, String)
  );
}

const STRINGS_AND_COMMENTS =
  /"[^"\\]*(?:\\[^][^"\\]*)*"?|'[^'\\]*(?:\\[^][^'\\]*)*'?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;
/** A code point that Unicode keeps for a program's own use. */
const LINE_BREAK = '\ufdd0';

type Restore = (text: string) => string;

function parseLiterals(text: string, restore: Restore): SourceNode | undefined {
  const acorn = require('acorn') as typeof Acorn;
  let expression;
  try {
    const tokenAfter = (offset: number): Acorn.Token =>
      acorn.tokenizer(' '.repeat(offset) + text.slice(offset), OPTIONS).getToken();
    if (tokenAfter(0).type === acorn.tokTypes.eof) return undefined;
    expression = acorn.parseExpressionAt(text, 0, OPTIONS);
    const next = tokenAfter(expression.end);
    if (next.type !== acorn.tokTypes.eof) throw {message: 'Unexpected token', pos: next.start};
  } catch (thrown) {
    throw faultOfAcorn(thrown);
  }
  return nodeOf(expression, expression.start, restore);
}

function notData(offset: number): Fault {
  return new Fault('syntax', 'Unexpected code: JSON5 holds only data.', offset);
}

function numberOf(node: Acorn.AnyNode): number {
  if (node.type === 'Identifier' && /^(?:NaN|Infinity)$/.test(node.name)) return Number(node.name);
  if (node.type === 'Literal' && typeof node.value === 'number' && !/^0[ob]/i.test(node.raw ?? ''))
    return node.value;
  throw notData(node.start);
}

function nodeOf(node: Acorn.AnyNode | null, near: number, restore: Restore): SourceNode {
  if (!node) throw new Fault('syntax', 'This list has a comma too many.', near);
  const {start, end} = node;
  if (node.type === 'ArrayExpression') {
    const items = node.elements.map(item => nodeOf(item, start, restore));
    return {kind: 'list', start, end, items};
  }
  if (node.type === 'ObjectExpression') {
    const entries = node.properties.map(property => {
      if (property.type !== 'Property' || property.computed || property.shorthand)
        throw notData(property.start);
      const {key, value} = property;
      const name = key.type === 'Identifier' ? key.name : (key as Acorn.Literal).value;
      if (typeof name !== 'string') throw notData(key.start);
      return {name: restore(name), key: rangeOf(key), node: nodeOf(value, start, restore)};
    });
    return {kind: 'group', start, end, entries};
  }
  if (node.type === 'UnaryExpression' && (node.operator === '-' || node.operator === '+')) {
    const size = numberOf(node.argument);
    return {kind: 'scalar', start, end, value: node.operator === '-' ? -size : size};
  }
  const isWord = node.type === 'Literal' && !node.regex && typeof node.value !== 'number';
  const value = isWord ? node.value : numberOf(node);
  return {kind: 'scalar', start, end, value: typeof value === 'string' ? restore(value) : value};
}
