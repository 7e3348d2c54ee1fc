import {alternativesOf} from '../example/marker';
import {sampleOf} from '../issues/sample';
import {holderOf} from '../issues/words/deprecated';
import {withoutRules} from '../shape/read';
import type {Settings} from '../shape/settings';
import type {Shape} from '../shape/shape';
import type {Group} from '../support/objects';
import type {DeprecatedOptions, ValidationOptions} from '../support/options';
import {type Finding, typedPathOfFinding} from '../walk/finding';
import {filledOptions, isDefaultHandler, type Outlet} from './handler-options';
import {isPlain, isTurnedOff} from './settings';

const HANDLERS: Partial<Record<Finding['kind'], 'deprecate' | 'error' | 'unknown'>> = {
  type: 'error',
  unknown: 'unknown',
  deprecatedKey: 'deprecate',
  renamed: 'deprecate',
};

/** The host's handlers, called as jest-validate calls them. */
export class Handlers {
  readonly #settings: Settings;
  readonly #outlet: Outlet;
  #filled: ValidationOptions | undefined;

  constructor(settings: Settings, outlet: Outlet) {
    this.#settings = settings;
    this.#outlet = outlet;
  }

  /** Gives a finding to its handler. `undefined` means that there is none, and ours is the message. */
  take(finding: Finding): {hasWarned: boolean} | undefined {
    const {options, returnsConfig} = this.#settings;
    const handler = HANDLERS[finding.kind];
    // jest-validate words the error of `maxWorkers` itself.
    if (!handler || (finding.kind === 'type' && finding.words)) return undefined;
    if (!returnsConfig && isTurnedOff(options, handler)) return {hasWarned: false};
    // A handler may throw, and an aside is about a config that passes.
    const own = options[handler];
    if (typeof own !== 'function' || isDefaultHandler(own) || finding.isAside) return undefined;
    const filled = (this.#filled ??= filledOptions(options, this.#outlet));
    const path = typedPathOfFinding(finding).map(String);
    const name = path.pop() ?? '';
    const {spot} = finding;
    if (finding.kind === 'type') {
      filled.error?.(name, spot.value, plainExample(finding.shape), filled, path);
    } else if (finding.kind === 'unknown') {
      filled.unknown?.(spot.parent?.value as Group, finding.group.named, name, filled, path);
    } else if (finding.kind === 'deprecatedKey' || finding.kind === 'renamed') {
      const {entry, config} = holderOf(finding);
      const deprecations = filled.deprecatedConfig as DeprecatedOptions;
      return {hasWarned: filled.deprecate?.(config, entry, deprecations, filled) as boolean};
    }
    return {hasWarned: false};
  }
}

/** A handler written for jest-validate knows no marker but `multipleValidOptions`. */
function plainExample(shape: Shape): unknown {
  if (isPlain(withoutRules(shape))) return shape.sample;
  return shape.kind === 'either'
    ? alternativesOf(shape.shapes().map(one => sampleOf(one)))
    : sampleOf(withoutRules(shape));
}
