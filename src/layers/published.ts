import {sampleOf} from '../core/issues';
import {
  holdsSecretRule,
  isNamedLikeSecret,
  isSecretValue,
  MASK,
  maskCredentials,
} from '../core/secrets';
import {
  everyShape,
  formsOf,
  isDeclaredPublic,
  type Listed,
  optionsOf,
  type Shape,
  withoutRules,
} from '../core/shape';
import {isGroup, isScalar} from '../core/support';

// What the help, the docs, the samples and the schema may say of an option.

/** Whether JSON can hold this value as it is. */
export function isJson(value: unknown, depth = 0): boolean {
  if (Array.isArray(value) || isGroup(value))
    return depth < 50 && Object.values(value).every(inner => isJson(inner, depth + 1));
  return isScalar(value);
}

/** A value's own copy, unless JSON can't hold it or it gives a secret away. */
function publishable(value: unknown, key: string, isPublic: boolean): Array<unknown> {
  if (!isJson(value)) return [];
  let hasSecretName = false;
  const text = JSON.stringify(value, (name, inner: unknown) => {
    if (typeof inner === 'string')
      hasSecretName ||=
        inner.includes(MASK) || maskCredentials(inner) !== inner || isSecretValue(key, inner);
    hasSecretName ||= isSecretValue(name, inner);
    return inner;
  });
  return hasSecretName && !isPublic ? [] : [JSON.parse(text)];
}

type Values = {default?: unknown; examples?: Array<unknown>};

/** The default and the examples of an option that is under no `secret` rule. */
export function valuesOf(name: string, shape: Shape, secrecy: 'public' | 'no' | 'by name'): Values {
  const isPublic = secrecy === 'public';
  if (holdsSecret(shape, isPublic)) return {};
  const isShown = (value: unknown): boolean =>
    secrecy !== 'by name' || typeof value === 'number' || typeof value === 'boolean';
  const defaults = publishable(shape.rules.default, name, isPublic).filter(isShown);
  // Groups and enums speak for themselves.
  const examples = formsOf(shape)
    .filter(({kind, sample}) => sample !== null && kind !== 'group' && kind !== 'choice')
    .flatMap(form => publishable(sampleOf(withoutRules(form)), name, isPublic))
    .filter(isShown);
  return {
    ...(defaults.length > 0 && {default: defaults[0]}),
    ...(examples.length > 0 && {examples}),
  };
}

export type Described = Pick<Listed, 'path' | 'shape' | 'isSecret' | 'isPublic'>;

/** The default and the examples, without those that may be a secret or are no data. */
export function shownValues({path, shape, isSecret, isPublic}: Described): Values {
  const isNamedSecret = path.some(key => isNamedLikeSecret(String(key)));
  const secrecy = isPublic ? 'public' : isNamedSecret ? 'by name' : 'no';
  return isSecret ? {} : valuesOf(String(path.at(-1)), shape, secrecy);
}

export function shownDefault(described: Described): Array<unknown> {
  const {default: value} = shownValues(described);
  return value === undefined ? [] : [value];
}

/** That of an option, or else of one of its alternatives. */
export function descriptionOf(shapes: Array<Shape>): string | undefined {
  return shapes.flatMap(shape => [shape, ...formsOf(shape)]).find(({rules}) => rules.description)
    ?.rules.description;
}

/** Whether any option or element in an example is secret, so that a default for it may hold one. */
function holdsSecret(shape: Shape, isPublic = false): boolean {
  const namesSecret = (inner: Shape): boolean =>
    inner.kind === 'group' &&
    optionsOf(inner).some(([name, option]) => isNamedLikeSecret(name) && !isDeclaredPublic(option));
  return holdsSecretRule(shape) || (!isPublic && everyShape(shape).some(namesSecret));
}

export function isRequired({rules}: Shape): boolean {
  return rules.required === true && rules.default === undefined;
}
