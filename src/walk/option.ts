import {isFreeForm} from '../example/conditions';
import type {Option} from '../example/marker';
import {isAlternatives, unwrap} from '../example/marker';
import type {Rules} from '../example/rules';
import {isTestSchema, isWithinBounds} from '../example/rules';
import type {Group, Key, Path} from '../objects';
import {attempt, hasKey, isObject, valueAt} from '../objects';
import type {Spot} from './spot';
import {pathOf, spotInside} from './spot';
import type {Walk} from './state';
import {blameHost, found} from './state';
import {visit} from './visit';

/** Checks a value against the example inside `option`, then against its rules. */
export function visitOption(walk: Walk, spot: Spot, marker: Option): unknown {
  const {rules, example} = marker;
  if (rules.deprecated !== undefined && !spot.isImplied) {
    const form = unwrap(spot.declared);
    const isAlternative = isAlternatives(form) && form !== unwrap(example);
    found(walk, {
      kind: 'deprecatedRule',
      severity: 'warning',
      spot,
      advice: rules.deprecated,
      isAlternative,
    });
  }
  const {errors, builds} = walk;
  // A test sees the parsed value in `validate` too, or the three calls would disagree.
  if (rules.test) walk.builds = true;
  let result;
  try {
    result = visit(walk, spot, example);
  } finally {
    walk.builds = builds;
  }
  if (!spot.isRejected && !isWithinBounds(spot.value, rules)) {
    found(walk, {kind: 'bounds', severity: 'error', spot, rules, example: marker});
  }
  if (rules.test && walk.errors === errors && !(spot.isImplied && isFreeForm(result as Group))) {
    runTest(walk, spot, rules.test, result);
  }
  return result;
}

interface Complaint {
  message?: unknown;
  path?: string | ReadonlyArray<Key | {key: Key}>;
}

function runTest(
  walk: Walk,
  tested: Spot,
  test: NonNullable<Rules<unknown>['test']>,
  result: unknown,
): void {
  const complain = (spot: Spot, complaint: unknown, threw: boolean): void =>
    found(walk, {kind: 'test', severity: 'error', spot, tested, result, complaint, threw});
  let verdict: unknown;
  try {
    verdict = isTestSchema(test) ? test['~standard'].validate(result) : test(result);
  } catch (thrown) {
    return complain(tested, thrown, true);
  }
  if (isObject(verdict) && typeof verdict.then === 'function') {
    // Its failure would otherwise end the process as an unhandled rejection.
    verdict.then(undefined, () => {});
    const name = tested.parent ? `"${pathOf(tested).join('.')}"` : 'exampleConfig';
    blameHost(walk, `the test of ${name} is async. A test must be synchronous.`);
  }
  const complaints = isTestSchema(test)
    ? ((verdict as {issues?: Iterable<unknown>}).issues ?? [])
    : verdict === true
      ? []
      : [verdict];
  for (const complaint of complaints) {
    const {message, path}: Complaint = isObject(complaint) ? complaint : {message: complaint};
    complain(blamedSpot(walk, tested, keysOf(path, result)), message, false);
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
    return spotInside(walk.settings, parent, key, value, undefined);
  }, tested);
}
