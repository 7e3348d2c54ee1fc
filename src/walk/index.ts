import {hasTypeOf, isGroup, tagOf} from '../example/conditions';
import {asMarker, isAlternatives} from '../example/marker';
import {isObject} from '../objects';
import {enter} from './enter';
import {visitGroup} from './group';
import {rootSpot} from './spot';
import type {Walk} from './state';
import {found, recover} from './state';
import {visit} from './visit';

/**
 * The one walk: config against example. Findings go to the walk's listener, and the result is the
 * parsed config if the walk builds one. Only `validate` is lenient about a config that is no object.
 */
export function walkConfig(walk: Walk, config: unknown, isLenient: boolean): unknown {
  const {settings} = walk;
  const {example} = settings;
  const isMarked = asMarker(example) !== undefined || isAlternatives(example);
  let spot = rootSpot(settings, config ?? {});
  try {
    if (!holdsOptions(spot.value) && !(isMarked && hasTypeOf(example, config))) {
      const severity = isLenient && !settings.strict ? 'warning' : 'error';
      found(walk, {kind: 'notAnObject', severity, spot});
      if (severity === 'error') return config;
      spot = rootSpot(settings, {});
    }
    return isMarked
      ? visit(walk, spot, example)
      : enter(walk, spot, example as Record<string, unknown>, visitGroup);
  } catch (thrown) {
    recover(walk, spot, thrown);
    return config;
  }
}

/** A class with a `toStringTag` of its own can hold options. A built-in such as Promise can't. */
function holdsOptions(config: unknown): boolean {
  return isGroup(config) || (isObject(config) && !(tagOf(config) in globalThis));
}
