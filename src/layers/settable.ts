// The part of the catalogue that variables and flags reach, and their names.
import {
  groupsOf,
  isNamed,
  type Listed,
  listedIn,
  listedTop,
  routesIn,
  type Settings,
  type Shape,
  shapeOf,
} from '../core/shape';
import {cached, isSamePath, LIMITS, type Path, startsWith} from '../core/support';
import {FILE_LIMITS} from '../syntax/text/limits';
import {flagName, variableStem} from '../syntax/text/spelt-names';

/** An option that a variable or a flag can set, over all the alternatives that have it. */
export interface Settable extends Pick<Listed, 'path' | 'isSecret' | 'isPublic' | 'isDeprecated'> {
  shapes: Array<Shape>;
  /** The rules that are `false`, on it or on a group above it. */
  lacks?: Record<'env' | 'flag', boolean>;
  /** For an old name, the option that it became. */
  target?: Settable;
}

/** Every named option that is inside groups alone, outermost first, and then the old names. */
export function settableOptions(settings: Settings): Array<Settable> {
  const found = [[listedTop(settings.root, '')]];
  const routes: Array<{from: Path; to: Path}> = [];
  for (const variants of found) {
    const byName = new Map<unknown, Array<Listed>>();
    for (const outer of variants) {
      const {path, shape} = outer;
      if (found.length > FILE_LIMITS.listedOptions || path.length >= LIMITS.depth) break;
      // Where an example comes round, the names end. JSON can still set what lies below.
      for (const group of groupsOf(shape).filter(form => !comesRound(outer, form))) {
        for (const inner of listedIn(settings, outer, group).filter(isNamed))
          cached(byName, inner.path.at(-1), () => []).push(inner);
        const dotted = path.map(key => `${key}.`).join('');
        for (const {from, to} of settings.renames ? routesIn(settings, group, dotted) : [])
          routes.push({from: [...path, ...from], to: [...path, ...to]});
      }
    }
    for (const same of byName.values()) found.push(same);
  }
  const options = found.slice(1).map(variants => ({
    path: (variants[0] as Listed).path,
    shapes: variants.map(({shape}) => shape),
    isSecret: variants.some(({isSecret}) => isSecret),
    isPublic: variants.every(({isPublic}) => isPublic),
    isDeprecated: variants.every(({isDeprecated}) => isDeprecated),
    lacks: {
      env: variants.every(one => isOff(one, 'env')),
      flag: variants.every(one => isOff(one, 'flag')),
    },
  }));
  return settings.deprecations ? [...options, ...oldNames(settings, options, routes)] : options;
}

function isOff({shape, form, outer}: Listed, rule: 'env' | 'flag'): boolean {
  const isOffHere = shape.rules[rule] === false || form?.rules[rule] === false;
  return isOffHere || (outer !== undefined && isOff(outer, rule));
}

/** The names that were renamed, and the deprecated ones that the example no longer has. */
function oldNames(
  {deprecations = {}, renames}: Settings,
  options: Array<Settable>,
  routes: Array<{from: Path; to: Path}>,
): Array<Settable> {
  const unlisted = {shapes: [shapeOf(null)], isSecret: false, isDeprecated: true};
  const loose = (path: Path): Settable => ({...unlisted, path});
  const renamed = routes.flatMap(({from, to}) => {
    const target = optionAt(options, to) ?? loose(to);
    const moved = options.filter(({path}) => path.length > to.length && startsWith(path, to));
    return [target, ...moved].map(one => ({
      ...one,
      path: [...from, ...one.path.slice(to.length)],
      isDeprecated: true,
      target: one,
    }));
  });
  const removed = Object.keys(deprecations).flatMap(entry =>
    renames?.has(entry) || optionAt(options, entry.split('.')) ? [] : loose(entry.split('.')),
  );
  return [...renamed, ...removed];
}

export function optionAt(options: Array<Settable>, path: Path): Settable | undefined {
  return options.find(option => isSamePath(option.path, path));
}

/** What the rule gives it, in any of its alternatives. An old name has no rules of its own. */
export function namesByRule(
  {shapes, target, lacks}: Settable,
  rule: 'env' | 'flag',
): Array<string> {
  const names = target || lacks?.[rule] ? [] : shapes.flatMap(({rules}) => rules[rule] || []);
  return names.length > 1 ? [...new Set(names)] : names;
}

/** The first that is set wins, and messages name the first of all. */
export function variablesOf(option: Settable, prefix: string): Array<string> {
  const names = namesByRule(option, 'env');
  return names.length > 0 || option.lacks?.env ? names : [prefix + variableStem(option.path)];
}

/** With their dashes, and the long ones first. */
export function flagsOf(option: Settable): Array<string> {
  const names = namesByRule(option, 'flag').sort(
    (a, b) => Number(a.length === 1) - Number(b.length === 1),
  );
  const flags = names.map(name => (name.length === 1 ? '-' : '--') + name);
  return flags.length > 0 || option.lacks?.flag ? flags : [`--${flagName(option.path)}`];
}

/** Whether a form of an option is also one of those that the option is inside. */
export function comesRound(listed: Listed, form: Shape): boolean {
  const partsOfForm = (one: Shape | undefined): unknown =>
    one?.kind === 'group' ? one.named : one?.sample;
  for (let next: Listed | undefined = listed; next; next = next.outer)
    if (next.form && partsOfForm(next.form) === partsOfForm(form)) return true;
  return false;
}
