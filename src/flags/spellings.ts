/** Keys that a parser adds or answers by itself. */
export const PARSER_KEYS: ReadonlyArray<string> = ['_', '$0', '--', 'help', 'h'];

/** The same for a name and the twin that yargs makes of it: `out-dir` and `outDir`. */
export function undashed(name: string): string {
  return name.replaceAll('-', '').toLowerCase();
}

export function areTwins(a: string, b: string): boolean {
  return (a.includes('-') || b.includes('-')) && undashed(a) === undashed(b);
}

export function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** What people write for on and off, in any case. */
export function readBoolean(text: string): boolean | undefined {
  if (/^(?:true|1|yes|on)$/i.test(text)) return true;
  return /^(?:false|0|no|off)$/i.test(text) ? false : undefined;
}

export function withDashes(name: string): string {
  return name.length > 1 ? `--${name}` : `-${name}`;
}
