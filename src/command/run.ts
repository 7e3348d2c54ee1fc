import {ValidationError} from '../core';
import {messageOf, safeLines, withoutCommands} from '../core/issues';
import type {ValidationOptions} from '../core/support';
import {readExample} from '../files/reader';
import type * as Schema from '../schema';
import type {SampleFormat} from '../schema/types';
import {checkFiles} from './check';
import {fixFiles} from './fix';
import {wildcard} from './globs';
import {HELP, type Job, type Output, readJob} from './usage';

/** The whole command, short of writing and exiting. */
export async function run(args: Array<string>, version: string): Promise<Output> {
  try {
    const job = readJob(args);
    if (typeof job === 'string')
      return {stdout: job === 'help' ? HELP : `${version}\n`, exitCode: 0};
    const options = await readOptions(job);
    if (job.command === 'check') return await checkFiles(job, options);
    if (job.command === 'fix') return await fixFiles(job, options);
    return {stdout: textFor(job, options), exitCode: 0};
  } catch (thrown) {
    // Anything else is a mistake in the example, such as a default that breaks its own rules.
    const text = thrown instanceof ValidationError ? thrown.message : safeLines(messageOf(thrown));
    return {stderr: withoutCommands(`${text}\n`), exitCode: 2};
  }
}

function textFor(job: Job, options: ValidationOptions): string {
  const {toJSONSchema, toMarkdown, toSampleFile} = require('../schema') as typeof Schema;
  if (job.command === 'schema') return `${JSON.stringify(toJSONSchema(options, job), null, 2)}\n`;
  return job.command === 'docs'
    ? toMarkdown(options, job)
    : toSampleFile(options, {...job, format: job.format as SampleFormat});
}

async function readOptions(job: Job): Promise<ValidationOptions> {
  const {strict, allow} = job;
  const given = await readExample(job.example, job, 'classic');
  return {
    ...given,
    ...(strict && {strict}),
    allow: [...(given.allow ?? []), ...allow.map(wildcard)],
  };
}
