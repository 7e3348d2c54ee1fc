import {type Listed, listedTop} from '../../shape/catalogue';
import {indexOf, NameIndex} from '../../shape/name-index';
import type {Settings} from '../../shape/settings';
import type {Shape, ShapeOf} from '../../shape/shape';
import {choicesAt, tagAmong} from '../../shape/tags';
import type {Likeness} from '../../suggest/likeness';
import {Name} from '../../suggest/name';
import {SameLetters} from '../../suggest/same-letters';
import {LIMITS} from '../../support/limits';
import {attempt, cached, isInstance, isObject, type Path, valueAt} from '../../support/objects';
import {isCommentKey} from '../../support/values';
import type {Spot} from '../../walk/spot';

/** An option of the example that a user may have meant. */
export interface Candidate {
  /** From the group where the search began. */
  path: Path;
  name: Name;
  shape: Shape;
}

/** An option that an unknown name may stand for. */
export interface Hint {
  path: Path;
  shape: Shape;
  /** Groups to go out of and into, from where the name was typed. */
  steps: number;
  likeness: Likeness;
  cost: number;
  /** Where the group around the name belongs, if it was typed as an entry of a map. */
  entry?: Path;
}

/** Twice is enough to know that a name in a shared group has more than one place. */
const MOST_VISITS = 2;

/** What the example has at a spot, less the alternatives that the value's tag rules out. */
export function meantShape({declared, container, value}: Spot): Shape {
  const tag = container && declared.kind === 'either' ? tagAmong([declared]) : undefined;
  const isNamed =
    tag !== undefined &&
    choicesAt(container as Shape, tag)?.includes(attempt(() => valueAt(value, [tag])));
  return isNamed ? (container as Shape) : declared;
}

export function candidatesOf(settings: Settings): Candidates {
  return indexOf(settings).derived(Candidates, () => new Candidates(settings));
}

/** Lists the options below a group, for suggestions. It reads the example, never the config. */
export class Candidates {
  readonly #index: NameIndex;
  readonly #spellings = new SameLetters<Candidate>(({path, name}) =>
    path.length > 1 ? new Name(path.join('.')) : name,
  );
  readonly #lists = new Map<Shape, Array<Candidate>>();
  readonly #liveNames = new Map<Shape, Array<string>>();

  constructor(settings: Settings) {
    this.#index = indexOf(settings);
  }

  /** Those below a group of the config. */
  at(holder: Spot): Array<Candidate> {
    return this.#below(meantShape(holder));
  }

  /** The one of those whose path has the very same letters as a name. */
  spelledLike(name: string, holder: Spot): Candidate | undefined {
    return this.#spellings.find(new Name(name), this.at(holder));
  }

  #below(shape: Shape): Array<Candidate> {
    const {top} = this.#index;
    return cached(this.#lists, shape, () =>
      this.#search(shape === top.shape ? top : listedTop(shape)),
    );
  }

  #search(top: Listed): Array<Candidate> {
    const candidates: Array<Candidate> = [];
    const visits = new Map<unknown, number>();
    const stops = [{listed: top, shape: top.shape}];
    const follow = (listed: Listed, shape = listed.shape): unknown =>
      isObject(shape.sample) && shape.isEntered && stops.push({listed, shape});
    for (const {listed, shape} of stops) {
      const isTop = listed === top;
      const count = (visits.get(shape.sample) ?? 0) + 1;
      // The group where the search began is not entered again: the nearest copy of a name is the one meant.
      visits.set(shape.sample, isTop ? MOST_VISITS : count);
      if (count > MOST_VISITS || listed.path.length >= LIMITS.depth) continue;

      for (const one of shape.kind === 'either' ? shape.shapes() : []) follow(listed, one);
      // An instance, such as a logger, is a sample value.
      if (shape.kind === 'group' && !isTop && isInstance(shape.named)) continue;
      for (const inner of this.#offered(listed, shape)) {
        const {name} = inner;
        if (name !== undefined)
          candidates.push({path: inner.path, name: new Name(name), shape: inner.shape});
        follow(inner);
      }
    }
    return candidates;
  }

  /** What is worth offering, sorted so that the example's key order decides nothing. */
  #offered(outer: Listed, form: Shape): Array<Listed> {
    // An `undefined` example allows nothing, so it is no use as a hint.
    const isOffered = ({name = '', shape, isDeprecated}: Listed): boolean =>
      !isDeprecated && shape.sample !== undefined && !isCommentKey(name);
    return this.#index
      .inside(outer, form)
      .filter(isOffered)
      .sort(({name: a = ''}, {name: b = ''}) => (a < b ? -1 : Number(a > b)));
  }

  liveNames(group: ShapeOf<'group'>): Array<string> {
    return cached(this.#liveNames, group, () =>
      this.#below(group).flatMap(({path, name}) => (path.length === 1 ? name.text : [])),
    );
  }
}
