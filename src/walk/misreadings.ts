import {hasTypeOf} from '../shape/forms';
import {shapesAt, shapesInside} from '../shape/navigate';
import {attempt, valueAt} from '../support/objects';
import type {Misreading} from '../support/source';
import {isDeprecation, typedPathOfFinding} from './finding';
import {rootSpot, spotInside} from './spot';
import {found, type Walk} from './state';

/** Walks, and then reports what the file's reader took for misread and the walk found no fault with. */
export function withMisreadings<Result>(
  walk: Walk,
  config: unknown,
  misreadings: Array<Misreading>,
  walkAll: () => Result,
): Result {
  const {listener, settings} = walk;
  const told = new Set<string>();
  walk.listener = finding => {
    if (!isDeprecation(finding)) told.add(JSON.stringify(typedPathOfFinding(finding)));
    listener?.(finding);
  };
  const result = walkAll();
  walk.listener = listener;

  for (const misreading of misreadings) {
    const {path, read, isWrong, needsText} = misreading;
    const shapes = shapesAt(settings.root, path);
    const isTold = path.some((_, index) => told.has(JSON.stringify(path.slice(0, index + 1))));
    // The host may have changed the config since it was read.
    const isThere =
      path.length === 0 || attempt(() => Object.is(valueAt(config, path), read), false);
    if (isTold || !isThere || (needsText && !shapes.some(shape => hasTypeOf(shape, '')))) continue;
    const spot = path.reduce(
      (parent, key) =>
        spotInside(settings, parent, key, read, shapesInside(parent.declared, key)[0]),
      rootSpot(settings, config),
    );
    found(walk, {
      kind: 'misread',
      severity: isWrong && settings.strict ? 'error' : 'warning',
      spot,
      misreading,
    });
  }
  return result;
}
