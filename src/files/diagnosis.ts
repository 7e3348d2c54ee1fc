import {errorOf} from '../calls/validation-error';
import type {Content} from '../formats/format';
import {Excerpts} from '../issues/places/excerpts';
import {adviceText} from '../issues/places/explanations';
import {asHeadline, createIssue, saying} from '../issues/printable';
import {bold, cut, escapeControls, oneLine, plain, safeText} from '../issues/text';
import {firstMistake} from '../mistakes/mistake';
import {type Diagnosis, Search, unexplained} from '../mistakes/search';
import {piecesOfBroken} from '../secrets/broken';
import {MASK, masked, secretsInValue} from '../secrets/looks';
import {Secrets} from '../secrets/secrecy';
import type {Settings} from '../shape/settings';
import type {Explanation} from '../support/explanation';
import type {Issue} from '../support/issue';
import {cached} from '../support/objects';
import type {MessageOptions} from '../support/options';
import type {Fault} from '../text/fault';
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
  if (fault.code !== 'thrown')
    return new Search(format, text, at, refusals, settings && evidenceOf(settings, at)).diagnose(
      fault,
    );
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
  const excerpts = new Excerpts(
    text,
    showsText ? piecesOfBroken(content?.format, text, new Secrets(settings)) : [],
  );
  const edits = mistakes.flatMap(mistake => mistake.edits ?? []);
  const because = imported
    ? [', because of ', bold(`"${safeText(imported)}"`), ', which it imports']
    : [];
  const lead = ['The file ', bold(`"${safeText(file)}"`), ' could not be read', ...because, '.'];
  // A fault at the very end belongs after the last thing typed, not on a blank line below it.
  const end = text.trimEnd().length;

  return withoutRepeats(mistakes.length > 0 ? mistakes : [unexplained(fault)], excerpts).map(
    ({mistake, more}) => {
      const range = {start: Math.min(mistake.range.start, end), end: mistake.range.end};
      const own = excerpts.showing([...excerpts.valueNear(range), ...(mistake.edits ?? [])]);
      const cause = cut(
        escapeControls(
          thrown ? mistake.cause.replace(thrown, () => scrubbed(thrown, own)) : mistake.cause,
        ),
      );
      const advice = adviceText(
        mistake,
        own,
        edits.filter(one => !mistake.edits?.includes(one)),
      );
      const notes = [
        ...(more > 0 ? [`The same goes for ${more} more lines.`] : []),
        ...(advice ? [advice] : []),
      ];
      const wording = saying(fault.kind === 'limit' ? 'limit' : 'value', [
        ...lead,
        ...[`${cause}.`, ...notes].map(line => `\n  ${line}`),
      ]);
      const brief = {
        headline: asHeadline(cause),
        notes: imported ? [plain(lead), ...notes] : notes,
      };
      const place = range.start < 0 ? {location: {file}} : own.place(imported ?? file, range);
      return {
        issue: createIssue({...wording, brief, mistake: mistake.id}, 'error', [], place),
        words: oneLine([`${cause}.`, ...notes].join(' ')),
      };
    },
  );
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
  const byCause = new Map<string, Map<number, Explanation>>();
  for (const mistake of mistakes) {
    const lines = cached(byCause, mistake.cause, () => new Map<number, Explanation>());
    cached(lines, excerpts.positionOf(mistake.range.start).line, () => mistake);
  }
  return [...byCause.values()]
    .flatMap(lines => {
      const all = [...lines.values()].map(mistake => ({mistake, more: 0}));
      return all.length > MOST_REPEATS
        ? all.slice(0, 1).map(first => ({...first, more: all.length - 1}))
        : all;
    })
    .sort((a, b) => a.mistake.range.start - b.mistake.range.start);
}

/** An error may quote what it stumbled on, as `abc is not defined` does. */
function scrubbed(thrown: string, excerpts: Excerpts): string {
  const words = new Set(excerpts.secrets().flatMap(secret => secret.match(/\w+/g) ?? []));
  return masked(thrown, secretsInValue(thrown)).replace(/\w+/g, word =>
    words.has(word) ? MASK : word,
  );
}
