import type * as Places from './places';
import {Secrets} from '../secrets/secrecy';
import type {Settings} from '../shape/settings';
import type {Issue} from '../support/issue';
import {attempt} from '../support/objects';
import type {DeprecatedOptions} from '../support/options';
import type {Source} from '../support/source';
import {type Finding, typedPathOfFinding} from '../walk/finding';
import {lineage, pathOf} from '../walk/spot';
import {Candidates} from './hints/candidates';
import {Hints} from './hints/hints';
import {labelledSite} from './places/site';
import {createIssue, type Wording} from './printable';
import {storedKey} from './text';
import {wordBounds, wordChoice, wordMissing, wordTest, wordUnfilled} from './words/broken-rules';
import {aboutOf, type Context} from './words/context';
import {
  adviceOf,
  assertDeprecation,
  holderOf,
  wordConvert,
  wordDeprecatedKey,
  wordDeprecatedRule,
  wordRenamed,
} from './words/deprecations';
import {wordLimit, wordUnreadable} from './words/unchecked';
import {wordUnknown} from './words/unknown';
import {wordMisread, wordNotAnObject, wordType} from './words/wrong-types';

export interface Examined {
  issue: Issue;
  finding: Finding;
  context: Context;
}

/** Turns the findings of one call into issues. */
export class Describer {
  private readonly candidates: Candidates;
  private readonly hints: Hints;
  private readonly secrets: Secrets;
  /** Absent with no source, or with one that is only a label. */
  private readonly places: typeof Places | undefined;
  private readonly locator: Places.Locator | undefined;
  private readonly source: Source | undefined;

  /** @param isQuiet Whether to swallow what a host's deprecation function throws, as `check` must. */
  constructor(
    private readonly settings: Settings,
    private readonly isQuiet = true,
  ) {
    this.candidates = new Candidates(settings);
    this.hints = new Hints(this.candidates);
    this.source = settings.options.source as Source | undefined;
    this.secrets = new Secrets(settings, this.source?.['~secrets']);
    if (!this.source || typeof this.source === 'string') return;
    this.places = require('./places') as typeof Places;
    this.locator = new this.places.Locator(this.secrets);
  }

  describe(finding: Finding): Issue {
    return this.examine(finding).issue;
  }

  /** The issue, and what a fix needs to know besides. */
  examine(finding: Finding): Examined {
    const {settings, candidates, hints, secrets, source, places} = this;
    const path = typedPathOfFinding(finding);
    const config = lineage(finding.spot).at(-1)?.value;
    const [typed, moved] = [secrets.at(path), secrets.at(pathOf(finding.spot), config)];
    const secrecy = 'move' in finding || typed.level > moved.level ? typed : moved;
    const origin = finding.origin ?? source?.['~originOf']?.(path) ?? {source, path};
    const site = this.locator?.find(origin, finding, secrecy) ?? labelledSite(origin);
    const explanation = places?.explanationOf(finding, site);
    const about = aboutOf(path, site);
    const context = {
      settings,
      candidates,
      hints,
      secrets,
      source,
      path,
      about,
      site,
      explanation,
      secrecy,
    };
    if (finding.kind === 'unreadableFile') return {issue: finding.issue, finding, context};
    const plainly = this.#word(finding, context);
    const wording =
      places && explanation ? places.explained(plainly, explanation, context) : plainly;
    return {
      issue: createIssue(
        {...wording, layer: origin.kind, mistake: explanation?.id},
        finding.severity,
        path.map(storedKey),
        site.place,
      ),
      finding,
      context,
    };
  }

  #word(finding: Finding, context: Context): Wording {
    switch (finding.kind) {
      case 'type':
        return wordType(finding, context);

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
      case 'unfilled':
        return wordUnfilled(finding, context);
      case 'misread':
        return wordMisread(finding, context);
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
        return wordDeprecatedKey(finding, context, this.isQuiet ? attempt(ask) : ask());
      }
      default:
        return (this.places as typeof Places).wordNote(finding, context);
    }
  }
}
