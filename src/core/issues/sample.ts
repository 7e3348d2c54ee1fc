import {isSecretValue, MASK} from '../secrets/patterns';
import {isAnything, isDeclaredPublic, withoutDeprecated} from '../shape/forms';
import {ANY_KEY, optionsOf, shapesInside} from '../shape/navigate';
import {undeclared} from '../shape/read';
import type {Shape} from '../shape/shape';
import {LIMITS} from '../support/limits';
import {type Group, isObject, setOwn} from '../support/objects';
import {isGroup} from '../support/values';

const CUT = Symbol('cut');

export interface SampleOptions {
  /** Show lenient alternatives as the array that they are, as jest-validate does. */
  keepsAlternatives?: boolean;
  /** The example lies under a secret option. */
  isSecret?: boolean;
}

/** The plain value behind a shape, with nothing where it refers back to itself. */
export function sampleOf(root: Shape, options: SampleOptions = {}): unknown {
  const enclosing = new Set<unknown>();
  let budget = LIMITS.sampleValues;

  function sample(shape: Shape, outer: SampleOptions): unknown {
    const isSecret = outer.isSecret || shape.ruleSets.some(({secret}) => secret);
    let made = shape.sample;
    if (isObject(made)) {
      if (enclosing.has(made) || budget-- <= 0 || enclosing.size > LIMITS.sampleLevels) return CUT;
      enclosing.add(made);
      made = unfold(shape, {...outer, isSecret});
      enclosing.delete(shape.sample);
    }
    return shape.ruleSets.reduce(
      (shown, rules) => withoutDefault(shown, rules.default, isSecret, shape),
      made,
    );
  }

  function unfold(shape: Shape, here: SampleOptions): unknown {
    const list = (items: Array<Shape>): Array<unknown> =>
      items.map(item => sample(item, here)).filter(item => item !== CUT);
    switch (shape.kind) {
      case 'any':
      case 'value':
        return shape.sample;
      case 'choice':
        return shape.values[0];
      case 'list':
      case 'tuple':
        return list(shape.items());
      case 'either':
        if (here.keepsAlternatives && shape.isLenient) return list(shape.shapes());
        return [...list(withoutDeprecated(shape.shapes()).slice(0, 1)), CUT][0];
      case 'group': {
        if (typeof shape.named.toJSON === 'function') return shape.named;
        const entries = optionsOf(shape);
        if (shape.rest && !isAnything(shape.rest)) entries.push([ANY_KEY, shape.rest]);
        const made: Group = {};
        for (const [name, inner] of entries) {
          if (inner.rules.deprecated !== undefined) continue;
          const isHidden =
            here.isSecret || (!isDeclaredPublic(inner) && isSecretValue(name, inner.rules.default));
          const value = sample(inner, {...here, isSecret: isHidden});
          if (value !== CUT) setOwn(made, name, value);
        }
        return made;
      }
    }
  }

  const made = sample(root, options);
  return made === CUT ? undefined : made;
}

/** Masks each secret part of a sample that the default has too: it may be the secret itself. */
function withoutDefault(
  made: unknown,
  fallback: unknown,
  isSecret: boolean,
  shape = undeclared(),
): unknown {
  if (fallback === undefined) return made;
  if (!isObject(made) || !isObject(fallback))
    return isSecret && made === fallback && typeof made !== 'boolean' ? MASK : made;
  if (!Array.isArray(made) && !isGroup(made)) return isSecret ? MASK : made;
  const masked = (Array.isArray(made) ? [] : {}) as Group;
  for (const [name, inner] of Object.entries(made)) {
    const [part] = shapesInside(shape, Array.isArray(made) ? Number(name) : name);
    const isHidden = isSecret || (part?.rules.secret ?? isSecretValue(name, inner));
    setOwn(masked, name, withoutDefault(inner, fallback[name], isHidden, part));
  }
  return masked;
}
