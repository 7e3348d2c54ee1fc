import {resolve} from 'node:path';
import {settingsFor} from '../calls/run';
import type {FileOptions} from '../files';
import {assertFileArguments} from '../files/arguments';
import {cleanText} from '../files/content';
import {errorOfFailure, type Failure} from '../files/diagnosis';
import {contentOf, readAnyFile} from '../files/reader';
import {displayName} from '../files/text';
import {writeWhole} from '../files/write';
import type {Content} from '../formats/format';
import {fileMarkOfRoot} from '../shape/settings';
import type {Path} from '../support/objects';
import type {ValidationOptions} from '../support/options';
import type {Fault} from '../text/fault';
import {fixReading, originalOf} from './file';
import type {FixResult} from './result';

export type {Fix, FixResult} from './result';

export interface FixOptions extends FileOptions {
  /** Checks a .env file against a nested example, by the names of its variables. */
  envPrefix?: string;
  /** An editor's unsaved buffer, to fix in place of the file's content. It is never run or written. */
  text?: string;
  /** Also make the edits that could change what was meant. Default: `false`. */
  guess?: boolean;
  /** Save the result. Default: `false`. */
  write?: boolean;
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
  const settings = settingsFor(options, 'fixConfigFile');
  const readsPastTags = fileMarkOfRoot(settings) !== undefined;
  const read = text === undefined ? await readAnyFile(path, [...at], {readsPastTags}) : undefined;
  const original = read
    ? originalOf(read)
    : {
        content: givenContent(resolve(path), text as string, [...at], readsPastTags),
        saved: text as string,
      };
  if (!original) throw errorOfFailure(read as Failure, {layout: 'compact', ...options});

  const {
    diff,
    text: fixed,
    fixes,
    skipped,
    issues,
  } = fixReading(original, settings, guess === true, envPrefix);
  const result = {
    text: fixed,
    diff: diff('unknown'),
    fixes,
    skipped: skipped.map(({reason = 'It is a guess.', ...fix}) => ({...fix, reason})),
    issues,
  };
  if (write === true && read?.saved && fixed !== original.saved)
    writeWhole(path, read.saved, fixed);
  return result;
}

function givenContent(file: string, text: string, at: Path, readsPastTags: boolean): Content {
  try {
    return contentOf(file, cleanText(text), at, readsPastTags);
  } catch (fault) {
    throw errorOfFailure(
      {file: displayName(file), content: undefined, fault: fault as Fault},
      {layout: 'compact'},
    );
  }
}
