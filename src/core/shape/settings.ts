import {type Rename, renameOf} from '../example/deprecation';
import {isAlternatives} from '../example/marker';
import {hostMistake, OTHER_VERSION} from '../support/host-mistake';
import {LIMITS} from '../support/limits';
import {isObject, keysOf} from '../support/objects';
import type {DeprecatedOptions, ValidationOptions} from '../support/options';
import {isGroup, typeOf} from '../support/values';
import {dialectOf} from './dialect';
import {shapeOf} from './read';
import type {Shape} from './shape';

/** The host's options, as the walk needs them. */
export interface Settings {
  options: ValidationOptions<unknown>;
  root: Shape;
  /** Only `validate` hands the host no config. */
  returnsConfig: boolean;
  strict: boolean;
  /** `severity: 'warning'` */
  onlyWarns: boolean;
  partial: boolean;
  allow: ReadonlyArray<string | RegExp>;
  deprecations?: DeprecatedOptions;
  /** The entries of `deprecations` that are `renamedTo`. */
  renames?: Map<string, Rename>;
  /** Of each severity. */
  mostIssues: number;
  /** jest-validate's way to print a value. Only `validate` has it, and so brings pretty-format. */
  formatValue?: (value: unknown) => string;
}

/** @param caller The public function that was called. */
export function settingsOf(options: ValidationOptions<unknown>, caller: string): Settings {
  assertOptions(options, caller);
  if (!canBeRoot(options.exampleConfig))
    throw hostMistake(
      `${caller}() needs options.exampleConfig, an object with an example of each option.`,
    );
  const root = shapeOf(options.exampleConfig, dialectOf(options));
  return settingsFor(root, options, options.deprecatedConfig);
}

export function assertOptions(options: unknown, caller: string): void {
  if (!isObject(options))
    throw hostMistake(`${caller}() needs an options object with an exampleConfig.`);
}

export function settingsFor(
  root: Shape,
  options: ValidationOptions<unknown>,
  deprecatedConfig: DeprecatedOptions | undefined,
): Settings {
  const {allow} = options;
  const deprecations = isObject(deprecatedConfig) ? deprecatedConfig : undefined;
  let renames: Settings['renames'];
  for (const name of deprecations ? keysOf(deprecations) : []) {
    const rename = renameOf(deprecations?.[name]);
    if (rename && !rename.visitGroup) throw hostMistake(`a renamedTo() ${OTHER_VERSION}`);
    if (rename) (renames ??= new Map()).set(name, rename);
  }
  return {
    options,
    root,
    returnsConfig: true,
    onlyWarns: options.severity === 'warning',
    strict: Boolean(options.strict),
    partial: Boolean(options.partial),
    // A host may have had a setting of its own by this name, which jest-validate hands to handlers.
    allow: Array.isArray(allow)
      ? allow.filter(rule => typeof rule === 'string' || typeOf(rule) === 'regexp')
      : [],
    deprecations,
    renames,
    mostIssues: LIMITS.issues,
  };
}

export function canBeRoot(example: unknown): boolean {
  return isAlternatives(example) ? example.some(isObject) : isGroup(example);
}

export function isAllowed({allow}: Pick<Settings, 'allow'>, name: string): boolean {
  return allow.some(rule => (typeof rule === 'string' ? rule === name : name.search(rule) >= 0));
}
