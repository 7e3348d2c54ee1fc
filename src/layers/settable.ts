// The part of the catalogue that variables and flags reach, and their names.
import {
  formsOf,
  groupsOf,
  isNamed,
  type Listed,
  listedIn,
  listedTop,
  routesIn,
  type Settings,
  type Shape,
  shapeOf,
  type ShapeOf,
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
  /** The example lacks it, and the open group around it takes it. */
  isOther?: boolean;
}

/** Every named option that is inside groups alone, outermost first, and then the old names. */
export function settableOptions(settings: Settings): Array<Settable> {
  const found: Array<Level> = [{variants: [{...listedTop(settings.root, ''), inside: []}]}];
  const routes: Array<{from: Path; to: Path}> = [];
  for (const level of found) {
    const {path} = level.variants[0] as Listed;
    if (found.length > FILE_LIMITS.listedOptions || path.length >= LIMITS.depth) break;
    const byName = new Map<unknown, Array<Variant>>();
    for (const {outer, group, inside: above} of groupsToOpen(level)) {
      const inside = [...above, group.named];
      for (const inner of listedIn(settings, outer, group).filter(isNamed))
        cached(byName, inner.path.at(-1), () => []).push({...inner, inside});
      const dotted = path.map(key => `${key}.`).join('');
      for (const {from, to} of settings.renames ? routesIn(settings, group, dotted) : [])
        routes.push({from: [...path, ...from], to: [...path, ...to]});
    }
    for (const variants of byName.values()) found.push({variants, outer: level});
  }
  const options = found.slice(1).map(({variants}) => ({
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

/** One path, in each alternative that has it. */
interface Level {
  variants: Array<Variant>;
  outer?: Level;
  /** The groups that it may be, once they are known. */
  groups?: Set<unknown>;
}

interface Variant extends Listed {
  /** The groups that every way to it leads through. */
  inside: Array<unknown>;
}

interface Opening extends Pick<Variant, 'inside'> {
  outer: Listed;
  group: ShapeOf<'group'>;
}

/**
 * Each group of a level once, or once for each standing that its alternatives give it. No group is
 * opened inside itself, so the names end where an example comes round. JSON can still set what lies below.
 */
function groupsToOpen(level: Level): Array<Opening> {
  const standings = new Map<unknown, Map<string, Opening>>();
  const openings = new Set<Opening>();
  for (const outer of level.variants) {
    const {inside, isSecret, isPublic, isDeprecated} = outer;
    const ruled = [isSecret, isPublic, isDeprecated, isOff(outer, 'env'), isOff(outer, 'flag')];
    for (const group of groupsOf(outer.shape).filter(({named}) => !inside.includes(named))) {
      const standing = [...ruled, group.rules.env, group.rules.flag].join();
      const same = cached(standings, group.named, () => new Map<string, Opening>());
      const opening = cached(same, standing, () => ({outer, group, inside}));
      opening.inside = opening.inside.filter(one => inside.includes(one));
      openings.add(opening);
    }
  }
  level.groups = new Set(standings.keys());
  return [...openings].filter(({group}) => !hasRunOut(level, group));
}

/**
 * Whether the outer levels that offer a group are too many for each to have been another one. So three
 * kinds of step that each have a next step get names three steps deep.
 */
function hasRunOut({outer}: Level, {named}: ShapeOf<'group'>): boolean {
  let offers = 0;
  const offered = new Set<unknown>([named]);
  for (let next = outer; next; next = next.outer) {
    if (!next.groups?.has(named)) continue;
    offers++;
    for (const group of next.groups) offered.add(group);
  }
  return offers >= offered.size;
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

function partsOfForm(form: Shape): unknown {
  return form.kind === 'group' ? form.named : form.sample;
}

/** Alternatives may share a group. */
export function distinctGroups(groups: Array<ShapeOf<'group'>>): Array<ShapeOf<'group'>> {
  return [...new Map(groups.map(group => [group.named, group])).values()];
}

/** Whether a form of an option is also a form of one that the option is inside. */
export function comesRound({outer}: Listed, form: Shape): boolean {
  for (let next = outer; next; next = next.outer)
    if (formsOf(next.shape).some(one => partsOfForm(one) === partsOfForm(form))) return true;
  return false;
}

export function isOpenGroup({shapes}: Settable): boolean {
  return shapes.flatMap(groupsOf).some(({rules, rest}) => rules.open && !rest);
}

/** An option that the example lacks, if this is an open group. It is text, since nothing tells its type. */
export function otherIn(holder: Settable, name: string): Settable | undefined {
  if (!isOpenGroup(holder) || name === '' || holder.target) return undefined;
  return {...holder, path: [...holder.path, name], shapes: [shapeOf(null)], isOther: true};
}
