import type * as Messages from './report';
import {hostMistake} from './support/host-mistake';
import type {Issue} from './support/issue';
import type {MessageOptions, ValidationOptions} from './support/options';

/**
 * The text that `validate` would have printed and thrown for these issues: the warnings, then the
 * errors. The issues may have been through JSON.
 */
export function formatIssues(
  issues: ReadonlyArray<Issue>,
  options?: MessageOptions | Partial<ValidationOptions<unknown>>,
): string {
  if (!Array.isArray(issues))
    throw hostMistake('formatIssues() needs an array of issues, such as check().issues.');
  return (require('./report') as typeof Messages).issuesText(issues, options, 'unknown');
}

/** Prints a warning of the host's own, laid out like ours. */
export function logValidationWarning(
  title: string,
  message: string,
  comment?: string | null,
): void {
  console.warn(
    (require('./report') as typeof Messages).paintMessage('yellow', title, message, comment),
  );
}

/** Any value on one line, and a function as its source. Nothing is masked, cut or escaped. */
export function format(value: unknown): string {
  return (require('./report') as typeof Messages).formatValue(value);
}

/** `Did you mean "…"?` with the best of the names, or `''` when none is close enough. */
export function createDidYouMeanMessage(typed: string, names: ReadonlyArray<string>): string {
  return (require('./report') as typeof Messages).didYouMeanMessage(typed, names);
}
