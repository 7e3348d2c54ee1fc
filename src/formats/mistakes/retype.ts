import {slippedBoolean} from '../../suggest/booleans';
import {attempt, isObject} from '../../support/objects';
import type {Edit, Explanation, FormatName, SourceNode, Typed, Wanted} from '../../support/source';
import {readBoolean, typeOf} from '../../support/values';
import {dataOf} from '../data';
import {applyEdits, edit, editsOf, insertion, lineAt} from '../lines';
import {readData, YAML} from '../read';
import {isPlainData, quoted, quotedWith, writeValue} from '../write';
import {habitSuspects, oddStructure} from '../yaml/suspects';
import {commaInNumber} from './bare-values';
import {oddCharactersIn, oddSuspect} from './characters';

interface Case extends Typed {
  format: FormatName;
  text: string;
  wanted: Wanted;
}

/** Why a value was read as another type than its option takes, and the edit that gives that type. */
export function retype(
  format: FormatName,
  text: string,
  typed: Typed,
  wanted: Wanted,
): Explanation | undefined {
  const one = {...typed, format, text, wanted};
  const {node} = typed;
  // A tag decides the type, however the value is written.
  if (
    format === 'YAML' &&
    /(?:^|\s)!\S* +$/.test(text.slice(Math.max(node.start - 50, 0), node.start))
  )
    return undefined;
  if (node.kind === 'scalar') return retypeScalar(one, node.value) ?? asBlock(one) ?? asList(one);
  if (node.kind === 'expression') return undefined;
  return node.kind === 'group' ? (asList(one) ?? asText(one)) : fromList(one, node.items);
}

function takes({types, choices}: Wanted, value: unknown): boolean {
  return types.includes(typeOf(value)) || choices.includes(value);
}

