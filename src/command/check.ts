import type * as Fixing from './fix';
import {inspect, settingsFor} from '../calls/run';
import type {ConfigFile} from '../files/content';
import {issuesOfFailure} from '../files/diagnosis';
import {readAnyFile} from '../files/reader';
import type {Examined} from '../issues/describer';
import {createIssue, type Wording} from '../issues/printable';
import {quotedPath} from '../issues/text';
import {gatherEnvFile, isNestedEnvFile} from '../layers/gather';
import {isError, type Issue} from '../support/issue';
import type {ValidationOptions} from '../support/options';
import {expandGlobs} from './globs';
import {type FileResult, outputOf} from './output';
import type {Job, Output, OutputFormat} from './usage';

/** A run in which all is well has no use for it. */
export function fixing(): typeof Fixing {
  return require('./fix') as typeof Fixing;
}

export async function checkFiles(job: Job, options: ValidationOptions): Promise<Output> {
  const format = (job.format ?? 'pretty') as OutputFormat;
  const results: Array<FileResult> = [];
  let [exitCode, mendable] = [0, 0];
  for (const file of expandGlobs(job.files)) {
    const read = await readAnyFile(file, job.at, true);
    const examined = 'fault' in read ? [] : examine(read, job, options);
    const issues =
      'fault' in read
        ? issuesOfFailure(read, settingsFor(options, 'check'))
        : issuesIn(read, examined, job, options);
    const isValid = !issues.some(isError);
    results.push({file, isValid, issues});
    if (!isValid)
      exitCode = Math.max(exitCode, 'fault' in read && read.fault.kind === 'unreadable' ? 2 : 1);
    if (issues.length > 0 && (format === 'pretty' || format === 'short'))
      mendable += fixing().countMendable(read, examined, job, options);
  }
  return {...outputOf(results, format, options, mendable), exitCode};
}

function examine(file: ConfigFile, {envPrefix}: Job, options: ValidationOptions): Array<Examined> {
  const {config, source} = isNestedEnvFile(file, envPrefix)
    ? gatherEnvFile(file, settingsFor(options, 'check'), envPrefix)
    : file;
  return inspect(config, settingsFor({...options, source}, 'check'));
}

function issuesIn(
  {isPresent, content}: ConfigFile,
  examined: Array<Examined>,
  {at}: Job,
  options: ValidationOptions,
): Array<Issue> {
  // What is missing from merged layers has no place, but here there is just one file.
  const issues = examined.map(({issue}) => ({
    ...issue,
    location: issue.location ?? {file: content.file},
  }));
  if (isPresent) return issues;
  // A mistyped --at would otherwise check nothing, and pass.
  const message = `The file has no ${quotedPath(at)}, so its config is empty.`;
  const wording: Wording = {code: 'missing', message, body: ['  ', message]};
  return [
    createIssue(wording, options.strict ? 'error' : 'warning', [], {
      location: {file: content.file},
    }),
    ...issues,
  ];
}
