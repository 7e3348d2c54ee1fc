import {isAnything, withoutDeprecated} from '../shape/forms';
import {ANY_KEY, optionsOf} from '../shape/navigate';
import type {Shape} from '../shape/shape';
import {LIMITS} from '../support/limits';
import {type Group, isObject, setOwn} from '../support/objects';

const CUT = Symbol('cut');

/**
 * The plain value behind a shape, with nothing where it refers back to itself. Its secrets are still in it.
 *
 * @param keepsAlternatives Show lenient alternatives as the array that they are, as jest-validate does.
 */
export function sampleOf(root: Shape, {keepsAlternatives = false} = {}): unknown {
  const enclosing = new Set<unknown>();
  let budget = LIMITS.sampleValues;

  function sample(shape: Shape): unknown {
    const own = shape.sample;
    if (!isObject(own)) return own;
    if (enclosing.has(own) || budget-- <= 0 || enclosing.size > LIMITS.sampleLevels) return CUT;
    enclosing.add(own);
    const made = unfold(shape);
    enclosing.delete(own);
    return made;
  }

  function unfold(shape: Shape): unknown {
    const list = (items: Array<Shape>): Array<unknown> =>
      items.map(sample).filter(item => item !== CUT);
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
        if (keepsAlternatives && shape.isLenient) return list(shape.shapes());
        return [...list(withoutDeprecated(shape.shapes()).slice(0, 1)), CUT][0];
      case 'group': {
        if (typeof shape.named.toJSON === 'function') return shape.named;
        const entries = optionsOf(shape);
        if (shape.rest && !isAnything(shape.rest)) entries.push([ANY_KEY, shape.rest]);
        const made: Group = {};
        for (const [name, inner] of entries) {
          const value = inner.rules.deprecated === undefined ? sample(inner) : CUT;
          if (value !== CUT) setOwn(made, name, value);
        }
        return made;
      }
    }
  }

  const made = sample(root);
  return made === CUT ? undefined : made;
}
