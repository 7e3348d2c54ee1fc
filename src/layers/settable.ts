// The part of the catalogue that variables and flags reach, and their names.
import {
  everyShape,
  formsOf,
  groupsOf,
  isNamed,
  type Listed,
  listedIn,
  listedTop,
  optionsOf,
  type Route,
  routesIn,
  type Settings,
  type Shape,
  shapeOf,
  type ShapeOf,
} from '../core/shape';
import {cached, groupBy, isSamePath, LIMITS, type Path, startsWith} from '../core/support';
import {FILE_LIMITS} from '../syntax/text/limits';
import {flagName, variableStem} from '../syntax/text/spelt-names';

/** An option that a variable or a flag can set, over all the alternatives that have it. */
export interface Settable extends Pick<Listed, 'path' | 'isSecret' | 'isPublic' | 'isDeprecated'> {
  shapes: Array<Shape>;
  /** The rules that are `false`, on it or on a group above it. */
  lacks?: Record<'env' | 'flag', boolean>;
  /** For an old name, the option that it became. */
  target?: Settable;
  /** Its value would go through a `convert`, and nothing tells which type that expects. */
  needsOldExample?: boolean;
  /** The example lacks it, and the open group around it takes it. */
  isOther?: boolean;
}

/** A rename, by its paths from the top. */
type WholeRoute = Pick<Route, 'converts' | 'old'> & {from: Path; to: Path};

/** Every named option that is inside groups alone, outermost first, and then the old names. */
export function settableOptions(settings: Settings): Array<Settable> {
  const found: Array<Array<Listed>> = [[listedTop(settings.root)]];
  const routes: Array<WholeRoute> = [];
  for (const variants of found) {
    const {path} = variants[0] as Listed;
    if (found.length > FILE_LIMITS.listedOptions || path.length >= LIMITS.depth) break;
    const listed = groupsToOpen(variants).flatMap(({outer, group}) => {
      const dotted = path.map(key => `${key}.`).join('');
      for (const route of settings.renames ? routesIn(settings, group, dotted) : [])
        routes.push({...route, from: [...path, ...route.from], to: [...path, ...route.to]});
      return listedIn(settings, outer, group).filter(isNamed);
    });
    for (const same of groupBy(listed, ({name}) => name).values()) found.push(same);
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

interface Opening {
  outer: Listed;
  group: ShapeOf<'group'>;
}

/**
 * The groups that one path may be, each once for every standing that its alternatives give it. The
 * names end where a group repeats. JSON can still set what lies below.
 */
function groupsToOpen(variants: Array<Listed>): Array<Opening> {
  const standings = new Map<unknown, Map<string, Opening>>();
  for (const outer of variants) {
    const {isSecret, isPublic, isDeprecated} = outer;
    const ruled = [isSecret, isPublic, isDeprecated, isOff(outer, 'env'), isOff(outer, 'flag')];
    for (const group of groupsOf(outer.shape).filter(one => !comesRound(outer, one))) {
      const same = cached(standings, group.named, () => new Map<string, Opening>());
      cached(same, [...ruled, group.rules.env, group.rules.flag].join(), () => ({outer, group}));
    }
  }
  return [...standings.values()].flatMap(same => [...same.values()]);
}

function isOff({shape, form, outer}: Listed, rule: 'env' | 'flag'): boolean {
  const isOffHere = shape.rules[rule] === false || form?.rules[rule] === false;
  return isOffHere || (outer !== undefined && isOff(outer, rule));
}

/** The names that were renamed, and the deprecated ones that the example no longer has. */
function oldNames(
  {deprecations = {}, renames}: Settings,
  options: Array<Settable>,
  routes: Array<WholeRoute>,
): Array<Settable> {
  const unlisted = {shapes: [shapeOf(null)], isSecret: false, isDeprecated: true};
  const loose = (path: Path): Settable => ({...unlisted, path});
  const renamed = routes.flatMap(({from, to, converts, old}): Array<Settable> => {
    const target = optionAt(options, to) ?? loose(to);
    if (old) {
      const own = {...target, isDeprecated: true, path: from, shapes: [old], target};
      const inside = groupsOf(old)
        .flatMap(optionsOf)
        .map(([name, shape]) => {
          const isSecret = own.isSecret || shape.rules.secret === true;
          return {
            ...own,
            isSecret,
            path: [...from, name],
            shapes: [shape],
            target: loose([...to, name]),
          };
        });
      return [own, ...inside];
    }
    const moved = options.filter(({path}) => path.length > to.length && startsWith(path, to));
    return [target, ...moved].map(one => ({
      ...one,
      path: [...from, ...one.path.slice(to.length)],
      isDeprecated: true,
      target: one,
      needsOldExample: converts.length > 0,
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

/** Whether a form of an option refers to itself, and is also a form of one that the option is inside. */
export function comesRound({outer}: Listed, form: Shape): boolean {
  const isSame = (one: Shape): boolean => partsOfForm(one) === partsOfForm(form);
  for (let next = outer; next; next = next.outer)
    if (formsOf(next.shape).some(isSame)) return everyShape(form).slice(1).some(isSame);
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
