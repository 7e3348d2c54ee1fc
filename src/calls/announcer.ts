import {Describer} from '../issues/describer';
import type {Outlet} from '../jest/handlers';
import {Handlers} from '../jest/handlers';
import {overflowWarning} from '../print/overflow';
import {LIMITS} from '../support/limits';
import type {Finding} from '../walk/finding';
import {isDeprecation} from '../walk/finding';
import type {Settings} from '../walk/settings';
import type {Tally} from '../walk/state';
import {warn} from './deliver';

/** What `validate` and `parse` do with findings: call handlers, print warnings, throw errors. */
export class Announcer {
  private readonly describer: Describer;
  private readonly handlers: Handlers;
  private readonly errors: Array<Finding> = [];
  private mustThrow = false;
  private warnings = 0;
  private deprecations = 0;
  private hasDeprecationWarnings = false;

  constructor(
    private readonly settings: Settings,
    private readonly errorOf: Outlet['errorOf'],
  ) {
    this.describer = new Describer(settings, false);
    this.handlers = new Handlers(settings.options, {warn, errorOf});
  }

  hear(finding: Finding): void {
    const handled = this.handlers.take(finding);
    if (isDeprecation(finding) && !finding.isAside) {
      this.deprecations++;
      this.hasDeprecationWarnings ||= handled ? handled.hasWarned : true;
    }
    if (finding.severity === 'error') {
      this.errors.push(finding);
      // Only the `error` handler can take an error off our hands.
      this.mustThrow ||= !handled || finding.kind !== 'type';
    } else if (
      !handled &&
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
    if (this.mustThrow || (isParse && this.errors.length > 0))
      throw this.errorOf(
        this.errors.map(finding => this.describer.describe(finding)),
        options,
      );
    // The limit on warnings may have kept a deprecation from us.
    return tally.deprecations > this.deprecations || this.hasDeprecationWarnings;
  }
}
