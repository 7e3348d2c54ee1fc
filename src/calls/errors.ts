import type {Issue} from '../support/issue';
import type {MessageOptions} from '../support/options';
import {messages} from './bundles';
import {ValidationError} from './validation-error';

export function errorOf(
  errors: Array<Issue>,
  options: MessageOptions | undefined,
): ValidationError {
  const {title, text, comment} = messages().messageFor(errors, options);
  return Object.assign(new ValidationError(title, text, comment), {issues: errors});
}
