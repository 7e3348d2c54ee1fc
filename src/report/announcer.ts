import {alternativesOf, flatten, isAlternatives, isPlain} from '../example/marker';
import {sampleOf} from '../example/sample';
import type {Issue} from '../issue';
import {LIMITS} from '../limits';
import type {Group} from '../objects';
import type {DeprecatedOptions, ValidationOptions} from '../options';
import type {Finding} from '../walk/finding';
import {isDeprecation} from '../walk/finding';
import {typedPathOfFinding} from '../walk/renames';
import type {Settings} from '../walk/settings';
import {isTurnedOff} from '../walk/settings';
import type {Tally} from '../walk/state';
import {errorOf, warn} from './deliver';
import {holderOf} from './deprecations';
import {Describer} from './describer';
import {DEFAULT_HANDLERS, filledOptions} from './handlers';
import {overflowWarning} from './render';

type Handler = 'deprecate' | 'error' | 'unknown';

const HANDLERS: Partial<Record<Finding['kind'], Handler>> = {
  type: 'error',
  unknown: 'unknown',
  deprecatedKey: 'deprecate',
  renamed: 'deprecate',
};

/**
 * What `validate` and `parse` do with findings: call the host's handlers, print warnings, throw
 * errors.
 */
export class Announcer {
  private readonly describer: Describer;
  private readonly errors: Array<Finding> = [];
  private filled: ValidationOptions | undefined;
  private mustThrow = false;
  private warnings = 0;
  private deprecations = 0;
  private hasDeprecationWarnings = false;

  constructor(private readonly settings: Settings) {
    this.describer = new Describer(settings, false);
  }

  hear(finding: Finding): void {
    const isHandled = this.handOver(finding);
    if (isDeprecation(finding)) {
      this.deprecations++;
      if (!isHandled) this.hasDeprecationWarnings ||= true;
    }
    if (finding.severity === 'error') {
      this.errors.push(finding);
      // Only the `error` handler can take an error off our hands.
      this.mustThrow ||= !isHandled || finding.kind !== 'type';
    } else if (
      !isHandled &&
      (finding.kind !== 'limit' || this.warnings > 0) &&
      ++this.warnings <= LIMITS.printedIssues
    ) {
      warn(this.describer.describe(finding), this.settings.options);
    }
  }

  /** Throws if there is reason to, and otherwise returns `hasDeprecationWarnings`. */
  finish(tally: Tally, isParse: boolean): boolean {
    const {options} = this.settings;
    const unprinted = this.warnings - LIMITS.printedIssues;
    if (unprinted > 0) warn(overflowWarning(unprinted, this.warnings > LIMITS.issues), options);
    if (this.mustThrow || (isParse && this.errors.length > 0)) {
      throw errorOf(
        this.errors.map((finding): Issue => this.describer.describe(finding)),
        options,
      );
    }
    // The limit on warnings may have kept a deprecation from us.
    return tally.deprecations > this.deprecations || this.hasDeprecationWarnings;
  }

  /** Gives a finding to the host's handler, and tells whether that takes the place of our message. */
  private handOver(finding: Finding): boolean {
    const {options} = this.settings;
    const handler = HANDLERS[finding.kind];
    if (!handler) return false;
    if (isTurnedOff(options, handler)) return true;
    if (!options[handler] || options[handler] === DEFAULT_HANDLERS[handler]) return false;

    const filled = (this.filled ??= filledOptions(options));
    const path = typedPathOfFinding(finding).map(String);
    const name = path.pop() ?? '';
    const {spot} = finding;
    if (finding.kind === 'type') {
      filled.error?.(name, spot.value, plainExample(finding.example), filled, path);
    } else if (finding.kind === 'unknown') {
      filled.unknown?.(spot.parent?.value as Group, finding.group, name, filled, path);
    } else if (finding.kind === 'deprecatedKey' || finding.kind === 'renamed') {
      const {entry, config} = holderOf(finding);
      const hasWarned = filled.deprecate?.(
        config,
        entry,
        filled.deprecatedConfig as DeprecatedOptions,
        filled,
      );
      this.hasDeprecationWarnings ||= hasWarned as boolean;
    }
    return true;
  }
}

/** A handler written for jest-validate knows no marker but `multipleValidOptions`. */
function plainExample(example: unknown): unknown {
  if (isPlain(example)) return example;
  return isAlternatives(example)
    ? alternativesOf(flatten(example).map(one => sampleOf(one)))
    : sampleOf(example);
}
