import {
  joinWords,
  oneLine,
  printValue,
  quotedPath,
  safeText,
  withoutCommands,
} from '../core/issues';
import {formatValue} from '../core/print';
import {Secrets} from '../core/secrets';
import {
  ANY_KEY,
  groupsOf,
  isClosed,
  type Listed,
  listedIn,
  listedTop,
  type Settings,
  type Shape,
  shapeOf,
  type ShapeOf,
  shapesInsideAny,
} from '../core/shape';
import {
  attempt,
  cached,
  groupBy,
  hasOwn,
  isCommentKey,
  isGroup,
  isObject,
  isSamePath,
  type Key,
  LIMITS,
  type Path,
  valueAt,
} from '../core/support';
import type {OpenedSource} from '../syntax/formats/format';
import {Excerpts} from '../syntax/frames/excerpts';
import {hiddenIn} from '../syntax/frames/hidden';
import {FILE_LIMITS} from '../syntax/text/limits';
import type {Origin, Source} from '../syntax/text/source';
import {TreeIndex} from '../syntax/text/tree';
import type {Gathered} from './gather';
import {configOf, groupsFor, type Setting, settingAt} from './merge';
import {comesRound, distinctGroups, type Settable} from './settable';

/** Longer values would push every other row's source off the screen. */
const WIDEST_COLUMN = 40;

type Row = [name: string, value: string, source: string];

/** An option that gets a row: one of the catalogue, or an entry that the config gives a map. */
interface Leaf {
  path: Path;
  variants: Array<Listed>;
  value: unknown;
}

function leavesIn(settings: Settings, outer: Leaf, leaves: Array<Leaf> = []): Array<Leaf> {
  const {path, variants, value} = outer;
  const shapes = variants.map(({shape}) => shape);
  const groups =
    value === undefined || attempt(() => isGroup(value))
      ? distinctGroups(groupsFor(shapes, key => attempt(() => valueAt(value, [key]))))
      : [];
  const names = namesToList(groups, value).filter(
    name => !isCommentKey(name, {isTopLevel: path.length === 0}),
  );
  const isRound =
    value === undefined && groups.some(group => comesRound(variants[0] as Listed, group));
  const isPastLimit =
    path.length >= LIMITS.sampleLevels || leaves.length >= FILE_LIMITS.listedOptions;
  if (names.length === 0 || isRound || isPastLimit) {
    leaves.push(outer);
    return leaves;
  }
  const listed = groups.flatMap(group => listedIn(settings, variants[0] as Listed, group));
  const byKey = groupBy(listed, inner => inner.path.at(-1));
  for (const name of names) {
    const inside = byKey.get(name) ?? byKey.get(ANY_KEY) ?? [listedTop(shapeOf(null))];
    const own = attempt(() => valueAt(value, [name]));
    leavesIn(settings, {path: [...path, name], variants: inside, value: own}, leaves);
  }
  return leaves;
}

function rowsOf({top, gathering, source}: Gathered, config: unknown): Array<Row> {
  const {settings} = gathering;
  const secrets = new Secrets(settings, hiddenIn(source));
  const placeOf = placer();
  const renamed = gathering.options.filter(({target}) => target);
  const whole = {path: [], variants: [listedTop(settings.root)], value: config};

  return leavesIn(settings, whole).flatMap(({path, variants, value}): Array<Row> => {
    const name = quotedPath(path).slice(1, -1);
    const empty = gathering.passedOver
      .filter(({option}) => isSamePath((option.target ?? option).path, path))
      .map(({origin}) => `, passing over the empty ${placeOf(origin)}`)
      .join('');
    if (value === undefined)
      return variants.every(one => one.isDeprecated) ? [] : [[name, '', `not set${empty}`]];

    const oldNames = renamed.filter(({target}) => isSamePath((target as Settable).path, path));
    const setting = [path, ...oldNames.map(old => old.path)]
      .flatMap(one => settingAt(top, one) ?? [])
      .find(one => one.value != null || value === null);
    const shapes = variants.map(({shape}) => shape);
    const shown = (one: unknown): string =>
      oneLine(
        printValue(
          attempt(() => declaredPart(one, shapes), one),
          secrets.at(path, config),
          formatValue,
        ),
      );
    const overridden = overriddenAt(top, path, setting)
      .filter(old => old.value != null)
      .map(old => `${shown(configOf(old, []))} from ${placeOf(old.origin)}`);
    const over = overridden.length > 0 ? `, overriding ${joinWords(overridden, 'and')}` : '';
    return [[name, shown(value), (setting ? placeOf(setting.origin) : 'default') + over + empty]];
  });
}

