import {check} from '../calls/config';
import {canBeRoot} from '../calls/options';
import {ValidationError} from '../calls/validation-error';
import {errorOfFailure, issuesOfFailure, readAnyFile} from '../files/reader';
import {isCode} from '../formats';
import {createIssue, saying} from '../issues/printable';
import {messageOf, quotedPath, safeLines, safeText} from '../issues/text';
import {settingsOf} from '../jest/settings';
import {toJSONSchema} from '../schema';
import {shapeOf} from '../shape/read';
import {isError, type Issue} from '../support/issue';
import {hasOwn} from '../support/objects';
import type {ValidationOptions} from '../support/options';
import {expandGlobs, wildcard} from './globs';
import {type FileResult, outputOf} from './output';
import {HELP, readRequest} from './usage';

export interface Outcome {
  stdout?: string;
  stderr?: string;
  exitCode: 0 | 1 | 2;
}

/** The whole command, short of writing and exiting. */
export async function run(args: Array<string>, version: string): Promise<Outcome> {
  try {
    const request = readRequest(args);
    if (!('example' in request))
      return {stdout: request.command === 'help' ? HELP : `${version}\n`, exitCode: 0};
    const given = await readExample(request.example, request.strict);
    const options = {...given, allow: [...(given.allow ?? []), ...request.allow.map(wildcard)]};
    if (request.command === 'schema')
      return {stdout: `${JSON.stringify(toJSONSchema(options, request), null, 2)}\n`, exitCode: 0};

    const results: Array<FileResult> = [];
    let exitCode: Outcome['exitCode'] = 0;
    for (const file of expandGlobs(request.files)) {
      const {issues, isUnreadable} = await checkFile(file, request.at, options);
      const isValid = !issues.some(isError);
      results.push({file, isValid, issues});
      if (!isValid && exitCode < 2) exitCode = isUnreadable ? 2 : 1;
    }
    return {...outputOf(results, request.format, options), exitCode};
  } catch (thrown) {
    // Anything else is a mistake in the example, such as a default that breaks its own rules.
    return {
      stderr: `${thrown instanceof ValidationError ? thrown.message : safeLines(messageOf(thrown))}\n`,
      exitCode: 2,
    };
  }
}

async function readExample(file: string, strict: boolean): Promise<ValidationOptions> {
  const read = await readAnyFile(file, [], true);
  if ('fault' in read) throw errorOfFailure(read);
  const {config, content} = read;
  if (!canBeRoot(shapeOf(config))) {
    throw new ValidationError(
      '● Usage Error',
      `  The example in "${safeText(file)}" must be an object.`,
    );
  }
  const options =
    isCode(content.format) && hasOwn(config as object, 'exampleConfig')
      ? config
      : {exampleConfig: config};
  return {...(options as ValidationOptions), ...(strict && {strict})};
}

async function checkFile(
  file: string,
  at: Array<string>,
  options: ValidationOptions,
): Promise<{issues: Array<Issue>; isUnreadable?: boolean}> {
  const read = await readAnyFile(file, at, true);
  if ('fault' in read)
    return {
      issues: issuesOfFailure(read, settingsOf(options, true)),
      isUnreadable: read.fault.kind === 'unreadable',
    };
  const {issues} = check(read.config, {...options, source: read.source});
  if (read.isPresent) return {issues};
  // A mistyped --at would otherwise check nothing, and pass.
  const message = `The file has no ${quotedPath(at)}, so its config is empty.`;
  const absence = createIssue(
    saying('missing', [message]),
    options.strict ? 'error' : 'warning',
    [],
    {location: {file}},
  );
  return {issues: [absence, ...issues]};
}
