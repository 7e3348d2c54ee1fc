import {isObject} from '../../../core/support';
import {HASH_COMMENTS, type Notation} from '../../text/notation';
import {isSentence, LABELS} from '../../text/prose';

/** The text that a variable has to hold for a value. */
export function variableText(value: unknown): string {
  const isSimpleList =
    Array.isArray(value) &&
    value.length > 0 &&
    value.every(item => !isObject(item) && /^[^\s,'"([{]+$/.test(String(item)));
  // With no apostrophe left in it, JSON can always go in single quotes.
  return isObject(value) && !isSimpleList
    ? JSON.stringify(value).replaceAll("'", '\\u0027')
    : String(value ?? '');
}

/** What dotenv and `sh` both read as it is, by the quote around it. A last backslash would escape dotenv's quote. */
const READ_ALIKE: Partial<Record<string, RegExp>> = {
  '': /^[\w./:@,+=*-]*$/,
  "'": /^[^'\r\0]*(?<!\\)$/,
  '"': /^[^"$`\\\r\0]*$/,
};

/** A value for a .env file, which people also run in a shell. `undefined` if the two would differ on it. */
export function writeVariable(
  value: unknown,
  quotes = Object.keys(READ_ALIKE),
): string | undefined {
  const text = variableText(value);
  const quote = quotes.find(one => READ_ALIKE[one]?.test(text));
  return quote === undefined ? undefined : quote + text + quote;
}

export const ENV_NOTATION: Notation = {
  name: '.env',
  comments: HASH_COMMENTS,
  nesting: 'none',
  assign: '=',
  quotes: `"'`,
  isBareName: () => true,
  value: writeVariable,
  optionLine: /^(?:export +)?([A-Za-z_][\w.]*)=(.*)$/,
  isProse: ({name, value}) =>
    isSentence(value) || (/[a-z]/.test(name) && (/\s|\w\.$/.test(value) || LABELS.test(name))),
};
