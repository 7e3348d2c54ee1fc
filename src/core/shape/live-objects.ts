// The objects of a config that are more than data: an instance, a logger, a plugin.
import {hasTypeOf} from '../condition';
import {type Group, hasKey, isInstance, keysOf} from '../support/objects';
import {holdsOptions, isPlainGroup} from '../support/values';
import {formsOf, saysNothingOfInsides} from './forms';
import type {Shape, ShapeOf} from './shape';

/** Whether a copy would not be the same thing: it has a class, a method, an accessor or a hidden key. */
function isLive(object: object): boolean {
  const isData = (key: string | symbol): boolean => {
    const {enumerable, get, set} = Object.getOwnPropertyDescriptor(object, key) ?? {};
    return typeof key === 'string' && enumerable === true && !get && !set;
  };
  const isMethod = (key: string): boolean => typeof (object as Group)[key] === 'function';
  return (
    isInstance(object) || !Reflect.ownKeys(object).every(isData) || keysOf(object).some(isMethod)
  );
}

/**
 * Whether a value is the host's own business, so that a default is not copied and layers are not
 * merged into it. That is any value under `asIs`, and a logger against `{}`.
 */
export function isKeptWhole(value: unknown, shapes: Array<Shape>): boolean {
  const forms = shapes.flatMap(formsOf);
  if (forms.some(form => form.isAsIs && hasTypeOf(form, value))) return true;
  const isDescribed = forms.some(form => form.kind === 'group' && !saysNothingOfInsides(form));
  return !isDescribed && holdsOptions(value) && isLive(value);
}

/**
 * Whether `parse` hands back the user's own object against `{}`. That goes one level further than
 * `isKeptWhole`, for the plugin `{name, load: {filter, handler}}`. Layers can't go by it: the group
 * of plugins `{react: {transform}}` looks the same, and has to be merged with the next layer's.
 */
export function isOrHoldsKeptWhole(config: Group, group: ShapeOf<'group'>): boolean {
  const isLiveGroup = (key: string): boolean => isPlainGroup(config[key]) && isLive(config[key]);
  return saysNothingOfInsides(group) && (isLive(config) || keysOf(config).some(isLiveGroup));
}

/** The keys of a config, and the options that it sets by a key that no loop lists: a class's `get port()`. */
export function optionNamesIn(config: object, groups: Array<ShapeOf<'group'>>): Array<string> {
  const names = keysOf(config);
  for (const group of groups) {
    // Plain data hardly ever hides a key. There it is sought only where it would pass for set.
    for (const name of isInstance(config) ? Object.keys(group.named) : group.demands()) {
      const isListed = Object.prototype.propertyIsEnumerable.call(config, name);
      const isHidden = !isListed && hasKey(config, name) && !names.includes(name);
      if (isHidden && (group.demands().includes(name) || !group.option(name)?.isLenient))
        names.push(name);
    }
  }
  return names;
}
