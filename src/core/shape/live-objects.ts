// The objects of a config that are more than data: an instance, a logger, a plugin.
import {hasTypeOf} from '../condition';
import {cached, type Group, hasKey, isInstance, keysOf} from '../support/objects';
import {holdsOptions, isPlainGroup} from '../support/values';
import {formsOf, isAsIs, saysNothingOfInsides} from './forms';
import type {Shape, ShapeOf} from './shape';

/** Whether an object is more than data, so that a copy would not be the same thing: a logger, a plugin. */
function isLive(object: object): boolean {
  if (isInstance(object)) return true;
  const isData = (key: string | symbol): boolean => {
    const {enumerable, get, set} = Object.getOwnPropertyDescriptor(object, key) ?? {};
    return typeof key === 'string' && enumerable === true && !get && !set;
  };
  return (
    !Reflect.ownKeys(object).every(isData) ||
    keysOf(object).some(key => typeof (object as Group)[key] === 'function')
  );
}

/** Whether a value is the host's own business, which nothing may copy or merge: `asIs`, or a logger against `{}`. */
export function isKeptWhole(value: unknown, shapes: Array<Shape>): boolean {
  const forms = shapes.flatMap(formsOf);
  if (forms.some(form => isAsIs(form) && hasTypeOf(form, value))) return true;
  const isDescribed = forms.some(form => form.kind === 'group' && !saysNothingOfInsides(form));
  return !isDescribed && holdsOptions(value) && isLive(value);
}

/**
 * Whether `parse` hands back the user's own object. A plugin may have all its methods one level down,
 * as in `{name, load: {filter, handler}}`, and so may a group of plugins, which layers still merge.
 */
export function isOrHoldsKeptWhole(config: Group, group: ShapeOf<'group'>): boolean {
  const isLiveGroup = (key: string): boolean => isPlainGroup(config[key]) && isLive(config[key]);
  return saysNothingOfInsides(group) && (isLive(config) || keysOf(config).some(isLiveGroup));
}

/**
 * The keys of a config, and the options that it sets by a key that no loop lists: a class's
 * `get port()`. jest-validate does not see those, so they count only under `deep` or a marker.
 */
export function optionNamesIn(
  config: object,
  groups: Array<ShapeOf<'group'>>,
  {deep} = {deep: true},
): Array<string> {
  const names = keysOf(config);
  for (const group of groups) {
    // Plain data hardly ever hides a key. There it is sought only where it would pass for set.
    for (const name of isInstance(config) ? Object.keys(group.named) : group.demands()) {
      const isListed = Object.prototype.propertyIsEnumerable.call(config, name);
      const isHidden = !isListed && hasKey(config, name) && !names.includes(name);
      if (isHidden && (deep || group.demands().includes(name) || group.option(name)?.isMarked))
        names.push(name);
    }
  }
  return names;
}

/** `this.#size`, or what a compiler makes of that. */
const USES_PRIVATE = /\.#|private(?:Field|Get|Set|Method|Wrapper)/i;

/**
 * Gives a copy of an instance's options the same class. Private fields can't be copied, so each method
 * and accessor that uses one goes on working on the original.
 */
export function asInstance(copy: Group, original: Group): Group {
  const members = new Map<string | symbol, PropertyDescriptor>();
  let hasPrivates = false;
  for (let next = Object.getPrototypeOf(original); next; next = Object.getPrototypeOf(next)) {
    hasPrivates ||= USES_PRIVATE.test(String(next.constructor));
    for (const key of Reflect.ownKeys(next))
      cached(members, key, () => Object.getOwnPropertyDescriptor(next, key) as PropertyDescriptor);
  }
  for (const [key, {value, get, set}] of members) {
    const code = [value, get, set].filter(one => typeof one === 'function').join();
    const needsOriginal = USES_PRIVATE.test(code) || (hasPrivates && /\bsuper\./.test(code));
    if (!needsOriginal || key === 'constructor' || Object.hasOwn(copy, key)) continue;
    const bound = value
      ? {value: value.bind(original), writable: true}
      : {get: get?.bind(original), set: set?.bind(original)};
    Object.defineProperty(copy, key, {...bound, configurable: true});
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(original));
}
