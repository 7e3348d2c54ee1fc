import type {Examined} from '../core/issues';
import type {Settings} from '../core/shape';
import {idOf, isError, type Issue, LIMITS, type Path, startsWith} from '../core/support';
import {type ConfigFile, configFileOf} from '../files/content';
import {fileSiteOf} from '../syntax/frames/file-site';
import {type Edit, sortedEdits} from '../syntax/text/edits';
import type {Explanation} from '../syntax/text/explanation';
import {FILE_LIMITS} from '../syntax/text/limits';
import {parsingCost} from '../syntax/text/parse';
import {TreeIndex} from '../syntax/text/tree';
import {type Change, changeOf, editsOfChange, idOfChange, isRenaming} from './changes';
import {type Draft, firstOffset, firstPath} from './draft';
import {isSure} from './gate';
import {Misfits} from './misfits';
import {proven} from './proof';
import {ancestorsOf, vetted} from './unsafe-changes';

/** Checks a config, and says what is known of each issue. */
export type Inspect = (file: ConfigFile, mostIssues: number) => Array<Examined>;

/** A change, with its path and its offset in the text that was given. */
export interface Traced {
  change: Change;
  path: Path;
  offset: number;
}

export interface Ending {
  draft: Draft;
  examined: Array<Examined>;
  made: Array<Traced>;
  left: Array<Traced>;
}

const MOST_RESTARTS = 5;
const UNPROVEN = 'The edit would change more than it should, or lose a comment.';

/** Makes one kind of change at a time, and checks again, until nothing is left to change. */
export class Rounds {
  readonly #first: Draft;
  readonly #settings: Settings;
  readonly #inspect: Inspect;
  readonly #guess: boolean;
  /** Why a change was dropped, by its kind and first path. */
  readonly #dropped = new Map<string, string>();
  /** The changes that a misfit has made guesses of, by the same key. */
  readonly #doubted = new Set<string>();
  readonly #tree = new TreeIndex();
  readonly #cost: number;
  #budget: number;
  readonly initial: Array<Examined>;

  constructor(first: Draft, settings: Settings, inspect: Inspect, guess: boolean) {
    this.#first = first;
    this.#settings = settings;
    this.#inspect = inspect;
    this.#guess = guess;
    this.#cost = parsingCost(first.content.text) + 20_000;
    this.#budget = Math.max(FILE_LIMITS.fixWork, 4 * this.#cost);
    this.initial = this.#examine(first);
  }

