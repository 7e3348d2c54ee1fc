import {LIMITS} from '../../support/limits';
import type {Range} from '../../support/source';
import {spacedAtCapitals} from '../../support/values';

export const MASK = '***';

/** Sure wherever they stand in a name, also with no mark between its words. */
const SECRET_PART =
  /passw(?:or)?d|passphrase|passcode|token(?!i[sz])|secret(?!ar)|(?:api|private|access|sign(?:ing)?|crypt(?:ion)?|master|app)key(?!word|board|map|bind)|credential|authori[sz]ation/;
/** Sure as a name's last word: `DB_PASS`, but not `passThrough`. */
const SECRET_WORD = /^(?:pass|pwd?|psk|creds|pepper)$/;
/** What may follow that word and leave it the last: `SIGNING_KEY_BASE64`. */
const SUFFIX = /^(?:\d+|v\d+|base|b64|base64|hex|pem|value|data|hash|old|new|prod|dev|test|live)$/;
/** Before "key", these say that it unlocks something, and those that it names something. */
const UNLOCKS =
  /^(?:app|application|auth|account|admin|aes|cipher|client|consumer|deploy|enc|gpg|hmac|jwt|licen[cs]e|pgp|priv|rsa|service|shared|signature|ssh|ssl|tls|webhook|aws|openai|stripe)$|crypt/;
const NAMES =
  /^(?:cache|sort|primary|foreign|unique|partition|public|pub|publishable|hot|shortcut|row|index|object|group|map|storage|routing|translation|message|id)$/;
const DOUBTFUL = /(?:key|pass|pwd|salt|auth|jwt|bearer|sig|signature|dsn)s?$/;

/** Whether a name is a secret's. For `'maybe'`, the look of the value decides. */
export function secrecyOfName(name: string): 'yes' | 'maybe' | 'no' {
  const head = name.slice(0, LIMITS.printedCharacters);
  const letters = head.toLowerCase().replace(/[^a-z]/g, '');
  if (SECRET_PART.test(letters)) return 'yes';
  if (!/key|pass|pw|psk|creds|pepper|salt|auth|jwt|bearer|sig|dsn/.test(letters)) return 'no';
  const words = spacedAtCapitals(head)
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .filter(Boolean);
  while (words.length > 1 && SUFFIX.test(words.at(-1) as string)) words.pop();
  const last = (words.pop() as string).replace(/\d+$/, '');
  if (SECRET_WORD.test(last)) return 'yes';
  if (/^keys?$/.test(last) && NAMES.test(words.at(-1) ?? '')) return 'no';
  if (/^keys?$/.test(last) && words.some(word => UNLOCKS.test(word))) return 'yes';
  return DOUBTFUL.test(last) ? 'maybe' : 'no';
}

export function isNamedLikeSecret(name: string): boolean {
  return secrecyOfName(name) === 'yes';
}

/** Words, paths and short codes are what people choose to be read. Anything else may be a secret. */
export function looksLikeSecret(value: string): boolean {
  if (
    value.length < 6 ||
    (/^(?:\.{0,2}|~)\/[\w./-]*$|^[\w./-]+\.[a-z]{2,4}$/.test(value.slice(0, 200)) &&
      !/[a-zA-Z\d]{20}/.test(value))
  )
    return false;
  const words = value.slice(0, 200).split(/[\s._/+-]+|(?<=[a-z]{2})(?=[A-Z][a-z])/);
  return (
    TOKEN_START.test(value) ||
    !words.every(word => /^(?:[A-Za-z][a-z]{0,15}|[A-Z]{1,12}|\d{0,4})$/.test(word))
  );
}

export function isSecretValue(name: string, value: unknown): boolean {
  const secrecy = secrecyOfName(name);
  return (
    secrecy === 'yes' ||
    (secrecy === 'maybe' &&
      [value].flat().some(one => typeof one === 'string' && looksLikeSecret(one)))
  );
}

const TOKEN_START = /^(?:[a-z]{2,5}_(?:live|test)_|sk-|(?:Bearer|Basic) )/;

/** The password in `scheme://user:password@host`, also with a slip in `://`. `host:80/@scope` has none. */
const URL_PASSWORD =
  /((?::\/{1,3}|\w;?\/\/)[^\s:/?#"']{0,256}:)(?!\d+[/?#]|\/\/)([^\s"]{1,1000})(?=@)/g;
/** The same with no scheme at all, as in Go's `user:password@tcp(host)/db`. */
const BARE_PASSWORD =
  /((?<![^\s"'=])(?!mailto:|npm:|git:)[\w.-]{1,64}:)([^\s"/@:][^\s"/]{0,200})(?=@(?!sha\d)(?:tcp\(|[a-z][\w.-]*[:/][\w/]))/gi;
/** A parameter of a query or of a connection string, up to where its value starts. */
const PARAMETER = /(?:^|[?&;#\s"',])-{0,2}([\w.%-]{1,60}) {0,3}= {0,3}(?=[^\s=&;])/g;
const VALUE =
  /\\?"[^"\n]{0,1000}"|'[^'\n]{0,1000}'|\{[^}\n]{0,1000}\}|[^"\n;&]{1,1000}(?=;)|[^\s"&;]{1,1000}/y;

/** The secrets that a text holds by its own form, whatever it is the value of. */
export function secretsInText(text: string): Array<Range> {
  const ranges: Array<Range> = [];
  for (const pattern of text.includes('@') ? [URL_PASSWORD, BARE_PASSWORD] : []) {
    for (const {0: all, 1: before = '', index} of text.matchAll(pattern))
      ranges.push({start: index + before.length, end: index + all.length});
  }
  for (const {0: before, 1: name = '', index} of text.includes('=')
    ? text.matchAll(PARAMETER)
    : []) {
    const start = (VALUE.lastIndex = index + before.length);
    const value = VALUE.exec(text)?.[0] ?? '';
    if (value && isSecretValue(name, value.replace(/^\\?["']|\\?["']$/g, '')))
      ranges.push({start, end: start + value.length});
  }
  return ranges;
}

export function mergeRanges(ranges: Array<Range>): Array<Range> {
  const merged: Array<Range> = [];
  for (const {start, end} of ranges
    .filter(range => range.end > range.start)
    .sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else merged.push({start, end});
  }
  return merged;
}

export function maskSecrets(text: string): string {
  return mergeRanges(secretsInText(text)).reduceRight(
    (masked, {start, end}) => masked.slice(0, start) + MASK + masked.slice(end),
    text,
  );
}
