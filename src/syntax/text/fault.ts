import {maskedName} from '../../core/secrets';
import {attempt, LIMITS, withCommas} from '../../core/support';
import {FILE_LIMITS} from './limits';
import type {SourceEntry} from './tree';

/** By each code, whether it is about the file as a whole, a limit, or what is written in it. */
const KINDS = {
  missing: 'unreadable',
  folder: 'unreadable',
  unreadable: 'unreadable',
  limit: 'limit',
  /** Its bytes are not valid in their encoding. */
  encoding: 'syntax',
  /** The parser stumbled, and the mistake is still to be found. */
  syntax: 'syntax',
  /** The message is the whole explanation. */
  unsupported: 'syntax',
  repeated: 'syntax',
  tag: 'syntax',
  'no-anchor': 'syntax',
  /** Running it threw. */
  thrown: 'syntax',
} as const;

/** Why a file gives no config. */
export class Fault extends Error {
  override name = 'ConfigFileFault';
  readonly kind: (typeof KINDS)[keyof typeof KINDS];
  /** A text gets past its parser (0), its tags and aliases (1), and the search for repeated keys (2). */
  stage = 0;
  /** The text that the offset is of, if it is not the config's own: what could be decoded, or an import. */
  text?: string;
  /** The file that is at fault, if it is one that the config imports. */
  imported?: string;
  /** The part of the message that quotes the file, or that its own code wrote. */
  quoted?: string;
  /** Of a repeated key, where it is typed first. */
  first?: number;

  constructor(
    readonly code: keyof typeof KINDS,
    message: string,
    readonly offset?: number,
    more?: Pick<Fault, 'text' | 'imported' | 'quoted' | 'first'>,
  ) {
    super(message);
    this.kind = KINDS[code];
    Object.assign(this, more);
  }
}

export function isFault(thrown: unknown): thrown is Fault {
  // By name, since `import` and `require` each load a copy of the class.
  return attempt(() => (thrown as Error).name === 'ConfigFileFault', false);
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
  const message = `It is nested deeper than the limit of ${LIMITS.depth} levels${otherCause}.`;
  return new Fault('limit', message, offset);
}

/**
 * By name, since inside a test sandbox the engine's errors are of another realm. acorn rewords its
 * own.
 */
export function isStackOverflow(thrown: unknown): boolean {
  const {name, message} = thrown as Error;
  return name === 'RangeError' || message.startsWith('Not enough stack space');
}

export function unreadable(reason: string): Fault {
  return new Fault('unreadable', reason);
}

export function noOptions(): Fault {
  return unreadable('An example must be an object, with options in it.');
}

export function tooLarge(): Fault {
  const megabytes = FILE_LIMITS.fileBytes / 1024 / 1024;
  return new Fault('limit', `It is larger than the limit of ${megabytes} MB for a config file.`);
}

export function tooManyAliases(offset: number, most: number = FILE_LIMITS.aliasedValues): Fault {
  const message = `Its aliases expand to more than the limit of ${withCommas(most)} values.`;
  return new Fault('limit', message, offset);
}

/** Parsers keep the last of a repeated key and drop the others in silence. `"//"` is a comment. */
export function assertNoRepeats(entries: Array<SourceEntry>): void {
  const firsts = new Map<string, number>();
  for (const {name, key, isAssigned} of entries) {
    if (!firsts.has(name)) firsts.set(name, key.start);
    else if (name !== '//' && !isAssigned)
      throw atStage(2, repeatedKey(name, key.start, firsts.get(name)));
  }
}

export function repeatedKey(name: string, offset: number, first: number | undefined): Fault {
  const message = `Duplicate key "${maskedName(name).slice(0, 100)}": it is repeated here, and only one can count. Keep the one that you mean.`;
  return new Fault('repeated', message, offset, {first});
}
