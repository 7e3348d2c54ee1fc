import {ANY_KEY, optionsOf} from '../../shape/navigate';
import {isWalkedInside, type Prefix, prefixInside, type Settings} from '../../shape/settings';
import type {Shape, ShapeOf} from '../../shape/shape';
import {choicesAt, tagAmong} from '../../shape/tags';
import {Name} from '../../suggest/name';
import {LIMITS} from '../../support/limits';
import {
  attempt,
  cached,
  type Group,
  hasKey,
  isInstance,
  isObject,
  type Path,
  valueAt,
} from '../../support/objects';
import {isCommentKey} from '../../support/values';
import type {Spot} from '../../walk/spot';

/** An option of the example that a user may have meant. */
export interface Candidate {
  /** From the group where the search began. */
  path: Path;
  name: Name;
  shape: Shape;
}

interface Stop {
  shape: Shape;
  path: Path;
  prefix: Prefix;
  deep: boolean;
}

/** Twice is enough to know that a name in a shared group has more than one place. */
const MOST_VISITS = 2;

/** What the example has at a spot, less the alternatives that the value's tag rules out. */
export function meantShape({declared, container, value}: Spot): Shape {
  const tag = container && declared.kind === 'either' ? tagAmong([declared]) : undefined;
  const isNamed =
    tag !== undefined &&
    choicesAt(container as Shape, tag)?.includes(attempt(() => valueAt(value, [tag]), undefined));
  return isNamed ? (container as Shape) : declared;
}

/** Lists the options below a group, for suggestions. It reads the example, never the config. */
export class Candidates {
  private readonly lists = new Map<Shape, Map<string, Array<Candidate>>>();
  private readonly names = new Map<Group, Map<Prefix, Array<string>>>();

  constructor(private readonly settings: Settings) {}

  below(shape: Shape, prefix: Prefix, deep: boolean): Array<Candidate> {
    const byWay = cached(this.lists, shape, () => new Map<string, Array<Candidate>>());
    return cached(byWay, `${deep} ${prefix}`, () => this.search({shape, path: [], prefix, deep}));
  }

  private search(start: Stop): Array<Candidate> {
    const {settings} = this;
    const candidates: Array<Candidate> = [];
    const visits = new Map<unknown, number>();
    const stops = [start];
    for (const {shape, path, prefix, deep: wasDeep} of stops) {
      const count = (visits.get(shape.sample) ?? 0) + 1;
      // The group where the search began is not entered again: the nearest copy of a name is the one meant.
      visits.set(shape.sample, path.length === 0 ? MOST_VISITS : count);
      if (count > MOST_VISITS || path.length >= LIMITS.depth) continue;
      const deep = wasDeep || shape.isMarked;
      const follow = (inner: Shape, innerPath: Path, innerPrefix = prefix): unknown =>
        isObject(inner.sample) &&
        stops.push({shape: inner, path: innerPath, prefix: innerPrefix, deep});
      switch (shape.kind) {
        case 'any':
        case 'value':
        case 'choice':
          break;
        case 'either':
          // Without `deep`, the insides of a plain alternative are only samples.
          for (const one of shape.shapes())
            if (deep || one.isMarked || path.length === 0) follow(one, path);
          break;
        case 'list':
          if (deep) follow(shape.element(), [...path, 0]);
          break;
        case 'tuple':
          shape.items().forEach((item, index) => follow(item, [...path, index]));
          break;
        case 'group':
          if (shape.rest)
            follow(shape.rest, [...path, ANY_KEY], prefixInside(settings, prefix, ANY_KEY));
          for (const name of path.length > 0 && isInstance(shape.named)
            ? []
            : this.liveNames(shape, prefix)) {
            const inner = shape.option(name) as Shape;
            candidates.push({path: [...path, name], name: new Name(name), shape: inner});
            if (isWalkedInside(settings, prefix, name))
              follow(inner, [...path, name], prefixInside(settings, prefix, name));
          }
      }
    }
    return candidates;
  }

  /** The names worth offering, sorted so that the example's key order decides nothing. */
  liveNames(group: ShapeOf<'group'>, prefix: Prefix): Array<string> {
    const {deprecations = {}, renames} = this.settings;
    const isLive = ([name, {rules, sample}]: [string, Shape]): boolean =>
      !isCommentKey(name, true) &&
      // An `undefined` example allows nothing, so it is no use as a hint.
      sample !== undefined &&
      rules.deprecated === undefined &&
      !(hasKey(deprecations, name) && (prefix === '' || !renames?.has(name))) &&
      !(prefix && hasKey(deprecations, prefix + name));
    return cached(
      cached(this.names, group.named, () => new Map()),
      prefix,
      () =>
        optionsOf(group)
          .filter(isLive)
          .map(([name]) => name)
          .sort(),
    );
  }
}
