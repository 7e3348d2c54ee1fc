import type * as PrettyFormat from 'pretty-format';
import {MASK} from '../secrets/plain';
import {Hide, type Secrecy} from '../secrets/secrecy';
import {isPlainData} from '../support/data';
import {attempt, isObject} from '../support/objects';
import {Redaction} from './redaction';
import {cut, CUT_NOTE, escapeControls, safeLines, safeText} from './text';

export function prettyFormat(value: unknown, options: PrettyFormat.OptionsReceived): string {
  return (require('pretty-format') as typeof PrettyFormat).format(value, options);
}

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
    : (formatFlat(value) ?? prettyFormat(value, {min: true}));
}

/** One of the values that an option allows. */
export function printChoice(choice: unknown): string {
  return safeText(formatValue(choice));
}

/** A user's value, fit to print: its secrets masked, its controls escaped, its length bounded. */
export function printValue(value: unknown, secrecy: Secrecy): string {
  return attempt(() => {
    const {shown, isCut} = new Redaction(value, secrecy);
    if (typeof shown === 'function') return safeLines(formatValue(shown));
    const text = cut(escapeControls(formatValue(shown)));
    return isCut && !text.endsWith(CUT_NOTE) ? text + CUT_NOTE : text;
  }, '[unreadable]');
}

/** Whether a value is plain data, and all of it is shown. Only such a value is written as an edit or an example. */
export function isWritable(value: unknown, secrecy: Secrecy): boolean {
  return attempt(
    () => isPlainData(value) && new Redaction(value, secrecy, Infinity).hidden.length === 0,
    false,
  );
}

/** A copy of an example's value with `***` for each part that is not shown. */
export function maskedSample(sample: unknown, secrecy: Secrecy): unknown {
  return new Redaction(sample, secrecy, Infinity).shown;
}

/** A text this short turns up in any sentence by chance. */
const SHORTEST_SECRET = 4;

/**
 * Text that the host's code wrote about a value, with that value's secrets masked and its control
 * characters escaped. `mayLeak` says that masking can't be relied on, as for a one-letter secret.
 */
export function scrub(
  text: string,
  value: unknown,
  secrecy: Secrecy,
): {text: string; hidden: Array<string>; mayLeak: boolean} {
  const {
    hidden = [],
    unsafe = [],
    isCut = true,
  } = attempt(() => new Redaction(value, secrecy)) ?? {};
  let scrubbed = text;
  let mayLeak = isCut && (hidden.length > 0 || secrecy.level > Hide.suspects);
  for (const secret of hidden.filter(Boolean).sort((a, b) => b.length - a.length)) {
    if (secret.length < SHORTEST_SECRET) {
      mayLeak ||=
        scrubbed.split(/[^\w.]+|\.(?!\w)/).includes(secret) ||
        (/\W/.test(secret) && scrubbed.includes(secret));
      continue;
    }
    const escaped = JSON.stringify(secret).slice(1, -1);
    const forms = [secret, escaped, secret.trim(), secret.toLowerCase(), secret.toUpperCase()];
    for (const form of forms.filter(Boolean)) scrubbed = scrubbed.replaceAll(form, MASK);
  }
  for (const raw of unsafe) scrubbed = scrubbed.replaceAll(raw, () => safeLines(raw));
  return {text: scrubbed, hidden, mayLeak};
}
