// What is known to be harmless. Any other text may be a secret, whatever it is the value of.
import {LIMITS} from '../support/limits';
import {secrecyOfName} from './names';

export const MASK = '***';

/**
 * The marks of a path, a glob, a pattern or an address, each only where those have it. `=` and `&` are
 * none, and nor is a `:` or an `@` between two words, or a dash that starts a word of a command.
 */
const MARKS = [
  /[\0- ,;'"`]/,
  /[/\\._*?+^$|~%()[\]{}<>]/,
  /(?<=\S)-|-(?![a-z-])/, // out-dir, -1
  /^-(?=[a-z]$)|^--(?=[a-z._-]+$)/, // -v, --verbose
  /:(?=\d{1,5}Z?(?![\w@#?]))/, // db:80, 12:30
  /:(?=\/\/|[$\\]|$)/, // http://, $1:$2
  /(?<=^[a-z]|\(\?|\$\{\w{1,99}):/, // C:, (?:a), ${A:b}
  /::|:(?=[\da-f:]{0,30}::)/, // fd7a:a1e0::1
  /(?<=^|[\s/^(|{,]|\?!)@/, // @scope/name
  /(?<=^|[\s/?([])!|^#/, // !dist, (?!a), #general
];
const MARK = new RegExp(MARKS.map(({source}) => source).join('|'), 'gi');

/** `src`, `outDir`, `baseURL`, `HTMLElement`, `IfNotPresent` or `utf8`. */
const WORD =
  /^(?:[A-Z]{2,12}|[A-Z]?[a-z]{1,20})(?:[A-Z][a-z]{2,20}|[AIO][dfnst]|To|By){0,9}(?:[A-Z]{2,5}s?)?\d{0,4}$/;
/** `8080`, `v2`, `30ms`, or the `31T08` of a date. */
const SHORT_NUMBER = /^[a-z]?\d{0,6}$|^\d{1,5}(?:[a-z]{1,3}|T\d\d)$/i;
const COLOUR = /^#(?:[\da-f]{3,4}|[\da-f]{6})$/i;
/** `i18n`, `utf8mb4`, `kB` or `IPv6`, which a text may have one of. */
const SHORT_CODE = /^(?:[a-z]\d\d[a-z]|[a-z]{1,5}\d[a-z]{1,5}\d?|[a-z][A-Z][A-Za-z]?|IPv\d)$/;

/** Whether a text is only words and short numbers, between those marks. */
export function isPlain(text: string): boolean {
  if (text.includes(MASK)) return false;
  if (COLOUR.test(text)) return true;
  // No more than this is ever printed. What is not ASCII counts as a letter.
  const head = text.slice(0, 2 * LIMITS.printedCharacters).replace(/[^\0-~]+/g, 'a');
  const runs = head.replace(MARK, ' ').split(' ');
  const [odd, another] = runs.filter(run => !SHORT_NUMBER.test(run) && !isWord(run));
  return odd === undefined || (another === undefined && SHORT_CODE.test(odd));
}

/** `pHunter2` is a flag with its value joined on, and no long word has six consonants in a row. */
function isWord(run: string): boolean {
  return (
    WORD.test(run) &&
    !/^[a-z][A-Z]/.test(run) &&
    !(run.length > 9 && /[b-df-hj-np-tv-xz]{6}/.test(run))
  );
}

/** `xAxis` or `s3ForcePathStyle`: people make up names more freely than values, but not with many numbers. */
const MADE_UP_NAME = /^(?!-\w)(?:[\w$.-]{0,15}|[a-z_$./-]*\d{0,4}[a-z_$./-]*)$/i;
/** `uint8ArrayFromBase64` */
const NUMBERED_WORDS = /^[a-z]{2,20}\d{0,2}(?:[A-Z][a-z]{2,20}\d{0,2}){1,9}$/;
/** `-port` or `-outDir`, and not `-pHunter2`. */
const AFTER_ONE_DASH = /^-[a-z]{2,20}(?:[A-Z-][a-z]+)*$/;

/** The same for a key, a flag or a word of prose, which may be a secret that was typed in the wrong place. */
export function isPlainName(name: string): boolean {
  // A flag may have been pasted with a long dash.
  const head = name.slice(0, LIMITS.printedCharacters).replace(/^-?[\u2010-\u2015\u2212]/, '--');
  const isName = [MADE_UP_NAME, NUMBERED_WORDS, AFTER_ONE_DASH].some(form => form.test(head));
  if (isName || isPlain(head)) return true;
  // `port=80` and `host:db` are a name and its value.
  const [, own = '', value] = /^([^=:]*)[=:]+>? ?(.*)$/s.exec(head) ?? [];
  return (
    value !== undefined &&
    isPlainName(own) &&
    isPlain(value) &&
    (value === '' || secrecyOfName(own) === 'no')
  );
}

export function maskedName(name: string): string {
  return isPlainName(name) ? name : MASK;
}

/** For sentences that are not ours, such as a comment in an example file. */
export function maskedWords(prose: string): string {
  return prose.replace(/\S+/g, word =>
    isPlainName(word.replace(/[.,;:!?]{1,3}$/, '')) ? word : MASK,
  );
}
