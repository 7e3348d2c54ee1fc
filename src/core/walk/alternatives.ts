import {isAmong} from '../condition';
import type {Shape} from '../shape/shape';
import {attempt, cached, type Key} from '../support/objects';
import {meantOf, picksOf, takerOf, type Trial} from './ranking';
import {isHandedOver} from './severity';
import type {Spot} from './spot';
import {createWalk, found, type Listener, type Walk} from './state';
import {visitAs, visitForm} from './visit';

/**
 * Checks a value that is of the type of several alternatives. The one that was meant gives the findings.
 * It gives the verdict and the result too, but where no config is handed over, any that takes it will do.
 */
export function visitClosest(walk: Walk, spot: Spot, candidates: Array<Shape>): unknown {
  const before = {...spot};
  const {taker, meant, wrongTag} = choose(walk, spot, candidates);
  const {shape} = taker;
  if (shape.kind === 'choice' && !isAmong(shape, spot.value)) return visitForm(walk, spot, shape);

  const {edits, errors} = walk;
  const result =
    meant === taker && wrongTag === undefined
      ? visitAs(walk, spot, shape)
      : visitApart(walk, spot, taker, meant, wrongTag);
  const isChanged = walk.builds && walk.edits > edits && walk.errors === errors;
  return isChanged ? settleOn(walk, before, candidates, shape, result) : result;
}

function choose(
  walk: Walk,
  spot: Spot,
  candidates: Array<Shape>,
): {taker: Trial; meant: Trial; wrongTag?: Key} {
  const trials = tryAll(walk, spot, candidates);
  const taker = takerOf(trials);
  const chosen = meantOf(trials, taker, spot.value);
  // `{path}` takes `{bucket: 5}` only by not knowing the name, and the host would get it unchecked.
  return {taker: isHandedOver(walk.settings) ? chosen.meant : taker, ...chosen};
}

/** Takes the value as one alternative and tells of it as another. A wrong tag is all there is to tell. */
function visitApart(
  walk: Walk,
  spot: Spot,
  taker: Trial,
  meant: Trial,
  wrongTag: Key | undefined,
): unknown {
  const {builds, listener, unknowns, deprecations, distance} = walk;
  const taking = createWalk(walk, {builds});
  const result = visitAs(taking, {...spot}, taker.shape);

  const tell: Listener = finding => {
    const {parent, key} = finding.spot;
    const isAboutTag = finding.kind === 'choice' && parent === spot && key === wrongTag;
    if (wrongTag !== undefined && !isAboutTag) return;
    found(walk, taking.errors > 0 ? finding : {...finding, severity: 'warning', isAside: true});
  };
  if (listener) visitAs(createWalk(walk, {listener: tell}), spot, meant.shape);
  else walk.errors += taking.errors;
  walk.edits += taking.edits;
  walk.droppedNulls += taking.droppedNulls;
  walk.unknowns = unknowns + taking.unknowns;
  walk.deprecations = deprecations + taking.deprecations;
  walk.distance = distance + (wrongTag === undefined ? meant.tally.distance : 1);
  return result;
}

/** Walks each alternative in silence. Nested alternatives ask again about the same spot, so keep the answers. */
function tryAll(walk: Walk, spot: Spot, candidates: Array<Shape>): Array<Trial> {
  return candidates.map(shape => ({
    shape,
    picks: attempt(() => picksOf(shape, spot.value), 0),
    tally: cached((spot.trials ??= new Map()), shape, () => {
      const trial = createWalk(walk);
      // On a copy, so that nothing of one alternative is left on the spot for the next.
      visitAs(trial, {...spot}, shape);
      return trial;
    }),
  }));
}

/** Dropping a null or filling a default can make another alternative the taker. Parsing again must change nothing. */
function settleOn(
  walk: Walk,
  spot: Spot,
  candidates: Array<Shape>,
  chosen: Shape,
  result: unknown,
): unknown {
  const parsed: Spot = {...spot, value: result, renamed: undefined, trials: undefined};
  const next = choose(walk, parsed, candidates).taker.shape;
  if (next === chosen) return result;
  const again = visitAs(createWalk(walk, {builds: true}), parsed, next);
  const others = candidates.filter(shape => shape !== chosen);
  return settleOn(walk, spot, others, next, again);
}
