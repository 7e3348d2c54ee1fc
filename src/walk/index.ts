import {hasTypeOf} from '../shape/forms';
import {asGroup} from '../shape/read';
import {isObject} from '../support/objects';
import {isGroup, tagOf} from '../support/values';
import {enter} from './enter';
import {rootSpot} from './spot';
import {found, recover, type Walk} from './state';
import {visit} from './visit';

/**
 * The one walk: config against shape. Findings go to the walk's listener, and the result is the
 * parsed config if the walk builds one. Only `validate` is lenient about a config that is no object.
 */
export function walkConfig(walk: Walk, config: unknown, isLenient: boolean): unknown {
  const {settings} = walk;
  const {root} = settings;
  const isPlainRoot = !root.isMarked && root.kind !== 'either';
  let spot = rootSpot(settings, config ?? {});
  try {
    if (!holdsOptions(spot.value) && (isPlainRoot || !hasTypeOf(root, config))) {
      const severity = isLenient && !settings.strict ? 'warning' : 'error';
      found(walk, {kind: 'notAnObject', severity, spot});
      if (severity === 'error') return config;
      spot = rootSpot(settings, {});
    }
    return isPlainRoot
      ? enter(walk, spot, root.kind === 'group' ? root : asGroup(root))
      : visit(walk, spot, root);
  } catch (thrown) {
    recover(walk, spot, thrown);
    return config;
  }
}

/** A class with a `toStringTag` of its own can hold options. A built-in such as Promise can't. */
function holdsOptions(config: unknown): boolean {
  return isGroup(config) || (isObject(config) && !(tagOf(config) in globalThis));
}
