/** Keys that a parser adds or answers by itself. */
export const PARSER_KEYS: ReadonlyArray<string> = ['_', '$0', '--', 'help', 'h'];

/** The same for a name and the twin that yargs makes of it: `out-dir` and `outDir`. */
export function undashed(name: string): string {
  return name.replaceAll('-', '').toLowerCase();
}

export function areTwins(a: string, b: string): boolean {
  return (a.includes('-') || b.includes('-')) && undashed(a) === undashed(b);
}

export function isAllowedBy(rule: string | RegExp, key: string): boolean {
  if (typeof rule !== 'string') return key.search(rule) >= 0;
  const name = rule.replace(/^--?/, '');
  return key === name || key.startsWith(`${name}.`) || areTwins(key, name);
}

export function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

export function withDashes(name: string): string {
  return name.length > 1 ? `--${name}` : `-${name}`;
}

/** The hyphens before a flag, or the dashes that a word processor or a web page made of them. */
export const DASHES = /^[-\u2010-\u2015\u2212\uff0d]{1,2}/;

/** `--port 80` as one word. The groups are the flag and its value. */
export const JOINED = /^(--?[a-z][\w.-]*)\s+(\S.*)$/is;

/** `"text"` or `'text'`, with no other such quote inside. */
export const IN_QUOTES = /^(?:"[^"]*"|'[^']*')$/;

/** What people type after a switch to turn it off. A `0` is too often an argument. */
export const OFF = /^(?:false|no|off)$/i;

export function hasLongDash(word: string): boolean {
  const dashes = DASHES.exec(word)?.[0] ?? '';
  return /[^-]/.test(dashes) && /[a-z]/i.test(word.charAt(dashes.length));
}
