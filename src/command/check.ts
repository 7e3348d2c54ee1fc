import {createIssue, type Examined, quotedPath, saying} from '../core/issues';
import {compactText} from '../core/print';
import {settingsOf} from '../core/shape';
import {isError, type Issue, LIMITS, type ValidationOptions} from '../core/support';
import {type ConfigFile, diagnosing} from '../files/content';
import {readAnyFile} from '../files/reader';
import {inspectFile} from '../layers/inspect-file';
import {fileMarkOf} from '../syntax/text/file-facts';
import {FILE_LIMITS} from '../syntax/text/limits';
import {countMendable} from './fix';
import {FurtherExample} from './further-example';
import {expandGlobs} from './globs';
import {type FileResult, outputOf} from './output';
import {isPlainJsonExample, plainJsonWarnings} from './plain-json';
import {countUnchecked} from './unchecked';
import type {Job, Output, OutputFormat} from './usage';

export async function checkFiles(job: Job, options: ValidationOptions): Promise<Output> {
  const format = (job.format ?? 'pretty') as OutputFormat;
  const settings = settingsOf(options, 'check');
  const mark = fileMarkOf(settings.root);
  const mostIssues = format === 'example' ? FILE_LIMITS.fixedIssues : LIMITS.issues;
  const results: Array<FileResult> = [];
  const lacking = new FurtherExample(job.envPrefix);
  const counts = {mendable: 0, unchecked: 0};
  const wantsPlainJson = isPlainJsonExample(job.example);
  let exitCode = 0;
  for (const file of expandGlobs(job.files)) {
    const read = await readAnyFile(file, job.at, {awaits: true, readsPastTags: mark !== undefined});
    const examined =
      'fault' in read ? [] : inspectFile(read, {...settings, mostIssues}, job.envPrefix);
    if (format === 'example' && !('fault' in read)) {
      lacking.add(examined);
      continue;
    }
    const issues =
      'fault' in read
        ? diagnosing().issuesOfFailure(read, settings)
        : [
            ...(wantsPlainJson ? plainJsonWarnings(file, read) : []),
            ...issuesIn(read, examined, job, options),
          ];
    const isValid = !issues.some(isError);
    results.push({file, isValid, issues});
    if (!isValid)
      exitCode = Math.max(exitCode, 'fault' in read && read.fault.kind === 'unreadable' ? 2 : 1);
    if (issues.length > 0 && (format === 'pretty' || format === 'short'))
      counts.mendable += countMendable(read, examined, job, settings);
    if (mark && !('fault' in read)) counts.unchecked += countUnchecked(read, mark.isComplete);
  }
  if (format !== 'example') return {...outputOf(results, format, options, counts), exitCode};
  const failures = results.map(({issues}) => compactText(issues, {}, {stream: 'stderr'}));
  return {stdout: lacking.text(), stderr: failures.join('\n'), exitCode};
}

function issuesIn(
  {isPresent, content}: ConfigFile,
  examined: Array<Examined>,
  {at}: Job,
  options: ValidationOptions,
): Array<Issue> {
  // What is missing from merged layers has no place, but here there is just one file.
  const location = {file: content.file};
  const issues = examined.map(({issue}) => ({...issue, location: issue.location ?? location}));
  if (isPresent || issues.some(({code, path}) => code === 'value' && path.length === 0))
    return issues;
  // A mistyped --at would otherwise check nothing, and pass.
  const message = `The file has no ${quotedPath(at)}, so its config is empty.`;
  const wording = saying('missing', [message]);
  return [
    createIssue(
      wording,
      options.strict && options.severity !== 'warning' ? 'error' : 'warning',
      [],
      {location},
    ),
    ...issues,
  ];
}
