import type {ValidationError} from '../core';
import {type Examined, safeText, withoutCommands} from '../core/issues';
import {compactText, problemsOf, tallyText} from '../core/print';
import {type Settings, settingsOf} from '../core/shape';
import {
  attempt,
  counted,
  isError,
  type Issue,
  LIMITS,
  type ValidationOptions,
} from '../core/support';
import {type Failure, issuesOfFailure} from '../files/diagnosis';
import {type FileReading, readAnyFile} from '../files/reader';
import type {FileText} from '../files/text';
import {writeWhole} from '../files/write';
import {changeOf} from '../fix/changes';
import {fixReading, originalOf} from '../fix/file';
import type {Fixed} from '../fix/text';
import {fileMarkOf} from '../syntax/text/file-facts';
import {FILE_LIMITS} from '../syntax/text/limits';
import {parsingCost} from '../syntax/text/parse';
import {expandGlobs} from './globs';
import type {Job, Output} from './usage';

/** How many of a file's problems `fix` would mend, with no guess. */
export function countMendable(
  read: FileReading,
  examined: Array<Examined>,
  {envPrefix}: Job,
  settings: Settings,
): number {
  const original = originalOf(read);
  if (!original?.run) return 0;
  const sure = examined.map(changeOf).filter(change => change && !change.isGuess && !change.reason);
  if (sure.length === 0 && !('fault' in read)) return 0;
  const isSmall =
    parsingCost(original.content.text) + 1000 * examined.length < FILE_LIMITS.countWork;
  // It is an extra, so a `convert` or a `test` that can't bear a second call must not fail the check.
  return isSmall
    ? attempt(() => fixReading(original, settings, {envPrefix}).mended, 0)
    : sure.length;
}

export async function fixFiles(job: Job, options: ValidationOptions): Promise<Output> {
  const settings = settingsOf(options, 'fix');
  const paragraphs: Array<string> = [];
  const remaining: Array<Issue> = [];
  let [exitCode, fixes, files, guesses] = [0, 0, 0, 0];
  const tell = (issues: Array<Issue>): void => {
    const problems = problemsOf(issues);
    for (const problem of problems) remaining.push(problem);
    paragraphs.push(compactText(problems, options, {stream: 'stdout'}));
    if (issues.some(isError)) exitCode ||= 1;
  };

  const readings = new Map<string, FileReading>();
  const how = {awaits: true, readsPastTags: fileMarkOf(settings.root) !== undefined};
  for (const file of expandGlobs(job.files))
    readings.set(file, await readAnyFile(file, job.at, how));
  // A name that is no config may be a mistake in the command line, such as `--write false`.
  const strays = [...readings].filter(
    ([, read]) => !originalOf(read) && (read as Failure).fault.kind === 'unreadable',
  );

  for (const [file, read] of job.write && strays.length > 0 ? strays : readings) {
    const original = originalOf(read);
    if (!original) {
      tell(issuesOfFailure(read as Failure, settings));
      continue;
    }
    const fixed = fixReading(original, settings, job);
    try {
      if (job.write && fixed.text !== original.saved)
        writeWhole(file, read.saved as FileText, fixed.text);
    } catch (thrown) {
      tell((thrown as ValidationError).issues);
      exitCode = 2;
      continue;
    }
    paragraphs.push(fixed.diff('stdout'), declinedText(original.content.file, fixed));
    tell(fixed.issues);
    fixes += fixed.fixes.length;
    files += Number(fixed.fixes.length > 0);
    if (job.guess || !fixed.skipped.some(({isGuess}) => isGuess)) continue;
    const guessed = fixReading(original, settings, {...job, guess: true});
    guesses += Math.max(guessed.fixes.length - fixed.fixes.length, 0);
  }

  paragraphs.push(summaryOf(job, {fixes, files, guesses}, remaining));
  return {
    stdout: paragraphs.filter(Boolean).join('\n'),
    exitCode: strays.length > 0 ? 2 : exitCode || Number(fixes > 0 && !job.write),
  };
}

function summaryOf(
  {write}: Job,
  {fixes, files, guesses}: Record<'fixes' | 'files' | 'guesses', number>,
  remaining: Array<Issue>,
): string {
  const edits = `${fixes} ${fixes === 1 ? 'fix' : 'fixes'} in ${counted(files, 'file')}`;
  const made = write ? `Made ${edits}.` : `Would make ${edits}: add --write to save.`;
  const summary = [
    fixes === 0 ? 'Nothing was changed.' : made,
    remaining.length > 0 && `Left: ${tallyText(remaining)}.`,
    guesses > 0 && `--guess would fix ${guesses} more.`,
  ];
  return `${summary.filter(Boolean).join(' ')}\n`;
}

function declinedText(file: string, {skipped}: Fixed): string {
  return skipped
    .filter(({reason}) => reason)
    .slice(0, LIMITS.printedIssues)
    .map(({line, message, reason}) =>
      withoutCommands(`${safeText(file)}:${line} not fixed: ${message}\n  ${reason}\n`),
    )
    .join('');
}
