import {valuesOf} from '../schema/annotations';
import {isNamedLikeSecret} from '../secrets/names';
import {range} from '../shape/bounds';
import {formsOf, hasTypeOf} from '../shape/forms';
import type {Settings} from '../shape/settings';
import type {Shape} from '../shape/shape';
import {hasKey, type Key, type Path} from '../support/objects';

// What the docs and the sample both say of an option.

/** An option, with what it has from the groups around it. */
export interface Described {
  path: Path;
  shape: Shape;
  isSecret: boolean;
}

export function describedRoot({root}: Settings): Described {
  return {path: [], shape: root, isSecret: Boolean(root.rules.secret)};
}

export function describedInside({path, isSecret}: Described, key: Key, shape: Shape): Described {
  return {
    path: [...path, key],
    shape,
    isSecret:
      isSecret ||
      formsOf(shape)
        .concat(shape)
        .some(({rules}) => rules.secret),
  };
}

/** The default and the examples, without those that may be a secret or are no data. */
export function shownValues({path, shape, isSecret}: Described): {
  default?: unknown;
  examples?: Array<unknown>;
} {
  const isNamedSecret = path.some(key => isNamedLikeSecret(String(key)));
  return isSecret ? {} : valuesOf(String(path.at(-1)), shape, isNamedSecret);
}

export function shownDefault(described: Described): Array<unknown> {
  const {default: value} = shownValues(described);
  return value === undefined ? [] : [value];
}

export function isRequired({rules}: Shape): boolean {
  return rules.required === true && rules.default === undefined;
}

export function choicesOfShape({shape, isSecret}: Described): Array<unknown> {
  return isSecret
    ? []
    : formsOf(shape).flatMap(form => (form.kind === 'choice' ? form.values : []));
}

/** `at least 1`, `at most 20 characters`. The pattern is left to the caller, which has to escape it. */
export function boundsOf(shape: Shape): Array<string> {
  const unit = hasTypeOf(shape, 0) ? '' : hasTypeOf(shape, '') ? 'character' : 'element';
  return shape.ruleSets.map(rules => range(rules, unit)).filter(Boolean);
}

/** The key of `deprecatedConfig` that covers a path. */
export function deprecatedEntry(
  {deprecations = {}, renames}: Settings,
  path: Path,
): string | undefined {
  const name = String(path.at(-1));
  const dotted = path.filter(key => typeof key === 'string').join('.');
  return hasKey(deprecations, dotted)
    ? dotted
    : hasKey(deprecations, name) && !renames?.has(name)
      ? name
      : undefined;
}
