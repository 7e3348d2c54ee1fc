import {type Format, parsingCost, readData} from '../formats';
import {LIMITS} from '../support/limits';
import {attempt, compareRanks, type Path} from '../support/objects';
import type {Edit, Explanation, Range} from '../support/source';
import {isSameData} from '../text/data';
import type {Fault} from '../text/fault';
import {applyEdits, type Line, lineAbove, lineAt, Shift} from '../text/lines';

/** A mistake that may be why the parser refused, with each way to mend it. With no way, it is taken on trust. */
export interface Suspect extends Omit<Explanation, 'edits'> {
  ways?: Array<Way>;
  /** The ways only prove the cause. Which text was meant is for the author to say. */
  isOpen?: boolean;
}

export interface Way extends Partial<Omit<Explanation, 'edits'>> {
  edits: Array<Edit>;
  /** Of ways that read differently, one that is much the cheapest is a guess. */
  cost?: number;
}

export type Suspects = (text: string, offset: number, message: string) => Iterable<Suspect>;

export interface Diagnosis {
  /** In the order found, with the offsets of the text that was given. */
  mistakes: Array<Explanation>;
  /** The edits that make it parse, each set on the result of those before. Absent if it still does not. */
  steps?: Array<Array<Edit>>;
}

interface Outcome {
  way: Way;
  text: string;
  fault?: Fault;
  /** How far into the old text the parser gets. */
  reach: number;
  data?: unknown;
}

/** What it takes to look through a text, as a share of parsing it. */
const SCANNING = 0.15;

/** A suspect with one way to mend it. */
export function suspect(
  cause: string,
  advice: string,
  edits: Edit | Array<Edit>,
  more?: Partial<Suspect>,
): Suspect {
  const all = [edits].flat();
  return {cause, advice, range: all[0] as Edit, ways: [{edits: all}], ...more};
}

/** Explains a text that its parser refused. Each small repair is trusted only if the parser then gets further. */
export function diagnose(
  format: Format,
  given: string,
  at: Path,
  firstFault: Fault,
  suspects: Suspects,
): Diagnosis {
  const mistakes: Array<Explanation> = [];
  const steps: Array<Array<Edit>> = [];
  const shifts: Array<Shift> = [];
  const fullCost = parsingCost(given);
  let budget = Math.max(LIMITS.repairWork, 3 * fullCost);
  let text = given;

  const original = <Moved extends Range>(range: Moved): Moved => {
    const back = (offset: number): number =>
      shifts.reduceRight((later, shift) => shift.offsetBefore(later), offset);
    return {...range, start: back(range.start), end: back(range.end)};
  };

  function tryWay(way: Way): Outcome {
    const repaired = applyEdits(text, way.edits);
    try {
      const {data} = readData(format, repaired, at);
      budget -= fullCost;
      return {way, text: repaired, reach: Infinity, data};
    } catch (thrown) {
      const fault = thrown as Fault;
      const reach =
        fault.kind === 'syntax' ? new Shift(way.edits).offsetBefore(fault.offset ?? 0) : -1;
      // Tags, aliases and repeated keys are found only after all of the text is parsed.
      budget -= fullCost * (format.name === 'YAML' ? 1 : Math.max(reach / text.length, SCANNING));
      return {way, text: repaired, reach, fault};
    }
  }

  /** Where a later mistake stops the parser, the lines of YAML above that still show how a repair is read. */
  function readingOf({text: repaired, fault, data}: Outcome): unknown {
    if (!fault || format.name !== 'YAML') return data;
    let line: Line | undefined = lineAt(repaired, fault.offset ?? 0);
    for (
      let tries = 0;
      line && tries < 3 && budget > 0;
      tries++, line = lineAbove(repaired, line)
    ) {
      budget -= fullCost;
      const above = repaired.slice(0, line.start);
      const read = attempt(() => readData(format, above, []), undefined);
      if (read) return read.data;
    }
    return undefined;
  }

  function explain(fault: Fault): {mistake: Explanation; outcome?: Outcome} {
    budget -= fullCost * SCANNING;
    const offset = Math.min(fault.offset ?? 0, text.length);
    // YAML's parser stumbles at different places of one line, whatever is wrong with it.
    const passed =
      format.name === 'YAML' && !/^\s*[[{]/.test(text.slice(0, 100))
        ? lineAt(text, offset).end
        : offset;
    const isFurther = ({reach, fault: next, way}: Outcome): boolean =>
      reach > Math.max(passed, way.edits[0]?.start ?? 0) ||
      (next !== undefined && next.stage > fault.stage);
    // A wrong repair may get the parser a little further too, so one that soon stumbles again waits for a better.
    let waiting: {mistake: Explanation; outcome?: Outcome} | undefined;
    let reach = -1;
    for (const {ways, isOpen, ...mistake} of suspects(text, offset, fault.message)) {
      if (!ways) return waiting ?? {mistake};
      const outcomes = ways.flatMap(way => (budget > 0 ? [tryWay(way)] : []));
      const {best, certainty} = bestOf(outcomes.filter(isFurther), readingOf);
      if (!best || (waiting && best.reach <= lineAt(text, reach).end)) continue;
      waiting =
        isOpen || certainty === 'open' || outcomes.length < ways.length
          ? {mistake: {...mistake, isComplete: true}}
          : {
              mistake: {...mistake, ...(certainty === 'guess' && {isGuess: true}), ...best.way},
              outcome: best,
            };
      ({reach} = best);
      if (reach === Infinity) break;
    }
    return (
      waiting ?? {
        mistake: {
          cause: fault.message.replace(/\.$/, ''),
          range: {start: offset, end: offset + 1},
          isComplete: true,
        },
      }
    );
  }

  for (let fault: Fault | undefined = firstFault; fault;) {
    const {mistake, outcome} = explain(fault);
    // With the budget gone, all that is left to give is the parser's text, and the next run will do better.
    if (!outcome && mistakes.length > 0 && budget <= 0) return {mistakes};
    mistakes.push({
      ...mistake,
      range: original(mistake.range),
      edits: outcome?.way.edits.map(original),
      assumes: mistake.assumes && original(mistake.assumes),
    });
    if (!outcome || steps.length >= LIMITS.issues) return {mistakes};
    steps.push(outcome.way.edits);
    shifts.push(new Shift(outcome.way.edits));
    ({text, fault} = outcome);
    // What follows a guess may be only its doing.
    if (mistake.isGuess && fault) return {mistakes};
  }
  return {mistakes, steps};
}

function bestOf(
  outcomes: Array<Outcome>,
  readingOf: (outcome: Outcome) => unknown,
): {best?: Outcome; certainty?: 'guess' | 'open'} {
  const score = ({reach, fault}: Outcome): Array<number> => [
    -(fault?.stage ?? 9),
    fault ? -reach : 0,
  ];
  const [best, ...others] = outcomes.sort((a, b) =>
    compareRanks([...score(a), a.way.cost ?? 0], [...score(b), b.way.cost ?? 0]),
  );
  const tied = others.filter(other => compareRanks(score(other), score(best as Outcome)) === 0);
  const reading = tied.length > 0 ? readingOf(best as Outcome) : undefined;
  const rivals = tied.filter(
    other => (other.fault && reading === undefined) || !isSameData(readingOf(other), reading),
  );
  if (rivals.length === 0) return {best};
  const cost = best?.way.cost ?? Infinity;
  return {best, certainty: rivals.every(({way}) => (way.cost ?? 0) >= 2 * cost) ? 'guess' : 'open'};
}
