import {messages} from './lazy';
import type {Issue} from './support/issue';
import type {Consequences, MessageOptions} from './support/options';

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
    this.message = this.stack = messages().paintMessage('red', title, message, comment);
    // Not enumerable, or Node would print it below the message of an uncaught error.
    Object.defineProperty(this, 'issues', {value: [], writable: true, configurable: true});
  }
}

/** @param warnings Those that the compact layout may tell as one problem with an error. */
export function errorOf(
  errors: Array<Issue>,
  options: MessageOptions | undefined,
  warnings: Array<Issue> = [],
): ValidationError {
  const message = messages().errorText(errors, options, warnings);
  return Object.assign(new ValidationError('', ''), {message, stack: message, issues: errors});
}

/** Under `exit`, ends the process for a `ValidationError`. Otherwise it gives back what is to be thrown. */
export function afterExit(thrown: unknown, options: Consequences | undefined): unknown {
  if (options?.exit === true && thrown instanceof ValidationError)
    messages().exitWith(1, 'stderr', thrown.message);
  return thrown;
}
