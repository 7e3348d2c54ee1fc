import {allowsAnything, hasTypeOf, isSet} from '../example/conditions';
import {LIMITS} from '../limits';
import type {Path} from '../objects';
import {attempt, startsWith, valueAt} from '../objects';
import type {Likeness} from '../suggest';
import {cheapest, isTopicWord, likenessOf, Name, spellingLikeness} from '../suggest';
import type {Spot} from '../walk/spot';
import {lineage, pathOf} from '../walk/spot';
import type {Place, Places} from './places';

/** An option that an unknown name may stand for. */
export interface Hint {
  path: Path;
  example: unknown;
  /** Groups to go out of and into, from where the name was typed. */
  steps: number;
  isSet: boolean;
  cost: number;
}

/** The right name in the wrong group ranks below a plural in the right one, and above a slip there. */
const COST = {otherGroup: 0.09, step: 0.03, wrongType: 0.15, alreadySet: 0.1};

/** Weighs every option of the example against an unknown name, by likeness, nearness and value. */
export class Hints {
  private comparisons = 0;

  constructor(private readonly places: Places) {}

  /** The best hints. Only one alone is a suggestion: of several, any could be wrong. */
  for(spot: Spot): Array<Hint> {
    if (this.comparisons > LIMITS.nameComparisons) return [];
    const typed = new Name(String(spot.key));
    const here = pathOf(spot);
    const hints = new Map<string, Hint>();
    const searched = new Set<unknown>();
    for (const [up, holder] of lineage(spot).slice(1).entries()) {
      const example = holder.declared;
      if (Array.isArray(holder.value) || searched.has(holder.container)) continue;
      searched.add(holder.container);
      const base = here.slice(0, -up - 1);
      const places = this.places.below(example, holder.prefix, holder.deep);
      this.comparisons += places.length;
      for (const place of places) {
        // Nearer holders have covered what lies on the way to this spot.
        if (up > 0 && place.path.length > 1 && place.path[0] === here[base.length]) continue;
        const steps = up + place.path.length - 1;
        const likeness = likenessAt(typed, place, steps, up, here.at(-2));
        if (!likeness) continue;
        // Another alternative has this very name, so it is no mistake for any other.
        if (steps === 0 && place.name.text === typed.text) return [];
        if (
          likeness.kind === 'one-word' &&
          isTopicWord(
            typed,
            places.filter(({path}) => path.length === 1).map(({name}) => name),
          )
        )
          continue;
        const hint = weigh(
          spot,
          holder,
          {...place, path: [...base, ...place.path]},
          likeness,
          steps,
        );
        const id = JSON.stringify(hint?.path);
        if (hint && hint.cost < (hints.get(id)?.cost ?? Infinity)) hints.set(id, hint);
      }
    }
    return withoutVariants(cheapest([...hints.values()]));
  }
}

/** The further away an option is, the more alike its name has to be. */
function likenessAt(
  typed: Name,
  place: Place,
  steps: number,
  up: number,
  groupName: unknown,
): Likeness | undefined {
  const {name, path} = place;
  const isNear = steps === 0 || (steps <= 2 && typed.words.length > 1);
  const own = (isNear ? likenessOf : spellingLikeness)(typed, name);
  let best = own && (steps === 0 || carriesOver(own, name, steps, up)) ? own : undefined;
  // The name may have its group's in front, as in `dbPort`, or its whole path, as in `db.pool.size`.
  if (typed.words.length < 2 || typed.letters.length <= name.letters.length) return best;
  const parent = path.length > 1 ? path.at(-2) : steps === 0 ? groupName : undefined;
  for (const front of [
    parent,
    path.length > 2 && typed.text.includes('.') && path.slice(0, -1).join('.'),
  ]) {
    if (
      typeof front !== 'string' ||
      Math.abs(typed.letters.length - front.length - name.letters.length) > 6
    )
      continue;
    const joined = spellingLikeness(typed, new Name(`${front}.${name.text}`));
    if (joined && joined.cost < (best?.cost ?? Infinity)) best = joined;
  }
  return best;
}

function carriesOver({kind, cost}: Likeness, {words}: Name, steps: number, up: number): boolean {
  if (kind === 'same') return true;
  if (words.length > 1)
    return (
      kind === 'plural' ||
      kind === 'slip' ||
      (kind === 'words' && steps <= 2) ||
      (kind === 'most-words' && steps === 1 && words.length > 2 && cost < 0.45)
    );
  // A single word turns up in any large example. Its plural in an outer group is another thing.
  return steps <= 2 && (kind === 'plural' ? up === 0 : kind === 'slip' && cost < 0.3);
}

function weigh(
  spot: Spot,
  holder: Spot,
  place: Place,
  likeness: Likeness,
  steps: number,
): Hint | undefined {
  const {path, example} = place;
  const {value} = spot;
  const fits = attempt(
    () => value === null || allowsAnything(example) || hasTypeOf(example, value),
    true,
  );
  const isTaken = attempt(
    () => isSet(valueAt(holder.value, path.slice(pathOf(holder).length)), example),
    false,
  );
  const isGuess = likeness.kind === 'one-word' || (likeness.kind === 'most-words' && steps > 0);
  if (isGuess && (!fits || isTaken)) return undefined;
  // A group that encloses the name is set by that very fact. Only its own name again points at it.
  if (startsWith(pathOf(spot), path) && likeness.kind !== 'same') return undefined;
  const cost =
    likeness.cost +
    (steps > 0 ? COST.otherGroup + COST.step * steps : 0) +
    (fits ? 0 : COST.wrongType) +
    (isTaken ? COST.alreadySet : 0);
  return {path, example, steps, isSet: isTaken, cost};
}

/** Between a group and a variant of it with the same options (`server`, `devServer`), take the plain one. */
function withoutVariants(hints: Array<Hint>): Array<Hint> {
  const groupWords = ({path}: Hint): Array<string> =>
    new Name(path.slice(0, -1).join('.')).words.map(({text}) => text);
  const plainest = hints.find(hint =>
    hints.every(other => {
      const [words, otherWords] = [groupWords(hint), groupWords(other)];
      return (
        other === hint ||
        (other.path.length === hint.path.length &&
          otherWords.length > words.length &&
          words.every(word => otherWords.includes(word)))
      );
    }),
  );
  return plainest ? [plainest] : hints;
}
