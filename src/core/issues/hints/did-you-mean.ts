import {isSet, takesTypeOf} from '../../condition';
import type {Shape} from '../../shape/shape';
import {type Likeness, likenessOf, spellingLikeness} from '../../suggest/likeness';
import {Name} from '../../suggest/name';
import {cheapest, isOnlyTheTopic} from '../../suggest/suggest';
import {LIMITS} from '../../support/limits';
import {attempt, cached, idOf, startsWith, valueAt} from '../../support/objects';
import {lineage, pathOf, type Spot} from '../../walk/spot';
import type {Candidate, Candidates, Hint} from './candidates';
import {reentersMap, throughMaps} from './maps';

/** The right name in the wrong group ranks below a plural in the right one, and above a slip there. */
const COST = {otherGroup: 0.09, step: 0.03, wrongType: 0.15, alreadySet: 0.1};

/** The most that a likeness may cost, for an option of another group. */
const FAR_COST = {mostWords: 0.45, slip: 0.3};

/** One step is into a group or out of one. Further away than this, only the spelling counts. */
const NEARBY_STEPS = 2;
/** In a large example, a shorter word than this turns up deep inside by chance: `host`, `enable`. */
const TELLING_LETTERS = 7;
/** A name that is this much longer or shorter than a path is no slip of it, and is not compared. */
const MOST_LETTERS_OFF = 6;

/** Among more options than this, a common word turns up somewhere by chance. */
const LARGE_EXAMPLE = 100;

/** What a hint needs besides, where the finding says so. */
export interface HintRule {
  mostSteps: number;
  supports(spot: Spot, holder: Spot, option: Candidate, likeness: Likeness, way: Distance): boolean;
}

/** Weighs every option of the example against an unknown name, by likeness, nearness and value. */
export class Hints {
  readonly #candidates: Candidates;
  readonly #known = new Map<Spot, Array<Hint>>();
  #comparisons = 0;

  constructor(candidates: Candidates) {
    this.#candidates = candidates;
  }

  /** The best hints. Only one alone is a suggestion: of several, any could be wrong. */
  for({spot, hintRule}: {spot: Spot; hintRule?: HintRule}): Array<Hint> {
    return cached(this.#known, spot, () => this.#search(spot, hintRule));
  }

  /** A sibling of the very same letters that takes the value, and is not set, has no rival. */
  #sameSibling(spot: Spot): Hint | undefined {
    const holder = spot.parent as Spot;
    const same = this.#candidates.spelledLike(String(spot.key), holder);
    if (same?.path.length !== 1) return undefined;
    const path = [...pathOf(holder), ...same.path];
    const hint = weigh(spot, holder, {...same, path}, {kind: 'same', cost: 0}, 0);
    return hint?.cost === 0 ? throughMaps(hint, spot) : undefined;
  }

