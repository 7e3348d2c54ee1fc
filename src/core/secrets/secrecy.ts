import {hasTypeOf} from '../condition';
import type {Declaration} from '../shape/catalogue';
import {formsOf, groupsOf, isDeclaredPublic} from '../shape/forms';
import {indexOf, NameIndex} from '../shape/name-index';
import {everyShape, shapesAt, shapesInside, unnamedPartsOf} from '../shape/navigate';
import {undeclared} from '../shape/read';
import type {Shape} from '../shape/shape';
import {likenessOf} from '../suggest/likeness';
import {Name} from '../suggest/name';
import {LIMITS} from '../support/limits';
import {attempt, cached, hasOwn, isObject, type Key, type Path, valueAt} from '../support/objects';
import {typeOf} from '../support/values';
import {isNamedLikeSecret, labelOf, secrecyOfName} from './names';
import {isPlain, maskedWords} from './plain';

/**
 * What is hidden besides all that is not plain: nothing, what has a digit (for a name like "key"), all
 * but a boolean (for a name like "token"), or all.
 */
export const Hide = {nothing: 0, suspects: 1, strings: 2, everything: 3} as const;
type Level = (typeof Hide)[keyof typeof Hide];

/** Tells how secret a value is, and how secret the values inside it are. */
export interface Secrecy {
  level: Level;
  /** The host has said `secret: false`, so it need not be plain. */
  isPublic?: boolean;
  /** No secret is one of these, which any message may list. */
  choices?: ReadonlyArray<unknown>;
  /** @param sibling Gives the values beside this one, which may name it. */
  inside(key: Key, sibling?: (key: Key) => unknown): Secrecy;
}

/**
 * The one decision on showing a value, which is shown whole or not at all. What is inside a group or a
 * list has a secrecy of its own.
 */
export function isShown(value: unknown, {level, isPublic, choices}: Secrecy): boolean {
  if (isPublic || value == null || choices?.includes(value)) return true;
  if (typeof value === 'boolean') return level < Hide.everything;
  if (level >= Hide.strings || ArrayBuffer.isView(value)) return false;
  const text = String(value);
  if (level === Hide.suspects && /\d/.test(text)) return false;
  if (typeof value === 'string') return isPlain(text);
  // A function or an error is printed by its text, which is more like prose.
  return ['number', 'bigint', 'date'].includes(typeOf(value)) || maskedWords(text) === text;
}

export const ALL_HIDDEN: Secrecy = {level: Hide.everything, inside: () => ALL_HIDDEN};

