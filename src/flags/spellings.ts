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
