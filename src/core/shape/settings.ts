import {type Rename, renameOf} from '../example/renamed-to';
import {denylistOf, isTurnedOff, workerRule} from '../jest-compat/options';
import {hostMistake} from '../support/host-mistake';
import {LIMITS} from '../support/limits';
import {isObject, keysOf} from '../support/objects';
import type {DeprecatedOptions, ValidationOptions} from '../support/options';
import {typeOf} from '../support/values';
import {formsOf} from './forms';
import {shapeOf} from './read';
import type {Shape} from './shape';

/** The host's options, as the walk needs them. */
export interface Settings {
  options: ValidationOptions<unknown>;
  root: Shape;
  returnsConfig: boolean;
  strict: boolean;
  /** `severity: 'warning'` */
  onlyWarns: boolean;
  /** Where `Spot.deep` starts from. */
  deep: boolean;
  partial: boolean;
  /** Only `skipsInsides` reads it. */
  recursive: boolean;
  condition: ValidationOptions['condition'];
  allow: ReadonlyArray<string | RegExp>;
  denylist: ReadonlyArray<string>;
  deprecations?: DeprecatedOptions;
  /** The entries of `deprecations` that are `renamedTo`. */
  renames?: Map<string, Rename>;
  /** Of each severity. */
  mostIssues: number;
  /** The denylisted and deprecated paths that lie below the top level. */
  nestedPaths: ReadonlyArray<string>;
}

/** @param caller The public function that was called. Only `validate` keeps jest-validate's ways. */
export function settingsOf(options: ValidationOptions<unknown>, caller: string): Settings {
  if (!isObject(options))
    throw hostMistake(`${caller}() needs an options object with an exampleConfig.`);
  const returnsConfig = caller !== 'validate';
  const {deprecatedConfig, condition, allow} = options;
  const denylist = denylistOf(options);
  const deprecations =
    isObject(deprecatedConfig) && !isTurnedOff(options, 'deprecate') ? deprecatedConfig : undefined;
  const nestedPaths: Array<string> = [];
  let renames: Settings['renames'];
  for (const path of denylist)
    if (typeof path === 'string' && path.includes('.')) nestedPaths.push(path);
  for (const name of deprecations ? keysOf(deprecations) : []) {
    if (name.includes('.')) nestedPaths.push(name);
    const rename = renameOf(deprecations?.[name]);
    if (rename) (renames ??= new Map()).set(name, rename);
  }
  const checksTypes = !isTurnedOff(options, 'condition');
  const fixedTypes = checksTypes && !isTurnedOff(options, 'error') ? workerRule : undefined;
  const root = shapeOf(options.exampleConfig, {
    fixedTypes,
    countsNull: options.allowNull === false,
  });
  if (returnsConfig && !canBeRoot(root))
    throw hostMistake(
      `${caller}() needs options.exampleConfig, an object with an example of each option.`,
    );
  return {
    options,
    root,
    returnsConfig,
    onlyWarns: options.severity === 'warning',
    strict: Boolean(options.strict),
    deep: options.deep ?? returnsConfig,
    partial: Boolean(options.partial),
    recursive: !('recursive' in options) || Boolean(options.recursive),
    condition: checksTypes ? condition : () => true,
    // A host may have had a setting of its own by this name, which jest-validate hands to handlers.
    allow: Array.isArray(allow)
      ? allow.filter(rule => typeof rule === 'string' || typeOf(rule) === 'regexp')
      : [],
    denylist,
    deprecations,
    renames,
    mostIssues: LIMITS.issues,
    nestedPaths,
  };
}

export function canBeRoot(shape: Shape): boolean {
  return (
    shape.kind === 'group' ||
    shape.isMarked ||
    (shape.kind === 'either' && formsOf(shape).some(({sample}) => isObject(sample)))
  );
}

export function isAllowed({allow}: Pick<Settings, 'allow'>, name: string): boolean {
  return allow.some(rule => (typeof rule === 'string' ? rule === name : name.search(rule) >= 0));
}
