import {groupOf, witnessesOf} from '../example/conditions';
import {asMarker, formsOf, isAlternatives, KIND, ruleOf} from '../example/marker';
import {everyExample, examplesAt, examplesInside, partsOf} from '../example/navigate';
import {renameOf} from '../example/renamed-to';
import {LIMITS} from '../limits';
import type {Key, Path} from '../objects';
import {cached, hasOwn, isObject} from '../objects';
import type {DeprecatedOptions} from '../options';
import {likenessOf, Name} from '../suggest';
import {isNamedLikeSecret, looksLikeSecret, secrecyOfName} from '../secret-names';

/**
 * How much of a value to hide: nothing, the strings that look like a secret (for a name like "key"),
 * its strings (for a name like "token"), or all of it.
 */
export const Hide = {nothing: 0, suspects: 1, strings: 2, everything: 3} as const;
type Level = (typeof Hide)[keyof typeof Hide];

/** Tells how secret a value is, and how secret the values inside it are. */
export interface Secrecy {
  level: Level;
  inside(key: Key): Secrecy;
}

/** Whether a value is shown as the mask. What is inside an object has a secrecy of its own. */
export function isHidden(value: unknown, {level}: Pick<Secrecy, 'level'>): boolean {
  if (value == null) return false;
  if (level === Hide.suspects) return typeof value === 'string' && looksLikeSecret(value);
  const isText = typeof value === 'string' || typeof value === 'function' || isObject(value);
  return level >= (isText ? Hide.strings : Hide.everything);
}

interface SecretOption {
  names: Array<Name>;
  level: Level;
}

function lastName(dotted: string): string {
  return dotted.slice(dotted.lastIndexOf('.') + 1);
}

function most(levels: Array<Level>): Level {
  return levels.reduce((a, b) => (a > b ? a : b), Hide.nothing);
}

/**
 * Whether the `secret` rule is on this example, its alternatives, or its elements. Named options
 * don't count.
 */
function hasSecretRule(example: unknown, throughElements: boolean): boolean {
  if (!isObject(example)) return false;
  const found = new Set<unknown>([example]);
  for (const next of found) {
    if (ruleOf(next, 'secret')) return true;
    const isWrapper = isAlternatives(next) || asMarker(next)?.[KIND] === 'option';
    if (isWrapper || (throughElements && (asMarker(next) || Array.isArray(next)))) {
      for (const part of partsOf(next)) if (isObject(part)) found.add(part);
    }
  }
  return false;
}

/** A password typed as a number is still the password, where the example says that it is text. */
function levelOf(name: string, examples: Array<unknown>, throughElements: boolean): Level {
  if (examples.some(example => hasSecretRule(example, throughElements))) return Hide.everything;
  const secrecy = secrecyOfName(name);
  if (secrecy !== 'yes') return secrecy === 'maybe' ? Hide.suspects : Hide.nothing;
  const witnesses = examples.flatMap(witnessesOf);
  return witnesses.length > 0 && witnesses.every(witness => typeof witness === 'string')
    ? Hide.everything
    : Hide.strings;
}

/** Knows which values of a config are secret, from the example and the names alone. */
export class Secrets {
  readonly root: Secrecy;
  private options: Array<SecretOption> | undefined;
  private everySecret: Array<SecretOption> | undefined;
  private renamed: Map<string, Level> | undefined;
  private readonly lookalikes = new Map<string, Level>();
  private readonly secrecies = new Map<string, Secrecy>();
  private readonly ids = new Map<unknown, number>();
  private comparisons = 0;

  constructor(
    private readonly example?: unknown,
    private readonly deprecations: DeprecatedOptions = {},
  ) {
    this.root = this.secrecy(hasSecretRule(example, false) ? Hide.everything : Hide.nothing, [
      example,
    ]);
  }

  at(path: Path): Secrecy {
    return path.reduce((secrecy, key) => secrecy.inside(key), this.root);
  }

  /** For text that the example does not describe. */
  get outside(): Secrecy {
    return this.secrecy(Hide.nothing, []);
  }

  /** Equal states are one object, so that a caller can tell when it has been somewhere before. */
  private secrecy(level: Level, examples: Array<unknown>): Secrecy {
    const holders = [...new Set(level === Hide.everything ? [] : examples.filter(isObject))];
    const id = [
      level,
      ...holders.map(example => cached(this.ids, example, () => this.ids.size)),
    ].join();
    return cached(this.secrecies, id, () => ({
      level,
      inside: key => this.step(level, holders, key),
    }));
  }

