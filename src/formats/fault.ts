import {LIMITS} from '../support/limits';
import type {SourceEntry} from '../support/source';

/**
 * Why a file gives no config. `unreadable` is about the file as a whole; the others, about its
 * content.
 */
export class Fault extends Error {
  constructor(
    readonly kind: 'unreadable' | 'syntax' | 'limit',
    message: string,
    readonly offset?: number,
    /** What could be decoded, for a fault that comes before there is a text. */
    readonly text?: string,
    /** The file that the offset and the text are of, if it is one that the config imports. */
    readonly imported?: string,
  ) {
    super(message);
  }
}

/**
 * With no offset, all we know is that a parser ran out of stack, which a very long TOML string
 * causes too.
 */
export function tooDeep(offset?: number): Fault {
  const otherCause = offset === undefined ? ', or has a value too long for its parser' : '';
  return new Fault(
    'limit',
    `It is nested deeper than the limit of ${LIMITS.depth} levels${otherCause}.`,
    offset,
  );
}

/**
 * By name, since inside a test sandbox the engine's errors are of another realm. acorn rewords its
 * own.
 */
export function isStackOverflow(thrown: unknown): boolean {
  const {name, message} = thrown as Error;
  return name === 'RangeError' || message.startsWith('Not enough stack space');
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
