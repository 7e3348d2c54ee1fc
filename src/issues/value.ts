import type * as PrettyFormat from 'pretty-format';
import {MASK, maskCredentials, masked} from '../secrets/looks';
import {Hide, type Secrecy, secretPartsOf} from '../secrets/secrecy';
import {LIMITS} from '../support/limits';
import {attempt, type Group, isObject, setOwn} from '../support/objects';
import {typeOf} from '../support/values';
import {isPlainData} from '../text/write';
import {cut, CUT_NOTE, escapeControls, head, safeLines} from './text';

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

/** A user's value, fit to print: its secrets masked, its controls escaped, its length bounded. */
export function printValue(value: unknown, secrecy: Secrecy): string {
  return attempt(() => {
    const {shown, isCut} = redact(value, secrecy);
    if (typeof shown === 'function') return safeLines(formatValue(shown));
    const text = cut(escapeControls(formatValue(shown)));
    return isCut && !text.endsWith(CUT_NOTE) ? text + CUT_NOTE : text;
  }, '[unreadable]');
}

/** A copy of plain data with its secrets masked, for a format to write. */
export function maskedData(value: unknown, secrecy: Secrecy): unknown {
  const shown = attempt(() => redact(value, secrecy).shown, undefined);
  return attempt(() => JSON.stringify(shown) && isPlainData(shown), false) ? shown : undefined;
}

/** Enough values to fill the printed length, at three characters each. */
const MOST_VALUES = Math.ceil(LIMITS.printedCharacters / 2);

interface Redaction {
  /** A copy that prints like the value, without its secrets and of bounded size. */
  shown: unknown;
  isCut: boolean;
  /** The texts that were masked, and those that hold control characters. */
  hidden: Array<string>;
  unsafe: Array<string>;
}

function redact(root: unknown, rootSecrecy: Secrecy): Redaction {
  const redaction: Redaction = {shown: undefined, isCut: false, hidden: [], unsafe: []};
  const enclosing = new Map<unknown, unknown>();
  let budget = MOST_VALUES;

  const hasRoom = (): boolean => !(redaction.isCut ||= budget <= 0);

  function copyScalar(value: unknown, secrecy: Secrecy): unknown {
    const parts = secretPartsOf(value, secrecy);
    if (parts === 'all') {
      redaction.hidden.push(String(value));
      return MASK;
    }
    if (typeof value !== 'string') return value;
    for (const {start, end} of parts) redaction.hidden.push(value.slice(start, end));
    const text = masked(value.slice(0, LIMITS.printedCharacters * 2), parts);
    if (safeLines(text) !== text) redaction.unsafe.push(value);
    return text;
  }

  function copyInto(
    made: Group,
    keys: Iterable<string | number>,
    from: Group,
    secrecy: Secrecy,
  ): Group {
    for (const key of keys) {
      if (!hasRoom()) break;
      if (key in from) {
        const value = from[key];
        // YAML makes a name with no value of the text `{abc}`.
        const nameOf = (name: string): string =>
          value === null ? (copyScalar(name, secrecy) as string) : head(name);
        setOwn(
          made,
          typeof key === 'string' ? nameOf(key) : key,
          copy(
            value,
            secrecy.inside(key, other => from[other]),
          ),
        );
      } else made.length = (budget--, Number(key) + 1);
    }
    return made;
  }

  function copyObject(value: Group, secrecy: Secrecy): unknown {
    const type = typeOf(value);
    const begin = <Made>(made: Made): Made => (enclosing.set(value, made), made);
    const original: unknown = value;
    if (type === 'array')
      return copyInto(
        begin([] as unknown as Group),
        (original as Array<unknown>).keys(),
        value,
        secrecy,
      );
    if (type === 'map' || type === 'set') {
      const made = begin(type === 'map' ? new Map() : new Set());
      for (const [key, inner] of (original as Map<unknown, unknown>).entries()) {
        if (!hasRoom()) break;
        if (made instanceof Set) made.add(copy(inner, secrecy.inside(0)));
        else
          made.set(
            copy(key, secrecy),
            copy(inner, secrecy.inside(typeof key === 'string' ? key : 0)),
          );
      }
      return made;
    }
    if (ArrayBuffer.isView(value) && 'subarray' in value) {
      return copyScalar((original as Uint8Array).subarray(0, MOST_VALUES), secrecy);
    }
    if (['date', 'regexp', 'error', 'weakmap', 'weakset', 'arraybuffer'].includes(type))
      return copyScalar(value, secrecy);
    if (typeof value.toJSON === 'function' && hasRoom()) return copy(value.toJSON(), secrecy);
    return copyInto(begin({}), Object.keys(value), value, secrecy);
  }

  function copy(value: unknown, secrecy: Secrecy): unknown {
    budget--;
    if (!isObject(value)) return copyScalar(value, secrecy);
    if (enclosing.has(value)) return enclosing.get(value);
    const made = copyObject(value, secrecy);
    enclosing.delete(value);
    return made;
  }

  redaction.shown = copy(root, rootSecrecy);
  return redaction;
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
): {text: string; hasSecret: boolean; mayLeak: boolean} {
  const {hidden, unsafe, isCut} = attempt(() => redact(value, secrecy), {
    shown: undefined,
    hidden: [],
    unsafe: [],
    isCut: true,
  });
  let scrubbed = text;
  let mayLeak = isCut && (hidden.length > 0 || secrecy.level > Hide.suspects);
  for (const secret of hidden.filter(Boolean).sort((a, b) => b.length - a.length)) {
    if (secret.length < SHORTEST_SECRET) {
      mayLeak ||=
        scrubbed.split(/[^\w.]+|\.(?!\w)/).includes(secret) ||
        (/\W/.test(secret) && scrubbed.includes(secret));
      continue;
    }
    const forms = [
      secret,
      JSON.stringify(secret).slice(1, -1),
      secret.trim(),
      secret.toLowerCase(),
      secret.toUpperCase(),
    ];
    for (const form of forms.filter(Boolean)) scrubbed = scrubbed.replaceAll(form, MASK);
  }
  for (const raw of unsafe) scrubbed = scrubbed.replaceAll(raw, () => safeLines(raw));
  return {text: maskCredentials(scrubbed), hasSecret: hidden.length > 0, mayLeak};
}
