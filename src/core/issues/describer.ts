import type * as Places from '../../syntax/frames';
import {Secrets} from '../secrets/secrecy';
import type {Settings} from '../shape/settings';
import type {Issue} from '../support/issue';
import type {Note, Source} from '../support/source';
import {type Finding, type FindingOf, typedPathOfFinding} from '../walk/finding';
import {lineage, pathOf} from '../walk/spot';
import {Candidates} from './hints/candidates';
import {Hints} from './hints/did-you-mean';
import {createIssue, type Wording} from './printable';
import {labelledSite} from './site';
import {storedKey} from './text';
import {wordBounds, wordChoice, wordMissing, wordTest, wordUnfilled} from './words/broken-rules';
import {aboutOf, type Call, type Context} from './words/context';
import {wordConvert, wordDeprecatedKey, wordDeprecatedRule, wordRenamed} from './words/deprecated';
import {wordLimit, wordUnreadable} from './words/unchecked';
import {wordUnknown} from './words/unknown';
import {wordMisread, wordNotAnObject, wordType} from './words/wrong-types';

export interface Examined {
  issue: Issue;
  finding: Finding;
  context: Context;
}

/** The other kinds are notes, which only a file or layers make. */
type Common = Exclude<Finding['kind'], Note['kind']> | 'misread';

type Words<Found> = (finding: Found, context: Context) => Wording;

const WORDS: {[Kind in Common]: Words<FindingOf<Kind>>} = {
  type: wordType,
  notAnObject: wordNotAnObject,
  unreadable: wordUnreadable,
  choice: wordChoice,
  bounds: wordBounds,
  test: wordTest,
  missing: wordMissing,
  unfilled: wordUnfilled,
  misread: wordMisread,
  limit: wordLimit,
  unknown: wordUnknown,
  deprecatedKey: wordDeprecatedKey,
  deprecatedRule: wordDeprecatedRule,
  renamed: wordRenamed,
  convert: wordConvert,
};

/** Turns the findings of one call into issues. */
export class Describer {
  private readonly call: Call;
  /** Absent with no source, or with one that is only a label. */
  private readonly places: typeof Places | undefined;
  readonly #locator: Places.Locator | undefined;

  constructor(settings: Settings, isQuiet = true) {
    const source = settings.options.source as Source | undefined;
    const candidates = new Candidates(settings);
    const secrets = new Secrets(settings, source?.['~secrets']);
    this.call = {settings, candidates, hints: new Hints(candidates), secrets, source, isQuiet};
    if (!source || typeof source === 'string') return;
    this.places = require('../../syntax/frames') as typeof Places;
    this.#locator = new this.places.Locator(secrets);
  }

  describe(finding: Finding): Issue {
    return this.examine(finding).issue;
  }

  /** The issue, and what a fix needs to know besides. */
  examine(finding: Finding): Examined {
    const {call, places} = this;
    const {secrets, source} = call;
    const path = typedPathOfFinding(finding);
    const config = lineage(finding.spot).at(-1)?.value;
    const [typed, moved] = [secrets.at(path), secrets.at(pathOf(finding.spot), config)];
    const secrecy = 'move' in finding || typed.level > moved.level ? typed : moved;
    const origin = finding.origin ?? source?.['~originOf']?.(path) ?? {source, path};
    const site = this.#locator?.find(origin, finding, secrecy) ?? labelledSite(origin);
    const explanation = places?.explanationOf(finding, site);
    const context = {...call, path, about: aboutOf(path, site), site, explanation, secrecy};
    if (finding.kind === 'unreadableFile') return {issue: finding.issue, finding, context};

    const word: Words<never> = WORDS[finding.kind as Common] ?? places?.wordNote;
    const plainly = word(finding as never, context);
    const said = places && explanation ? places.explained(plainly, explanation, context) : plainly;
    const wording = {...said, layer: origin.kind, mistake: explanation?.id};
    const issue = createIssue(wording, finding.severity, path.map(storedKey), site.place);
    return {issue, finding, context};
  }
}
