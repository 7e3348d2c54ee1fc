import {hiddenIn, type Secrecy, Secrets} from '../secrets/secrecy';
import type {Settings} from '../shape/settings';
import type {Issue} from '../support/issue';
import type {Path} from '../support/objects';
import type {Note, Origin, Source} from '../support/source';
import {type Finding, type FindingOf, typedPathOfFinding} from '../walk/finding';
import {lineage, pathOf} from '../walk/spot';
import {candidatesOf} from './hints/candidates';
import {Hints} from './hints/did-you-mean';
import {type Placer, placerOf} from './placer';
import {createIssue, type Wording} from './printable';
import {namedSite} from './site';
import {storedKey} from './text';
import {wordBounds, wordChoice, wordMissing, wordTest, wordUnfilled} from './words/broken-rules';
import {aboutOf, type Context} from './words/context';
import {wordConvert, wordDeprecatedKey, wordDeprecatedRule, wordRenamed} from './words/deprecated';
import {wordLimit, wordUnreadable} from './words/unchecked';
import {wordUnknown} from './words/unknown';
import {wordNotAnObject, wordType} from './words/wrong-types';

export interface Examined {
  issue: Issue;
  finding: Finding;
  context: Context;
}

/** The other kinds are notes, which a source makes and its placer words. */
type OfWalk = Exclude<Finding['kind'], Note['kind']>;

type Words<Found> = (finding: Found, context: Context) => Wording;

const WORDS: {[Kind in OfWalk]: Words<FindingOf<Kind>>} = {
  type: wordType,
  notAnObject: wordNotAnObject,
  unreadable: wordUnreadable,
  choice: wordChoice,
  bounds: wordBounds,
  test: wordTest,
  missing: wordMissing,
  unfilled: wordUnfilled,
  limit: wordLimit,
  unknown: wordUnknown,
  deprecatedKey: wordDeprecatedKey,
  deprecatedRule: wordDeprecatedRule,
  renamed: wordRenamed,
  convert: wordConvert,
};

/** Turns the findings of one call into issues. */
export class Describer {
  readonly #call: Omit<Context, 'path' | 'about' | 'site' | 'secrecy'>;
  readonly #placer: Placer | undefined;

  constructor(settings: Settings, {isQuiet = false} = {}) {
    const source = settings.options.source as Source | undefined;
    const candidates = candidatesOf(settings);
    const secrets = new Secrets(settings, hiddenIn(source));
    this.#call = {settings, candidates, hints: new Hints(candidates), secrets, source, isQuiet};
    this.#placer = placerOf(source, secrets);
  }

  describe(finding: Finding): Issue {
    return this.examine(finding).issue;
  }

  /** The issue, and what a fix needs to know besides. */
  examine(finding: Finding): Examined {
    const path = typedPathOfFinding(finding);
    const secrecy = this.#secrecyOf(finding, path);
    const origin = this.#originOf(finding, path);
    const site = this.#placer?.siteOf(origin, finding, secrecy) ?? namedSite(origin);
    const context = {...this.#call, path, about: aboutOf(path, site), site, secrecy};
    if (finding.kind === 'unreadableFile') return {issue: finding.issue, finding, context};

    const wording = {
      ...this.#word(finding, context),
      layer: origin.kind,
      mistake: site.explanation?.id,
    };
    const issue = createIssue(wording, finding.severity, path.map(storedKey), site);
    return {issue, finding, context};
  }

  /** Once `pass` is renamed to `login`, its value has two paths. The more secret one counts. */
  #secrecyOf(finding: Finding, typedPath: Path): Secrecy {
    const {secrets} = this.#call;
    const config = lineage(finding.spot).at(-1)?.value;
    const asTyped = secrets.at(typedPath);
    const asRenamed = secrets.at(pathOf(finding.spot), config);
    return 'move' in finding || asTyped.level > asRenamed.level ? asTyped : asRenamed;
  }

  /** Merged layers know which of them set each option. Any other source has them all. */
  #originOf(finding: Finding, path: Path): Origin {
    const {source} = this.#call;
    return finding.origin ?? source?.['~originOf']?.(path) ?? {source, path};
  }

  #word(finding: Finding, context: Context): Wording {
    const word = WORDS[finding.kind as OfWalk] as Words<Finding> | undefined;
    const wording = word?.(finding, context) ?? (this.#placer as Placer).wordNote(finding, context);
    return this.#placer?.explained(wording, context.site) ?? wording;
  }
}
