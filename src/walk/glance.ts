import type {Alternatives, Marker} from '../example/marker';
import {KIND} from '../example/marker';
import type {Group} from '../objects';
import type {ValidationOptions} from '../options';

// A shortcut past the walk, for the plain and valid config of almost every start. It answers "surely
// fine" or "don't know" and never finds anything, so whatever it leaves out costs only time. Each
// function that a first call runs has to be compiled, which is why this leans on no helpers.

/** Bounds the look at what is large or circular, or reuses one object many times over. */
const MOST_GROUPS = 50;
const MOST_ELEMENTS = 1000;

const {hasOwnProperty} = Object.prototype;

/** A string, number or boolean of the type of its example. The walk starts with this too. */
export function isSameScalarType(value: unknown, example: unknown): boolean {
  if (typeof value === 'string') return typeof example === 'string';
  if (typeof value === 'boolean') return typeof example === 'boolean';
  return typeof value === 'number' && typeof example === 'number';
}

/** Whether a value fits an array: by one of its alternatives if `isChoice`, else as a list of them. */
function fitsArray(
  value: unknown,
  example: Array<unknown>,
  isChoice: boolean,
  deep: boolean,
): boolean {
  if (isChoice) {
    let fits = false;
    for (const one of example) {
      if (typeof one !== 'object' || one === null) fits ||= isSameScalarType(value, one);
      else if ((one as Marker)[KIND]) return false;
      else
        fits ||= Array.isArray(one) && Array.isArray(value) && fitsArray(value, one, false, deep);
    }
    return fits;
  }
  if (!Array.isArray(value) || (deep && value.length > MOST_ELEMENTS)) return false;
  if (deep && example.length > 0) {
    for (const element of value)
      if (Array.isArray(element) || !fitsArray(element, example, true, deep)) return false;
  }
  return true;
}

/**
 * Counts on through a group, and to Infinity at a marker: left out, that may be missing or have a
 * default.
 */
function countPlainGroups(group: Group, counted: number): number {
  let count = group.constructor !== Object || (group as Marker)[KIND] ? Infinity : counted + 1;
  for (const name in group) {
    const example = group[name];
    // An example's inherited keys are no options. Inside for-in, V8 makes this check free.
    if (!hasOwnProperty.call(group, name)) return Infinity;
    if (typeof example !== 'object' || example === null || Array.isArray(example)) continue;
    if (count > MOST_GROUPS) break;
    count = countPlainGroups(example as Group, count);
  }
  return count;
}

/** The last call's deprecated names, which need no second search for a dot. */
const undottedNames: Array<string> = [];

interface Look {
  builds: boolean;
  deep: boolean;
  deprecations: object;
  /** A bit for the length of each deprecated name, which spares most names the look-up. */
  deprecatedLengths: number;
}

function glanceAtGroup(
  values: Group,
  group: Group,
  denylist: Array<string> | undefined,
  look: Look,
): Group | undefined {
  const {builds, deep, deprecations, deprecatedLengths} = look;
  const result: Group = builds ? {} : values;
  for (const name in values) {
    let value = values[name];
    const example = group[name];
    if (deprecatedLengths & (1 << name.length) && name in deprecations) return undefined;
    if (name === 'maxWorkers') {
      if (!isSameScalarType(value, '') && !isSameScalarType(value, 0)) return undefined;
      if (!isSameScalarType(example, '') && !isSameScalarType(example, 0)) return undefined;
    } else if (typeof example !== 'object') {
      if (!isSameScalarType(value, example)) return undefined;
    } else if (Array.isArray(example)) {
      if (!fitsArray(value, example, (example as Alternatives)[KIND] !== undefined, deep))
        return undefined;
      if (builds && Array.isArray(value)) value = [...value];
    } else if (example === null || name === '__proto__' || value?.constructor !== Object) {
      return undefined;
    } else if (!denylist?.includes(name)) {
      value = glanceAtGroup(value as Group, example as Group, undefined, look);
      if (!value) return undefined;
    }
    if (builds) result[name] = value;
  }
  return result;
}

/**
 * The config, as a copy if `builds`, when there is surely nothing to say about it or to change in
 * it.
 */
export function glance(
  config: unknown,
  options: ValidationOptions<object>,
  builds: boolean,
): Group | undefined {
  try {
    const {exampleConfig, deprecatedConfig: deprecations = {}, recursiveDenylist = []} = options;
    const isPlain =
      config?.constructor === Object &&
      deprecations.constructor === Object &&
      Array.isArray(recursiveDenylist);
    if (!isPlain || options.condition || countPlainGroups(exampleConfig as Group, 0) > MOST_GROUPS)
      return undefined;
    let deprecatedLengths = 0;
    let index = 0;
    for (const name in deprecations) {
      if (name !== undottedNames[index] && name.includes('.')) return undefined;
      undottedNames[index++] = name;
      deprecatedLengths |= 1 << name.length;
    }
    const look = {builds, deep: options.deep ?? builds, deprecations, deprecatedLengths};
    return glanceAtGroup(config as Group, exampleConfig as Group, recursiveDenylist, look);
  } catch {
    return undefined;
  }
}
