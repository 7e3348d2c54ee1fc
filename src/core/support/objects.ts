export type Key = string | number;
export type Path = Array<Key>;
export type Group = Record<string, unknown>;

export function isObject(value: unknown): value is Group {
  return typeof value === 'object' && value !== null;
}

export function hasOwn(object: object, key: Key): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** Like `key in object`, but `constructor` and its like count only where someone set them. */
export function hasKey(object: object, key: Key): boolean {
  return key in object && (hasOwn(object, key) || !(key in Object.prototype));
}

/** The keys that `for…in` gives, less those that some library has put on `Object.prototype`. */
export function keysOf(object: object): Array<string> {
  if (Object.getPrototypeOf(object) === Object.prototype) return Object.keys(object);
  const keys = [];
  for (const key in object) if (hasKey(object, key)) keys.push(key);
  return keys;
}

const AS_ASSIGNED = {enumerable: true, writable: true, configurable: true};

/** Assigns without ever reaching the `__proto__` setter. */
export function setOwn(object: Group, key: Key, value: unknown): void {
  if (key === '__proto__') Object.defineProperty(object, key, {value, ...AS_ASSIGNED});
  else object[key] = value;
}

/** Whether a class other than Object, of any realm, made this. */
export function isInstance(object: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(object);
  return (
    prototype !== Object.prototype &&
    prototype !== null &&
    Object.getPrototypeOf(prototype) !== null &&
    hasOwn(prototype, 'constructor')
  );
}

export function valueAt(root: unknown, path: Path): unknown {
  let value = root;
  for (const key of path) {
    if (!isObject(value) || !hasKey(value, key)) return undefined;
    value = value[key];
  }
  return value;
}

export function startsWith(path: Path, prefix: Path): boolean {
  return prefix.every((key, index) => key === path[index]);
}

/** Whether one path leads into the other, or they are the same. */
export function areNested(a: Path, b: Path): boolean {
  return startsWith(a, b) || startsWith(b, a);
}

/** The same for equal paths, as the key of a map. */
export function idOf(path: Path): string {
  return JSON.stringify(path);
}

export function isSamePath(a: Path, b: Path): boolean {
  return a.length === b.length && startsWith(a, b);
}

/** Orders two lists of numbers by the first place where they differ, and then by length. */
export function compareRanks(a: Array<number>, b: Array<number>): number {
  const index = a.findIndex((rank, at) => at < b.length && rank !== b[at]);
  return index < 0 ? a.length - b.length : (a[index] as number) - (b[index] as number);
}

export function sortedBy<Item>(
  items: Array<Item>,
  ranksOf: (item: Item) => Array<number>,
): Array<Item> {
  const ranked = items.map(item => ({item, ranks: ranksOf(item)}));
  return ranked.sort((a, b) => compareRanks(a.ranks, b.ranks)).map(({item}) => item);
}

/** The entry for a key, made and kept if it is not there yet. */
export function cached<K, V>(cache: Map<K, V>, key: K, make: () => V): V {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as V;
}

/** The items by a key of theirs, in the order in which each key first comes. */
export function groupBy<Item, K>(
  items: Iterable<Item>,
  keyOf: (item: Item) => K,
): Map<K, Array<Item>> {
  const groups = new Map<K, Array<Item>>();
  for (const item of items) cached(groups, keyOf(item), () => []).push(item);
  return groups;
}

/** The result of a read that may run the user's getters or proxy traps. */
export function attempt<T, Fallback = undefined>(read: () => T, fallback?: Fallback): T | Fallback {
  try {
    return read();
  } catch {
    return fallback as Fallback;
  }
}
