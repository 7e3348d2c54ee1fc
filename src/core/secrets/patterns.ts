import {LIMITS} from '../support/limits';
import {mergeRanges, type Range} from '../support/ranges';
import {secrecyOfName} from './names';

// The secrets that a text gives away by its own look, whatever it is the value of.

export const MASK = '***';

/** `sk_live_`, `sk-`, `Bearer ` */
const TOKEN_START = /^(?:[a-z]{2,5}_(?:live|test)_|sk-|(?:Bearer|Basic) )/;
/** `./certs/site`, or `site.pem` */
const PATH = /^(?:\.{0,2}|~)\/[\w./-]*$|^[\w./-]+\.[a-z]{2,4}$/;
const BETWEEN_WORDS = /[\s._/+-]+|(?<=[a-z]{2})(?=[A-Z][a-z])/;
const WORD_OR_CODE = /^(?:[A-Za-z][a-z]{0,15}|[A-Z]{1,12}|\d{0,4})$/;

/** For a value whose name leaves doubt. Words, paths and short codes are what people choose to be read. */
export function looksLikeSecret(value: string): boolean {
  const start = value.slice(0, 200);
  if (value.length < 6 || (PATH.test(start) && !/[a-zA-Z\d]{20}/.test(value))) return false;
  return (
    TOKEN_START.test(value) || !start.split(BETWEEN_WORDS).every(word => WORD_OR_CODE.test(word))
  );
}

export function isSecretValue(name: string, value: unknown): boolean {
  const secrecy = secrecyOfName(name);
  if (secrecy !== 'maybe') return secrecy === 'yes';
  return [value].flat().some(one => typeof one === 'string' && looksLikeSecret(one));
}

/** A pattern that ends with the secret, which is its group. */
interface Look {
  /** Every match has this in it. Most texts have none, and are spared compiling the pattern. */
  mark: string;
  pattern: RegExp;
  isSecret?: (secret: string) => boolean;
}

