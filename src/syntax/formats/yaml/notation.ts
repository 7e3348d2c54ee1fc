import {isEmpty, isGroup, nest} from '../../../core/support';
import {SWITCH_WORD} from '../../text/booleans';
import {HASH_COMMENTS, type Notation} from '../../text/notation';
import {ANY_NAME_FORM, isProseWithColon} from '../../text/prose';
import {holdsGroups, writeKey, writeValue} from '../../text/write';

/** Text that no YAML parser, of version 1.1 or 1.2, takes for structure, in a block or in brackets. */
const PLAIN_TEXT = /^(?:[a-z_/$]|\.{1,2}\/)(?:[\w./@$+-]|:(?=[\w/])| (?=\w))*$/i;
const KEYWORD = /^(?:true|false|null|yes|no|on|off|y|n)$/i;

function isBareText(text: string): boolean {
  return PLAIN_TEXT.test(text) && !KEYWORD.test(text);
}

export function asItem(lines: Array<string>): Array<string> {
  return lines.map((line, index) => (index > 0 ? '  ' : '- ') + line);
}

/** The lines of a block, or `undefined` for a value that reads best on one line. */
function blockOf(format: Notation, value: unknown): Array<string> | undefined {
  if (holdsGroups(value))
    return value.flatMap(item => asItem(blockOf(format, item) as Array<string>));
  if (!isGroup(value) || isEmpty(value)) return undefined;
  return Object.entries(value).flatMap(([name, inner]) => {
    const key = writeKey(format, name);
    const block = blockOf(format, inner);
    return block
      ? [`${key}:`, ...block.map(line => `  ${line}`)]
      : [`${key}: ${writeValue(format, inner)}`];
  });
}

export const YAML_NOTATION: Notation = {
  name: 'YAML',
  comments: HASH_COMMENTS,
  nesting: 'indentation',
  assign: ': ',
  quotes: `"'`,
  hasRawQuotes: true,
  isBareName: name => isBareText(name) || /^(?:on|y|n)$/.test(name),
  isBareText,
  option(path, value) {
    const nested = nest(path, value);
    return blockOf(this, nested)?.join('\n') ?? writeValue(this, nested);
  },
  optionLine: new RegExp(`^(?:- +)?(${ANY_NAME_FORM}):(?: +(.*))?$`),
  isProse: isProseWithColon,
};

/** For a value whose `yes` or `no` was typed with no quotes, and has to stay so. */
export const YAML_WITH_BARE_SWITCHES: Notation = {
  ...YAML_NOTATION,
  isBareText: text => isBareText(text) || SWITCH_WORD.test(text),
};
