import {messages} from '../calls/bundles';
import type {OpenedSource} from '../formats/format';
import {Excerpts} from '../issues/places/excerpts';
import {joinWords, oneLine, quotedPath, safeText, withoutCommands} from '../issues/text';
import {groupsOf, isFreeForm} from '../shape/forms';
import {shapesAt, shapesInside} from '../shape/navigate';
import type {Shape, ShapeOf} from '../shape/shape';
import {groupsFor} from '../shape/tags';
import {LIMITS} from '../support/limits';
import {
  attempt,
  cached,
  hasOwn,
  isObject,
  isSamePath,
  type Key,
  type Path,
  valueAt,
} from '../support/objects';
import type {Origin, Source} from '../support/source';
import {isCommentKey, isGroup} from '../support/values';
import {TreeIndex} from '../text/tree';
import type {Gathered} from './gather';
import {configOf, type Setting, settingAt} from './merge';
import {optionAt} from './options';

/** Longer values would push every other row's source off the screen. */
const WIDEST_COLUMN = 40;

export function explainSettings({top, gathering}: Gathered, config: unknown): string {
  const {settings, notes} = gathering;
  const secrets = new (messages().Secrets)(settings, gathering.secrets);
  const placeOf = placer();
  const rows: Array<[name: string, value: string, source: string]> = [];

  function visit(
    path: Path,
    shapes: Array<Shape>,
    value: unknown,
    enclosing: Array<unknown>,
  ): void {
    const groups =
      value === undefined || isGroup(value) ? groupsFor(shapes, key => valueAt(value, [key])) : [];
    const names = namesIn(groups, value).filter(name => !isCommentKey(name, path.length === 0));
    const isRound = groups.some(({named}) => enclosing.includes(named));
    if (
      names.length > 0 &&
      (!isRound || value !== undefined) &&
      path.length < LIMITS.sampleLevels &&
      rows.length < LIMITS.listedOptions
    ) {
      for (const name of names)
        visit(
          [...path, name],
          groups.flatMap(group => shapesAt(group, [name])),
          attempt(() => valueAt(value, [name]), undefined),
          [...enclosing, ...groups.map(({named}) => named)],
        );
      return;
    }
    const oldNames = gathering.options.filter(
      ({target}) => target && isSamePath(target.path, path),
    );
    const [setting] = [path, ...oldNames.map(old => old.path)]
      .flatMap(one => settingAt(top, one) ?? [])
      .filter(one => one.value != null || value === null);
    if (value === undefined && optionAt(gathering.options, path)?.isDeprecated) return;
    const shown = (one: unknown): string =>
      oneLine(messages().printValue(declaredPart(one, shapes), secrets.at(path, config)));
    const overridden = [];
    for (const old of overriddenAt(top, path, setting))
      if (old.value != null)
        overridden.push(`${shown(configOf(old, []))} from ${placeOf(old.origin)}`);
    const source = setting ? placeOf(setting.origin) : 'default';
    const over = overridden.length > 0 ? `, overriding ${joinWords(overridden, 'and')}` : '';
    rows.push([
      quotedPath(path).slice(1, -1),
      ...(value === undefined
        ? (['', 'not set'] as const)
        : ([shown(value), source + over] as const)),
    ]);
  }

  visit([], [settings.root], config, []);
  const [names, values] = [0, 1].map(column =>
    Math.min(Math.max(...rows.map(row => row[column]?.length ?? 0)), WIDEST_COLUMN),
  ) as [number, number];
  // Without these, the defaults would pass for all that there is.
  const failures = notes.flatMap(note =>
    note.kind === 'unreadableFile' ? [`\n${note.issue.message}`] : [],
  );
  const lines = [
    ...rows.map(
      ([name, value, source]) => `${name.padEnd(names)}  ${value.padEnd(values)}  ${source}`,
    ),
    ...failures,
  ];
  return withoutCommands(lines.join('\n'));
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

function namesIn(groups: Array<ShapeOf<'group'>>, value: unknown): Array<string> {
  const takesAnyKey = groups.some(group => group.rest || isFreeForm(group));
  return [
    ...new Set([
      ...groups.flatMap(({named}) => Object.keys(named)),
      ...(takesAnyKey ? Object.keys(value ?? {}) : []),
    ]),
  ];
}

/** A value without the keys that the example lacks. */
function declaredPart(value: unknown, shapes: Array<Shape>, depth = 0): unknown {
  const groups = shapes.flatMap(groupsOf);
  const inside = (key: Key): unknown =>
    declaredPart(
      valueAt(value, [key]),
      shapes.flatMap(shape => shapesInside(shape, key)),
      depth + 1,
    );
  if (depth > 5 || shapes.length === 0) return depth > 5 && isObject(value) ? '…' : value;
  if (Array.isArray(value)) return value.slice(0, 100).map((_, index) => inside(index));
  if (!isGroup(value) || groups.length === 0) return value;
  return Object.fromEntries(
    namesIn(groups, value).flatMap(name => (hasOwn(value, name) ? [[name, inside(name)]] : [])),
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