function retypeScalar({format, text, node, wanted}: Case, value: unknown): Explanation | undefined {
  const typed = text.slice(node.start, node.end);
  const becomes = (
    meant: unknown,
    cause: string,
    advice: string,
    written = String(meant),
    isGuess = false,
  ): Explanation | undefined =>
    takes(wanted, meant)
      ? {
          cause,
          advice,
          range: node,
          edits: [edit(node.start, node.end, written)],
          value: meant,
          isGuess,
        }
      : undefined;

  if (typeof value !== 'string') {
    if (value === null) return undefined;
    const cause =
      typeof value === 'number' && String(value) !== typed
        ? `${format} reads it as a number, and does not keep it as typed`
        : `Without quotes, ${format} reads it as a ${typeOf(value)}`;
    const asSwitch =
      value === 0 || value === 1
        ? becomes(
            value === 1,
            `${format} does not take a number for true or false`,
            `If you mean that, write ${value === 1}`,
            undefined,
            true,
          )
        : undefined;
    return (
      becomes(typed, cause, 'Put it in quotes', quotedWith(usualQuote(format, text), typed)) ??
      asSwitch
    );
  }

  const isQuoted = /^["'`]/.test(typed);
  const comment = isQuoted
    ? undefined
    : / +(?:\/\/|; ).*$|(?<=^(?:[\d.]+|true|false))#.*/.exec(value)?.[0];
  const odds = isQuoted ? [] : oddCharactersIn(text, node);
  const core = applyEdits(
    value,
    odds.map(odd => ({...odd, start: odd.start - node.start, end: odd.end - node.start})),
  )
    .replace(comment ?? '', '')
    .replace(isQuoted ? /^\s+|\s+$/g : /^[\s"'`]+|[\s"'`,;]+$/g, '');
  const [cause, advice] = isQuoted
    ? ['In quotes it is text', 'Remove the quotes']
    : odds[0]
      ? [`It has ${odds[0].name} in it, which makes it text`, 'Write']
      : comment
        ? ['In YAML a comment starts with a space and a #, so all of this is text', 'Write']
        : ['What is typed around it makes it text', 'Write'];
  const written = (meant: unknown): string =>
    String(meant) + (comment?.replace(/^#/, ' #').replace(/(?<=^ +)(?:\/\/|;)/, '#') ?? '');

  const switched = /^[yn]$/i.test(core)
    ? /y/i.test(core)
    : /^\d/.test(core) && takes(wanted, Number(core))
      ? undefined
      : readBoolean(core);
  if (switched !== undefined && takes(wanted, switched)) {
    const isExact = core.toLowerCase() === String(switched) && (isQuoted || core !== value);
    return becomes(
      switched,
      isExact ? cause : `${format} has only true and false, and reads this as text`,
      isExact ? advice : `Write ${switched}`,
      written(switched),
      /^\d/.test(core),
    );
  }
  const digits = core.replace(/(?<=\d)[_ ](?=\d{3}(?!\d))/g, '');
  const number = Number(digits);
  if (
    /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i.test(digits) &&
    Math.abs(number) <= Number.MAX_SAFE_INTEGER
  ) {
    const isPlain = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(core);
    if (isPlain) return becomes(number, cause, advice, written(core));
    if (/^-?0\d/.test(core))
      return becomes(
        number,
        `${cause}, and as a number it loses its leading zero`,
        'If it is decimal, write',
        written(number),
        true,
      );
    return becomes(
      number,
      isQuoted ? cause : `${format} does not take a number in this form`,
      'Write it in plain digits',
      written(number),
    );
  }
  const slip = slippedBoolean(core);
  if (slip !== undefined)
    return becomes(
      slip,
      'It is neither true nor false',
      `If you mean ${slip}, write`,
      written(slip),
      true,
    );
  if (/^(?:\$\{.+\}|\$[A-Z_]+|\{\{.+\}\}|<%.+%>|%\w+%)$/.test(core))
    return {cause: 'This placeholder was not filled in', advice: 'Put its value here', range: node};
  if (/^(?:none|nil|null|undefined)$/i.test(core))
    return {
      cause: `${format} reads it as text`,
      advice: 'To set nothing, leave the option out',
      range: node,
    };
  const group =
    isQuoted && core.startsWith('{')
      ? attempt((): unknown => JSON.parse(core), undefined)
      : undefined;
  if (isPlainData(group)) return becomes(group, cause, 'Write', writeValue(format, group), true);
  if (!wanted.types.includes('number')) return undefined;
  if (/^-?\d+(?:,\d+)+$/.test(core)) return commaInNumber(node);
  return /^-?[\d.]+ ?(?:%|[a-z]{1,7})$/i.test(core)
    ? {
        cause: 'A unit makes it text',
        advice: "Give the number alone, in the option's own unit",
        range: node,
      }
    : undefined;
}

/** The quote that a file mostly uses, where the format has a choice. */
export function usualQuote(format: FormatName, text: string): string {
  const head = text.slice(0, 5000);
  return format !== 'JSON' &&
    (head.match(/[:=[,] *'/g)?.length ?? 0) > (head.match(/[:=[,] *"/g)?.length ?? 0)
    ? "'"
    : '"';
}

function isOnOwnLines({format, text, node}: Case): boolean {
  const line = lineAt(text, node.start);
  return (
    format === 'YAML' &&
    node.start === line.start + line.indent &&
    !/[[{]/.test(text.charAt(node.start))
  );
}

function isListItem({text, node}: Case): boolean {
  return /- +$/.test(text.slice(lineAt(text, node.start).start, node.start));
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
function asBlock(one: Case): Explanation | undefined {
  const {format, text, node, wanted} = one;
  if (format !== 'YAML' || /^["'|>]/.test(text.charAt(node.start))) return undefined;
  if (!isOnOwnLines(one) && !isListItem(one)) return undefined;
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

function asList(one: Case): Explanation | undefined {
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
function asText(one: Case): Explanation | undefined {
  const {format, text, node, wanted} = one;
  const typed = text.slice(node.start, node.end);
  const isItem = isListItem(one);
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

function fromList(one: Case, items: Array<SourceNode>): Explanation | undefined {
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
