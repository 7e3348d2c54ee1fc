import type {Issue} from '../support/issue';
import type {MessageOptions} from '../support/options';
import {messages} from './bundles';
import {ValidationError} from './validation-error';

/** @param warnings Those that the compact layout may tell as one problem with an error. */
export function errorOf(
  errors: Array<Issue>,
  options: MessageOptions | undefined,
  warnings: Array<Issue> = [],
): ValidationError {
  const message = messages().errorText(errors, options, warnings);
  return Object.assign(new ValidationError('', ''), {message, stack: message, issues: errors});
}
