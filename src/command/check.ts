import type * as Fixing from './fix';
import {check} from '../calls/config';
import type {ConfigFile} from '../files/content';
import {issuesOfFailure, readAnyFile} from '../files/reader';
import {createIssue, saying} from '../issues/printable';
import {quotedPath} from '../issues/text';
import {settingsOf} from '../jest/settings';
import {isError, type Issue} from '../support/issue';
import type {ValidationOptions} from '../support/options';
import {expandGlobs} from './globs';
import {type FileResult, outputOf} from './output';
import type {Outcome} from './run';
import type {Job, OutputFormat} from './usage';

/** A run in which all is well has no use for it. */
export function fixing(): typeof Fixing {
  return require('./fix') as typeof Fixing;
}

export async function checkFiles(job: Job, options: ValidationOptions): Promise<Outcome> {
  const format = (job.format ?? 'pretty') as OutputFormat;
  const results: Array<FileResult> = [];
  let [exitCode, mendable] = [0, 0];
  for (const file of expandGlobs(job.files)) {
    const read = await readAnyFile(file, job.at, true);
    const issues =
      'fault' in read
        ? issuesOfFailure(read, settingsOf(options, true))
        : issuesIn(read, job, options);
    const isValid = !issues.some(isError);
    results.push({file, isValid, issues});
    if (!isValid)
      exitCode = Math.max(exitCode, 'fault' in read && read.fault.kind === 'unreadable' ? 2 : 1);
    if (issues.length > 0 && (format === 'pretty' || format === 'short'))
      mendable += fixing().countMendable(read, job, options);
  }
  return {...outputOf(results, format, options, mendable), exitCode};
}

function issuesIn(
  {config, source, isPresent, content}: ConfigFile,
  {at}: Job,
  options: ValidationOptions,
): Array<Issue> {
  const {issues} = check(config, {...options, source});
  if (isPresent) return issues;
  // A mistyped --at would otherwise check nothing, and pass.
  const wording = saying('missing', [`The file has no ${quotedPath(at)}, so its config is empty.`]);
  return [
    createIssue(wording, options.strict ? 'error' : 'warning', [], {
      location: {file: content.file},
    }),
    ...issues,
  ];
}
