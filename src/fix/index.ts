import {resolve} from 'node:path';
import {settingsOf} from '../core/shape';
import type {Path} from '../core/support';
import type {FileOptions} from '../files';
import {assertFileArguments} from '../files/arguments';
import {cleanText} from '../files/content';
import {errorOfFailure, type Failure} from '../files/diagnosis';
import {contentOf, readAnyFile} from '../files/reader';
import {displayName} from '../files/text';
import {writeWhole} from '../files/write';
import type {Fault} from '../syntax/text/fault';
import {fileMarkOf} from '../syntax/text/file-facts';
import {fixReading, originalOf} from './file';
import type {FixResult} from './result';
import type {Original} from './text';
import type {ValidationOptions} from '../index';

export type {Fix, FixResult} from './result';

export interface FixOptions extends FileOptions {
  /** Checks a .env file against a nested example, by the names of its variables. */
  envPrefix?: string | undefined;
  /** An editor's unsaved buffer, to fix in place of the file's content. It is never run or written. */
  text?: string | undefined;
  /** Also make the edits that could change what was meant. Default: `false`. */
  guess?: boolean | undefined;
  /** Save the result. Default: `false`. */
  write?: boolean | undefined;
}

/**
 * Makes the edits that the issues of a file ask for, and keeps every other byte. Rejects with a
 * `ValidationError` if the file can't be read or written.
 *
 * @param options Those of `check`.
 */
export async function fixConfigFile(
  path: string,
  options: ValidationOptions<object>,
  {at = [], envPrefix, text, guess = false, write = false}: FixOptions = {},
): Promise<FixResult> {
  assertFileArguments('fixConfigFile', path, at, text);
  const settings = settingsOf(options, 'fixConfigFile');
  const readsPastTags = fileMarkOf(settings.root) !== undefined;
  const read = text === undefined ? await readAnyFile(path, [...at], {readsPastTags}) : undefined;
  const original = read
    ? originalOf(read)
    : givenText(resolve(path), text as string, [...at], readsPastTags);
  if (!original) throw errorOfFailure(read as Failure, {layout: 'compact', ...options});

  const fixed = fixReading(original, settings, {guess: guess === true, envPrefix});
  const {fixes, issues} = fixed;
  const skipped = fixed.skipped.map(({reason = 'It is a guess.', ...fix}) => ({...fix, reason}));
  const result = {text: fixed.text, diff: fixed.diff('unknown'), fixes, skipped, issues};
  if (write === true && read?.saved && fixed.text !== original.saved)
    writeWhole(path, read.saved, fixed.text);
  return result;
}

function givenText(file: string, saved: string, at: Path, readsPastTags: boolean): Original {
  try {
    return {content: contentOf(file, cleanText(saved), at, readsPastTags), saved};
  } catch (fault) {
    const failure = {file: displayName(file), content: undefined, fault: fault as Fault};
    throw errorOfFailure(failure, {layout: 'compact'});
  }
}
