import {learnedOf} from '../example/learned';
import {isTestSchema, type Rules} from '../example/rules';
import {isWithinBounds} from '../shape/bounds';
import type {Shape} from '../shape/shape';
import {type Group, isObject} from '../support/objects';
import {isEmpty} from '../support/values';
import {pathOf, type Spot} from './spot';
import {blameHost, found, type Walk} from './state';
import {visitForm} from './visit';

/** Checks a value against the example inside `option`, then against its rules. */
export function visitWithRules(walk: Walk, spot: Spot, shape: Shape): unknown {
  const {ruleSets} = shape;
  const learned = learnedOf(shape.rules);
  if (learned && walk.memory.detours().settlesLearned(walk, spot, shape, learned))
    return spot.value;
  for (const {deprecated: advice} of ruleSets) {
    if (advice === undefined || spot.isImplied) continue;
    const isAlternative = spot.declared.kind === 'either' && spot.declared.sample !== shape.sample;
    found(walk, {kind: 'deprecatedRule', severity: 'warning', spot, advice, isAlternative});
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
      found(walk, {kind: 'bounds', severity: 'error', spot, rules, shape});
    if (rules.test && walk.errors === errors && !(spot.isImplied && isEmpty(result as Group)))
      runTest(walk, spot, rules.test, result);
  }
  return result;
}

function runTest(
  walk: Walk,
  spot: Spot,
  test: NonNullable<Rules<unknown>['test']>,
  result: unknown,
): void {
  const isSchema = isTestSchema(test);
  let verdict: unknown;
  try {
    verdict = isSchema ? test['~standard'].validate(result) : test(result);
  } catch (complaint) {
    return found(walk, {
      kind: 'test',
      severity: 'error',
      spot,
      tested: spot,
      result,
      complaint,
      threw: true,
    });
  }
  if (isObject(verdict) && typeof verdict.then === 'function') {
    // Its failure would otherwise end the process as an unhandled rejection.
    verdict.then(undefined, () => {});
    blameHost(
      walk,
      `the test of "${pathOf(spot).join('.') || 'exampleConfig'}" is async. A test must be synchronous.`,
    );
  }
  const complaints = isSchema
    ? (verdict as {issues?: Iterable<unknown>}).issues
    : verdict !== true && [verdict];
  if (!complaints) return;
  // In a trial, a complaint only has to be counted: another alternative may make the config valid.
  if (walk.listener) return walk.memory.detours().reportComplaints(walk, spot, result, complaints);
  walk.errors++;
  walk.distance++;
}