  private step(level: Level, holders: Array<unknown>, key: Key): Secrecy {
    const examples = holders.flatMap(holder => examplesInside(holder, key));
    const name = typeof key === 'string' ? key : '';
    const isDeclared = holders.some(holder =>
      formsOf(holder).some(form => hasOwn(groupOf(form) ?? {}, key)),
    );
    // A mistyped or misplaced name gives no less away than the right one. Nor does an element where
    // a map was meant.
    const isMisshapen =
      examples.length === 0 && holders.some(holder => hasSecretRule(holder, true));
    const levels = [
      // What `auth` or `keys` holds under other names is judged by those.
      level === Hide.suspects && isDeclared ? Hide.nothing : level,
      levelOf(name, examples, false),
      this.oldNames().get(name) ?? Hide.nothing,
    ];
    if (!isDeclared && name !== '') levels.push(this.lookalikeLevel(name));
    return this.secrecy(isMisshapen ? Hide.everything : most(levels), examples);
  }

  /** The old names of secret options: each is as secret as the option that it became. */
  private oldNames(): Map<string, Level> {
    if (this.renamed) return this.renamed;
    const levels = new Map<string, Level>();
    const renames = Object.entries(this.deprecations).flatMap(([entry, deprecation]) => {
      const target = renameOf(deprecation)?.target;
      return target === undefined ? [] : [{old: lastName(entry), target}];
    });
    // A level travels back along a chain of renames, one link a round.
    for (let isChanged = true; isChanged;) {
      isChanged = false;
      for (const {old, target} of renames) {
        const level = most([
          levelOf(target, examplesAt(this.example, target.split('.')), true),
          levels.get(lastName(target)) ?? Hide.nothing,
          ...this.secretOptions()
            .filter(({names}) => names[0]?.text === lastName(target))
            .map(option => option.level),
        ]);
        if (level <= (levels.get(old) ?? Hide.nothing)) continue;
        levels.set(old, level);
        isChanged = true;
      }
    }
    return (this.renamed = levels);
  }

  private lookalikeLevel(text: string): Level {
    return cached(this.lookalikes, text, () => {
      const options = (this.everySecret ??= [
        ...this.secretOptions(),
        ...Array.from(this.oldNames(), ([old, level]) => ({names: [new Name(old)], level})),
      ]);
      if (options.length === 0) return Hide.nothing;
      this.comparisons += options.length;
      if (this.comparisons > LIMITS.nameComparisons) return Hide.everything;
      const typed = [...new Set([text, lastName(text)])].map(one => new Name(one));
      const resembles = (name: Name): boolean => typed.some(one => likenessOf(one, name));
      return most(options.filter(({names}) => names.some(resembles)).map(({level}) => level));
    });
  }

  /** Every named option of the example that is secret, or inside one that is. */
  private secretOptions(): Array<SecretOption> {
    if (this.options) return this.options;
    const options: Array<SecretOption> = [];
    const levels = new Map<unknown, Level>();
    const stops = [{example: this.example, level: this.root.level, parent: ''}];
    for (const {example, level: above, parent} of stops) {
      const level = ruleOf(example, 'secret') ? Hide.everything : above;
      if (!isObject(example) || (levels.get(example) ?? -1) >= level) continue;
      levels.set(example, level);
      if (asMarker(example) || Array.isArray(example)) {
        for (const part of partsOf(example).filter(isObject))
          stops.push({example: part, level, parent});
        continue;
      }
      for (const [name, inner] of Object.entries(groupOf(example) ?? {})) {
        // Most options are plain scalars, and only their name can make them secret.
        if (!level && !isObject(inner) && secrecyOfName(name) === 'no') continue;
        const own = most([level, levelOf(name, [inner], true)]);
        if (own) options.push({names: [new Name(name), new Name(`${parent}.${name}`)], level: own});
        stops.push({
          example: inner,
          level: most([level, isNamedLikeSecret(name) ? Hide.strings : Hide.nothing]),
          parent: name,
        });
      }
    }
    return (this.options = options);
  }
}

/** Whether any option or element in an example is secret, so that a default for it may hold one. */
export function holdsSecret(example: unknown): boolean {
  return [...everyExample(example)].some(
    inner =>
      ruleOf(inner, 'secret') ||
      (!asMarker(inner) && Object.keys(groupOf(inner) ?? {}).some(isNamedLikeSecret)),
  );
}
