import type {Group} from '../objects';
import {isObject, setOwn} from '../objects';
import {isGroup} from './conditions';
import {asMarker, flatten, isAlternatives, isPlain, KIND, ruleOf} from './marker';
import {examplesInside} from './navigate';
import {LIMITS} from '../limits';
import {isSecretValue, MASK} from '../secret-names';

const CUT = Symbol('cut');

export interface SampleOptions {
  /** Show plain alternatives inside a group as the array that they are, as jest-validate does. */
  keepsAlternatives?: boolean;
  /** The example lies under a secret option. */
  isSecret?: boolean;
}

/** The alternatives worth showing: those that are not deprecated, if there are any. */
export function liveAlternatives(example: Array<unknown>): Array<unknown> {
  const all = flatten(example);
  const live = all.filter(alternative => ruleOf(alternative, 'deprecated') === undefined);
  return live.length > 0 ? live : all;
}

/** The plain value behind an example: no markers, and nothing where it refers back to itself. */
export function sampleOf(root: unknown, options: SampleOptions = {}): unknown {
  const enclosing = new Set<unknown>();
  let budget = LIMITS.sampleValues;

  function sample(example: unknown, isMarked: boolean, isSecret: boolean): unknown {
    if (!isObject(example)) return example;
    if (enclosing.has(example) || budget-- <= 0 || enclosing.size > LIMITS.sampleLevels) return CUT;
    enclosing.add(example);
    const made = unfold(example, isMarked, isSecret);
    enclosing.delete(example);
    return made;
  }

  function unfold(example: object, wasMarked: boolean, isSecret: boolean): unknown {
    const marker = asMarker(example);
    const isMarked = wasMarked || marker !== undefined;
    const list = (elements: Array<unknown>): Array<unknown> =>
      elements
        .map(element => sample(element, isMarked, isSecret))
        .filter(element => element !== CUT);
    switch (marker?.[KIND]) {
      case 'option': {
        const isHidden = isSecret || marker.rules.secret === true;
        const made = sample(marker.example, true, isHidden);
        const fallback = marker.rules.default;
        return fallback === undefined
          ? made
          : withoutDefault(made, fallback, isHidden, marker.example);
      }
      case 'oneOf':
        return marker.values[0];
      case 'listOf':
        return list([marker.example]);
      case 'tupleOf':
        return list(marker.examples);
      case 'mapOf':
        return unfold(
          marker.example === null ? marker.known : {...marker.known, '<name>': marker.example},
          true,
          isSecret,
        );
    }
    if (isAlternatives(example) && (isMarked || !options.keepsAlternatives || !isPlain(example))) {
      const made = list(liveAlternatives(example).slice(0, 1));
      return made.length > 0 ? made[0] : CUT;
    }
    if (Array.isArray(example)) return list(example);
    if (!isGroup(example) || typeof example.toJSON === 'function') return example;
    const made: Group = {};
    for (const [name, inner] of Object.entries(example)) {
      const value =
        ruleOf(inner, 'deprecated') === undefined
          ? sample(inner, isMarked, isSecret || isSecretValue(name, ruleOf(inner, 'default')))
          : CUT;
      if (value !== CUT) setOwn(made, name, value);
    }
    return made;
  }

  /** Masks each secret part of a sample that the default has too: it may be the secret itself. */
  function withoutDefault(
    made: unknown,
    fallback: unknown,
    isSecret: boolean,
    example: unknown,
  ): unknown {
    if (!isObject(made) || !isObject(fallback))
      return isSecret && made === fallback && typeof made !== 'boolean' ? MASK : made;
    if (!Array.isArray(made) && !isGroup(made)) return isSecret ? MASK : made;
    const masked = (Array.isArray(made) ? [] : {}) as Group;
    for (const [name, inner] of Object.entries(made)) {
      const [innerExample] = examplesInside(example, Array.isArray(made) ? Number(name) : name);
      const isHidden =
        isSecret || isSecretValue(name, inner) || ruleOf(innerExample, 'secret') === true;
      setOwn(masked, name, withoutDefault(inner, fallback[name], isHidden, innerExample));
    }
    return masked;
  }

  const made = sample(root, false, options.isSecret ?? false);
  return made === CUT ? undefined : made;
}
