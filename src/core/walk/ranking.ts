import {formsOf, isClosed} from '../shape/forms';
import type {Shape} from '../shape/shape';
import {choicesAt, tagAmong} from '../shape/tags';
import {attempt, compareRanks, isObject, type Key, type Path} from '../support/objects';
import type {Tally} from './spot';

/** How a value fared against one alternative. */
export interface Trial {
  shape: Shape;
  tally: Tally;
  picks: number;
}

/** How many `oneOf` name this very value, or one of its options, such as the `type` of a union. */
export function picksOf(shape: Shape, value: unknown): number {
  if (shape.kind === 'choice') return Number(shape.values.includes(value));
  if (!isObject(value)) return 0;
  const positions = shape.kind === 'tuple' ? [...shape.items().keys()] : [];
  const keys: Path = shape.kind === 'group' ? Object.keys(shape.named) : positions;
  return keys.filter(key => choicesAt(shape, key)?.includes(value[key])).length;
}

function first(trials: Array<Trial>, ranksOf: (trial: Trial) => Array<number>): Trial {
  return trials.reduce((best, trial) =>
    compareRanks(ranksOf(trial), ranksOf(best)) < 0 ? trial : best,
  );
}

/** A valid alternative beats any other; then one that a `oneOf` picks out; then fewer issues; then the first. */
export function takerOf(trials: Array<Trial>): Trial {
  return first(trials, ({tally: {errors, unknowns}, picks}) => [
    Number(errors > 0),
    -picks,
    errors + unknowns * 2,
  ]);
}

/**
 * The alternative that the user had in mind: the one that the tag names, or else the nearest. It is
 * the same under `strict`. `wrongTag` is the tag's key, if its value names none.
 */
export function meantOf(
  trials: Array<Trial>,
  taker: Trial,
  value: unknown,
): {meant: Trial; wrongTag?: Key} {
  if (!isObject(value)) return {meant: taker};
  if (taker.tally.distance === 0 && trials.every(({picks}) => picks <= taker.picks))
    return {meant: taker};
  const tag = tagAmong(trials.map(({shape}) => shape));
  const typed = tag === undefined ? undefined : attempt(() => value[tag]);
  /** 0 if the tag names it, 2 if the tag rules it out. */
  const tagRank = ({shape}: Trial): number => {
    if (tag === undefined || typed == null) return 1;
    const forms = formsOf(shape);
    if (forms.some(form => choicesAt(form, tag)?.includes(typed))) return 0;
    const lacksTag = (form: Shape): boolean =>
      form.kind === 'group' && isClosed(form) && !form.option(tag);
    return forms.every(form => choicesAt(form, tag) || lacksTag(form)) ? 2 : 1;
  };
  const meant = first(trials, trial => [
    tagRank(trial),
    Number(trial.tally.distance > 0),
    -trial.picks,
    trial.tally.distance,
  ]);
  // An alternative with no tag may take the value, and only warn of each name in it.
  const hasTag = formsOf(meant.shape).some(form => choicesAt(form, tag));
  const isTagWrong =
    tagRank(meant) === 2 &&
    hasTag &&
    meant.tally.errors > 0 &&
    (taker.tally.errors > 0 || tagRank(taker) === 2);
  return {meant, wrongTag: isTagWrong ? tag : undefined};
}