  #search(spot: Spot, rule: HintRule | undefined): Array<Hint> {
    const sibling = this.#sameSibling(spot);
    if (sibling) return [sibling];
    if (this.#comparisons > LIMITS.nameComparisons) return [];
    const typed = new Name(String(spot.key));
    const best = withoutVariants(cheapest(this.#weighAll(spot, typed, rule)));
    const siblings = (): Array<Name> =>
      this.#candidates
        .at(spot.parent as Spot)
        .flatMap(({path, name}) => (path.length === 1 ? [name] : []));
    if (best[0] && isOnlyTheTopic(typed, best[0].likeness, siblings)) return [];
    return best.map(hint => throughMaps(hint, spot));
  }

  /** A hint for each option that is at all alike. For `db.prot`, it looks below `db`, and then below the top. */
  #weighAll(spot: Spot, typed: Name, rule: HintRule | undefined): Array<Hint> {
    const hints = new Map<string, Hint>();
    const searched = new Set<unknown>();
    const holders = lineage(spot).slice(1);
    const isLarge = this.#candidates.at(holders.at(-1) as Spot).length > LARGE_EXAMPLE;
    for (const [up, holder] of holders.entries()) {
      if (Array.isArray(holder.value) || searched.has(holder.container?.sample)) continue;
      searched.add(holder.container?.sample);
      const candidates = this.#candidates.at(holder);
      this.#comparisons += candidates.length;
      for (const hint of hintsBelow(holder, candidates, {spot, typed, up, isLarge, rule})) {
        const id = idOf(hint.path);
        if (hint.cost < (hints.get(id)?.cost ?? Infinity)) hints.set(id, hint);
      }
    }
    return [...hints.values()];
  }
}

/** @param holder The group that is `up` levels further out than the one that the name was typed in. */
function hintsBelow(
  holder: Spot,
  candidates: Array<Candidate>,
  {
    spot,
    typed,
    up,
    isLarge,
    rule,
  }: Omit<Distance, 'down'> & {spot: Spot; typed: Name; rule?: HintRule},
): Array<Hint> {
  const hints: Array<Hint> = [];
  const here = pathOf(spot);
  const base = here.slice(0, -up - 1);
  for (const candidate of candidates) {
    const down = candidate.path.length - 1;
    // Nearer holders have covered what lies on the way to this spot.
    if (up > 0 && down > 0 && candidate.path[0] === here[base.length]) continue;
    if (rule && up + down > rule.mostSteps) continue;
    const distance = {up, down, isLarge};
    const likeness = likenessAt(typed, candidate, distance, here.at(-2));
    if (!likeness) continue;
    const path = [...base, ...candidate.path];
    if (reentersMap(path, here)) continue;
    if (rule && !rule.supports(spot, holder, candidate, likeness, distance)) continue;
    const hint = weigh(spot, holder, {...candidate, path}, likeness, up + down);
    if (hint) hints.push(hint);
  }
  return hints;
}

/** The way from where a name was typed to an option: groups to go out of, then into. */
interface Distance {
  up: number;
  down: number;
  isLarge: boolean;
}

/** The further away an option is, the more alike its name has to be. */
function likenessAt(
  typed: Name,
  candidate: Candidate,
  distance: Distance,
  groupName: unknown,
): Likeness | undefined {
  const {name, path} = candidate;
  const steps = distance.up + distance.down;
  const isNear = steps === 0 || (steps <= NEARBY_STEPS && typed.words.length > 1);
  const own = (isNear ? likenessOf : spellingLikeness)(typed, name);
  let best = own && (steps === 0 || carriesOver(own, name, distance)) ? own : undefined;
  // The name may have its group's in front, as in `dbPort`, or its whole path, as in `db.pool.size`.
  if (typed.words.length < 2 || typed.letters.length <= name.letters.length) return best;
  const parent = path.length > 1 ? path.at(-2) : steps === 0 ? groupName : undefined;
  const whole = path.length > 2 && typed.text.includes('.') && path.slice(0, -1).join('.');
  for (const front of [parent, whole]) {
    if (typeof front !== 'string') continue;
    if (Math.abs(typed.letters.length - front.length - name.letters.length) > MOST_LETTERS_OFF)
      continue;
    const joined = spellingLikeness(typed, new Name(`${front}.${name.text}`));
    if (joined && joined.cost < (best?.cost ?? Infinity)) best = joined;
  }
  return best;
}

/** Whether a likeness is still telling for an option of another group. */
function carriesOver(
  {kind, cost}: Likeness,
  {words, letters}: Name,
  {up, down, isLarge}: Distance,
): boolean {
  const steps = up + down;
  const isSideways = up > 0 && down > 0;
  if (words.length > 1) {
    if (kind === 'same' || (isLarge && isSideways)) return kind === 'same';
    if (kind === 'most-words') return steps === 1 && words.length > 2 && cost < FAR_COST.mostWords;
    return kind === 'words' ? steps <= NEARBY_STEPS : kind !== 'one-word';
  }
  if (isLarge && (isSideways || (down > 1 && letters.length < TELLING_LETTERS))) return false;
  if (kind === 'same') return true;
  if (steps > NEARBY_STEPS) return false;
  // `db: {hosts: 1}` is more likely another thing than a typo for an outer `host`.
  return kind === 'plural' ? up === 0 : kind === 'slip' && cost < FAR_COST.slip;
}

export function mayTake(shape: Shape, value: unknown): boolean {
  return attempt(() => value === null || takesTypeOf(shape, value), true);
}

/** The hint with its cost. A mere guess by one word also needs a value that fits, and an option not yet set. */
function weigh(
  spot: Spot,
  holder: Spot,
  candidate: Candidate,
  likeness: Likeness,
  steps: number,
): Hint | undefined {
  const {path, shape} = candidate;
  const fits = mayTake(shape, spot.value);
  const isTaken = attempt(
    () => isSet(valueAt(holder.value, path.slice(pathOf(holder).length)), shape),
    false,
  );
  const isGuess = likeness.kind === 'one-word' || (likeness.kind === 'most-words' && steps > 0);
  if (isGuess && (!fits || isTaken)) return undefined;
  // `db: {dbs: 1}` is no typo for `db`, which is already set by holding it. `db: {db: {…}}` is.
  if (steps > 0 && likeness.kind !== 'same' && startsWith(pathOf(spot), path)) return undefined;
  const cost =
    likeness.cost +
    (steps > 0 ? COST.otherGroup + COST.step * steps : 0) +
    (fits ? 0 : COST.wrongType) +
    (isTaken ? COST.alreadySet : 0);
  return {path, shape, steps, likeness, cost};
}

/**
 * Between a group and a variant of it with the same options (`server`, `devServer`), take the plain
 * one.
 */
function withoutVariants(hints: Array<Hint>): Array<Hint> {
  const groupWords = ({path}: Hint): Array<string> =>
    new Name(path.slice(0, -1).join('.')).words.map(({text}) => text);
  const isVariantOf = (plain: Hint, other: Hint): boolean => {
    const [words, more] = [groupWords(plain), groupWords(other)];
    const hasMore = more.length > words.length && words.every(word => more.includes(word));
    return hasMore && other.path.length === plain.path.length;
  };
  const plainest = hints.find(one =>
    hints.every(other => other === one || isVariantOf(one, other)),
  );
  return plainest ? [plainest] : hints;
}
