import type {Defaulted} from '../example/config-of';
import {asMarker, isAlternatives} from '../example/marker';
import type {Rules} from '../example/rules';
import {isNamedLikeSecret} from '../secrets/names';
import {hostMistake} from '../support/host-mistake';
import {type Group, isInstance, isObject, setOwn} from '../support/objects';
import {isCommentKey, isEmpty, isGroup} from '../support/values';
import {optionOf} from './option';

/** Its example is a sample, or it has said itself what happens when it is left out. */
function takesNoDefault(rules: Rules<unknown>): boolean {
  const {required, secret, deprecated} = rules;
  // `default: process.env.UNSET` says that there is none, and not that the sample is one.
  return (
    'default' in rules || required !== undefined || secret === true || deprecated !== undefined
  );
}

function holdsMarker(value: unknown, seen = new Set<unknown>()): boolean {
  if (!isObject(value) || seen.has(value)) return false;
  if (asMarker(value) || isAlternatives(value)) return true;
  const isData = Array.isArray(value) || !isInstance(value);
  return isData && Object.values(value).some(inner => holdsMarker(inner, seen.add(value)));
}

/** A sample password must not become the real one of everyone who sets none. */
function isSampleSecret(name: string, example: unknown): boolean {
  const isText = (one: unknown): boolean => typeof one === 'string' && one !== '';
  return (
    (Array.isArray(example) ? example.some(isText) : isText(example)) && isNamedLikeSecret(name)
  );
}

/** @param name That of its option, unless a rule says that it is no secret. */
function withDefaults(example: unknown, copies: Map<unknown, Group>, name = ''): unknown {
  const marker = asMarker(example);
  if (marker?.rules && !takesNoDefault(marker.rules))
    return optionOf(
      withDefaults(marker.example, copies, marker.rules.secret === false ? '' : name),
      marker.rules,
    );
  if (example == null || marker) return example;
  if (isGroup(example) && !isInstance(example) && !isEmpty(example))
    return groupWithDefaults(example, copies);
  if (holdsMarker(example)) return example;
  return optionOf(example, isSampleSecret(name, example) ? {required: true} : {default: example});
}

function groupWithDefaults(group: Group, copies: Map<unknown, Group>): Group {
  const known = copies.get(group);
  if (known) return known;
  const made: Group = {};
  copies.set(group, made);
  for (const [name, inner] of Object.entries(group))
    setOwn(made, name, isCommentKey(name) ? inner : withDefaults(inner, copies, name));
  return made;
}

/**
 * The example, with each plain value as its own default too. An option with the rule `default`,
 * `required`, `secret` or `deprecated` gets none, and nor do `null` and the other markers. A text
 * under a secret's name, such as `password`, is required instead.
 *
 * @example defaults({port: 8080, password: option('example', {secret: true})})
 */
export function defaults<Example>(example: Example): Defaulted<Example>;
export function defaults(example: unknown): unknown {
  if (example === undefined) throw hostMistake('defaults() needs an example.');
  return withDefaults(example, new Map());
}
