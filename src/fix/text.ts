import type {Examined} from '../core/issues';
import {problemsOf, type Stream} from '../core/print';
import type {Settings} from '../core/shape';
import {attempt, idOf, LIMITS} from '../core/support';
import {describeFailure, diagnosisOf} from '../files/diagnosis';
import type {Content} from '../syntax/formats/format';
import {Excerpts} from '../syntax/frames/excerpts';
import {fileSiteOf} from '../syntax/frames/file-site';
import {type Fault, isFault} from '../syntax/text/fault';
import {type Comparison, diffOf} from './diff';
import {type Draft, draftOf, edited, firstPath, type Step} from './draft';
import {closesTheEnd, keepsWords} from './gate';
import type {Fix, FixResult} from './result';
import {type Ending, type Inspect, Rounds, type Traced} from './rounds';

// Fixes a text. The playground runs this too, so it needs no Node.

/** A file as it was read. */
export interface Original {
  content: Content;
  saved: string;
  /** What running the file gave or threw. Without it, code is judged by its literals. */
  run?: {config: unknown} | {fault: Fault};
}

export interface Fixed extends Omit<FixResult, 'diff' | 'skipped'> {
  /** One that only waits for `guess` has no reason. */
  skipped: Array<Fix & {reason?: string}>;
  diff(stream: Stream): string;
  /** How many of the problems that `check` shows are gone. */
  mended: number;
}

export function fixText(
  original: Original,
  settings: Settings,
  inspect: Inspect,
  guess: boolean,
): Fixed {
  const {content, saved, run} = original;
  let first: Draft;
  try {
    if (run && 'fault' in run) throw run.fault;
    first = {
      ...draftOf({content, saved, steps: []}),
      ...(run && content.format.isCode && {config: run.config, wasRun: true}),
    };
  } catch (thrown) {
    if (!isFault(thrown)) throw thrown;
    return fixBroken(original, thrown, settings, inspect, guess);
  }
  const rounds = new Rounds(first, settings, inspect, guess);
  const ending = rounds.run();
  const gone =
    problemsOf(rounds.initial.map(({issue}) => issue)).length - stillThere(rounds.initial, ending);
  const mended = ending.made.length > 0 ? Math.max(gone, 0) : 0;
  return {...resultOf({content, root: first.root, mistakes: []}, ending, settings), mended};
}

function stillThere(initial: Array<Examined>, {draft, examined}: Ending): number {
  const known = new Set(
    initial.map(({issue, context}) => issue.code + idOf(fileSiteOf(context).path)),
  );
  const same = examined.filter(({issue, context}) =>
    known.has(issue.code + idOf(firstPath(draft.steps, fileSiteOf(context).path))),
  );
  return problemsOf(same.map(({issue}) => issue)).length;
}

const ANOTHER_MISTAKE = 'The file has another mistake that has to be mended by hand first.';
const TOO_MANY = 'The file has too many mistakes to mend at once. Mend some of them by hand first.';

/** A text that does not parse is changed only if all its mistakes can be mended: nothing less can be proven. */
function fixBroken(
  {content, saved}: Original,
  fault: Fault,
  settings: Settings,
  inspect: Inspect,
  guess: boolean,
): Fixed {
  const failure = {file: content.file, content, fault};
  const {mistakes, steps, isCut} = diagnosisOf(failure, settings);
  const broken = {content, saved, steps: [] as Array<Step>};
  const repaired = steps?.reduce((draft, edits) => edited(draft, edits), broken);
  const first = repaired && attempt(() => draftOf(repaired));
  const rounds = first && new Rounds(first, settings, inspect, guess);
  const isGuess =
    mistakes.some(
      ({safety, edits = []}) => safety === 'guess' || closesTheEnd(content.text, edits),
    ) ||
    !keepsWords(content.text, (repaired ?? broken).content.text) ||
    Boolean(rounds?.doubtsRepairs(content.text, mistakes));
  const mendable = mistakes.filter(({edits}) => edits);
  const described = mendable.length > 0 ? describeFailure(failure, settings, mendable) : [];
  const repairs = described.map(({issue, words}) => ({
    message: words,
    line: issue.location?.line ?? 1,
    isGuess,
  }));
  const unchanged = (reason?: string): Fixed => ({
    text: saved,
    diff: () => '',
    fixes: [],
    skipped: repairs.map(repair => ({...repair, reason})),
    issues: describeFailure(failure, settings, mistakes).map(({issue}) => issue),
    mended: 0,
  });

  if (!rounds) return unchanged(isCut ? TOO_MANY : ANOTHER_MISTAKE);
  if (isGuess && !guess) return unchanged();
  const ending = rounds.run();
  const refuted = ending.examined.find(({issue, context}) => {
    const site = fileSiteOf(context);
    const isStray = issue.code === 'unknown' && !issue.suggestion;
    const blamed =
      issue.code === 'type' ? site.slot?.node : isStray ? site.slot?.entry?.key : undefined;
    const offset = blamed ? rounds.offsetOf(ending.draft, site.path, blamed.start) : -1;
    return mistakes.some(({assumes}) => assumes && offset >= assumes.start && offset < assumes.end);
  });
  if (refuted)
    return unchanged(`It would bring a new ${refuted.issue.severity}: ${refuted.issue.message}`);
  const ranges = mistakes.map(({range}) => range);
  const result = resultOf({content, root: undefined, mistakes: ranges}, ending, settings);
  return {...result, fixes: byLine([...repairs, ...result.fixes]), mended: repairs.length};
}

function resultOf(
  old: Omit<Comparison, 'draft'>,
  ending: Ending,
  settings: Settings,
): Omit<Fixed, 'mended'> {
  const {draft, examined, made, left} = ending;
  const lines = new Excerpts(old.content.text);
  const fixOf = ({change: {message, isGuess}, offset}: Traced): Fix => ({
    message,
    line: lines.positionOf(offset).line,
    isGuess,
  });
  const skipped = byLine(left.map(one => ({...fixOf(one), reason: one.change.reason})));
  return {
    text: draft.saved,
    diff: stream => diffOf({...old, draft}, settings, stream),
    fixes: byLine(made.map(fixOf)),
    skipped: skipped.slice(0, LIMITS.issues),
    issues: examined.map(({issue}) => issue),
  };
}

function byLine<One extends Fix>(fixes: Array<One>): Array<One> {
  return fixes.sort((a, b) => a.line - b.line);
}
