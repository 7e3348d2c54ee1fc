import {isGroup} from '../example/conditions';
import {asMarker, formsOf, KIND, ruleOf} from '../example/marker';
import {renameOf} from '../example/renamed-to';
import {sampleOf} from '../example/sample';
import {attempt} from '../objects';
import type {DeprecatedOptions} from '../options';
import {isSecretValue, maskSecrets} from '../secret-names';
import {holdsSecret} from '../report/secrets';
import {oneLine} from '../report/text';
import {isJson} from './keywords';
import type {JSONSchema} from './types';

/** A value's own copy for the schema, unless JSON can't hold it or it gives a secret away. */
function publishable(value: unknown, key: string): Array<unknown> {
  if (!isJson(value)) return [];
  let hasSecretName = false;
  const text = JSON.stringify(value, (name, inner: unknown) => {
    if (typeof inner === 'string')
      hasSecretName ||= maskSecrets(inner) !== inner || isSecretValue(key, inner);
    hasSecretName ||= isSecretValue(name, inner);
    return inner;
  });
  return hasSecretName ? [] : [JSON.parse(text)];
}

export function deprecation(advice: string, description?: unknown): JSONSchema {
  const note = advice ? `Deprecated: ${advice}` : 'Deprecated.';
  return {deprecated: true, description: description ? `${description}\n\n${note}` : note};
}

/**
 * The note for a key of `deprecatedConfig`. Its function gets an empty config, which it may not
 * expect.
 */
export function entryDeprecation(deprecations: DeprecatedOptions, entry: string): JSONSchema {
  const target = renameOf(deprecations[entry])?.target;
  return deprecation(
    target
      ? `renamed to "${target}".`
      : attempt(() => oneLine(String(deprecations[entry]?.({}))), ''),
  );
}

/** What an editor shows of an example's own rules: its description and its deprecation. */
export function notesOf(example: unknown): JSONSchema {
  const [description, advice] = [ruleOf(example, 'description'), ruleOf(example, 'deprecated')];
  if (advice !== undefined) return deprecation(advice, description);
  return description === undefined ? {} : {description};
}

/** The values that an editor offers for an option: its default and its examples. */
export function valuesOf(name: string, example: unknown, isNamedSecret: boolean): JSONSchema {
  if (holdsSecret(example)) return {};
  const isShown = (value: unknown): boolean =>
    !isNamedSecret || typeof value === 'number' || typeof value === 'boolean';
  const defaults = publishable(ruleOf(example, 'default'), name).filter(isShown);
  // Groups and enums speak for themselves.
  const examples = formsOf(example)
    .filter(
      form =>
        form !== null &&
        (asMarker(form)
          ? ['listOf', 'tupleOf'].includes(asMarker(form)?.[KIND] ?? '')
          : !isGroup(form)),
    )
    .flatMap(form => publishable(sampleOf(form), name))
    .filter(isShown);
  return {
    ...(defaults.length > 0 && {default: defaults[0]}),
    ...(examples.length > 0 && {examples}),
  };
}
