import {overrulesNull, type Settings, type Shape, shapesAt} from '../core/shape';
import {isGroup, type Path, type SourceFile} from '../core/support';
import type {OpenedSource} from '../syntax/formats/format';
import type * as Frames from '../syntax/frames';
import {FILE_LIMITS} from '../syntax/text/limits';
import {type Note, notesIn, type Origin, type Source} from '../syntax/text/source';
import {dataLayer} from './data';
import {Gathering, NOWHERE} from './gathering';
import {configOf, type Setting, settingAt} from './merge';
import type * as Notes from './notes';
import {optionAt} from './settable';
import type {DeferredLayer, Layer} from './types';

export function deferred(
  read: (gathering: Gathering) => Setting | undefined,
  help?: DeferredLayer['~help'],
): DeferredLayer {
  return {'~read': read, '~help': help};
}

export interface Gathered {
  config: unknown;
  source: Source;
  top: Setting;
  gathering: Gathering;
}

/** Reads and merges the layers into one config, with a source that knows where each value came from. */
export function gather(
  layers: ReadonlyArray<Layer>,
  settings: Settings,
  onAsked?: Gathering['onAsked'],
): Gathered {
  const gathering = new Gathering(settings, onAsked);
  const read = layers.flatMap(layer =>
    '~read' in layer
      ? ((layer['~read'](gathering as never) as Setting | undefined) ?? [])
      : given(layer, gathering),
  );
  const ofFiles = read.flatMap(({origin}) =>
    notesIn(origin?.source).map(note => ({
      ...note,
      origin: {source: origin?.source, path: note.path},
    })),
  );
  // A layer that is no group of options can't be merged, and must not be hidden by the next.
  const top =
    read.find(({value, rethrow}) => rethrow || !isGroup(value)) ?? gathering.mergeAll(read);
  const {notes, secrets, merger} = gathering;
  if (merger.merges > FILE_LIMITS.aliasedValues)
    notes.push({kind: 'tooMany', severity: 'error', origin: NOWHERE, path: []});

  const originOf = (path: Path): Origin => originIn(top, path, gathering);
  // What a file says of a value counts only where no later layer has replaced that.
  const standing = [
    ...ofFiles.filter(({path}) => path.length === 0),
    ...ofFiles.filter(
      ({path, origin}) => path.length > 0 && originOf(path).source === origin.source,
    ),
  ];
  for (const note of standing) notes.push(note);
  if (merger.hasNulls) noteNulls(gathering, top, []);
  for (const note of notes) {
    // What a later layer has replaced does not reach the host.
    if (note.severity === 'misread' && isOverridden(note, top)) note.severity = 'warning';
    if (note.severity === 'strict' && note.origin?.strict !== undefined)
      note.severity = note.origin.strict ? 'error' : 'warning';
  }
  const source: Source = {
    '~placerFor': call =>
      (require('./notes') as typeof Notes).layersPlacer(source, call, gathering),
    '~reviewerFor': (...call) =>
      notes.length > 0
        ? (require('../syntax/frames') as typeof Frames).reviewerOf(notes, ...call)
        : undefined,
    '~open': () => undefined,
    '~notes': notes,
    '~secrets': secrets,
    '~originOf': originOf,
    '~areTogether': (a, b) => originOf(a).source === originOf(b).source,
    '~isStrictAt': path => {
      const setting = settingAt(top, path);
      return setting && isStrict(setting, settings.strict);
    },
  };
  return {config: configOf(top, [settings.root]), source, top, gathering};
}

function originIn(top: Setting, path: Path, gathering: Gathering): Origin {
  for (let length = path.length; length >= 0; length--) {
    const setting = settingAt(top, path.slice(0, length));
    // An option that is missing from a group could have come from anywhere.
    if (setting && length < path.length && optionAt(gathering.options, path)) break;
    if (setting?.origin)
      return setting.origin.spelling
        ? setting.origin
        : {...setting.origin, path: [...setting.origin.path, ...path.slice(length)]};
    if (setting) break;
  }
  return NOWHERE;
}

function isOverridden({path, origin}: Note, top: Setting): boolean {
  for (let old = settingAt(top, path)?.overrode; old; old = old.overrode)
    if (old.origin === origin) return true;
  return false;
}

function noteNulls(gathering: Gathering, setting: Setting, path: Path): void {
  const {settings, notes} = gathering;
  const {nulledAt: origin, options = []} = setting;
  const shapes = origin ? shapesAt(settings.root, path) : [];
  const value = origin && configOf(setting, shapes);
  // Inside `{}`, only the value tells a group.
  const isRefused = (shape: Shape): boolean =>
    overrulesNull(value, shape, settings) && !(shape.kind === 'any' && isGroup(value));
  if (shapes.some(isRefused)) notes.push({kind: 'null', severity: 'misread', origin, path});
  for (const [name, inner] of options) noteNulls(gathering, inner, [...path, name]);
}

/** Whether any layer that has this setting refuses unknown names. */
function isStrict({origin, options, overrode}: Setting, byDefault: boolean): boolean {
  const others = [...(origin ? [] : (options?.values() ?? [])), ...(overrode ? [overrode] : [])];
  return (origin && (origin.strict ?? byDefault)) || others.some(one => isStrict(one, byDefault));
}

function given(layer: Exclude<Layer, DeferredLayer>, gathering: Gathering): Setting {
  const {source} = layer;
  const nameOf = (file: SourceFile): string => (file['~open']() as OpenedSource).file;
  if (source)
    gathering.ways.push(() => ({
      preposition: 'in',
      names: [typeof source === 'string' ? source : nameOf(source)],
    }));
  return dataLayer(layer, gathering);
}
