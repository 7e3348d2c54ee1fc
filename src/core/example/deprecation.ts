// The entries of `deprecatedConfig` that say more than their message. The symbols are registered, so
// that those of another copy of this package work too.

export const REMOVED: unique symbol = Symbol.for('config-by-example.removed');
export const RENAME: unique symbol = Symbol.for('config-by-example.rename');

export interface Rename {
  target: string;
  convert: ((value: unknown) => unknown) | undefined;
  oldExample: unknown;
  /** Takes the walk through a group with its renamed options moved. */
  visitGroup: unknown;
}

export function isRemoval(deprecation: unknown): boolean {
  return typeof deprecation === 'function' && REMOVED in deprecation;
}

export function renameOf(deprecation: unknown): Rename | undefined {
  return (deprecation as {[RENAME]?: Rename} | undefined)?.[RENAME];
}
