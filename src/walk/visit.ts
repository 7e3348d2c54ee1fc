import {
  allowsAnything,
  groupOf,
  isGroup,
  isPlainList,
  isWorkerCount,
  typeOf,
} from '../example/conditions';
import type {Marker} from '../example/marker';
import {asMarker, isAlternatives, KIND} from '../example/marker';
import {hasOwn, isObject} from '../objects';
import {visitAlternatives} from './alternatives';
import {enter} from './enter';
import {visitGroup} from './group';
import {visitList} from './list';
import {visitOption} from './option';
import type {Spot} from './spot';
import type {Walk} from './state';
import {callHost, reject} from './state';

/** Checks the value at a spot against an example, and returns it parsed. */
export function visit(walk: Walk, spot: Spot, example: unknown): unknown {
  const marker = asMarker(example);
  if (marker) return visitMarker(walk, spot, marker);
  const {value} = spot;
  if (
    isWorkerCount(spot.key, spot.declared) &&
    walk.settings.hasWorkerRule &&
    isNamedByExample(spot)
  ) {
    const isCount = typeof value === 'string' || typeof value === 'number' || value === null;
    return isCount ? value : reject(walk, spot, 'workers', example);
  }
  if (isAlternatives(example)) return visitAlternatives(walk, spot, example);
  const fits =
    askCondition(walk, spot, example) ??
    (allowsAnything(example) || typeOf(value) === typeOf(example));
  return fits ? visitInsides(walk, spot, example) : reject(walk, spot, 'type', example);
}

/** As opposed to a free key of a map. */
function isNamedByExample({parent, key}: Spot): boolean {
  return hasOwn(groupOf(parent?.container) ?? {}, key ?? '');
}

/** The verdict of the host's `condition`, if it has one. */
export function askCondition(walk: Walk, spot: Spot, example: unknown): boolean | undefined {
  const {condition, options} = walk.settings;
  if (!condition) return undefined;
  // The whole config is no option, and a group that was left out is no value of the user's.
  if (!spot.parent || spot.isImplied) return undefined;
  return Boolean(callHost(walk, () => condition.call(options, spot.value, example)));
}

/** Goes into a value that has passed as the type of a plain example. */
export function visitInsides(walk: Walk, spot: Spot, example: unknown): unknown {
  const {value} = spot;
  if (!isObject(value)) return value;
  if (isGroup(example)) return enter(walk, spot, example, visitGroup);
  return spot.deep && Array.isArray(value) && isPlainList(example) && example.length > 0
    ? enter(walk, spot, example, visitList)
    : value;
}

function visitMarker(walk: Walk, spot: Spot, marker: Marker): unknown {
  const {value} = spot;
  spot.deep = true;
  switch (marker[KIND]) {
    case 'option':
      return visitOption(walk, spot, marker);
    case 'oneOf':
      return marker.values.includes(value) ? value : reject(walk, spot, 'choice', marker);
    case 'mapOf':
      return isGroup(value)
        ? enter(walk, spot, marker, visitGroup)
        : reject(walk, spot, 'type', marker);
    default:
      return Array.isArray(value)
        ? enter(walk, spot, marker, visitList)
        : reject(walk, spot, 'type', marker);
  }
}
