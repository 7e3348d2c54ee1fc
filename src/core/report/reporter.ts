import {Describer} from '../issues/describer';
import type {Outlet} from '../jest-compat/handler-options';
import {Handlers} from '../jest-compat/handlers';
import {overflowWarning} from '../print/overflow';
import type {Settings} from '../shape/settings';
import type {Issue} from '../support/issue';
import {LIMITS} from '../support/limits';
import {type Finding, isDeprecation} from '../walk/finding';
import {warn, warnOfAll} from './deliver';
import {writeAtOnceTo} from './exit';

/** What `validate` and `parse` do with findings: call handlers, print warnings, throw errors. */
export class Reporter {
  readonly #settings: Settings;
  readonly #errorOf: Outlet['errorOf'];
  readonly #describer: Describer;
  readonly #handlers: Handlers;
  readonly #errors: Array<Finding> = [];
  /** The compact layout goes in file order, so its warnings wait for the end. */
  readonly #held: Array<Issue> = [];
  #mustThrow = false;
  #warnings = 0;
  #deprecations = 0;
  #hasDeprecationWarnings = false;

  constructor(settings: Settings, errorOf: Outlet['errorOf']) {
    this.#settings = settings;
    this.#errorOf = errorOf;
    // The warnings come first, and the error must not have to wait for them.
    if (settings.options.exit === true) writeAtOnceTo('stderr');
    this.#describer = new Describer(settings);
    this.#handlers = new Handlers(settings, {warn, errorOf, formatValue: settings.formatValue});
  }

  hear(finding: Finding): void {
    // A handler for errors is likely to throw.
    const isSpared = this.#settings.onlyWarns && finding.kind === 'type';
    const handled = isSpared ? undefined : this.#handlers.take(finding);
    if (isDeprecation(finding) && !finding.isAside) {
      this.#deprecations++;
      this.#hasDeprecationWarnings ||= handled ? handled.hasWarned : true;
    }
    if (finding.severity === 'error') {
      this.#errors.push(finding);
      // Only the `error` handler can take an error off our hands.
      this.#mustThrow ||= !handled || finding.kind !== 'type';
    } else if (
      !handled &&
      (finding.kind !== 'limit' || this.#warnings > 0) &&
      ++this.#warnings <= LIMITS.printedIssues
    ) {
      const issue = this.#describer.describe(finding);
      if (this.#settings.options.layout === 'compact') this.#held.push(issue);
      else warn(issue, this.#settings.options);
    }
  }

  /** Throws if there is reason to, and otherwise returns `hasDeprecationWarnings`. */
  finish(deprecations: number): boolean {
    const {options, returnsConfig} = this.#settings;
    const throws = this.#mustThrow || (returnsConfig && this.#errors.length > 0);
    const errors = throws ? this.#errors.map(finding => this.#describer.describe(finding)) : [];
    if (this.#held.length > 0) warnOfAll([...this.#held, ...errors], options);
    const unprinted = this.#warnings - LIMITS.printedIssues;
    if (unprinted > 0) warn(overflowWarning(unprinted, this.#warnings > LIMITS.issues), options);
    if (throws) throw this.#errorOf(errors, options, this.#held);
    // The limit on warnings may have kept a deprecation from us.
    return deprecations > this.#deprecations || this.#hasDeprecationWarnings;
  }
}