function withHidden(secrecy: Secrecy, paths: Array<Path>): Secrecy {
  if (paths.length === 0) return secrecy;
  if (paths.some(path => path.length === 0)) return ALL_HIDDEN;
  const onward = (key: Key): Array<Path> =>
    paths.flatMap(([first, ...rest]) => (first === key ? [rest] : []));
  return {
    ...secrecy,
    inside: (key, sibling) => withHidden(secrecy.inside(key, sibling), onward(key)),
  };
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

/** Whether it has options or markers inside. A plain list of scalars, which most lists are, has neither. */
function hasParts({sample}: Shape): boolean {
  return Array.isArray(sample) ? sample.some(isObject) : isObject(sample);
}

/** Whether the `secret` rule is on this shape, or its alternatives. `through` adds its elements. */
function hasSecretRule(shape: Shape, through?: 'elements'): boolean {
  if (shape.ruleSets.length === 0 && !hasParts(shape)) return false;
  const found = new Set([shape]);
  for (const next of found) {
    if (next.ruleSets.some(({secret}) => secret)) return true;
    if (through || next.kind === 'either') for (const part of unnamedPartsOf(next)) found.add(part);
  }
  return false;
}

function arePublic(examples: Array<Shape>): boolean {
  return examples.length > 0 && examples.every(isDeclaredPublic);
}

function levelOf(name: string, examples: Array<Shape>, through?: 'elements'): Level {
  if (examples.some(example => hasSecretRule(example, through))) return Hide.everything;
  if (arePublic(examples)) return Hide.nothing;
  return {yes: Hide.strings, maybe: Hide.suspects, no: Hide.nothing}[secrecyOfName(name)];
}

/** Knows which values of a config are secret, from the example and the names alone. */
export class Secrets {
  readonly #settings: Declaration;
  readonly root: Secrecy;
  #everySecret: Array<SecretOption> | undefined;
  #renamed: Map<string, Level> | undefined;
  readonly #lookalikes = new Map<string, Level>();
  readonly #secrecies = new Map<string, Secrecy>();
  readonly #ids = new Map<unknown, number>();
  #comparisons = 0;

  constructor(settings: Declaration = {root: undeclared()}, hidden: Array<Path> = []) {
    this.#settings = settings;
    const {root} = settings;
    const level = hasSecretRule(root) ? Hide.everything : Hide.nothing;
    this.root = withHidden(
      this.#secrecy(level, [root], {isPublic: !level && arePublic([root])}),
      hidden,
    );
  }

  /** @param config What the path leads into, if there is one to look at. */
  at(path: Path, config?: unknown): Secrecy {
    return path.reduce((secrecy, key, depth) => {
      const sibling = (other: Key): unknown =>
        attempt(() => valueAt(config, [...path.slice(0, depth), other]));
      return secrecy.inside(key, sibling);
    }, this.root);
  }

  /** For text that the example does not describe. */
  get outside(): Secrecy {
    return this.#secrecy(Hide.nothing, []);
  }

  /** Equal states are one object, so that a caller can tell when it has been somewhere before. */
  #secrecy(level: Level, shapes: Array<Shape>, {isPublic = false} = {}): Secrecy {
    const holders = [...new Set(shapes)].filter(
      ({sample}) => level < Hide.everything && isObject(sample),
    );
    const ids = holders.map(({sample}) => cached(this.#ids, sample, () => this.#ids.size));
    const id = [level, isPublic, ...ids].join();
    return cached(this.#secrecies, id, () => {
      // By label, and then by key. One joined text would copy a long key for each issue below it.
      const steps = new Map<string, Map<Key, Secrecy>>();
      const hasPositions = holders.flatMap(formsOf).some(({kind}) => kind === 'tuple');
      const inside: Secrecy['inside'] = (key, sibling) => {
        const label = sibling ? labelOf(key, sibling) : '';
        // The elements of a list are all alike.
        const step = typeof key === 'number' && !hasPositions ? 0 : key;
        const known = cached(steps, label, () => new Map<Key, Secrecy>());
        return cached(known, step, () => this.#step({level, isPublic}, holders, key, label));
      };
      return {level, isPublic, inside};
    });
  }

  #step(
    {level, isPublic}: Omit<Secrecy, 'inside'>,
    holders: Array<Shape>,
    key: Key,
    label: string,
  ): Secrecy {
    const examples = holders.flatMap(holder => shapesInside(holder, key));
    const name = typeof key === 'string' ? key : '';
    const isDeclared = holders.flatMap(groupsOf).some(({named}) => hasOwn(named, key));
    // A mistyped or misplaced name gives no less away than the right one. Nor does an element where
    // a map was meant.
    const isMisshapen =
      examples.length === 0 && holders.some(holder => hasSecretRule(holder, 'elements'));
    // Under `secret: false`, only a `secret: true` still hides something, also if it is mistyped.
    const owners = holders.flatMap(formsOf).filter(form => shapesInside(form, key).length > 0);
    const isDeclaredShown =
      arePublic(examples) ||
      arePublic(owners) ||
      (isPublic && (isDeclared || !holders.some(holdsSecretRule)));
    if (isDeclaredShown && !examples.some(example => hasSecretRule(example)))
      return this.#secrecy(Hide.nothing, examples, {isPublic: true});
    const levels = [
      // What `auth` or `keys` holds under other names is judged by those.
      isDeclared && level === Hide.suspects ? Hide.nothing : level,
      levelOf(name, examples),
      this.#oldNames().get(name) ?? Hide.nothing,
    ];
    if (label !== '') levels.push(levelOf(label, examples));
    if (!isDeclared && name !== '') levels.push(this.#lookalikeLevel(name));
    const secrecy = this.#secrecy(isMisshapen ? Hide.everything : most(levels), examples);
    // The rule may be on just the alternative that is text, and then says nothing of the others' insides.
    const forms = examples.flatMap(formsOf);
    const texts = forms.filter(form => hasTypeOf(form, ''));
    const isTextShown = arePublic(texts) && !examples.some(example => hasSecretRule(example));
    if (isTextShown) return {...secrecy, isPublic: true};
    const choices = forms.flatMap(form => (form.kind === 'choice' ? form.values : []));
    return choices.length > 0 && secrecy.level < Hide.everything ? {...secrecy, choices} : secrecy;
  }

  /** The old names of secret options: each is as secret as the option that it became. */
  #oldNames(): Map<string, Level> {
    if (this.#renamed) return this.#renamed;
    const levels = new Map<string, Level>();
    // A level travels back along a chain of renames, one link a round.
    for (let isChanged = true; isChanged;) {
      isChanged = false;
      for (const [entry, {target}] of this.#settings.renames ?? []) {
        const old = lastName(entry);
        const level = most([
          levelOf(target, shapesAt(this.#settings.root, target.split('.')), 'elements'),
          levels.get(lastName(target)) ?? Hide.nothing,
          ...this.#secretOptions()
            .filter(({names}) => names[0]?.text === lastName(target))
            .map(option => option.level),
        ]);
        if (level <= (levels.get(old) ?? Hide.nothing)) continue;
        levels.set(old, level);
        isChanged = true;
      }
    }
    return (this.#renamed = levels);
  }

  #lookalikeLevel(text: string): Level {
    return cached(this.#lookalikes, text, () => {
      const options = (this.#everySecret ??= [
        ...this.#secretOptions(),
        ...Array.from(this.#oldNames(), ([old, level]) => ({names: [new Name(old)], level})),
      ]);
      if (options.length === 0) return Hide.nothing;
      this.#comparisons += options.length;
      if (this.#comparisons > LIMITS.nameComparisons) return Hide.everything;
      const typed = [...new Set([text, lastName(text)])].map(one => new Name(one));
      const resembles = (name: Name): boolean => typed.some(one => likenessOf(one, name));
      return most(options.filter(({names}) => names.some(resembles)).map(({level}) => level));
    });
  }

  /** Every named option of the example that is secret, or inside one that is. */
  #secretOptions(): Array<SecretOption> {
    const index = indexOf(this.#settings);
    return index.derived(Secrets, () => this.#secretOptionsIn(index));
  }

  #secretOptionsIn(index: NameIndex): Array<SecretOption> {
    const options: Array<SecretOption> = [];
    const levels = new Map<unknown, Level>();
    const stops = [{outer: index.top, above: Hide.nothing as Level, parent: ''}];
    for (const {outer, above, parent} of stops) {
      const level = outer.isSecret ? Hide.everything : above;
      for (const form of formsOf(outer.shape)) {
        if (!isObject(form.sample) || (levels.get(form.sample) ?? -1) >= level) continue;
        levels.set(form.sample, level);
        for (const inner of index.inside(outer, form)) {
          const {name = ''} = inner;
          const own =
            name &&
            !inner.isPublic &&
            (Math.max(level, levelOf(name, [inner.shape], 'elements')) as Level);
          if (own)
            options.push({names: [new Name(name), new Name(`${parent}.${name}`)], level: own});
          if (!hasParts(inner.shape)) continue;
          const byName = isNamedLikeSecret(name) ? Hide.strings : Hide.nothing;
          stops.push({outer: inner, above: most([level, byName]), parent: name || parent});
        }
      }
    }
    return options;
  }
}

function holdsSecretRule(shape: Shape): boolean {
  return everyShape(shape).some(({rules}) => rules.secret);
}
