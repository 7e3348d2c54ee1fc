import {groupOf, isCommentKey, isGroup, isPlainList} from '../example/conditions';
import {Elements} from '../example/elements';
import {asMarker, flatten, formsOf, isAlternatives, KIND, ruleOf, unwrap} from '../example/marker';
import {renameOf} from '../example/renamed-to';
import {LIMITS} from '../limits';
import type {Group, Path} from '../objects';
import {cached, hasKey, isInstance, isObject} from '../objects';
import {Name} from '../suggest';
import type {Prefix, Settings} from '../walk/settings';
import {isWalkedInside, prefixInside} from '../walk/settings';

/** An option of the example that a user may have meant. */
export interface Place {
  /** From the group where the search began. */
  path: Path;
  name: Name;
  example: unknown;
}

interface Stop {
  example: unknown;
  path: Path;
  prefix: Prefix;
  deep: boolean;
}

/** Twice is enough to know that a name in a shared group has more than one place. */
const MOST_VISITS = 2;

/** Lists the options below a group, for suggestions. It reads the example, never the config. */
export class Places {
  private readonly lists = new Map<unknown, Map<string, Array<Place>>>();
  private readonly names = new Map<Group, Map<Prefix, Array<string>>>();
  private readonly elements = new Elements();

  constructor(private readonly settings: Settings) {}

  below(example: unknown, prefix: Prefix, deep: boolean): Array<Place> {
    const byWay = cached(this.lists, example, () => new Map<string, Array<Place>>());
    return cached(byWay, `${deep} ${prefix}`, () => this.search({example, path: [], prefix, deep}));
  }

  private search(start: Stop): Array<Place> {
    const {settings} = this;
    const places: Array<Place> = [];
    const visits = new Map<unknown, number>();
    const stops = [start];
    for (const {example, path, prefix, deep: wasDeep} of stops) {
      const isMarked = asMarker(example) !== undefined;
      const deep = wasDeep || isMarked;
      // Without `deep`, the insides of a plain alternative are only samples.
      const forms =
        !deep && isAlternatives(example) && path.length > 0
          ? flatten(example)
              .filter(asMarker)
              .flatMap(one => formsOf(one))
          : formsOf(example);
      for (const form of path.length < LIMITS.depth ? forms : []) {
        const count = (visits.get(form) ?? 0) + 1;
        // The group where the search began is not entered again: the nearest copy of a name is the
        // one meant.
        visits.set(form, path.length === 0 ? MOST_VISITS : count);
        if (count > MOST_VISITS) continue;
        if (!deep && Array.isArray(form)) continue;
        const isDeep = deep || asMarker(form) !== undefined;
        for (const [index, element] of this.elementsOf(form).entries()) {
          stops.push({example: element, path: [...path, index], prefix, deep: true});
        }
        const group =
          path.length > 0 && isGroup(form) && isInstance(form) ? undefined : groupOf(form);
        for (const name of group ? this.liveNames(group, prefix) : []) {
          const inner = group?.[name];
          const innerPath = [...path, name];
          places.push({path: innerPath, name: new Name(name), example: inner});
          if (isObject(inner) && isWalkedInside(settings, prefix, name)) {
            stops.push({
              example: inner,
              path: innerPath,
              prefix: prefixInside(settings, prefix, name),
              deep: isDeep,
            });
          }
        }
      }
    }
    return places;
  }

  private elementsOf(form: unknown): Array<unknown> {
    const marker = asMarker(form);
    if (marker?.[KIND] === 'listOf') return [marker.example];
    if (marker?.[KIND] === 'tupleOf') return marker.examples;
    return isPlainList(form) && form.length > 0 ? [this.elements.of(form)] : [];
  }

  /** The names worth offering, sorted so that the example's key order decides nothing. */
  liveNames(group: Group, prefix: Prefix): Array<string> {
    return cached(
      cached(this.names, group, () => new Map()),
      prefix,
      () => this.findLiveNames(group, prefix),
    );
  }

  private findLiveNames(group: Group, prefix: Prefix): Array<string> {
    const deprecations = this.settings.deprecations ?? {};
    const isDeprecated = (name: string): boolean =>
      (hasKey(deprecations, name) && !(renameOf(deprecations[name]) && prefix !== '')) ||
      (Boolean(prefix) && hasKey(deprecations, prefix + name)) ||
      ruleOf(group[name], 'deprecated') !== undefined;
    // An `undefined` example allows nothing, so it is no use as a hint.
    return Object.keys(group)
      .filter(
        name =>
          !isCommentKey(name, true) && unwrap(group[name]) !== undefined && !isDeprecated(name),
      )
      .sort();
  }
}
