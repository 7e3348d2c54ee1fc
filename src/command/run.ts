import {canBeRoot} from '../calls/options';
import {ValidationError} from '../calls/validation-error';
import {errorOfFailure, readAnyFile} from '../files/reader';
import {isCode} from '../formats';
import {messageOf, safeLines, safeText} from '../issues/text';
import {toJSONSchema} from '../schema';
import {shapeOf} from '../shape/read';
import {hasOwn} from '../support/objects';
import type {ValidationOptions} from '../support/options';
import {checkFiles, fixing} from './check';
import {wildcard} from './globs';
import {HELP, type Job, readJob, usageError} from './usage';

export interface Outcome {
  stdout?: string;
  stderr?: string;
  exitCode: number;
}

/** The whole command, short of writing and exiting. */
export async function run(args: Array<string>, version: string): Promise<Outcome> {
  try {
    const job = readJob(args);
    if (typeof job === 'string')
      return {stdout: job === 'help' ? HELP : `${version}\n`, exitCode: 0};
    const options = await readOptions(job);
    if (job.command === 'check') return await checkFiles(job, options);
    if (job.command === 'fix') return await fixing().fixFiles(job, options);
    return {stdout: `${JSON.stringify(toJSONSchema(options, job), null, 2)}\n`, exitCode: 0};
  } catch (thrown) {
    // Anything else is a mistake in the example, such as a default that breaks its own rules.
    return {
      stderr: `${thrown instanceof ValidationError ? thrown.message : safeLines(messageOf(thrown))}\n`,
      exitCode: 2,
    };
  }
}

async function readOptions({example, strict, allow}: Job): Promise<ValidationOptions> {
  const read = await readAnyFile(example, [], true);
  if ('fault' in read) throw errorOfFailure(read);
  const {config, content} = read;
  if (!canBeRoot(shapeOf(config)))
    throw usageError(`The example in "${safeText(example)}" must be an object.`);
  const given = (
    isCode(content.format) && hasOwn(config as object, 'exampleConfig')
      ? config
      : {exampleConfig: config}
  ) as ValidationOptions;
  return {
    ...given,
    ...(strict && {strict}),
    allow: [...(given.allow ?? []), ...allow.map(wildcard)],
  };
}
