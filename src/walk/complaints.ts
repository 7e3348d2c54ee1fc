import {attempt, hasKey, isObject, type Key, type Path, valueAt} from '../support/objects';
import {type Spot, spotInside} from './spot';
import {found, type Walk} from './state';

interface Complaint {
  message?: unknown;
  path?: string | ReadonlyArray<Key | {key: Key}>;
}

/** Makes a finding of each thing that a `test` said, at the option that it blames. */
export function reportComplaints(
  walk: Walk,
  tested: Spot,
  result: unknown,
  complaints: Iterable<unknown>,
): void {
  for (const complaint of complaints) {
    const {message, path}: Complaint = isObject(complaint) ? complaint : {message: complaint};
    const spot = blamedSpot(walk, tested, keysOf(path, result));
    found(walk, {
      kind: 'test',
      severity: 'error',
      spot,
      tested,
      result,
      complaint: message,
      threw: false,
    });
  }
}

function keysOf(path: Complaint['path'], result: unknown): Path {
  if (typeof path === 'string')
    return isObject(result) && hasKey(result, path) ? [path] : path.split('.');
  return Array.from(path ?? [], step => {
    const key = isObject(step) ? step.key : step;
    return typeof key === 'number' ? key : String(key);
  });
}

function blamedSpot(walk: Walk, tested: Spot, path: Path): Spot {
  return path.reduce((parent, key) => {
    const value = attempt(() => valueAt(parent.value, [key]), undefined);
    return spotInside(walk.settings, parent, key, value);
  }, tested);
}
