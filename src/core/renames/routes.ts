import type {Rename} from '../example/deprecation';
import {everyShape, shapesAt} from '../shape/navigate';
import {shapeOf} from '../shape/read';
import type {Settings} from '../shape/settings';
import type {Shape} from '../shape/shape';
import {hostMistake} from '../support/host-mistake';
import {hasKey, hasOwn, type Path} from '../support/objects';

/** A `renamedTo` entry as it applies inside one group, followed to the end of its chain. */
export interface Route {
  entry: string;
  from: Array<string>;
  to: Array<string>;
  converts: Array<NonNullable<Rename['convert']>>;
  /** What the value has to be before it is converted, if a rename on the way says so. */
  old: Shape | undefined;
  hops: number;
}

/**
 * The renames that apply inside the group at a dotted path (`''` or, say, `'db.'`). Newer names
 * come first and so win, and an option comes before the group that holds it.
 */
export function routesIn(settings: Settings, container: Shape, prefix: string): Array<Route> {
  const group = container.kind === 'group' ? container.named : {};
  const split = (path: string): Array<string> => (hasOwn(group, path) ? [path] : path.split('.'));
  const leadsTo = (path: string): boolean =>
    namesAnOption(settings, container, prefix, split(path));
  const routes: Array<Route> = [];
  for (const entry of settings.renames?.keys() ?? []) {
    const {target, ...chain} = followChain(settings, entry);
    const isBare = !entry.includes('.');
    const from = isBare ? entry : entry.startsWith(prefix) ? entry.slice(prefix.length) : undefined;
    const inside = target.startsWith(prefix) ? target.slice(prefix.length) : undefined;
    // A bare name matches at any depth, but there it may only move within its own group.
    const beside = (): string | undefined =>
      isBare && declares(container, split(target)) ? target : undefined;
    const to = inside !== undefined && leadsTo(inside) ? inside : beside();
    if (from !== undefined && to !== undefined && from !== to) {
      routes.push({entry, from: split(from), to: split(to), ...chain});
    }
  }
  return routes.sort((a, b) => a.hops - b.hops || b.from.length - a.from.length);
}

function followChain(
  {renames}: Settings,
  entry: string,
): {target: string} & Pick<Route, 'converts' | 'old' | 'hops'> {
  const renamed = [...(renames?.keys() ?? [])];
  const renameAt = (name: string): Rename => renames?.get(name) as Rename;
  const converts = [];
  let target = entry;
  let old;
  for (let hops = 0; hops <= renamed.length; hops++) {
    const path = target;
    const holdsIt = (name: string): boolean =>
      path.startsWith(`${name}.`) && !renameAt(name).target.startsWith(`${name}.`);
    const next = renamed.includes(path) ? path : renamed.find(holdsIt);
    if (next === undefined) return {target, converts, old, hops};
    const rename = renameAt(next);
    if (rename.oldExample !== undefined && next === path && converts.length === 0)
      old ??= shapeOf(rename.oldExample);
    if (rename.convert && next === path) converts.push(rename.convert);
    target = rename.target + path.slice(next.length);
  }
  throw hostMistake(`the renames that start at "${entry}" go round in a circle.`);
}

function namesAnOption(settings: Settings, container: Shape, prefix: string, path: Path): boolean {
  const dotted = path.join('.');
  const unchecked = container.kind === 'group' ? container.unchecked() : [];
  return (
    shapesAt(container, path).length > 0 ||
    hasKey(settings.deprecations ?? {}, prefix + dotted) ||
    unchecked.some(name => `${dotted}.`.startsWith(`${name}.`))
  );
}

/** Unlike a free-form group or a map, which take any name, this one spells it out. */
function declares(container: Shape, path: Array<string>): boolean {
  return (
    container.kind === 'group' &&
    hasOwn(container.named, path[0] as string) &&
    shapesAt(container, path).length > 0
  );
}

/** Throws if a rename applies neither at the top nor in any group of the example. */
export function assertLeadsSomewhere(settings: Settings, entry: string): void {
  const {target} = followChain(settings, entry);
  const path = target.split('.');
  if (everyShape(settings.root).some(shape => declares(shape, path))) return;
  throw hostMistake(`"${entry}" is renamed to "${target}", which is no option of the example.`);
}
