import {attempt, type Group, hasKey, isInstance, isObject, type Key} from './objects';

/** The built-in class of an object, as `Object.prototype.toString` names it. It holds across realms. */
export function tagOf(value: unknown): string {
  return classOf(value).slice(8, -1);
}

function classOf(value: unknown): string {
  try {
    return Object.prototype.toString.call(value);
  } catch {
    // A proxy may throw on any key that it lacks, `Symbol.toStringTag` too.
    return '[object Object]';
  }
}

/** Two values are of one type when this is equal: `string`, `array`, `object`, `regexp`, `url`… */
export function typeOf(value: unknown): string {
  if (typeof value !== 'object') return typeof value;
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  if (classOf(value) === '[object Object]') return 'object';
  const tag = tagOf(value);
  return tag === 'Module' ? 'object' : tag.toLowerCase();
}

/** An object that holds options, as opposed to a value such as an array or a URL. */
export function isGroup(value: unknown): value is Group {
  return typeOf(value) === 'object';
}

/** Also `console`, or a class with a `toStringTag` of its own. A built-in class such as Promise holds none. */
export function holdsOptions(value: unknown): value is Group {
  return (
    isGroup(value) || (isObject(value) && typeof (globalThis as Group)[tagOf(value)] !== 'function')
  );
}

/** A group that is only data, and no instance of a class. */
export function isPlainGroup(value: unknown): value is Group {
  return isGroup(value) && !isInstance(value);
}

export type JsonScalar = string | number | boolean | null;

export function isScalar(value: unknown): value is JsonScalar {
  const type = typeof value;
  return type === 'string' || type === 'boolean' || value === null || Number.isFinite(value);
}

export function isEmpty(group: object): boolean {
  for (const key in group) if (hasKey(group, key)) return false;
  return true;
}

/** A key that is a note for people or editors, where the example does not declare it. */
export function isCommentKey(name: Key, {isTopLevel} = {isTopLevel: true}): boolean {
  return name === '//' || (isTopLevel && name === '$schema');
}

/** What people write for on and off, in any case. */
export function readBoolean(text: string): boolean | undefined {
  if (/^(?:true|1|yes|on)$/i.test(text)) return true;
  return /^(?:false|0|no|off)$/i.test(text) ? false : undefined;
}

/** `80`, `-.5` or `1e3` */
const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

/** All of a text as a decimal number, if that keeps its digits. */
export function readNumber(text: string): number | undefined {
  const number = DECIMAL.test(text) ? Number(text) : NaN;
  return Number.isFinite(number) && (Number.isSafeInteger(number) || /[.e]/i.test(text))
    ? number
    : undefined;
}

/** What a text spells as JSON, if it is that. */
export function jsonIn(text: string): unknown {
  return attempt((): unknown => JSON.parse(text));
}

/** The letter before a capital that starts a word. */
const END_OF_WORD = /([a-z\d])(?=[A-Z])|([A-Z])(?=[A-Z][a-z]{2})/g;

/** `base URL` for `baseURL`. */
export function spacedAtCapitals(name: string): string {
  return name.replace(END_OF_WORD, '$1$2 ');
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** `100,000`. Node's own `toLocaleString` takes milliseconds on its first call. */
export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
}
