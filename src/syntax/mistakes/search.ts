import {attempt, compareRanks, LIMITS, type Path, sortedBy} from '../../core/support';
import {isSameData} from '../text/data';
import {applyEdits, type Edit} from '../text/edits';
import type {Explanation, Safety} from '../text/explanation';
import type {Fault} from '../text/fault';
import {FILE_LIMITS} from '../text/limits';
import {lineAbove, lineAt, Shift} from '../text/lines';
import type {Syntax} from '../text/notation';
import {parsingCost, readData} from '../text/parse';
import type {Range} from '../text/ranges';
import type {SourceNode} from '../text/tree';
import {type Example, type Judgement, judgeReadings} from './evidence';
import {type Refusal, type Repair, type Suspect, suspectsIn, type Table} from './mistake';
import {isTidy} from './situation';
import {leastSafe, safetyOfPlace} from './templates';

export interface Diagnosis {
  /** In the order found, with the offsets of the text that was given. */
  mistakes: Array<Explanation>;
  /** The edits that make it parse, each set on the result of those before. Absent if it still does not. */
  steps?: Array<Array<Edit>>;
  /** The search ran out of its budget, and not into a mistake that it can't mend. */
  isCut?: boolean;
}

/** What the parser made of one repair. */
interface Attempt {
  repair: Repair;
  text: string;
  fault?: Fault;
  /** How far into the old text the parser gets. */
  reach: number;
  /** What all of the text gives, or else the lines above a later mistake, once that has been asked. */
  read?: {root?: SourceNode; data?: unknown};
}

/** A mistake, and the attempt that mends it if there is one to trust. */
interface Verdict {
  mistake: Explanation;
  mended?: Attempt;
}

/** Which of a suspect's attempts to offer, and how far the others let it be trusted. */
interface Choice {
  best?: Attempt;
  rivalry: Safety;
  /** The example or the layout bears it out, which makes a guess sure. */
  isConfirmed?: boolean;
}

