import {LIMITS} from '../support/limits';
import {attempt} from '../support/objects';
import type {SourceEntry} from '../support/source';

/**
 * Why a file gives no config. `unreadable` is about the file as a whole; the others, about its
 * content.
 */
export class Fault extends Error {
  /** A text gets past its parser (0), its tags and aliases (1), the search for repeated keys (2), and `RUNNING`. */
  stage = 0;
  /** The part of the message that the config's own code, or the engine running it, wrote. */
  thrown?: string;
  override name = 'ConfigFileFault';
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

export const RUNNING = 3;

/** Each bundle has its own copy of the class. */
export function isFault(thrown: unknown): thrown is Fault {
  return attempt(() => (thrown as Fault).name === 'ConfigFileFault', false);
}

export function atStage<Thrown>(stage: number, thrown: Thrown): Thrown {
  return isFault(thrown) ? Object.assign(thrown, {stage}) : thrown;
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

export function noOptions(): Fault {
  return new Fault('unreadable', 'An example must be an object, with options in it.');
}

export function tooLarge(): Fault {
  return new Fault(
    'limit',
    `It is larger than the limit of ${LIMITS.fileBytes / 1024 / 1024} MB for a config file.`,
  );
}

export function tooManyAliases(offset: number, most: number = LIMITS.aliasedValues): Fault {
  const limit = most.toLocaleString('en-US');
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
      const message = `Duplicate key "${name.slice(0, 100)}": it is repeated here, and only one can count. Keep the one that you mean.`;
      throw atStage(2, new Fault('syntax', message, key.start));
    }
    names.add(name);
  }
}
