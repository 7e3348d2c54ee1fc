import {defaultCondition} from '../example/conditions';
import {examplesInside} from '../example/navigate';
import type {Group, Path} from '../objects';
import {hasKey, valueAt} from '../objects';
import type {DeprecatedOptions, ValidationOptions} from '../options';
import type {Settings} from '../walk/settings';
import {denylistOf, settingsOf} from '../walk/settings';
import type {Spot} from '../walk/spot';
import {rootSpot, spotInside} from '../walk/spot';
import {errorOf, warn} from './deliver';
import {Describer} from './describer';
import {bulleted, TITLES} from './render';

/** Retraces the walk's way to an option, for a handler that is called with just its path. */
function spotAt(
  settings: Settings,
  path: Path,
  holder: unknown,
  group: unknown,
  name: string,
): Spot {
  let spot = rootSpot(settings, undefined);
  for (const key of path) {
    spot.container = spot.declared;
    spot = spotInside(settings, spot, key, undefined, examplesInside(spot.declared, key)[0]);
  }
  Object.assign(spot, {value: holder, declared: group, container: group});
  return spotInside(settings, spot, name, valueAt(holder, [name]), valueAt(group, [name]));
}

/** What `validate` does by itself, as functions that a host's own handler can call. */
export const DEFAULT_HANDLERS: Required<
  Pick<ValidationOptions, 'condition' | 'deprecate' | 'error' | 'unknown'>
> = {
  condition: defaultCondition,
  deprecate(
    config: Group,
    name: string,
    deprecatedConfig: DeprecatedOptions,
    options: ValidationOptions,
  ): boolean {
    if (!hasKey(deprecatedConfig, name)) return false;
    const settings = {...settingsOf(options, false), deprecations: deprecatedConfig};
    const spot = spotAt(settings, [], config, options.exampleConfig, name);
    warn(
      new Describer(settings, false).describe({
        kind: 'deprecatedKey',
        severity: 'warning',
        spot,
        entry: name,
      }),
      options,
    );
    return true;
  },
  error(
    name: string,
    value: unknown,
    example: unknown,
    options: ValidationOptions,
    path: Path = [],
  ): never {
    const settings = settingsOf(options, false);
    const spot = spotAt(settings, path, {[name]: value}, {[name]: example}, name);
    throw errorOf(
      [new Describer(settings).describe({kind: 'type', severity: 'error', spot, example})],
      options,
    );
  },
  unknown(
    config: Group,
    group: Group,
    name: string,
    options: ValidationOptions,
    path: Path = [],
  ): void {
    const settings = settingsOf(options, false);
    const spot = spotAt(settings, path, config, group, name);
    warn(
      new Describer(settings).describe({kind: 'unknown', severity: 'warning', spot, group}),
      options,
    );
  },
};

/** The options as handlers get them: each absent one filled in, the default handlers too. */
export function filledOptions(options: ValidationOptions<unknown>): ValidationOptions {
  const {condition, deprecate, error, unknown} = DEFAULT_HANDLERS;
  const {exampleConfig} = options as ValidationOptions;
  const defaults = {
    comment: '',
    condition,
    deprecate,
    deprecatedConfig: {},
    error,
    exampleConfig,
    recursive: true,
    recursiveDenylist: [],
    title: Object.fromEntries(
      Object.entries(TITLES).map(([kind, title]) => [kind, bulleted(title)]),
    ),
    unknown,
  };
  return {
    ...defaults,
    ...(options as ValidationOptions),
    recursiveDenylist: ['//', ...denylistOf(options)],
    title: options.title ?? defaults.title,
  };
}
