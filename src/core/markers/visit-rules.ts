import {isTestSchema, type Rules} from '../example/rules';
import {isWithinBounds} from '../shape/bounds';
import type {Shape} from '../shape/shape';
import {
  attempt,
  type Group,
  hasKey,
  isObject,
  type Key,
  type Path,
  valueAt,
} from '../support/objects';
import {isEmpty} from '../support/values';
import {optionMarkOf} from '../walk/marks';
import {pathOf, type Spot, spotInside} from '../walk/spot';
import {blameHost, found, type Walk} from '../walk/state';
import {visitForm} from '../walk/visit';
import type * as Words from './rule-words';

const words = (): unknown => (require('./rule-words') as typeof Words).wordRule;

/** Checks a value against the example inside `option`, then against its rules. */
export function visitWithRules(walk: Walk, spot: Spot, shape: Shape): unknown {
  const {ruleSets} = shape;
  const marked = optionMarkOf(shape)?.(spot, shape);
  for (const finding of marked ?? []) found(walk, finding);
  if (marked) return spot.value;

  for (const {deprecated: advice} of ruleSets) {
    if (advice === undefined || spot.isImplied) continue;
    const isAlternative = spot.declared.kind === 'either' && spot.declared.sample !== shape.sample;
    found(walk, {kind: 'deprecatedRule', severity: 'warning', spot, advice, isAlternative, words});
  }

  const {errors, builds} = walk;
  // A test sees the parsed value in `validate` too, or the three calls would disagree.
  if (shape.rules.test) walk.builds = true;
  let result;
  try {
    result = visitForm(walk, spot, shape);
  } finally {
    walk.builds = builds;
  }

  for (let index = ruleSets.length - 1; index >= 0; index--) {
    const rules = ruleSets[index] as Rules<unknown>;
    if (!spot.isRejected && !isWithinBounds(spot.value, rules))
      found(walk, {kind: 'bounds', severity: 'error', spot, rules, shape, words});
    if (rules.test && walk.errors === errors && !(spot.isImplied && isEmpty(result as Group)))
      runTest(walk, spot, shape, rules.test, result);
  }
  return result;
}

type Test = NonNullable<Rules<unknown>['test']>;

interface Failure {
  message?: unknown;
  path?: string | ReadonlyArray<Key | {key: Key}>;
}

/** Makes a finding of each thing that a `test` says, at the option that it blames. */
function runTest(walk: Walk, tested: Spot, shape: Shape, test: Test, result: unknown): void {
  const failure = {kind: 'test', severity: 'error', shape, tested, result, words} as const;
  const isSchema = isTestSchema(test);
  let verdict: unknown;
  try {
    verdict = isSchema ? test['~standard'].validate(result) : test(result);
  } catch (thrown) {
    return found(walk, {...failure, spot: tested, complaint: {thrown}});
  }
  if (isObject(verdict) && typeof verdict.then === 'function') {
    // Its failure would otherwise end the process as an unhandled rejection.
    verdict.then(undefined, () => {});
    const name = pathOf(tested).join('.') || 'exampleConfig';
    blameHost(walk, `the test of "${name}" is async. A test must be synchronous.`);
  }
  const complaints = isSchema
    ? (verdict as {issues?: Iterable<unknown>}).issues
    : verdict !== true && [verdict];
  if (!complaints) return;
  // By the standard, a schema with `issues` has failed, even if it lists none.
  const [first, ...more] = complaints;
  for (const complaint of [first, ...more]) {
    const {message, path}: Failure = isObject(complaint) ? complaint : {message: complaint};
    const spot = blamedSpot(tested, keysOf(path, result));
    found(walk, {...failure, spot, complaint: {message}});
  }
}

function keysOf(path: Failure['path'], result: unknown): Path {
  if (typeof path === 'string')
    return isObject(result) && hasKey(result, path) ? [path] : path.split('.');
  return Array.from(path ?? [], step => {
    const key = isObject(step) ? step.key : step;
    return typeof key === 'number' ? key : String(key);
  });
}

function blamedSpot(tested: Spot, path: Path): Spot {
  return path.reduce((parent, key) => {
    const value = attempt(() => valueAt(parent.value, [key]));
    return spotInside(parent, key, value);
  }, tested);
}
