import {MASK} from '../secrets/plain';
import {Hide, type Secrecy} from '../secrets/secrecy';
import {isPlainData} from '../support/data';
import {attempt, isObject} from '../support/objects';
import {typeOf} from '../support/values';
import {Redaction} from './redaction';
import {cut, CUT_NOTE, escapeControls, safeLines, safeText} from './text';

/** A value in our own sentences: data as JSON on one line, and of any other group only its brackets. */
export function briefly(value: unknown): string {
  if (isPlainData(value))
    return JSON.stringify(value, null, 1).replace(/(,?)\n */g, (_, comma) => comma && ', ');
  if (typeof value === 'bigint') return `${value}n`;
  if (Array.isArray(value)) return '[…]';
  if (typeOf(value) === 'date') return (value as Date).toJSON() ?? String(value);
  return isObject(value) && !['regexp', 'error'].includes(typeOf(value)) ? '{…}' : String(value);
}

/** One of the values that an option allows. */
export function printChoice(choice: unknown): string {
  return safeText(briefly(choice));
}

/** A user's value, fit to print: its secrets masked, its controls escaped, its length bounded. */
export function printValue(value: unknown, secrecy: Secrecy, format = briefly): string {
  return attempt(() => {
    const {shown, isCut} = new Redaction(value, secrecy);
    if (typeof shown === 'function') return safeLines(format(shown));
    const text = cut(escapeControls(format(shown)));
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
