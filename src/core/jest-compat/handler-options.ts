import {takesTypeOf} from '../condition';
import {Describer} from '../issues/describer';
import {bulleted, TITLES} from '../print/classic';
import {dialectOf} from '../shape/dialect';
import {groupsOf} from '../shape/forms';
import {shapesInside} from '../shape/navigate';
import {shapeOf} from '../shape/read';
import type {Settings} from '../shape/settings';
import type {Container, Shape, ShapeOf} from '../shape/shape';
import type {Issue} from '../support/issue';
import {hasKey, type Path, valueAt} from '../support/objects';
import type {MessageOptions, ValidationOptions} from '../support/options';
import type {Finding} from '../walk/finding';
import {reviewed} from '../walk/marks';
import {rootSpot, type Spot, spotInside} from '../walk/spot';
import {type Handler, jestSettingsOf} from './settings';

/** Where our own messages go. */
export interface Outlet extends Pick<Settings, 'formatValue'> {
  warn(issue: Issue, options: ValidationOptions): void;
  errorOf(errors: Array<Issue>, options: MessageOptions, warnings?: Array<Issue>): Error;
}

const IS_DEFAULT = Symbol('default handler');

/** A host may pass the options that a handler got back to `validate`. */
export function isDefaultHandler(handler: object): boolean {
  return IS_DEFAULT in handler;
}

/** Retraces the walk's way to an option, for a handler that is called with just its path. */
function spotAt(settings: Settings, path: Path, holder: unknown, group: Shape, name: string): Spot {
  let spot = rootSpot(settings, undefined);
  for (const key of path) {
    spot.container = spot.declared as Container;
    spot = spotInside(spot, key, undefined, shapesInside(spot.declared, key)[0]);
  }
  Object.assign(spot, {value: holder, declared: group, container: group});
  return spotInside(spot, name, valueAt(holder, [name]), shapesInside(group, name)[0]);
}

/** What `validate` does by itself, as functions that a host's own handler can call. */
function defaultHandlers({
  warn,
  errorOf,
  formatValue,
}: Outlet): Required<Pick<ValidationOptions, Handler>> {
  const issueOf = (settings: Settings, finding: Finding): Issue =>
    new Describer({...settings, formatValue}).describe(finding);
  return {
    condition: (value, example) => value == null || takesTypeOf(shapeOf(example), value),
    deprecate(config, entry, deprecations, options) {
      if (!hasKey(deprecations, entry)) return false;
      const settings = {...jestSettingsOf(options), deprecations};
      const spot = spotAt(settings, [], config, settings.root, entry);
      warn(issueOf(settings, {kind: 'deprecatedKey', severity: 'warning', spot, entry}), options);
      return true;
    },
    error(name, value, example, options, path = []) {
      const settings = jestSettingsOf(options);
      const spot = spotAt(
        settings,
        path,
        {[name]: value},
        jestSettingsOf({...options, exampleConfig: {[name]: example}}).root,
        name,
      );
      const issue = issueOf(settings, {
        kind: 'type',
        severity: 'error',
        spot,
        shape: spot.declared,
      });
      throw errorOf([issue], options);
    },
    unknown(config, example, name, options, path = []) {
      const settings = jestSettingsOf(options);
      const group =
        groupsOf(jestSettingsOf({...options, exampleConfig: example ?? {}}).root)[0] ??
        (shapeOf({}) as ShapeOf<'group'>);
      const spot = spotAt(settings, path, config, group, name);
      const finding = reviewed({kind: 'unknown', severity: 'warning', spot, group});
      if (finding) warn(issueOf(settings, finding), options);
    },
  };
}

/** The options as handlers get them: each absent one filled in, the default handlers too. */
export function filledOptions(
  options: ValidationOptions<unknown>,
  outlet: Outlet,
): ValidationOptions {
  const {condition, deprecate, error, unknown} = defaultHandlers(outlet);
  for (const handler of [deprecate, error, unknown])
    Object.defineProperty(handler, IS_DEFAULT, {value: true});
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
    recursiveDenylist: ['//', ...dialectOf(options).denylist],
    title: options.title ?? defaults.title,
  };
}
