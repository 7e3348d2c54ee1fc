import type {Issue} from '../issue';
import {LIMITS} from '../limits';
import type {MessageOptions} from '../options';
import {ValidationError} from '../validation-error';
import {errorMessage, warningText} from './render';

/** The warnings printed under `warnOnce`, least recently seen first. */
const printed = new Set<string>();

function isRepeat(text: string): boolean {
  const wasPrinted = printed.delete(text);
  printed.add(text);
  if (printed.size > LIMITS.rememberedWarnings)
    printed.delete(printed.values().next().value as string);
  return wasPrinted;
}

export function warn(
  issue: Issue,
  options: (MessageOptions & {warnOnce?: boolean}) | undefined,
): void {
  const text = warningText(issue, options);
  if (options?.warnOnce && isRepeat(text)) return;
  if (options?.onWarning) options.onWarning(text, issue);
  else console.warn(text);
}

export function errorOf(
  errors: Array<Issue>,
  options: MessageOptions | undefined,
): ValidationError {
  const {title, text, comment} = errorMessage(errors, options);
  return Object.assign(new ValidationError(title, text, comment), {issues: errors});
}
