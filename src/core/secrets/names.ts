import {LIMITS} from '../support/limits';
import type {Key} from '../support/objects';
import {spacedAtCapitals} from '../support/values';

/** Sure wherever they stand in a name, also with no mark between its words. */
const SECRET_PART =
  /passw(?:or)?d|passphrase|passcode|token(?!i[sz])|secret(?!ar)|(?:api|private|access|sign(?:ing)?|crypt(?:ion)?|master|app)key(?!word|board|map|bind)|credential|authori[sz]ation/;
/** Sure as a name's last word: `DB_PASS`, but not `passThrough`. */
const SECRET_WORD = /^(?:pass|pwd?|psk|creds|pepper|pin|pincode|cookie)$/;
/** What may follow that word and leave it the last: `SIGNING_KEY_BASE64`. */
const SUFFIX = /^(?:\d+|v\d+|base|b64|base64|hex|pem|value|data|hash|old|new|prod|dev|test|live)$/;
/** Before "key", these say that it unlocks something, and those that it names something. */
const UNLOCKS =
  /^(?:app|application|auth|account|admin|aes|cipher|client|consumer|deploy|enc|gpg|hmac|jwt|licen[cs]e|pgp|priv|rsa|service|shared|signature|ssh|ssl|tls|webhook|aws|openai|stripe)$|crypt/;
const NAMES =
  /^(?:cache|sort|primary|foreign|unique|partition|public|pub|publishable|hot|shortcut|row|index|object|group|map|storage|routing|translation|message|id)$/;
const DOUBTFUL = /(?:key|pass|pwd|salt|auth|jwt|bearer|sig|signature|dsn)s?$/;

/** As a name's last or first word, these say that it is about a secret, and holds none: `tokenUrl`, `maxTokens`. */
const ABOUT_LAST =
  /^(?:count|limit|length|size|url|uri|endpoint|name|file|filename|path|dir|directory|ttl|lifetime|timeout|expiry|expiration|age|duration|seconds|minutes|hours|days|ms|type|field|prefix|mode|method|policy|provider|algorithm)s?$/;
const ABOUT_FIRST = /^(?:max|min|num)$/;

/** Every name that is doubtful, or secret by its last word, has one of these in it. */
const ANY_PART = /key|pass|pw|pin|cookie|psk|creds|pepper|salt|auth|jwt|bearer|sig|dsn/;

/** Whether a name is a secret's. For `'maybe'`, only words with no digit are shown. */
export function secrecyOfName(name: string): 'yes' | 'maybe' | 'no' {
  const head = name.slice(0, LIMITS.printedCharacters);
  const letters = head.toLowerCase().replace(/[^a-z]/g, '');
  const hasSecretPart = SECRET_PART.test(letters);
  if (!hasSecretPart && !ANY_PART.test(letters)) return 'no';
  const words = spacedAtCapitals(head)
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .filter(Boolean);
  if (hasSecretPart) {
    const [first = '', final = ''] = [words[0], words.at(-1)];
    if (ABOUT_FIRST.test(first) || ABOUT_LAST.test(final)) return 'no';
    // A design has tokens too, and so has a parser.
    return final === 'tokens' && !SECRET_PART.test(letters.replace(/tokens$/, ''))
      ? 'maybe'
      : 'yes';
  }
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

/** `value`, beside a `name` or a `key` that says what it is the value of. */
const VALUE_OF_PAIR = /^(?:\w{0,100}value|val|default)$/i;

/** The name that a neighbour gives a value: `{name: 'TOKEN', value}`, or `['--token', value]`. */
export function labelOf(key: Key, sibling: (key: Key) => unknown): string {
  const isText = (label: unknown): label is string => typeof label === 'string';
  if (typeof key === 'number') {
    const flag = sibling(key - 1);
    return isText(flag) && /^--[\w-]+$/.test(flag) ? flag : '';
  }
  const labels = VALUE_OF_PAIR.test(key) ? ['name', 'key', 'Name', 'Key'].map(sibling) : [];
  return labels.find(isText) ?? '';
}
