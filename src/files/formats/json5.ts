import type * as Acorn from 'acorn';
import type {SourceNode} from '../../source';
import {Fault} from '../fault';
import {faultOfAcorn} from './code';

/** The first edition that lets a string hold U+2028, as JSON5 does, and has no newer numbers. */
const OPTIONS: Acorn.Options = {ecmaVersion: 2019, sourceType: 'module', preserveParens: true};

/** JSON5 is the literals of JavaScript, so the same parser reads it. Nothing is run. */
export function parseJson5(text: string): SourceNode | undefined {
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
  return nodeOf(expression, expression.start);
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

function nodeOf(node: Acorn.AnyNode | null, near: number): SourceNode {
  if (!node) throw new Fault('syntax', 'This list has a comma too many.', near);
  const {start, end} = node;
  if (node.type === 'ArrayExpression')
    return {kind: 'list', start, end, items: node.elements.map(item => nodeOf(item, start))};
  if (node.type === 'ObjectExpression') {
    const entries = node.properties.map(property => {
      if (property.type !== 'Property' || property.computed || property.shorthand)
        throw notData(property.start);
      const {key, value} = property;
      const name = key.type === 'Identifier' ? key.name : (key as Acorn.Literal).value;
      if (typeof name !== 'string') throw notData(key.start);
      return {name, key: {start: key.start, end: key.end}, node: nodeOf(value, start)};
    });
    return {kind: 'group', start, end, entries};
  }
  if (node.type === 'UnaryExpression' && (node.operator === '-' || node.operator === '+'))
    return {
      kind: 'scalar',
      start,
      end,
      value: numberOf(node.argument) * (node.operator === '-' ? -1 : 1),
    };
  const isWord = node.type === 'Literal' && !node.regex && typeof node.value !== 'number';
  return {kind: 'scalar', start, end, value: isWord ? node.value : numberOf(node)};
}
