import type {Edit, Explanation, Range, Safety} from '../support/explanation';
import {LIMITS} from '../support/limits';
import {attempt, compareRanks, type Path} from '../support/objects';
import {isSameData} from '../text/data';
import type {Fault} from '../text/fault';
import {applyEdits, type Line, lineAbove, lineAt, Shift} from '../text/lines';
import type {Syntax} from '../text/notation';
import {parsingCost, readData} from '../text/parse';
import {type Refusal, type Repair, suspectsIn, type Table} from './mistake';

export interface Diagnosis {
  /** In the order found, with the offsets of the text that was given. */
  mistakes: Array<Explanation>;
  /** The edits that make it parse, each set on the result of those before. Absent if it still does not. */
  steps?: Array<Array<Edit>>;
}

/** What the parser made of one repair. */
interface Attempt {
  repair: Repair;
  text: string;
  fault?: Fault;
  /** How far into the old text the parser gets. */
  reach: number;
  data?: unknown;
}

/** A mistake, and the attempt that mends it if there is one to trust. */
interface Verdict {
  mistake: Explanation;
  mended?: Attempt;
}

/** What it takes to look through a text, as a share of parsing it. */
const SCANNING = 0.15;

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
  private readonly fullCost: number;
  private budget: number;

  constructor(
    private readonly format: Syntax,
    private text: string,
    private readonly at: Path,
    private readonly table: Table<Refusal>,
  ) {
    this.fullCost = parsingCost(text);
    this.budget = Math.max(LIMITS.repairWork, 3 * this.fullCost);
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
      const {mistake, mended} = this.explain(fault);
      // With the budget gone, all that is left to give is the parser's text, and the next run will do better.
      if (!mended && mistakes.length > 0 && this.budget <= 0) return {mistakes};
      mistakes.push({
        ...mistake,
        range: original(mistake.range),
        edits: mended?.repair.edits.map(original),
        assumes: mistake.assumes && original(mistake.assumes),
      });
      if (!mended || steps.length >= LIMITS.issues) return {mistakes};
      steps.push(mended.repair.edits);
      shifts.push(new Shift(mended.repair.edits));
      ({text: this.text, fault} = mended);
      // What follows a guess may be only its doing.
      if (mistake.safety === 'guess' && fault) return {mistakes};
    }
    return {mistakes, steps};
  }

  private get isIndented(): boolean {
    return this.format.nesting === 'indentation';
  }

  private explain(fault: Fault): Verdict {
    const {format, text} = this;
    this.budget -= this.fullCost * SCANNING;
    const offset = Math.min(fault.offset ?? 0, text.length);
    // A parser of indented blocks stumbles at different places of one line, whatever is wrong with it.
    const passed =
      this.isIndented && !/^\s*[[{]/.test(text.slice(0, 100)) ? lineAt(text, offset).end : offset;
    const isFurther = ({reach, fault: next, repair}: Attempt): boolean =>
      reach > Math.max(passed, repair.edits[0]?.start ?? 0) ||
      (next !== undefined && next.stage > fault.stage);
    // A wrong repair may get the parser a little further too, so one that soon stumbles again waits for a better.
    let waiting: Verdict | undefined;
    let reach = -1;
    for (const {repairs: several, ...mistake} of suspectsIn(this.table, {
      format,
      text,
      fault,
      offset,
    })) {
      const repairs = several ?? (mistake.edits && [{edits: mistake.edits}]);
      // One with no edit is taken on trust.
      if (!repairs) return waiting ?? {mistake};
      const attempts = repairs.flatMap(repair => (this.budget > 0 ? [this.attempt(repair)] : []));
      const {best, safety} = this.bestOf(attempts.filter(isFurther));
      if (!best || (waiting && best.reach <= lineAt(text, reach).end)) continue;
      waiting =
        mistake.safety === 'none' || safety === 'none' || attempts.length < repairs.length
          ? {mistake: {...mistake, safety: 'none'}}
          : {
              mistake: {...mistake, ...best.repair, ...(safety === 'guess' && {safety})},
              mended: best,
            };
      ({reach} = best);
      if (reach === Infinity) break;
    }
    return waiting ?? {mistake: {...unexplained(fault), range: {start: offset, end: offset + 1}}};
  }

  private attempt(repair: Repair): Attempt {
    const text = applyEdits(this.text, repair.edits);
    try {
      const {data} = readData(this.format, text, this.at);
      this.budget -= this.fullCost;
      return {repair, text, reach: Infinity, data};
    } catch (thrown) {
      const fault = thrown as Fault;
      const reach =
        fault.kind === 'syntax' ? new Shift(repair.edits).offsetBefore(fault.offset ?? 0) : -1;
      // YAML's tags, aliases and repeated keys are found only after all of the text is parsed.
      this.budget -=
        this.fullCost * (this.isIndented ? 1 : Math.max(reach / this.text.length, SCANNING));
      return {repair, text, reach, fault};
    }
  }

  /** Where a later mistake stops the parser, the indented lines above that still show how a repair is read. */
  private readingOf({text, fault, data}: Attempt): unknown {
    if (!fault || !this.isIndented) return data;
    let line: Line | undefined = lineAt(text, fault.offset ?? 0);
    for (
      let tries = 0;
      line && tries < 3 && this.budget > 0;
      tries++, line = lineAbove(text, line)
    ) {
      this.budget -= this.fullCost;
      const above = text.slice(0, line.start);
      const read = attempt(() => readData(this.format, above), undefined);
      if (read) return read.data;
    }
    return undefined;
  }

  /** The attempt that gets furthest, and how safe it is beside those that get as far. */
  private bestOf(attempts: Array<Attempt>): {best?: Attempt; safety: Safety} {
    const score = ({reach, fault}: Attempt): Array<number> => [
      -(fault?.stage ?? 9),
      fault ? -reach : 0,
    ];
    const [best, ...others] = attempts.sort((a, b) =>
      compareRanks([...score(a), a.repair.cost ?? 0], [...score(b), b.repair.cost ?? 0]),
    );
    if (!best) return {safety: 'none'};
    const tied = others.filter(other => compareRanks(score(other), score(best)) === 0);
    const reading = tied.length > 0 ? this.readingOf(best) : undefined;
    const rivals = tied.filter(
      other =>
        (other.fault && reading === undefined) || !isSameData(this.readingOf(other), reading),
    );
    const isCheapest = rivals.every(
      ({repair}) => (repair.cost ?? 0) >= 2 * (best.repair.cost ?? Infinity),
    );
    return {best, safety: rivals.length === 0 ? 'sure' : isCheapest ? 'guess' : 'none'};
  }
}
