// The host's options and its example, read as jest-validate reads them. Only `validate` comes here.
import {hasTypeOf} from '../condition';
import {isRemoval, renameOf} from '../example/deprecation';
import {asMarker, isAlternatives} from '../example/marker';
import {deprecationKey} from '../shape/deprecations';
import {dialectOf} from '../shape/dialect';
import {formsOf} from '../shape/forms';
import {changed, shapeOf} from '../shape/read';
import {assertOptions, type Settings, settingsFor} from '../shape/settings';
import type {Shape} from '../shape/shape';
import {hasOwn, isObject} from '../support/objects';
import type {ValidationOptions} from '../support/options';
import {isGroup} from '../support/values';
import type {Behaviour} from '../walk/behaviour';
import type {Spot} from '../walk/spot';
import {reject, type Walk} from '../walk/state';
import {visitInsides} from '../walk/visit';
import type * as Words from './workers-words';

export type Handler = 'condition' | 'deprecate' | 'error' | 'unknown';

/** A handler given as `undefined` is not absent: it turns its check off. */
export function isTurnedOff(options: ValidationOptions<unknown>, handler: Handler): boolean {
  return typeof options[handler] !== 'function' && handler in options;
}

export function jestSettingsOf(options: ValidationOptions<unknown>): Settings {
  assertOptions(options, 'validate');
  const {exampleConfig, deprecatedConfig} = options;
  const deprecations =
    isObject(deprecatedConfig) && !isTurnedOff(options, 'deprecate') ? deprecatedConfig : undefined;
  const checksTypes = !isTurnedOff(options, 'condition');
  const checksWorkers = checksTypes && !isTurnedOff(options, 'error');

  const dialect = dialectOf(options);
  dialect.isDeep = options.deep ?? false;
  dialect.isRecursive = !('recursive' in options) || Boolean(options.recursive);
  dialect.isLenient = true;
  if (!checksTypes) dialect.accepts = () => true;
  dialect.adapt = (shape, name, group) => {
    const entry = deprecationKey(deprecations, group, name);
    const advice = entry === undefined ? undefined : deprecations?.[entry];
    if (entry !== undefined && !renameOf(advice) && !isRemoval(advice))
      return asLeaf(shape, visitDeprecated);
    const isWorkers = name === 'maxWorkers' && hasOwn(group.named, name) && isPlain(shape);
    return isWorkers && checksWorkers && !group.demands().includes(name)
      ? asLeaf(shape, visitWorkers)
      : shape;
  };

  // At the top, any object holds options: an array, or an instance with a `toStringTag`.
  const isReadable = isGroup(exampleConfig) || isAlternatives(exampleConfig);
  const root = shapeOf(isReadable ? exampleConfig : {...(exampleConfig as object)}, dialect);
  const settings = settingsFor(root, options, deprecations);
  settings.returnsConfig = false;
  return settings;
}

/** Whether it is no marker, apart from jest-validate's own `multipleValidOptions`. */
export function isPlain(shape: Shape): boolean {
  return [shape, ...formsOf(shape)].every(
    form => form.ruleSets.length === 0 && !form.isAsIs && !asMarker(form.sample),
  );
}

function asLeaf(shape: Shape, visit: Behaviour['visit']): Shape {
  return changed(shape, {isLenient: true, behaviour: {...shape.behaviour, visit}});
}

/** A key of `deprecatedConfig` takes anything, but a group under it is still walked. */
function visitDeprecated(walk: Walk, spot: Spot, shape: Shape): unknown {
  const {value} = spot;
  // jest-validate also takes an array's indexes for options here, which must never be an error.
  const holdsNames = isGroup(value) || (isObject(value) && !walk.settings.strict);
  return holdsNames && shape.kind === 'group' && !shape.rest
    ? visitInsides(walk, spot, shape)
    : value;
}

const words = (): unknown => (require('./workers-words') as typeof Words).wordWorkers;

/** Jest relies on `maxWorkers` taking a string or a number whatever the type of its example. */
function visitWorkers(walk: Walk, spot: Spot, shape: Shape): unknown {
  const {value} = spot;
  const isTaken =
    ['string', 'number'].includes(typeof value) ||
    (value === null && (!shape.countsNull || hasTypeOf(shape, null)));
  return isTaken ? value : reject(walk, spot, shape, {words});
}
