import type * as PrettyFormat from 'pretty-format';
import {isObject} from '../support/objects';

function formatScalar(value: unknown): string | undefined {
  if (typeof value === 'string') return `"${value.replace(/["\\]/g, '\\$&')}"`;
  const isSimple =
    value == null ||
    typeof value === 'boolean' ||
    (typeof value === 'number' && !Object.is(value, -0));
  return isSimple ? String(value) : undefined;
}

/** A scalar, or a plain array or object of them, just as pretty-format would print it. */
function formatFlat(value: unknown): string | undefined {
  if (!isObject(value)) return formatScalar(value);
  const isList = Array.isArray(value);
  const keys = Object.keys(value);
  const isPlain = Object.getPrototypeOf(value) === (isList ? Array : Object).prototype;
  if (!isPlain || Reflect.ownKeys(value).length !== (isList ? value.length + 1 : keys.length))
    return undefined;
  const texts = (isList ? keys : keys.sort()).map(key => formatScalar(value[key]));
  if (texts.includes(undefined)) return undefined;
  return isList
    ? `[${texts.join(', ')}]`
    : `{${keys.map((key, index) => `${formatScalar(key)}: ${texts[index]}`).join(', ')}}`;
}

/**
 * Any value on one line. Loading pretty-format takes longer than all else in a message, so flat
 * data does without.
 */
export function formatValue(value: unknown): string {
  return typeof value === 'function'
    ? value.toString()
    : (formatFlat(value) ??
        (require('pretty-format') as typeof PrettyFormat).format(value, {min: true}));
}