  /** Whether a misfit casts doubt on one of the repairs that made the first draft of this broken text. */
  doubtsRepairs(broken: string, mistakes: Array<Explanation>): boolean {
    const edits = mistakes.flatMap(({edits = [], keepsReading}) => (keepsReading ? [] : edits));
    const all = mistakes.flatMap(one => one.edits ?? []);
    return new Misfits(this.#first, this.initial).doubts(broken, edits, placerAfter(all));
  }

  /** A change may bring an error that a later one mends. So errors are judged at the end, and it starts again. */
  run(): Ending {
    for (let restarts = 0; ; restarts++) {
      const ending = this.#toTheEnd();
      const culprits = this.#culpritsOf(ending);
      const isLong = ending.examined.length > LIMITS.issues;
      if (culprits.size === 0)
        return isLong ? {...ending, examined: this.#examine(ending.draft, LIMITS.issues)} : ending;
      for (const one of restarts < MOST_RESTARTS ? culprits.keys() : ending.made) {
        const error = culprits.get(one);
        const reason = `It would bring a new error${error ? `: ${error.message}` : '.'}`;
        this.#dropped.set(keyOf(one), reason);
      }
    }
  }

  offsetOf({steps}: Draft, path: Path, offset = 0): number {
    const {root, content, steps: repairs} = this.#first;
    const old = firstPath(steps, path);
    // Text that was moved has no offset from before, but its option had a place.
    const slot = root && old !== path ? this.#tree.at(root, [...content.at, ...old]) : undefined;
    return slot
      ? firstOffset(repairs, (slot.entry?.key ?? slot.node).start)
      : firstOffset(steps, offset);
  }

  /** A round takes in all issues at once, since one for each thousand would parse a long file as often. */
  #examine(
    {content, root, config, wasRun}: Draft,
    mostIssues: number = FILE_LIMITS.fixedIssues,
  ): Array<Examined> {
    const examined = this.#inspect(configFileOf(content, root, config), mostIssues);
    if (wasRun || !content.format.isCode) return examined;
    // Without running the code, nothing is known of what it works out or spreads.
    return examined.filter(({issue: {code}, context}) => {
      const site = fileSiteOf(context);
      if (code === 'missing') return root?.kind === 'group' && !content.text.includes('...');
      const isAboutName = code === 'unknown' || code === 'deprecated';
      return isAboutName || !root || site.slot?.node.kind !== 'expression';
    });
  }

  #toTheEnd(): Ending {
    const made: Array<Traced> = [];
    for (let draft = this.#first, examined = this.initial; ;) {
      const asked = examined.flatMap(one => changeOf(one) ?? []);
      const traced = vetted(draft, this.#settings, asked).map(change => {
        const path = firstPath(draft.steps, change.path);
        const one = {change, path, offset: this.offsetOf(draft, change.path, change.offset)};
        change.reason ??= this.#dropped.get(keyOf(one));
        change.isGuess ||= this.#doubted.has(keyOf(one)) || !isSure(draft.content.text, change);
        return one;
      });
      const open = traced.filter(({change}) => !change.reason && (this.#guess || !change.isGuess));
      if (this.#budget <= 0)
        for (const {change} of open)
          change.reason = 'There was too much to fix at once. Run it again.';
      if (open.length === 0 || this.#budget <= 0) return {draft, examined, made, left: traced};

      const next = this.#apply(draft, nextBatch(open));
      if (!next) continue;
      const after = this.#examine(next.draft);
      this.#budget -= after.length * 300;
      if (this.#doubtsAny(draft, next.made, new Misfits(next.draft, after))) continue;
      for (const one of next.made) made.push(one);
      [draft, examined] = [next.draft, after];
    }
  }

  /** Asks at once, before a later round can hide what an edit did. */
  #doubtsAny({content}: Draft, batch: Array<Traced>, misfits: Misfits): boolean {
    const placeOf = placerAfter(batch.flatMap(({change}) => editsOfChange(change)));
    const doubted = batch.filter(
      ({change}) =>
        !change.isGuess &&
        !isRenaming(change) &&
        misfits.doubts(content.text, change.edits, placeOf),
    );
    for (const one of doubted) this.#doubted.add(keyOf(one));
    return doubted.length > 0;
  }

  /** All of them if that can be proven, and otherwise those that can. */
  #apply(draft: Draft, batch: Array<Traced>): {draft: Draft; made: Array<Traced>} | undefined {
    const attempted = (made: Array<Traced>): {draft: Draft; made: Array<Traced>} | undefined => {
      this.#budget -= this.#cost;
      const changes = made.map(({change}) => change);
      const next = proven(draft, changes);
      return next && {draft: next, made};
    };
    if (this.#budget <= 0) return undefined;
    const whole = attempted(batch);
    if (!whole && batch.length === 1) this.#dropped.set(keyOf(batch[0] as Traced), UNPROVEN);
    if (whole || batch.length === 1) return whole;
    const half = batch.length >> 1;
    const [a, b] = [batch.slice(0, half), batch.slice(half)].map(part => this.#apply(draft, part));
    return (a && b && attempted([...a.made, ...b.made])) ?? a ?? b;
  }

  /** The changes that are to blame for an error that was not there before. */
  #culpritsOf({draft, examined, made}: Ending): Map<Traced, Issue> {
    const errorsOf = (all: Array<Examined>): Array<Examined> =>
      all.filter(({issue}) => isError(issue));
    const known = new Set(
      errorsOf(this.initial).map(({issue, context}) => issue.code + idOf(fileSiteOf(context).path)),
    );
    const wasCut = this.initial.some(({issue}) => issue.code === 'limit');
    const culprits = new Map<Traced, Issue>();
    for (const {issue, context} of errorsOf(examined)) {
      const path = firstPath(draft.steps, fileSiteOf(context).path);
      if (
        known.has(issue.code + idOf(path)) ||
        known.has(issue.code + idOf(fileSiteOf(context).path))
      )
        continue;
      const around = made.filter(one => startsWith(path, one.path));
      const shared = ({change, path: from}: Traced): number => {
        const to = isRenaming(change) ? change.to : from;
        return [...path, undefined].findIndex((key, at) => key === undefined || key !== to[at]);
      };
      for (const one of around) culprits.set(one, issue);
      // Past the limit on issues, an error that no change is near may just have been out of sight.
      if (around.length > 0 || wasCut) continue;
      const most = made.reduce((length, one) => Math.max(length, shared(one)), 0);
      for (const one of made) if (shared(one) === most) culprits.set(one, issue);
    }
    return culprits;
  }
}

/** The stray lines of a .env file all have the empty path, and differ by their place. */
function keyOf({change, path, offset}: Traced): string {
  return idOfChange(change, path) + (path.length === 0 ? offset : '');
}

/** Where the start of one of these edits is, once they are all made. */
function placerAfter(edits: Array<Edit>): (offset: number) => number {
  const places = new Map<number, number>();
  let growth = 0;
  for (const {start, end, text} of sortedEdits(edits)) {
    if (!places.has(start)) places.set(start, start + growth);
    growth += text.length - (end - start);
  }
  return offset => places.get(offset) ?? offset;
}

/** Lines that are misread go first, then names from the inside out, then values. */
function nextBatch(open: Array<Traced>): Array<Traced> {
  const holders = ancestorsOf(open.flatMap(({change}) => (isRenaming(change) ? change : [])));
  const rankOf = ({change: {kind, path}}: Traced): number => {
    if (kind === 'lines' || kind === 'value') return kind === 'lines' ? 0 : 6;
    return (holders.has(idOf(path)) ? 3 : 1) + Number(kind === 'move');
  };
  const first = open.reduce((least, one) => Math.min(least, rankOf(one)), Infinity);
  return open.filter(one => rankOf(one) === first);
}
