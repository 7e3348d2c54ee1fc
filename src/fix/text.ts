import {openContent} from '../files/content';
import {describeFailure, diagnosisOf} from '../files/diagnosis';
import type {Content} from '../formats/format';
import type {Examined} from '../issues/describer';
import {Excerpts} from '../issues/places/excerpts';
import type {Stream} from '../print/paint';
import {problemsOf} from '../print/problems';
import type {Settings} from '../shape/settings';
import type {Range} from '../support/explanation';
import {LIMITS} from '../support/limits';
import {attempt, idOf} from '../support/objects';
import {type Fault, isFault} from '../text/fault';
import type {SourceNode} from '../text/tree';
import {diffOf, type Side} from './diff';
import {type Draft, draftOf, edited, firstPath, type Step} from './draft';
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
      ...draftOf(content, saved),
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
  return {
    ...resultOf(content, first.root, ending, settings),
    mended: ending.made.length > 0 ? Math.max(gone, 0) : 0,
  };
}

function stillThere(initial: Array<Examined>, {draft, examined}: Ending): number {
  const known = new Set(initial.map(({issue, context}) => issue.code + idOf(context.site.path)));
  const same = examined.filter(({issue, context}) =>
    known.has(issue.code + idOf(firstPath(draft.steps, context.site.path))),
  );
  return problemsOf(same.map(({issue}) => issue)).length;
}

/** A text that does not parse is changed only if all its mistakes can be mended: nothing less can be proven. */
function fixBroken(
  {content, saved}: Original,
  fault: Fault,
  settings: Settings,
  inspect: Inspect,
  guess: boolean,
): Fixed {
  const failure = {file: content.file, content, fault};
  const {mistakes, steps} = diagnosisOf(failure, settings);
  const isGuess = mistakes.some(({safety}) => safety === 'guess');
  const mendable = mistakes.filter(({edits}) => edits);
  const repairs = (mendable.length > 0 ? describeFailure(failure, settings, mendable) : []).map(
    ({issue, words}) => ({
      message: words,
      line: issue.location?.line ?? 1,
      isGuess,
    }),
  );
  const unchanged = (reason?: string): Fixed => ({
    text: saved,
    diff: () => '',
    fixes: [],
    skipped: repairs.map(repair => ({...repair, reason})),
    issues: describeFailure(failure, settings, mistakes).map(({issue}) => issue),
    mended: 0,
  });

  const repaired = steps?.reduce((draft, edits) => edited(draft, edits), {
    content,
    saved,
    steps: [] as Array<Step>,
  });
  const first =
    repaired && attempt(() => draftOf(repaired.content, repaired.saved, repaired.steps));
  if (!first) return unchanged('The file has another mistake that has to be mended by hand first.');
  if (isGuess && !guess) return unchanged();
  const rounds = new Rounds(first, settings, inspect, guess);
  const ending = rounds.run();
  const refuted = ending.examined.find(({issue, context: {site}}) => {
    const isStray = issue.code === 'unknown' && !issue.suggestion;
    const blamed =
      issue.code === 'type' ? site.slot?.node : isStray ? site.slot?.entry?.key : undefined;
    const offset = blamed ? rounds.offsetOf(ending.draft, site.path, blamed.start) : -1;
    return mistakes.some(({assumes}) => assumes && offset >= assumes.start && offset < assumes.end);
  });
  if (refuted)
    return unchanged(`It would bring a new ${refuted.issue.severity}: ${refuted.issue.message}`);
  const result = resultOf(
    content,
    undefined,
    ending,
    settings,
    mistakes.map(({range}) => range),
  );
  return {...result, fixes: byLine([...repairs, ...result.fixes]), mended: repairs.length};
}

function resultOf(
  content: Content,
  root: SourceNode | undefined,
  {draft, examined, made, left}: Ending,
  settings: Settings,
  mistakes: Array<Range> = [],
): Omit<Fixed, 'mended'> {
  const lines = new Excerpts(content.text);
  const fixOf = ({change: {message, isGuess}, offset}: Traced): Fix => ({
    message,
    line: lines.positionOf(offset).line,
    isGuess,
  });
  const sideOf = (one: Content, tree: SourceNode | undefined): Side => ({
    text: one.text,
    document: tree && openContent(one, tree).document,
  });
  return {
    text: draft.saved,
    diff: stream =>
      diffOf(
        content,
        [sideOf(content, root), sideOf(draft.content, draft.root)],
        draft.steps,
        mistakes,
        settings,
        stream,
      ),
    fixes: byLine(made.map(fixOf)),
    skipped: byLine(left.map(one => ({...fixOf(one), reason: one.change.reason}))).slice(
      0,
      LIMITS.issues,
    ),
    issues: examined.map(({issue}) => issue),
  };
}

function byLine<One extends Fix>(fixes: Array<One>): Array<One> {
  return fixes.sort((a, b) => a.line - b.line);
}
