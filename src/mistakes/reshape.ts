import {readData, YAML} from '../formats';
import {habitSuspects, oddStructure} from '../formats/yaml/suspects';
import {attempt, isObject} from '../support/objects';
import type {Edit, Explanation, FormatName, Slot, SourceNode, Wanted} from '../support/source';
import {typeOf} from '../support/values';
import {dataOf} from '../text/data';
import {applyEdits, edit, editsOf, followsDash, insertion, lineAt} from '../text/lines';
import {isPlainData, quoted, writeValue} from '../text/write';
import {oddSuspect} from './characters';

// A list, a group or a single value where another of the three is wanted.

/** A value of the wrong type, in its file. */
export interface Case extends Slot {
  format: FormatName;
  text: string;
  wanted: Wanted;
}

export function takes({types, choices}: Wanted, value: unknown): boolean {
  return types.includes(typeOf(value)) || choices.includes(value);
}

function isOnOwnLines({format, text, node}: Case): boolean {
  const line = lineAt(text, node.start);
  return (
    format === 'YAML' &&
    node.start === line.start + line.indent &&
    !/[[{]/.test(text.charAt(node.start))
  );
}

/** The data that a YAML node's lines give on their own, after some edits. */
function dataAfter({text, node}: Case, edits: Array<Edit>): unknown {
  const {start} = lineAt(text, node.start);
  const lines =
    ' '.repeat(node.start - start) +
    applyEdits(
      text.slice(node.start, node.end),
      edits.map(one => ({...one, start: one.start - node.start, end: one.end - node.start})),
    );
  return attempt(() => readData(YAML, lines, []).data, undefined);
}

/** YAML reads lines that lack a space, or have = for a colon, as one text. */
export function asBlock(one: Case): Explanation | undefined {
  const {format, text, node, wanted} = one;
  if (format !== 'YAML' || /^["'|>]/.test(text.charAt(node.start))) return undefined;
  if (!isOnOwnLines(one) && !followsDash(text, node.start)) return undefined;
  const lines = text.slice(node.start, node.end);
  const first = lineAt(lines, 0);
  for (const {cause, advice, ways} of [
    ...oddSuspect(oddStructure(lines, first)),
    ...habitSuspects(lines, first),
  ]) {
    const edits = (ways?.[0]?.edits ?? []).map(({start, end, text: to}) =>
      edit(node.start + start, node.start + end, to),
    );
    const value = dataAfter(one, edits);
    if (isObject(value) && takes(wanted, value))
      return {cause, advice, range: edits[0] as Edit, edits, value};
  }
  return undefined;
}

export function asList(one: Case): Explanation | undefined {
  const {format, text, node, wanted} = one;
  const element = wanted.element();
  if (!element || node.kind === 'expression' || node.kind === 'list') return undefined;
  const value = attempt(() => dataOf(node), undefined);
  const isItsGroup =
    node.kind === 'group' &&
    (element.names.length === 0 || node.entries.some(({name}) => element.names.includes(name)));
  const typed = text.slice(node.start, node.end);
  const wrapped = (
    cause: string,
    advice: string,
    edits: Array<Edit>,
    meant: unknown = [value],
    isGuess = false,
  ): Explanation => ({
    cause,
    advice,
    range: {
      start: node.start,
      end: lineAt(text, node.start).end < node.end ? lineAt(text, node.start).end : node.end,
    },
    edits,
    value: meant,
    isGuess,
  });

  if (typeof value === 'string' && !isOnOwnLines(one)) {
    const inner = /^\[.*\]$/.test(value)
      ? attempt(() => readData(YAML, value, []).data, undefined)
      : undefined;
    const pieces = /^[^\s,{}]+(?: *, *[^\s,{}]+)+$/.test(value)
      ? value.split(/ *, */).map(piece => (takes(element, piece) ? piece : Number(piece)))
      : undefined;
    const list = Array.isArray(inner) ? inner : pieces;
    if (list?.every(item => isPlainData(item) && takes(element, item))) {
      const written = writeValue(format, list, /^["']/.exec(typed)?.[0]);
      return wrapped(
        'This is one text',
        'If it is several values, write',
        [edit(node.start, node.end, written)],
        list,
        true,
      );
    }
  }
  if (node.kind === 'group' ? !isItsGroup || !takes(element, {}) : !takes(element, value))
    return undefined;

  if (isOnOwnLines(one)) {
    // A group is one item, and each line of a text is one.
    const isText = node.kind === 'scalar' && !/^["'|>]/.test(typed);
    const {indent} = lineAt(text, node.start);
    const edits = [
      insertion(node.start, '- '),
      ...editsOf(text, node, new RegExp(`(?<=\\n {${indent}})(?=.)`, 'g'), isText ? '- ' : '  '),
    ];
    return wrapped(
      'A dash is missing, so this is no list',
      'Add the dash',
      edits,
      isText ? dataAfter(one, edits) : [value],
    );
  }
  if (format === 'TOML' && node.kind === 'group' && !typed.startsWith('{')) {
    if (!typed.startsWith('[')) return undefined;
    return wrapped('Single brackets make one table', 'For a list of them, double the brackets', [
      insertion(node.start, '['),
      insertion(node.end, ']'),
    ]);
  }
  if (format === 'YAML' && typed.includes('\n') && node.kind === 'scalar') return undefined;
  const isGuess = typeof value === 'string' && /[,\s]/.test(value.replace(/\{[^}]*\}/g, ''));
  const needsQuotes = format === 'YAML' && typeof value === 'string' && !/^["']/.test(typed);
  const edits = needsQuotes
    ? [edit(node.start, node.end, writeValue(format, [value]))]
    : [insertion(node.start, '['), insertion(node.end, ']')];
  return wrapped(
    'This is a single value',
    isGuess ? 'If it is one value, write' : 'Put it in a list',
    edits,
    [value],
    isGuess,
  );
}

/** YAML makes a group of `{name}` and of `- Note: read this`. */
export function asText(one: Case): Explanation | undefined {
  const {format, text, node, wanted} = one;
  const typed = text.slice(node.start, node.end);
  const isItem = followsDash(text, node.start);
  if (
    format !== 'YAML' ||
    typed.includes('\n') ||
    !takes(wanted, typed) ||
    !(/^\{[^:]+\}$/.test(typed) || (isItem && !typed.startsWith('{')))
  )
    return undefined;
  const cause = `YAML reads text ${typed.startsWith('{') ? 'in braces' : 'with a colon and a space'} as a group`;
  return {
    cause,
    advice: 'Put it in quotes',
    range: node,
    edits: [edit(node.start, node.end, quoted(typed))],
    value: typed,
  };
}

export function fromList(one: Case, items: Array<SourceNode>): Explanation | undefined {
  const {format, text, node, wanted} = one;
  const [first] = items;
  if (!first) return undefined;
  const guess = (advice: string, edits: Array<Edit>, value: unknown): Explanation | undefined =>
    takes(wanted, value)
      ? {
          cause:
            format === 'YAML' && text[node.start] === '-'
              ? 'A dash makes a list'
              : 'The brackets make a list',
          advice,
          range: edits[0] as Edit,
          edits,
          value,
          isGuess: true,
        }
      : undefined;
  const value = attempt(() => dataOf(first), undefined);
  if (format === 'YAML' && text[node.start] === '-') {
    if (items.length > 1 && items.some(({kind}) => kind !== 'group')) return undefined;
    const {indent} = lineAt(text, node.start);
    const edits = editsOf(text, node, new RegExp(`^- |(?<=\\n {${indent}})- `, 'g'), '  ');
    return guess(
      items.length > 1 ? 'Remove the dashes' : 'Remove the dash',
      edits,
      dataAfter(one, edits),
    );
  }
  if (items.length > 1 || first.start < node.start || first.end > node.end) return undefined;
  if (format === 'TOML' && first.start === node.start)
    return guess(
      'For one table, use single brackets',
      [edit(node.start, node.start + 1, ''), edit(node.end - 1, node.end, '')],
      value,
    );
  // `title: [draft]` may be text with its brackets.
  if (format === 'YAML' && typeof value === 'string' && !/["']/.test(text.charAt(first.start)))
    return takes(wanted, value)
      ? {
          cause: 'The brackets make a list',
          advice: 'Remove them, or put it all in quotes if they are part of the text',
          range: node,
        }
      : undefined;
  return guess(
    'Remove them',
    [edit(node.start, first.start, ''), edit(first.end, node.end, '')],
    value,
  );
}
