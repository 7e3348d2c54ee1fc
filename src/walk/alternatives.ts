import {groupOf, hasTypeOf, typeOf} from '../example/conditions';
import {asMarker, flatten, formsOf, KIND, unwrap} from '../example/marker';
import {attempt, cached, isObject} from '../objects';
import type {Spot} from './spot';
import type {Tally, Walk} from './state';
import {createWalk, reject} from './state';
import {askCondition, visit, visitInsides} from './visit';

/** Checks a value against `multipleValidOptions`: as the alternative that it is closest to. */
export function visitAlternatives(walk: Walk, spot: Spot, example: Array<unknown>): unknown {
  const {value, deep} = spot;
  const alternatives = flatten(example);
  let candidates;
  if (alternatives.some(asMarker)) {
    candidates = alternatives.filter(alternative => admits(walk, spot, alternative));
    if (candidates.length === 0) {
      return reject(walk, spot, alternatives.every(isChoice) ? 'choice' : 'type', example);
    }
  } else {
    const type = typeOf(value);
    candidates = alternatives.filter(alternative => typeOf(alternative) === type);
    if (!(askCondition(walk, spot, example) ?? candidates.length > 0))
      return reject(walk, spot, 'type', example);
    if (!spot.deep || !isObject(value) || candidates.length === 0) return value;
  }
  if (candidates.length === 1) return visitAs(walk, spot, candidates[0]);

  const chosen = closest(walk, spot, candidates);
  if (isChoice(chosen) && !isChosenFrom(chosen, value)) {
    return reject(walk, spot, 'choice', example);
  }
  const {edits, errors} = walk;
  const result = visitAs(walk, spot, chosen);
  const isChanged = walk.builds && walk.edits > edits && walk.errors === errors;
  return isChanged ? settleOn(walk, {...spot, deep}, candidates, chosen, result) : result;
}

/** Whether the value is of a type that the alternative takes. */
function admits(walk: Walk, spot: Spot, alternative: unknown): boolean {
  if (!walk.settings.condition || spot.value == null) return hasTypeOf(alternative, spot.value);
  return formsOf(alternative).some(
    form =>
      (asMarker(form) ? undefined : askCondition(walk, spot, form)) ?? hasTypeOf(form, spot.value),
  );
}

function visitAs(walk: Walk, spot: Spot, alternative: unknown): unknown {
  if (asMarker(alternative)) return visit(walk, spot, alternative);
  return spot.deep ? visitInsides(walk, spot, alternative) : spot.value;
}

function isChoice(example: unknown): boolean {
  return asMarker(unwrap(example))?.[KIND] === 'oneOf';
}

function isChosenFrom(example: unknown, value: unknown): boolean {
  const marker = asMarker(unwrap(example));
  return marker?.[KIND] === 'oneOf' && marker.values.includes(value);
}

/**
 * A valid alternative beats any other; then one that a `oneOf` picks out; then fewer issues; then
 * the first.
 */
function closest(walk: Walk, spot: Spot, candidates: Array<unknown>): unknown {
  const {value} = spot;
  const ranked = candidates.map(candidate => {
    const {errors, unknowns} = tryOut(walk, spot, candidate);
    const picks = attempt(() => picksOf(candidate, value), 0);
    return {candidate, isInvalid: Number(errors > 0), picks, issues: errors + unknowns * 2};
  });
  ranked.sort((a, b) => a.isInvalid - b.isInvalid || b.picks - a.picks || a.issues - b.issues);
  return ranked[0]?.candidate;
}

/** How many `oneOf` name this very value, or one of its options, such as the `type` of a union. */
function picksOf(candidate: unknown, value: unknown): number {
  const form = unwrap(candidate);
  const marker = asMarker(form);
  const named = marker?.[KIND] === 'tupleOf' ? marker.examples : groupOf(form);
  if (!named || !isObject(value)) return Number(isChosenFrom(form, value));
  return Object.entries(named).filter(([key, example]) => isChosenFrom(example, value[key])).length;
}

/**
 * Walks an alternative in silence. Nested alternatives ask again about the same spot, so keep the
 * answer.
 */
function tryOut(walk: Walk, spot: Spot, candidate: unknown): Tally {
  return cached((spot.trials ??= new Map()), candidate, () => {
    const trial = createWalk(walk.settings, undefined, false, walk.memory);
    // On a copy, so that nothing of one alternative is left on the spot for the next.
    visitAs(trial, {...spot}, candidate);
    return trial;
  });
}

/**
 * Dropping a null or filling a default can make another alternative the closest. Parsing again must
 * change nothing.
 */
function settleOn(
  walk: Walk,
  spot: Spot,
  candidates: Array<unknown>,
  chosen: unknown,
  result: unknown,
): unknown {
  const parsed: Spot = {...spot, value: result, renamed: undefined, trials: undefined};
  const next = closest(walk, parsed, candidates);
  if (next === chosen) return result;
  const again = visitAs(createWalk(walk.settings, undefined, true, walk.memory), parsed, next);
  const others = candidates.filter(candidate => candidate !== chosen);
  return settleOn(walk, spot, others, next, again);
}
