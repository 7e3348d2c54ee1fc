import {slippedBoolean} from '../suggest/booleans';
import {attempt} from '../support/objects';
import type {Explanation, FormatName, Slot, Wanted} from '../support/source';
import {readBoolean, readNumber, typeOf} from '../support/values';
import {applyEdits, edit} from '../text/lines';
import {isPlainData, quotedWith, usualQuote, writeValue} from '../text/write';
import {commaInNumber} from './bare-values';
import {oddCharactersIn} from './characters';
import {asBlock, asList, asText, type Case, fromList, takes} from './reshape';

/** Why a value was read as another type than its option takes, and the edit that gives that type. */
export function retype(
  format: FormatName,
  text: string,
  typed: Slot,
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
  const number = readNumber(digits);
  if (number !== undefined && Math.abs(number) <= Number.MAX_SAFE_INTEGER) {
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
