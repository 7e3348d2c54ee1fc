import {type Group, isInstance, isObject, type Path} from '../support/objects';
import type {FormatName} from '../support/source';
import {isEmpty, isGroup} from '../support/values';

// Values and names, spelt as a format wants them.

/** Whether every format can hold this value as it is, `null` in TOML aside. */
export function isPlainData(value: unknown, depth = 0): boolean {
  if (!isObject(value))
    return (
      value === null ||
      Number.isFinite(value) ||
      typeof value === 'string' ||
      typeof value === 'boolean'
    );
  const isHolder = Array.isArray(value) || (isGroup(value) && !isInstance(value));
  return (
    isHolder &&
    depth < 50 &&
    Object.values(Array.isArray(value) ? [...value] : value).every(inner =>
      isPlainData(inner, depth + 1),
    )
  );
}

/** In double quotes, with escapes that all formats read, also for what a terminal would act on. */
export function quoted(text: string): string {
  return JSON.stringify(text).replace(
    /[\u007f-\u009f\u2028\u2029\ufeff]/g,
    one => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** In these quotes if they can hold it as it is, and otherwise in double ones. */
export function quotedWith(quote: string | undefined, text: string): string {
  return (quote === "'" || quote === '`') && /^[ -~]*$/.test(text) && !/['`\\]|\$\{/.test(text)
    ? quote + text + quote
    : quoted(text);
}

/** Text that no YAML parser, of version 1.1 or 1.2, takes for anything else, in a block or in brackets. */
function isPlainYaml(text: string): boolean {
  return (
    /^(?:[a-z_/$]|\.{1,2}\/)(?:[\w./@$+-]|:(?=[\w/])| (?=\w))*$/i.test(text) &&
    !/^(?:true|false|null|yes|no|on|off|y|n)$/i.test(text)
  );
}

/** @param quote The quote that the name had, or that its neighbours have. */
export function writeKey(format: FormatName, name: string, quote?: string): string {
  const isBare = {
    JSON: false,
    JSON5: /^[a-z_$][\w$]*$/i.test(name),
    JavaScript: /^[a-z_$][\w$]*$/i.test(name),
    YAML: isPlainYaml(name) || /^(?:on|y|n)$/.test(name),
    TOML: /^[\w-]+$/.test(name),
    '.env': true,
  }[format];
  return format === '.env' || (isBare && quote !== '"' && quote !== "'")
    ? name
    : quotedWith(quote, name);
}

/** A value on one line. */
export function writeValue(format: FormatName, value: unknown, quote?: string): string {
  if (typeof value === 'string')
    return format === 'YAML' && !quote && isPlainYaml(value) ? value : quotedWith(quote, value);
  if (Array.isArray(value))
    return `[${value.map(item => writeValue(format, item, quote)).join(', ')}]`;
  if (!isObject(value)) return String(value);
  const pairs = Object.entries(value).map(
    ([name, inner]) => writeKey(format, name) + assignOf(format) + writeValue(format, inner, quote),
  );
  return format === 'TOML' && pairs.length > 0
    ? `{ ${pairs.join(', ')} }`
    : `{${pairs.join(', ')}}`;
}

export function assignOf(format: FormatName): string {
  return format === '.env' ? '=' : format === 'TOML' ? ' = ' : ': ';
}

/** The text that a variable has to hold for a value. */
export function variableText(value: unknown): string {
  const isSimpleList =
    Array.isArray(value) &&
    value.length > 0 &&
    value.every(item => !isObject(item) && /^[^\s,'"([{]+$/.test(String(item)));
  // With no apostrophe left in it, JSON can always go in single quotes.
  return isObject(value) && !isSimpleList
    ? JSON.stringify(value).replaceAll("'", '\\u0027')
    : String(value ?? '');
}

/** What dotenv and `sh` both read as it is, by the quote around it. A last backslash would escape dotenv's quote. */
const READ_ALIKE: Partial<Record<string, RegExp>> = {
  '': /^[\w./:@,+=*-]*$/,
  "'": /^[^'\r\0]*(?<!\\)$/,
  '"': /^[^"$`\\\r\0]*$/,
};

/** A value for a .env file, which people also run in a shell. `undefined` if the two would differ on it. */
export function writeVariable(
  value: unknown,
  quotes = Object.keys(READ_ALIKE),
): string | undefined {
  const text = variableText(value);
  const quote = quotes.find(one => READ_ALIKE[one]?.test(text));
  return quote === undefined ? undefined : quote + text + quote;
}

function holdsGroups(value: unknown): value is Array<Group> {
  return (
    Array.isArray(value) && value.length > 0 && value.every(item => isGroup(item) && !isEmpty(item))
  );
}

/** The lines of a YAML block, or `undefined` for a value that reads best on one line. */
function yamlBlock(value: unknown): Array<string> | undefined {
  if (holdsGroups(value))
    return value.flatMap(item =>
      (yamlBlock(item) as Array<string>).map((line, index) => (index > 0 ? '  ' : '- ') + line),
    );
  if (!isGroup(value) || isEmpty(value)) return undefined;
  return Object.entries(value).flatMap(([name, inner]) => {
    const key = writeKey('YAML', name);
    const block = yamlBlock(inner);
    return block
      ? [`${key}:`, ...block.map(line => `  ${line}`)]
      : [`${key}: ${writeValue('YAML', inner)}`];
  });
}

/** An option as it is typed, inside the groups that lead to it. */
export function writeSnippet(format: FormatName, path: Path, value: unknown): string {
  if (format === 'TOML') {
    const names = path.slice(
      0,
      path.findLastIndex(key => typeof key === 'string'),
    );
    const pairs = nest(path.slice(names.length), value) as Group;
    const [name, inner] = Object.entries(pairs)[0] ?? [];
    const isTable = holdsGroups(inner) || (isGroup(inner) && !isEmpty(inner));
    const table = isTable
      ? [...names, name as string, ...(Array.isArray(inner) ? [0] : [])]
      : names;
    const header = table
      .flatMap(key => (typeof key === 'string' ? writeKey(format, key) : []))
      .join('.');
    const lines = Object.entries(isTable ? ([inner].flat()[0] as Group) : pairs).map(
      ([key, one]) => `${writeKey(format, key)} = ${writeValue(format, one)}`,
    );
    return [
      ...(header ? [typeof table.at(-1) === 'number' ? `[[${header}]]` : `[${header}]`] : []),
      ...lines,
    ].join('\n');
  }
  const whole = nest(path, value);
  if (format === 'YAML') return yamlBlock(whole)?.join('\n') ?? writeValue(format, whole);

  return writeValue(format, whole).replace(/^\{(.+)\}$/s, '$1');
}

function nest(path: Path, value: unknown): unknown {
  return path.reduceRight(
    (inner, key) => (typeof key === 'number' ? [inner] : {[key]: inner}),
    value,
  );
}

/** The quote that a file mostly uses, where the format has a choice. */
export function usualQuote(format: FormatName, text: string): string {
  const head = text.slice(0, 5000);
  return format !== 'JSON' &&
    (head.match(/[:=[,] *'/g)?.length ?? 0) > (head.match(/[:=[,] *"/g)?.length ?? 0)
    ? "'"
    : '"';
}