export function explainSettings(gathered: Gathered, config: unknown): string {
  const {notes} = gathered.gathering;
  const rows = rowsOf(gathered, config);
  const [names, values] = [0, 1].map(column =>
    Math.min(Math.max(...rows.map(row => row[column]?.length ?? 0)), WIDEST_COLUMN),
  ) as [number, number];
  // Without these, the defaults would pass for all that there is.
  const failures = notes.flatMap(note =>
    note.kind === 'unreadableFile' ? [`\n${note.issue.message}`] : [],
  );
  const lines = rows.map(
    ([name, value, from]) => `${name.padEnd(names)}  ${value.padEnd(values)}  ${from}`,
  );
  return withoutCommands([...lines, ...failures].join('\n'));
}

/** What stood at a path before, also in a group that was replaced whole. */
function overriddenAt(top: Setting, path: Path, own: Setting | undefined): Array<Setting> {
  const before = (setting: Setting | undefined): Array<Setting> =>
    setting?.overrode ? [setting.overrode, ...before(setting.overrode)] : [];
  const inGroups = path.flatMap((_, length) =>
    before(settingAt(top, path.slice(0, length))).flatMap(
      group => settingAt(group, path.slice(length)) ?? [],
    ),
  );
  return [...before(own), ...inGroups];
}

function namesToList(groups: Array<ShapeOf<'group'>>, value: unknown): Array<string> {
  const takesAnyKey = groups.some(group => !isClosed(group));
  const declared = groups.flatMap(({named}) => Object.keys(named));
  return [...new Set(declared.concat(takesAnyKey ? Object.keys(value ?? {}) : []))];
}

/** A value without the keys that the example lacks. */
function declaredPart(value: unknown, shapes: Array<Shape>, depth = 0): unknown {
  const groups = shapes.flatMap(groupsOf);
  const shapesAt = (key: Key): Array<Shape> => shapesInsideAny(shapes, key);
  const inside = (key: Key): unknown =>
    declaredPart(valueAt(value, [key]), shapesAt(key), depth + 1);
  if (depth > 5 || shapes.length === 0) return depth > 5 && isObject(value) ? '…' : value;
  if (Array.isArray(value)) return value.slice(0, 100).map((_, index) => inside(index));
  if (!isGroup(value) || groups.length === 0) return value;
  return Object.fromEntries(
    namesToList(groups, value).flatMap(name => (hasOwn(value, name) ? [[name, inside(name)]] : [])),
  );
}

/** Says where a value was typed. Each file is opened once. */
function placer(): (origin: Origin | undefined) => string {
  const opened = new Map<Source, OpenedSource & {lines: Excerpts}>();
  const tree = new TreeIndex();
  return origin => {
    const {source = 'a layer with no name', path = [], spelling} = origin ?? {};
    if (typeof source === 'string') return safeText(source);
    const {file, at, document, lines} = cached(opened, source, () => {
      const one = source['~open']() as OpenedSource;
      return {...one, lines: new Excerpts(one.document?.text ?? '')};
    });
    const key = document && tree.at(document.root, [...at, ...path])?.entry?.key;
    return safeText(
      `${file}${key ? `:${lines.positionOf(key.start).line}` : ''}${spelling ? ` (${spelling.name})` : ''}`,
    );
  };
}
