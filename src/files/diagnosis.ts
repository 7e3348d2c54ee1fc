import {errorOf} from '../core';
import {
  createIssue,
  cut,
  escapeControls,
  oneLine,
  phrase,
  plain,
  remark,
  saying,
} from '../core/issues';
import {MASK, maskedWords, Secrets} from '../core/secrets';
import type {Settings} from '../core/shape';
import {groupBy, type Issue, type MessageOptions} from '../core/support';
import type {Content} from '../syntax/formats/format';
import {piecesOfBroken} from '../syntax/frames/broken-pieces';
import {Excerpts} from '../syntax/frames/excerpts';
import {adviceText} from '../syntax/frames/explanations';
import {boldFile} from '../syntax/frames/file-site';
import {firstMistake} from '../syntax/mistakes/mistake';
import {type Diagnosis, Search, unexplained} from '../syntax/mistakes/search';
import type {Explanation} from '../syntax/text/explanation';
import type {Fault} from '../syntax/text/fault';
import {evidenceOf} from './evidence';

// Why a text gives no config, as issues. The playground runs this too, so it needs no Node.

/** A file that gives no config. */
export interface Failure {
  file: string;
  content: Content | undefined;
  fault: Fault;
}

export function diagnosisOf({content, fault}: Failure, settings: Settings | undefined): Diagnosis {
  // Bad bytes, and an error in an imported file, are not in the text.
  if (!content || fault.kind !== 'syntax' || fault.code === 'encoding' || fault.imported)
    return {mistakes: []};
  const {format, text, at} = content;
  const {refusals, failedRuns = []} = format.editing();
  const example = settings && evidenceOf(settings, at);
  if (fault.code !== 'thrown')
    return new Search(format, text, at, refusals, example).diagnose(fault);
  const mistake = firstMistake(failedRuns, {format, text, fault, offset: fault.offset ?? 0});
  return {mistakes: mistake ? [mistake] : [], steps: mistake?.edits && [mistake.edits]};
}

/** Past this many of one cause, the rest are counted. */
const MOST_REPEATS = 3;

/**
 * @param settings Tell which options are secret.
 * @returns Each issue, and its words without those that say which file it is in.
 */
export function describeFailure(
  failure: Failure,
  settings: Settings | undefined,
  mistakes = diagnosisOf(failure, settings).mistakes,
): Array<{issue: Issue; words: string}> {
  const {file, content, fault} = failure;
  const {imported, quoted: thrown, text = content?.text ?? ''} = fault;
  const showsText = fault.offset !== undefined || fault.kind === 'syntax';
  const pieces = showsText ? piecesOfBroken(content?.format, text, new Secrets(settings)) : [];
  const excerpts = new Excerpts(text, pieces);
  const because = imported ? phrase`, because of ${boldFile(imported)}, which it imports` : '';
  const lead = phrase`The file ${boldFile(file)} could not be read${because}.`;
  // A fault at the very end belongs after the last thing typed, not on a blank line below it.
  const end = text.trimEnd().length;

  const told = withoutRepeats(mistakes.length > 0 ? mistakes : [unexplained(fault)], excerpts);
  return told.map(({mistake, more}) => {
    const range = {start: Math.min(mistake.range.start, end), end: mistake.range.end};
    const own = excerpts.showing([...excerpts.valueNear(range), ...(mistake.edits ?? [])]);
    const said = thrown
      ? mistake.cause.replace(thrown, () => scrubbed(thrown, own))
      : mistake.cause;
    const cause = cut(escapeControls(said));
    const others = mistakes.flatMap(one => (one === mistake ? [] : (one.edits ?? [])));
    const repeats = more > 0 ? `The same goes for ${more} more lines.` : '';
    const isRepeat = fault.first !== undefined && mistake === mistakes[0];
    const first = isRepeat
      ? `The first is on line ${excerpts.positionOf(fault.first ?? 0).line}.`
      : '';
    const notes = [repeats, first, adviceText(mistake, own, others) ?? ''].filter(Boolean);
    const words = [`${cause}.`, ...notes].join('\n  ');
    // The compact layout has just named the file, unless the fault is in one that it imports.
    const {sentence, remarks} = imported
      ? {sentence: [`${cause}.`], remarks: [plain(lead), ...notes]}
      : {
          sentence: [...lead.concat('\n  ').map(full => ({full, brief: ''})), `${cause}.`],
          remarks: notes,
        };
    const code = fault.kind === 'limit' ? 'limit' : 'value';
    const wording = saying(code, sentence, ...remarks.map(note => remark`${note}`));
    const place = range.start < 0 ? {location: {file}} : own.place(imported ?? file, range);
    const issue = createIssue({...wording, mistake: mistake.id}, 'error', [], place);
    return {issue, words: oneLine(words)};
  });
}

export function issuesOfFailure(failure: Failure, settings?: Settings): Array<Issue> {
  return describeFailure(failure, settings).map(({issue}) => issue);
}

export function errorOfFailure(failure: Failure, options?: MessageOptions): Error {
  const error = errorOf(issuesOfFailure(failure), options);
  // It tells a file that can't be had from one whose content is at fault.
  return failure.fault.kind === 'unreadable'
    ? Object.defineProperty(error, 'code', {value: 'UNREADABLE'})
    : error;
}

/** One issue for a cause on a line, and one for a habit that runs through the file. */
function withoutRepeats(
  mistakes: Array<Explanation>,
  excerpts: Excerpts,
): Array<{mistake: Explanation; more: number}> {
  const lineOf = ({range}: Explanation): number => excerpts.positionOf(range.start).line;
  const told = [...groupBy(mistakes, ({cause}) => cause).values()].flatMap(same => {
    const firsts = [...groupBy(same, lineOf).values()].flatMap(onLine => onLine.slice(0, 1));
    const more = firsts.length > MOST_REPEATS ? firsts.length - 1 : 0;
    return firsts.slice(0, firsts.length - more).map(mistake => ({mistake, more}));
  });
  return told.sort((a, b) => a.mistake.range.start - b.mistake.range.start);
}

/** An error may quote what it stumbled on, as `abc is not defined` does. */
function scrubbed(thrown: string, excerpts: Excerpts): string {
  const words = new Set(excerpts.secrets().flatMap(secret => secret.match(/\w+/g) ?? []));
  return maskedWords(thrown).replace(/\w+/g, word => (words.has(word) ? MASK : word));
}
