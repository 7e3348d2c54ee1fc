import type {Issue} from './issue';
import {late} from './lazy';
import type {MessageOptions, ValidationOptions} from './options';

/**
 * The text that `validate` would have printed and thrown for these issues: the warnings, then the
 * errors. The issues may have been through JSON.
 */
export function formatIssues(
  issues: ReadonlyArray<Issue>,
  options?: MessageOptions | Partial<ValidationOptions<unknown>>,
): string {
  return late().formatIssues(issues, options);
}

/** Prints a warning of the host's own, laid out like ours. */
export function logValidationWarning(
  title: string,
  message: string,
  comment?: string | null,
): void {
  console.warn(late().paintMessage('yellow', title, message, comment));
}

/** Any value on one line, and a function as its source. Nothing is masked, cut or escaped. */
export function format(value: unknown): string {
  return late().formatValue(value);
}

/** `Did you mean "…"?` with the best of the names, or `''` when none is close enough. */
export function createDidYouMeanMessage(typed: string, names: ReadonlyArray<string>): string {
  return late().didYouMeanMessage(typed, names);
}
