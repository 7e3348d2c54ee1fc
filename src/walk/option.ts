import {isFreeForm} from '../example/conditions';
import type {Option} from '../example/marker';
import {isAlternatives, unwrap} from '../example/marker';
import type {Rules} from '../example/rules';
import {isTestSchema, isWithinBounds} from '../example/rules';
import {late} from '../lazy';
import type {Group} from '../objects';
import {isObject} from '../objects';
import type {Spot} from './spot';
import {pathOf} from './spot';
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
  if (walk.listener) late().reportComplaints(walk, spot, result, complaints);
  else walk.errors++;
}
