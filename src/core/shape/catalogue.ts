// The one catalogue of an example's options. It is made on demand, since an example may come round.
import {hasOwn, type Key, type Path} from '../support/objects';
import {isCommentKey} from '../support/values';
import {deprecationKey} from './deprecations';
import {formsOf, isDeclaredPublic} from './forms';
import {ANY_KEY, optionsOf} from './navigate';
import type {Settings} from './settings';
import type {Shape} from './shape';

/** What the catalogue needs of the host's options. */
export type Declaration = Pick<Settings, 'root' | 'deprecations' | 'renames'>;

/** An option, an element or the entries of a map, in one of the alternatives that have it. */
export interface Listed {
  /** With 0 for any element of a list, and `ANY_KEY` for any entry of a map. */
  path: Path;
  /** Present for an option that its group names. */
  name?: string;
  shape: Shape;
  /** What it is inside, and the form of that which has it. */
  outer?: Listed;
  form?: Shape;
  /** It is under the `secret` rule, like all that is inside it. */
  isSecret: boolean;
  /** It is under `secret: false`, and under no rule that says otherwise. */
  isPublic?: boolean;
  /** It works, but is not offered. Nor is what is inside it. */
  isDeprecated: boolean;
  /** The key of `deprecatedConfig` that covers it. */
  deprecation?: string;
}

function isUnderRule(shape: Shape): boolean {
  return Boolean(shape.rules.secret) || formsOf(shape).some(({rules}) => rules.secret);
}

/** Where a listing starts: the whole example, or a group in it. */
export function listedTop(shape: Shape): Listed {
  const {secret} = shape.rules;
  return {
    path: [],
    shape,
    isSecret: secret === true,
    isPublic: secret === false,
    isDeprecated: false,
  };
}

/** What is one step inside a form of an option, in the example's order. */
export function listedIn(declaration: Declaration, outer: Listed, form: Shape): Array<Listed> {
  return partsOf(form, outer.path.length === 0).map(([key, shape]) => {
    const isNamed = form.kind === 'group' && hasOwn(form.named, key);
    const name = isNamed ? String(key) : undefined;
    const deprecation = isNamed
      ? deprecationKey(declaration.deprecations, form, String(key))
      : undefined;
    const isSecret = outer.isSecret || isUnderRule(shape);
    return {
      path: [...outer.path, key],
      name,
      shape,
      outer,
      form,
      isSecret,
      isPublic: !isSecret && (outer.isPublic || isDeclaredPublic(shape)),
      isDeprecated:
        outer.isDeprecated || deprecation !== undefined || shape.rules.deprecated !== undefined,
      deprecation,
    };
  });
}

function partsOf(form: Shape, isTopLevel: boolean): Array<[Key, Shape]> {
  if (form.kind === 'list') return [[0, form.element()]];
  if (form.kind === 'tuple') return [...form.items().entries()];
  if (form.kind !== 'group') return [];
  const options = optionsOf(form).filter(([name]) => !isCommentKey(name, {isTopLevel}));
  return form.rest ? [...options, [ANY_KEY, form.rest]] : options;
}

export function isNamed({name}: Listed): boolean {
  return name !== undefined;
}
