import {groupsOf, isFreeForm} from '../shape/forms';
import {shapeOf} from '../shape/read';
import {routesIn} from '../shape/routes';
import type {Settings} from '../shape/settings';
import type {Shape} from '../shape/shape';
import {LIMITS} from '../support/limits';
import {hasKey, isSamePath, type Path, startsWith} from '../support/objects';
import type {KnownName} from '../support/source';
import {isCommentKey} from '../support/values';

/** An option that a variable or a flag can set. */
export interface Settable {
  path: Path;
  /** One for each alternative that has it. */
  shapes: Array<Shape>;
  /** It is under the `secret` rule. */
  isSecret: boolean;
  /** It works, but is not offered. */
  isDeprecated: boolean;
  /** For an old name, the option that it became. */
  target?: Settable;
}

/** Every named option that is inside groups alone, outermost first, and then the old names. */
export function settableOptions(settings: Settings): Array<Settable> {
  const {root, deprecations = {}, renames} = settings;
  const top: Settable = {
    path: [],
    shapes: [root],
    isSecret: Boolean(root.rules.secret),
    isDeprecated: false,
  };
  const stops = [{option: top, enclosing: [] as Array<unknown>}];
  const routes: Array<[from: Path, to: Path]> = [];
  for (const {
    option: {path, shapes, isSecret, isDeprecated},
    enclosing,
  } of stops) {
    // Where an example comes round, the names end. JSON can still set what lies below.
    const groups = shapes.flatMap(groupsOf).filter(({named}) => !enclosing.includes(named));
    if (groups.length === 0 || stops.length > LIMITS.listedOptions || path.length >= LIMITS.depth)
      continue;
    const dotted = path.map(key => `${key}.`).join('');
    for (const name of new Set(groups.flatMap(({named}) => Object.keys(named)))) {
      if (isCommentKey(name, path.length === 0)) continue;
      const inside = groups.flatMap(group => group.option(name) ?? []);
      const option = {
        path: [...path, name],
        shapes: inside,
        isSecret: isSecret || inside.some(({rules}) => rules.secret),
        isDeprecated:
          isDeprecated ||
          hasKey(deprecations, dotted + name) ||
          inside.every(({rules}) => rules.deprecated !== undefined),
      };
      stops.push({option, enclosing: [...enclosing, ...groups.map(({named}) => named)]});
    }
    for (const group of renames ? groups : [])
      for (const {from, to} of routesIn(settings, group, dotted))
        routes.push([
          [...path, ...from],
          [...path, ...to],
        ]);
  }

  const options = stops.slice(1).map(({option}) => option);
  const at = (path: Path): Settable | undefined => optionAt(options, path);
  const loose = (path: Path): Settable => ({
    path,
    shapes: [shapeOf(null)],
    isSecret: false,
    isDeprecated: true,
  });
  const old = routes.flatMap(([from, to]) => {
    const target = at(to) ?? loose(to);
    const moved = options.filter(({path}) => path.length > to.length && startsWith(path, to));
    return [target, ...moved].map(one => ({
      ...one,
      path: [...from, ...one.path.slice(to.length)],
      isDeprecated: true,
      target: one,
    }));
  });
  const removed = Object.keys(deprecations).flatMap(entry =>
    renames?.has(entry) || at(entry.split('.')) ? [] : loose(entry.split('.')),
  );
  return [...options, ...old, ...removed];
}

export function optionAt(options: Array<Settable>, path: Path): Settable | undefined {
  return options.find(option => isSamePath(option.path, path));
}

/** What gives an option a value. For a group, that is its required options, or else its first. */
export function leastToSet(options: Array<Settable>, option: Settable): Array<Settable> {
  const inside = options.filter(
    ({path, isDeprecated}) => !isDeprecated && isSamePath(path.slice(0, -1), option.path),
  );
  const required = inside.filter(
    ({shapes}) =>
      shapes.length >= option.shapes.flatMap(groupsOf).length &&
      shapes.every(({rules}) => rules.required),
  );
  const some = (required.length > 0 ? required : inside.slice(0, 1)).flatMap(one =>
    leastToSet(options, one),
  );
  return some.length > 0 ? some : [option];
}

/** For hints: what is worth offering. */
export function knownNames(
  options: Array<Settable>,
  spell: (option: Settable) => {name: string; stem: string},
): Array<KnownName> {
  return options
    .filter(({isDeprecated}) => !isDeprecated)
    .map(option => ({
      ...spell(option),
      path: option.path,
      isMap: option.shapes.flatMap(groupsOf).some(group => group.rest || isFreeForm(group)),
    }));
}
