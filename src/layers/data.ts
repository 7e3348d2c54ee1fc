// A layer whose values have types of their own: a file, or an object of the host's.
import {formsOf, isKeptWhole, type Shape, shapesInsideAny} from '../core/shape';
import {holdsOptions, type Key, LIMITS} from '../core/support';
import {FILE_LIMITS} from '../syntax/text/limits';
import type {Gathering} from './gathering';
import {
  asHolder,
  configOf,
  groupsFor,
  isMergeable,
  opened,
  readFrom,
  type Setting,
  settingInside,
} from './merge';
import {misreadingIn} from './oddities';
import {optionAt} from './settable';
import type {DeferredLayer, Layer} from './types';
import {takesText, valueOfText} from './values';

export function dataLayer(layer: Exclude<Layer, DeferredLayer>, gathering: Gathering): Setting {
  const {config, source, strict, coerce} = layer;
  const {root} = gathering.settings;
  const whole = {value: config ?? {}, origin: {source, path: [], strict}};
  const {rethrow} = readFrom({config}, 'config');
  if (rethrow) return {...whole, rethrow};
  if (!holdsOptions(config)) return whole;
  const holder = asHolder(whole, root);
  return coerce ? coerced(holder, [root], gathering) : holder;
}

/** Reads each string that its example does not take as the text of a variable. */
function coerced(
  setting: Setting,
  shapes: Array<Shape>,
  gathering: Gathering,
  enclosing: Array<unknown> = [],
): Setting {
  const {value, origin} = setting;
  const path = origin?.path ?? [];
  if (typeof value === 'string') {
    if (shapes.flatMap(formsOf).some(form => takesText(form, value))) return setting;
    const read = valueOfText(value, shapes);
    const misreading = misreadingIn(value, read);
    if (misreading) gathering.notes.push({...misreading, origin, path});
    return {...setting, value: read};
  }
  const isList = Array.isArray(value);
  if (!(isList || isMergeable(setting)) || isKeptWhole(value, shapes)) return setting;
  // The walk tells of these.
  if (path.length > LIMITS.depth || enclosing.includes(value)) return setting;
  if (++gathering.merger.merges > FILE_LIMITS.aliasedValues) return setting;

  const holders = isList ? shapes : groupsFor(shapes, key => settingInside(setting, key)?.value);
  const inner = (key: Key, own: Setting): Setting => {
    const old = gathering.settings.renames && optionAt(gathering.options, [...path, key]);
    const inside = old?.target ? old.shapes : shapesInsideAny(holders, key);
    // An old name may lie in a group that the example no longer has.
    const isDescribed = inside.length > 0 || gathering.settings.renames;
    return isDescribed ? coerced(own, inside, gathering, [...enclosing, value]) : own;
  };
  if (isList) {
    const elements = value.map((_, index) =>
      inner(index, settingInside(setting, index) as Setting),
    );
    return {...setting, value: elements.map(element => configOf(element, []))};
  }
  const options = opened(setting);
  for (const [name, own] of options) options.set(name, inner(name, own));
  return setting;
}
