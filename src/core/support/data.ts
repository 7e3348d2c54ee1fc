import {isObject, type Path} from './objects';
import {isPlainGroup, isScalar} from './values';

// Plain data, and how it is written where no file says otherwise.

/** Whether every format can hold this value as it is, `null` in TOML aside. */
export function isPlainData(value: unknown, depth = 0): boolean {
  if (!isObject(value)) return isScalar(value);
  if (depth >= 50 || !(Array.isArray(value) || isPlainGroup(value))) return false;
  // A hole in a list is no data.
  const insides = Array.isArray(value) ? [...value] : Object.values(value);
  return insides.every(inner => isPlainData(inner, depth + 1));
}

const LEFT_RAW_BY_JSON = /[\u007f-\u009f\u2028\u2029\ufeff]/g;

/** In double quotes, with escapes that all formats read, also for what a terminal would act on. */
export function quoted(text: string): string {
  return JSON.stringify(text).replace(
    LEFT_RAW_BY_JSON,
    one => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function nest(path: Path, value: unknown): unknown {
  return path.reduceRight(
    (inner, key) => (typeof key === 'number' ? [inner] : {[key]: inner}),
    value,
  );
}

function jsonOnOneLine(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (!isObject(value)) return String(value);
  if (Array.isArray(value)) return `[${value.map(jsonOnOneLine).join(', ')}]`;
  const pairs = Object.entries(value).map(pair => pair.map(jsonOnOneLine).join(': '));
  return `{${pairs.join(', ')}}`;
}

/** An option inside the groups that lead to it, less the outer braces: `"db": {"port": 1}`. */
export function jsonSnippet(path: Path, value: unknown): string {
  return jsonOnOneLine(nest(path, value)).replace(/^\{(.+)\}$/s, '$1');
}
