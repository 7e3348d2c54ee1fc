import {type Group, isEmpty, isGroup, isObject, nest, type Path, quoted} from '../../core/support';
import {holdsVariables, type Notation} from './notation';

// Values and names, spelt as a format wants them.

export function unquoted(text: string): string {
  return text.replace(/^["'`]|["'`]$/g, '');
}

/** In these quotes if they can hold it as it is, and otherwise in double ones. */
export function quotedWith(quote: string | undefined, text: string): string {
  return (quote === "'" || quote === '`') && /^[ -~]*$/.test(text) && !/['`\\]|\$\{/.test(text)
    ? quote + text + quote
    : quoted(text);
}

/** @param quote The quote that the name had, or that its neighbours have. */
export function writeKey(format: Notation, name: string, quote = ''): string {
  const keepsQuote = /["']/.test(quote) && !holdsVariables(format);
  return format.isBareName(name) && !keepsQuote ? name : quotedWith(quote, name);
}

/** A value on one line. */
export function writeValue(format: Notation, value: unknown, quote?: string): string {
  if (typeof value === 'string')
    return !quote && format.isBareText?.(value) ? value : quotedWith(quote, value);
  if (Array.isArray(value))
    return `[${value.map(item => writeValue(format, item, quote)).join(', ')}]`;
  if (typeof value === 'number') return format.number?.(value) ?? String(value);
  if (!isObject(value)) return String(value);
  const pairOf = ([name, inner]: [string, unknown]): string =>
    writeKey(format, name) + format.assign + writeValue(format, inner, quote);
  const pairs = Object.entries(value).map(pairOf).join(', ');
  return format.nesting === 'tables' && pairs ? `{ ${pairs} }` : `{${pairs}}`;
}

/** An option as it is typed, inside the groups that lead to it. */
export function writeSnippet(format: Notation, path: Path, value: unknown): string {
  return (
    format.option?.(path, value) ??
    writeValue(format, nest(path, value)).replace(/^\{(.+)\}$/s, '$1')
  );
}

export function holdsGroups(value: unknown): value is Array<Group> {
  return (
    Array.isArray(value) && value.length > 0 && value.every(item => isGroup(item) && !isEmpty(item))
  );
}

/** The quote that a file mostly uses, where the format has a choice. */
export function usualQuote({quotes}: Notation, text: string): string {
  const head = text.slice(0, 5000);
  const [single = 0, double = 0] = [/[:=[,] *'/g, /[:=[,] *"/g].map(
    quote => head.match(quote)?.length,
  );
  return quotes.includes("'") && single > double ? "'" : '"';
}

/** A new value for a file, in its usual quotes if text needs any. */
export function writeValueIn(
  format: Notation,
  text: string,
  value: unknown,
  quote?: string,
): string {
  quote ??= format.isBareText ? undefined : usualQuote(format, text);
  return writeValue(format, value, quote);
}
