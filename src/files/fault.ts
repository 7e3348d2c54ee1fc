import {LIMITS} from '../limits';
import type {SourceEntry} from '../source';

/** Why a file gives no config. `unreadable` is about the file as a whole; the others, about its content. */
export class Fault extends Error {
  constructor(
    readonly kind: 'unreadable' | 'syntax' | 'limit',
    message: string,
    readonly offset?: number,
    /** What could be decoded, for a fault that comes before there is a text. */
    readonly text?: string,
  ) {
    super(message);
  }
}

export function tooDeep(offset?: number): Fault {
  return new Fault(
    'limit',
    `It is nested deeper than the limit of ${LIMITS.depth} levels.`,
    offset,
  );
}

/** The engine's own errors come from another realm inside a test sandbox, so go by name. */
export function isStackOverflow(thrown: unknown): boolean {
  return (thrown as Error | undefined)?.name === 'RangeError';
}

export function tooManyAliases(offset: number): Fault {
  const limit = LIMITS.aliasedValues.toLocaleString('en-US');
  return new Fault(
    'limit',
    `Its aliases expand to more than the limit of ${limit} values.`,
    offset,
  );
}

/** Parsers keep the last of a repeated key and drop the others in silence. `"//"` is a comment. */
export function assertNoRepeats(entries: Array<SourceEntry>): void {
  const names = new Set<string>();
  for (const {name, key, isAssigned} of entries) {
    if (names.has(name) && name !== '//' && !isAssigned) {
      throw new Fault(
        'syntax',
        `Duplicate key "${name.slice(0, 100)}": it is repeated here, and only one can count.`,
        key.start,
      );
    }
    names.add(name);
  }
}
