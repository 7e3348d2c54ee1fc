import type {Issue, Wording} from '../issue';
import {createIssue} from '../issue';
import {attempt} from '../objects';
import type {DeprecatedOptions} from '../options';
import type {Finding} from '../walk/finding';
import {typedPathOfFinding} from '../walk/renames';
import type {Settings} from '../walk/settings';
import {pathOf} from '../walk/spot';
import type {Context} from './context';
import {
  adviceOf,
  assertDeprecation,
  holderOf,
  wordConvert,
  wordDeprecatedKey,
  wordDeprecatedRule,
  wordRenamed,
} from './deprecations';
import {wordBounds, wordChoice, wordMissing, wordTest} from './broken-rules';
import {wordLimit, wordUnreadable} from './unchecked';
import {wordNotAnObject, wordType, wordWorkers} from './wrong-types';
import {Hints} from './hints';
import {Locator} from './locator';
import {Places} from './places';
import {Secrets} from './secrets';
import {storedKey} from './text';
import {wordUnknown} from './unknown';

/** Turns the findings of one call into issues. */
export class Describer {
  private readonly places: Places;
  private readonly hints: Hints;
  private readonly secrets: Secrets;
  private readonly locator: Locator;

  /** @param isQuiet Whether to swallow what a host's deprecation function throws, as `check` must. */
  constructor(
    private readonly settings: Settings,
    private readonly isQuiet = true,
  ) {
    this.places = new Places(settings);
    this.hints = new Hints(this.places);
    this.secrets = new Secrets(settings.example, settings.deprecations);
    this.locator = new Locator(settings.options.source, this.secrets);
  }

  describe(finding: Finding): Issue {
    const {settings, places, hints, secrets} = this;
    const path = typedPathOfFinding(finding);
    const [typed, moved] = [secrets.at(path), secrets.at(pathOf(finding.spot))];
    const secrecy = 'move' in finding || typed.level > moved.level ? typed : moved;
    const wording = this.word(finding, {settings, places, hints, secrets, path, secrecy});
    return createIssue(
      wording,
      finding.severity,
      path.map(storedKey),
      this.locator.place(finding, path),
    );
  }

  private word(finding: Finding, context: Context): Wording {
    switch (finding.kind) {
      case 'type':
        return wordType(finding, context);
      case 'workers':
        return wordWorkers(finding, context);
      case 'notAnObject':
        return wordNotAnObject(finding, context);
      case 'unreadable':
        return wordUnreadable(finding, context);
      case 'choice':
        return wordChoice(finding, context);
      case 'bounds':
        return wordBounds(finding, context);
      case 'test':
        return wordTest(finding, context);
      case 'missing':
        return wordMissing(finding, context);
      case 'limit':
        return wordLimit(finding, context);
      case 'unknown':
        return wordUnknown(finding, context);
      case 'deprecatedRule':
        return wordDeprecatedRule(finding, context);
      case 'renamed':
        return wordRenamed(finding, context);
      case 'convert':
        return wordConvert(finding, context);
      case 'deprecatedKey': {
        const deprecations = this.settings.deprecations as DeprecatedOptions;
        const {entry, config} = holderOf(finding);
        assertDeprecation(deprecations, entry);
        const ask = (): string => adviceOf(deprecations, entry, config);
        return wordDeprecatedKey(finding, context, this.isQuiet ? attempt(ask, undefined) : ask());
      }
    }
  }
}

/** One finding in a sentence, for an error that is the host's to read. */
export function explain(settings: Settings, finding: Finding): string {
  return new Describer({...settings, options: {...settings.options, source: undefined}}).describe(
    finding,
  ).message;
}