/** `scheme://user:password@host`, also with a slip in `://` or with no scheme. `host:80/@scope` has none. */
const URL_PASSWORD =
  /(?::\/{1,3}|\/\/)[^\s:/?#"']{0,256}:(?!\d+[/?#]|\/\/)([^\s"]{1,1000}|[^\n"@/]{1,100})(?=@)/g;
/** The same with no scheme at all, as in Go's `user:password@tcp(host)/db`. */
const BARE_PASSWORD =
  /(?<![^\s"'=])(?!mailto:|npm:|git:)[\w.-]{1,64}:([^\s"/@:][^\s"/]{0,200})(?=@(?!sha\d)(?:tcp\(|[a-z][\w.-]*[:/][\w/]))/gi;
/** `https://token@host`, or a token with a stand-in for the password after it. */
const URL_USER = /:\/\/([^\s:/?#"'@]{8,256})(?=(?::[^\s/@]{0,256})?@)/g;
/** `deploy2`, or a mail address. */
const USER_NAME = /^[a-z]{1,9}\d{1,2}$|%40/i;

const CREDENTIALS: Array<Look> = [
  {mark: '@', pattern: URL_PASSWORD},
  {mark: '@', pattern: BARE_PASSWORD},
  {mark: '@', pattern: URL_USER, isSecret: user => !USER_NAME.test(user) && looksLikeSecret(user)},
];

const BEARER = /\b(?:Bearer|Basic) +([\w.~+/=-]{6,})/g;
/** All between the first line and the last, or the end of the text. */
const PEM_BLOCK = /-----BEGIN [A-Z\d ]+-----([^]+?)(?=-----END |$)/g;
const UUID = /\b([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})\b/gi;
/** `sk_live_abc`, `ghp_abc`, `AKIAABC`: the forms that issuers give their tokens so that they can be found. */
const ISSUED_TOKEN =
  /\b((?:[a-z]{2,5}_(?:live|test)_|gh[pousr]_|glpat-|xox[a-z]-)(?=[\w-]{0,99}[A-Z\d])[\w-]{8,}|A[KS]IA[A-Z\d]{16})/g;

const TOKENS: Array<Look> = [
  {mark: ' ', pattern: BEARER, isSecret: looksLikeSecret},
  {mark: '-----BEGIN ', pattern: PEM_BLOCK},
  {mark: '-', pattern: UUID},
  {mark: '', pattern: ISSUED_TOKEN},
];

function found(text: string, looks: Array<Look>): Array<Range> {
  return looks.flatMap(({mark, pattern, isSecret}) =>
    [...(text.includes(mark) ? text.matchAll(pattern) : [])].flatMap(
      ({0: all, 1: secret = '', index}) => {
        const end = index + all.length;
        return isSecret?.(secret) === false ? [] : {start: end - secret.length, end};
      },
    ),
  );
}

/** A name inside a text, and where its value ends. */
interface Pair {
  mark: string;
  name: RegExp;
  value: RegExp;
}

/** `name=value` in a query, a connection string or a command. */
const PARAMETER: Pair = {
  mark: '=',
  name: /(?<![\w.%-])([\w.%-]{1,60}) {0,3}= {0,3}(?=[^\s=&;])/g,
  value:
    /\\?"[^"\n]{0,1000}"|'[^'\n]{0,1000}'|\{[^}\n]{0,1000}\}|[^"\n;&]{1,1000}(?=;)|[^\s"&;]{1,1000}/y,
};
/** `Authorization: Bearer abc`, or `"password": "abc"` in JSON that is held as text. */
const HEADER: Pair = {
  mark: ':',
  name: /(?<![\w./:-])([\w.-]{1,60})(?:\\?["'] ?: ?|: {1,3}|:(?=[^\s/]{6}))(?=\S)/g,
  value: /\\?"[^"\n]{0,1000}"|'[^'\n]{0,1000}'|[^"'\n]{1,1000}/y,
};
/** `--password abc` */
const FLAG: Pair = {
  mark: '--',
  name: /(?<![\w-])--([\w-]{1,60}) +(?!-)/g,
  value: /\\?"[^"\n]{0,1000}"|'[^'\n]{0,1000}'|[^\s"']{1,1000}/y,
};

/** The values of secret names. A value may hold the next name, as in `PORT=80DB_PASSWORD=abc`. */
function namedValues(text: string, pair: Pair): Array<Range> {
  const names = text.includes(pair.mark) ? [...text.matchAll(pair.name)] : [];
  return names.flatMap(({0: lead, 1: name = '', index}) => {
    const start = (pair.value.lastIndex = index + lead.length);
    const value = secrecyOfName(name) === 'no' ? undefined : pair.value.exec(text)?.[0];
    const isSecret = value && isSecretValue(name, value.replace(/^\\?["']|\\?["']$/g, ''));
    return isSecret ? {start, end: start + value.length} : [];
  });
}

/** What can be told for a secret even in a name or a path. */
function credentialsIn(text: string): Array<Range> {
  return [...found(text, CREDENTIALS), ...namedValues(text, PARAMETER)];
}

/** The parts of `getV2Token`: words, and runs of capitals or digits. */
const PARTS = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;
/** No vowel, six consonants in a row, or one letter three times. */
const UNSPEAKABLE = /^[^aeiouy]+$|[^aeiouy]{6}|(.)\1\1/i;
/** A random run has at least this many letters and digits that spell nothing. */
const SHORTEST_RUN = 16;

/** Whether a run of letters and digits is a number, or is mostly made of words. */
function spellsSomething(run: string): boolean {
  const parts = run.match(PARTS) ?? [];
  if (run.length < 5 || /^\d+$/.test(run) || (parts.length < 3 && run.length < 10)) return true;
  const vowels = run.replace(/[^aeiouy]/gi, '').length;
  const scraps = parts.filter(part => /\d|^.$/.test(part)).length;
  // Words have a vowel in about every third place, and few numbers or lone letters between them.
  const hasFewVowels = run.length > 15 && vowels < run.length / 4;
  if (/^[\da-f]+$/i.test(run) || scraps > (run.length < 16 ? 1 : 2) || hasFewVowels) return false;
  const words = parts.filter(part => /^\D{2,40}$/.test(part) && !UNSPEAKABLE.test(part));
  const letters = words.join('').length;
  // Chance makes short words often, and long ones seldom.
  return letters >= 0.7 * run.length && letters >= 3.6 * words.length;
}

/** `//host/owner/repo/blob/22eb…/file`, as the manual of a program links to its source. */
const LINK_TO_COMMIT =
  /^\/\/[\w.-]+(?:\/[\w.-]+){2,3}\/(?:blob|tree|commit)\/[\da-f]{40}(?:\/|\.?$)/;

/** Long random runs, also where base64 or an issuer has put `/`, `+`, `-`, `_` or `.` inside. */
export function randomRunsIn(text: string): Array<Range> {
  return [...text.matchAll(/[\w+/.-]{16,}/g)].flatMap(({0: stretch, index}) => {
    const odd = [...stretch.matchAll(/[a-z\d]+/gi)].filter(([run]) => !spellsSomething(run));
    if (LINK_TO_COMMIT.test(stretch)) return [];
    const [first, last] = [odd[0], odd.at(-1)];
    const letters = odd.map(([run]) => run).join('');
    // `xxxxxxxx` spells nothing, but is not random either.
    if (!first || !last || letters.length < SHORTEST_RUN || new Set(letters).size < 6) return [];
    return {start: index + first.index, end: index + last.index + last[0].length};
  });
}

/** In a sentence, `token: the one to use` is no header, and `--token sets it` no command. */
export function secretsInProse(text: string): Array<Range> {
  const tokens = text.length > 10 ? [...found(text, TOKENS), ...randomRunsIn(text)] : [];
  return [...credentialsIn(text), ...tokens];
}

/** `PASSWORD=ab&more`: only in a URL's query does `&` end a value. Elsewhere any character may be part of it. */
function assignedSecret(text: string): Array<Range> {
  const isInQuery = ({start}: Range): boolean =>
    /\?[^\s"']*$/.test(text.slice(Math.max(start - 2000, 0), start));
  return namedValues(text, PARAMETER).flatMap(range => {
    if (isInQuery(range) || /["'{\\]/.test(text.charAt(range.start))) return [];
    const rest = text.slice(range.start).split('\n', 1)[0] as string;
    // A quote around all of the text stays.
    const isLastQuote = /["']/.test(text.charAt(0)) && rest.endsWith(text.charAt(0));
    return {start: range.start, end: range.start + rest.length - Number(isLastQuote)};
  });
}

/** Every secret in the text of a value. */
export function secretsInValue(text: string): Array<Range> {
  const named = [HEADER, FLAG].flatMap(pair => namedValues(text, pair));
  return mergeRanges([...secretsInProse(text), ...named, ...assignedSecret(text)]);
}

export function masked(text: string, secrets: Array<Range>): string {
  return mergeRanges(secrets).reduceRight(
    (rest, {start, end}) => rest.slice(0, start) + MASK + rest.slice(end),
    text,
  );
}

/** For text that is no value: a name, a path, a host's sentence. */
export function maskCredentials(text: string): string {
  return masked(text, credentialsIn(text));
}

/** For a key or a flag, which may be a secret that was typed in the wrong place. */
export function maskedName(name: string): string {
  return masked(name, secretsInName(name));
}

export function secretsInName(name: string): Array<Range> {
  // Nearly every name is too short and too plain to be one.
  if (name.length < SHORTEST_RUN && !/[\s=:@]/.test(name)) return [];
  // `pvcDeleteOnStsScale` spells little, but a random run has digits here and there too.
  const isJustLetters = ({start, end}: Range): boolean =>
    /^[a-z._-]+$/i.test(name) ||
    (/^[\w./-]+$/.test(name) &&
      end - start < 3 * SHORTEST_RUN &&
      !/\d\D+\d/.test(name.slice(start, end)));
  return secretsInValue(name.slice(0, 2 * LIMITS.printedCharacters)).filter(
    one => !isJustLetters(one),
  );
}

/** Whether all or a part of a text has been masked. */
export function isMasked(value: unknown): boolean {
  return typeof value === 'string' && value.includes(MASK);
}
