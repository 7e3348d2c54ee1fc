import type * as Messages from './report';
import {exitWith} from './report/exit';
import type {Issue} from './support/issue';
import {isObject} from './support/objects';
import type {Consequences, MessageOptions} from './support/options';

/** `require` and `import` each load a copy of this class. */
const BRAND = Symbol.for('config-by-example.ValidationError');

/**
 * What is thrown for an invalid config. Its `message` is ready to print, and `stack` is the same
 * text.
 */
export class ValidationError extends Error {
  /** Survives minifying. Node prints it for an uncaught error. */
  static override name = 'ValidationError';
  override name = '';
  override message = '';
  /** The errors behind the message. Empty in an error that the host made itself. */
  declare issues: Array<Issue>;

  constructor(title: string, message: string, comment?: string | null) {
    super();
    this.message = this.stack = (require('./report') as typeof Messages).paintMessage(
      'red',
      title,
      message,
      comment,
    );
    // Not enumerable, or Node would print it below the message of an uncaught error.
    Object.defineProperty(this, 'issues', {value: [], writable: true, configurable: true});
    Object.defineProperty(this, BRAND, {value: true});
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    const isOfAnyCopy = this === ValidationError && isObject(value) && BRAND in value;
    return isOfAnyCopy || Function.prototype[Symbol.hasInstance].call(this, value);
  }
}

/** @param warnings Those that the compact layout may tell as one problem with an error. */
export function errorOf(
  errors: Array<Issue>,
  options: MessageOptions | undefined,
  warnings: Array<Issue> = [],
): ValidationError {
  const message = (require('./report') as typeof Messages).errorText(errors, options, warnings);
  return Object.assign(new ValidationError('', ''), {message, stack: message, issues: errors});
}

/** Under `exit`, ends the process for a `ValidationError`. Otherwise it gives back what is to be thrown. */
export function afterExit(thrown: unknown, options: Consequences | undefined): unknown {
  if (options?.exit === true && thrown instanceof ValidationError)
    exitWith(1, 'stderr', thrown.message);
  return thrown;
}