/** What it takes to look through a text, as a share of parsing it. */
const SCANNING = 0.15;
/** What one token adds to that, in the unit of `FILE_LIMITS.repairWork`. */
const TOKEN_COST = 8;
const NOT_A_MARK = /[^"'{}[\],:;=]+/g;
/** However large a text is, the budget lets it be parsed this often. */
const FEWEST_PARSES = 3;
/** Above a later mistake, the last line or two may be cut off in mid-value, and not parse. */
const MOST_LINES_DROPPED = 3;
/** Of repairs that read differently, the cheapest is a guess only if the others cost this many times as much. */
const CLEAR_LEAD = 2;
/** Later than any stage at which a parser refuses a text. */
const PARSED = 9;

/** The parser's own words, for a fault that no mistake explains. */
export function unexplained({message, offset = -1}: Fault): Explanation {
  return {
    safety: 'none',
    cause: message.replace(/\.$/, ''),
    range: {start: offset, end: offset + 1},
  };
}

/** Explains a text that its parser refused. Each small repair is trusted only if the parser then gets further. */
export class Search {
  readonly #format: Syntax;
  #text: string;
  readonly #at: Path;
  readonly #table: Table<Refusal>;
  readonly #example: Example | undefined;
  readonly #fullCost: number;
  #budget: number;

  constructor(format: Syntax, text: string, at: Path, table: Table<Refusal>, example?: Example) {
    this.#format = format;
    this.#text = text;
    this.#at = at;
    this.#table = table;
    this.#example = example;
    // A parser refuses `,,,,` or `""""` at once, but each scan for a mistake makes a token of every mark.
    this.#fullCost = Math.max(parsingCost(text), TOKEN_COST * text.replace(NOT_A_MARK, '').length);
    this.#budget = Math.max(FILE_LIMITS.repairWork, FEWEST_PARSES * this.#fullCost);
  }

  diagnose(first: Fault): Diagnosis {
    const mistakes: Array<Explanation> = [];
    const steps: Array<Array<Edit>> = [];
    const shifts: Array<Shift> = [];
    const back = (offset: number): number =>
      shifts.reduceRight((later, shift) => shift.offsetBefore(later), offset);
    const original = <Moved extends Range>(range: Moved): Moved => ({
      ...range,
      start: back(range.start),
      end: back(range.end),
    });

    for (let fault: Fault | undefined = first; fault;) {
      const {mistake, mended} = this.#explain(fault);
      // With the budget gone, all that is left to give is the parser's text, and the next run will do better.
      if (!mended && mistakes.length > 0 && this.#budget <= 0) return {mistakes, isCut: true};
      // What follows a guess, and is no known mistake, may be only its doing.
      if (!mistake.id && mistakes.some(({safety}) => safety === 'guess')) return {mistakes};
      mistakes.push({
        ...mistake,
        range: original(mistake.range),
        edits: mended?.repair.edits.map(original),
        assumes: mistake.assumes && original(mistake.assumes),
      });
      if (!mended || steps.length >= LIMITS.issues) return {mistakes, isCut: mended !== undefined};
      steps.push(mended.repair.edits);
      shifts.push(new Shift(mended.repair.edits));
      ({text: this.#text, fault} = mended);
    }
    return {mistakes, steps};
  }

  get #isIndented(): boolean {
    return this.#format.nesting === 'indentation';
  }

  /** Tries the suspects in turn, until the repair of one lets the parser through. */
  #explain(fault: Fault): Verdict {
    const text = this.#text;
    this.#budget -= this.#fullCost * SCANNING;
    const offset = Math.min(fault.offset ?? 0, text.length);
    // A wrong repair may get the parser a little further too. So one that stumbles again is kept
    // only until another gets past the line where it does.
    let kept: {verdict: Verdict; reach: number} | undefined;
    for (const suspect of suspectsIn(this.#table, {format: this.#format, text, fault, offset})) {
      const {repairs: several, ...mistake} = suspect;
      const repairs = several ?? (mistake.edits && [{edits: mistake.edits}]);
      // One with no edit is taken on trust.
      if (!repairs) return kept?.verdict ?? {mistake};
      const attempts = repairs.flatMap(repair => (this.#budget > 0 ? [this.#attempt(repair)] : []));
      const hopeful = attempts.filter(one => this.#getsFurther(one, fault, offset));
      const {best, rivalry, isConfirmed} = this.#choose(hopeful, mistake);
      if (!best || (kept && best.reach <= lineAt(text, kept.reach).end)) continue;

      const wereAllTried = attempts.length === repairs.length;
      const safety = leastSafe(
        isConfirmed ? 'sure' : mistake.safety,
        wereAllTried ? rivalry : 'none',
        safetyOfPlace(text, best.repair.edits),
      );
      const verdict =
        safety === 'none'
          ? {mistake: {...mistake, safety}}
          : {mistake: {...mistake, ...best.repair, safety}, mended: best};
      kept = {verdict, reach: best.reach};
      if (best.reach === Infinity) break;
    }
    return (
      kept?.verdict ?? {mistake: {...unexplained(fault), range: {start: offset, end: offset + 1}}}
    );
  }

  /** Whether the parser now gets past both the repair and the offset where it stumbled before. */
  #getsFurther({reach, fault, repair}: Attempt, before: Fault, offset: number): boolean {
    if (fault && fault.stage > before.stage) return true;
    // A parser of indented blocks stumbles at different places of one line, whatever is wrong with it.
    const isInBlocks = this.#isIndented && !/^\s*[[{]/.test(this.#text.slice(0, 100));
    const stumbled = isInBlocks ? lineAt(this.#text, offset).end : offset;
    return reach > Math.max(stumbled, repair.edits[0]?.start ?? 0);
  }

  #attempt(repair: Repair): Attempt {
    const text = applyEdits(this.#text, repair.edits);
    try {
      const read = readData(this.#format, text, this.#at);
      this.#budget -= this.#fullCost;
      return {repair, text, reach: Infinity, read};
    } catch (thrown) {
      const fault = thrown as Fault;
      const reach =
        fault.kind === 'syntax' ? new Shift(repair.edits).offsetBefore(fault.offset ?? 0) : -1;
      // YAML's tags, aliases and repeated keys are found only after all of the text is parsed.
      this.#budget -=
        this.#fullCost * (this.#isIndented ? 1 : Math.max(reach / this.#text.length, SCANNING));
      return {repair, text, reach, fault};
    }
  }

  /** Where a later mistake stops the parser, the indented lines above that still show how a repair is read. */
  #readingOf(one: Attempt): NonNullable<Attempt['read']> {
    const {text, fault} = one;
    let line = this.#isIndented ? lineAt(text, fault?.offset ?? 0) : undefined;
    for (
      let tries = 0;
      line && !one.read && tries < MOST_LINES_DROPPED && this.#budget > 0;
      tries++
    ) {
      this.#budget -= this.#fullCost;
      const above = text.slice(0, line.start);
      one.read = attempt(() => readData(this.#format, above));
      line = lineAbove(text, line);
    }
    return (one.read ??= {});
  }

  /** Those that may be read otherwise than the first. */
  #rivalsIn([first, ...others]: Array<Attempt>): Array<Attempt> {
    return others.filter(other => {
      const [own, its] = [first as Attempt, other].map(one => this.#readingOf(one).data);
      return (other.fault && own === undefined) || !isSameData(own, its);
    });
  }

  /**
   * The choice among readings. In this text, `port` may belong in `db` or beside it, and both parse:
   *
   *     db:
   *       host: a
   *      port: 1
   *
   * Only the attempts that get furthest count. The evidence then rules some of them out: the example
   * may have `port` in one place alone. If those that are left read alike, the cheapest is sure.
   */
  #choose(attempts: Array<Attempt>, suspect: Suspect): Choice {
    const ranked = sortedBy(attempts, one => [...shortfallOf(one), costOf(one)]);
    const [first] = ranked;
    if (!first) return {rivalry: 'none'};
    const furthest = ranked.filter(one => compareRanks(shortfallOf(one), shortfallOf(first)) === 0);

    const {standing, isConfirmed} = suspect.confirmedBy
      ? this.#weigh(furthest, suspect)
      : {standing: furthest, isConfirmed: false};
    const [best] = standing;
    const isNeverOffered = ({repair: {only}}: Attempt): boolean =>
      only === 'rival' || (only === 'confirmed' && !isConfirmed);
    if (!best || standing.some(isNeverOffered)) return {best: first, rivalry: 'none'};

    const rivals = this.#rivalsIn(standing);
    if (rivals.length === 0) return {best, rivalry: 'sure', isConfirmed};
    const clearCost = CLEAR_LEAD * (best.repair.cost ?? Infinity);
    const hasClearLead = rivals.every(rival => costOf(rival) >= clearCost);
    return {best, rivalry: hasClearLead ? 'guess' : 'none', isConfirmed};
  }

  /** The attempts that the evidence confirms, or if there are none, those that it does not refute. */
  #weigh(tied: Array<Attempt>, suspect: Suspect): {standing: Array<Attempt>; isConfirmed: boolean} {
    const tidy =
      suspect.confirmedBy === 'layout' ? tied.filter(({text}) => isTidy(this.#format, text)) : [];
    if (tidy.length > 0 && this.#rivalsIn(tidy).length === 0)
      return {standing: tidy, isConfirmed: true};
    if (!this.#example) return {standing: tied, isConfirmed: false};

    const readings = tied.map(one => ({repair: one.repair, root: this.#readingOf(one).root}));
    const judgements = judgeReadings(this.#text, suspect, readings, this.#example);
    const isConfirmed = judgements.includes('confirms');
    const stands = (judgement: Judgement): boolean =>
      isConfirmed ? judgement === 'confirms' : judgement !== 'refutes';
    return {standing: tied.filter((_, index) => stands(judgements[index])), isConfirmed};
  }
}

/** Ranks that put an attempt first if the parser gets to a later stage, or else further into the text. */
function shortfallOf({reach, fault}: Attempt): Array<number> {
  return fault ? [-fault.stage, -reach] : [-PARSED, 0];
}

function costOf({repair}: Attempt): number {
  return repair.only ? Infinity : (repair.cost ?? 0);
}
