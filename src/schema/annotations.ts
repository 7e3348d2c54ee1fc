import {sampleOf} from '../issues/sample';
import {oneLine} from '../issues/text';
import {isSecretValue, MASK, maskCredentials} from '../secrets/looks';
import {holdsSecret} from '../secrets/secrecy';
import {formsOf} from '../shape/forms';
import {withoutRules} from '../shape/read';
import type {Settings} from '../shape/settings';
import type {Shape} from '../shape/shape';
import {attempt} from '../support/objects';
import {isJson} from './keywords';
import type {JSONSchema} from './types';

/** A value's own copy for the schema, unless JSON can't hold it or it gives a secret away. */
function publishable(value: unknown, key: string): Array<unknown> {
  if (!isJson(value)) return [];
  let hasSecretName = false;
  const text = JSON.stringify(value, (name, inner: unknown) => {
    if (typeof inner === 'string')
      hasSecretName ||=
        inner.includes(MASK) || maskCredentials(inner) !== inner || isSecretValue(key, inner);
    hasSecretName ||= isSecretValue(name, inner);
    return inner;
  });
  return hasSecretName ? [] : [JSON.parse(text)];
}

export function deprecation(advice: string, description?: unknown): JSONSchema {
  const note = advice ? `Deprecated: ${advice}` : 'Deprecated.';
  return {deprecated: true, description: description ? `${description}\n\n${note}` : note};
}

/** What a function of `deprecatedConfig` says. It gets an empty config, which it may not expect. */
export function entryAdvice({deprecations = {}}: Settings, entry: string): string {
  return attempt(() => oneLine(String(deprecations[entry]?.({}))), '');
}

/** The note for a key of `deprecatedConfig`. */
export function entryDeprecation(settings: Settings, entry: string): JSONSchema {
  const target = settings.renames?.get(entry)?.target;
  return deprecation(target ? `renamed to "${target}".` : entryAdvice(settings, entry));
}

/** What an editor shows of an example's own rules: its description and its deprecation. */
export function notesOf({rules: {description, deprecated: advice}}: Shape): JSONSchema {
  if (advice !== undefined) return deprecation(advice, description);
  return description === undefined ? {} : {description};
}

/** The values that an editor offers for an option: its default and its examples. */
export function valuesOf(name: string, shape: Shape, isNamedSecret: boolean): JSONSchema {
  if (holdsSecret(shape)) return {};
  const isShown = (value: unknown): boolean =>
    !isNamedSecret || typeof value === 'number' || typeof value === 'boolean';
  const defaults = publishable(shape.rules.default, name).filter(isShown);
  // Groups and enums speak for themselves.
  const examples = formsOf(shape)
    .filter(({kind, sample}) => sample !== null && kind !== 'group' && kind !== 'choice')
    .flatMap(form => publishable(sampleOf(withoutRules(form)), name))
    .filter(isShown);
  return {
    ...(defaults.length > 0 && {default: defaults[0]}),
    ...(examples.length > 0 && {examples}),
  };
}
