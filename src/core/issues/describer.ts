import {withJestFacts} from '../jest-compat/facts';
import type {Secrecy} from '../secrets/secrecy';
import type {Settings} from '../shape/settings';
import type {Issue} from '../support/issue';
import type {Path} from '../support/objects';
import {type Finding, type FindingOf, typedPathOfFinding} from '../walk/finding';
import {lineage, pathOf} from '../walk/spot';
import {candidatesOf} from './hints/candidates';
import {Hints} from './hints/did-you-mean';
import {type Placer, placerOf} from './placer';
import type {Wording} from './printable';
import {subject} from './text';
import type {Context} from './words/context';
import {wordDeprecatedKey} from './words/deprecated';
import {withOwnMessage} from './words/guidance';
import {wordSuspect} from './words/suspicions';
import {wordLimit, wordUnreadable} from './words/unchecked';
import {wordUnknown} from './words/unknown';
import {wordNotAnObject, wordType} from './words/wrong-types';

export interface Examined {
  issue: Issue;
  finding: Finding;
  context: Context;
}

type Words<Found> = (finding: Found, context: Context) => Wording;

/** Those of the walk's own findings. A marker's finding brings its words. */
const WORDS: {[Kind in Finding['kind']]?: Words<FindingOf<Kind>>} = {
  type: wordType,
  notAnObject: wordNotAnObject,
  unreadable: wordUnreadable,
  suspect: wordSuspect,
  limit: wordLimit,
  unknown: wordUnknown,
  deprecatedKey: wordDeprecatedKey,
};

/** Turns the findings of one call into issues. */
export class Describer {
  readonly #call: Omit<Context, 'path' | 'about' | 'site' | 'secrecy'>;
  readonly #placer: Placer;

  constructor(settings: Settings, {isQuiet = false} = {}) {
    const candidates = candidatesOf(settings);
    this.#placer = placerOf(settings);
    const {secrets} = this.#placer;
    this.#call = {settings, candidates, hints: new Hints(candidates), secrets, isQuiet};
  }

  describe(finding: Finding): Issue {
    return this.examine(finding).issue;
  }

  /** The issue, and all that was known when it was worded. */
  examine(finding: Finding): Examined {
    const path = typedPathOfFinding(finding);
    const secrecy = this.#secrecyOf(finding, path);
    const site = this.#placer.siteOf(finding, path, secrecy);
    const context = {
      ...this.#call,
      path,
      about: site.about ?? subject(path),
      site,
      secrecy,
    };
    const word = (finding.words?.() ?? WORDS[finding.kind]) as Words<Finding>;
    const issue = this.#placer.issueOf(finding, context, () =>
      withOwnMessage(withJestFacts(word(finding, context), finding, context), finding, context),
    );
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
}
