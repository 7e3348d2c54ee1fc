import {hostMistake} from '../core/support';
import type * as Frames from '../syntax/frames';
import type {LocatingSource} from '../syntax/frames/file-site';
import type * as Locating from '../syntax/frames/locator';
import {assertFileArguments} from './arguments';
import type * as Reader from './reader';
import type {SourceFile} from '../index';

/** Where in its file a config is. */
export interface FileOptions {
  /** The keys that lead to the config: `['jest']` in a package.json. */
  at?: ReadonlyArray<string | number> | undefined;
}

/**
 * A value for `options.source` that gives each issue its line, column and code frame. The file is
 * read and parsed only once there is an issue.
 *
 * @param options.text An editor's unsaved buffer, to use in place of the file's content.
 */
export function sourceFile(
  path: string,
  {at = [], text}: FileOptions & {text?: string | undefined} = {},
): SourceFile {
  assertFileArguments('sourceFile', path, at, text);
  const directory = process.cwd();
  const source: LocatingSource = {
    '~locatorFor': secrets =>
      new (require('../syntax/frames/locator') as typeof Locating).Locator(source, secrets),
    '~placerFor': settings =>
      (require('../syntax/frames') as typeof Frames).filePlacer(source, settings),
    '~open'() {
      try {
        return (require('./reader') as typeof Reader).openSource(directory, path, [...at], text);
      } catch {
        // A bundle for a browser has no files. The issue still has to be told.
        return {file: path, at};
      }
    },
  };
  return source;
}

/**
 * Reads a JSON, JSON5, YAML, TOML, .env, rc, JavaScript or TypeScript config, and returns it with
 * its `source`. Rejects with a `ValidationError` if the file is missing or does not parse.
 */
export async function readConfigFile(
  path: string,
  {at = []}: FileOptions = {},
): Promise<{config: unknown; source: SourceFile}> {
  assertFileArguments('readConfigFile', path, at);
  const read = await (require('./reader') as typeof Reader).readAnyFile(path, [...at]);
  if ('fault' in read)
    throw (require('./reader') as typeof Reader).diagnosing().errorOfFailure(read);
  return {config: read.config, source: read.source};
}

/**
 * Reads a commented example file, such as `.env.example`, as the options of `check` and the rest.
 * Its comments are the descriptions, and what is commented out is known but never required.
 *
 * @param options.complete Every option that the file sets is required, and no placeholder may be left.
 * @param options.also Further example files, whose options are known and never required.
 */
export async function readExampleFile(
  path: string,
  {
    complete = false,
    also = [],
  }: {complete?: boolean | undefined; also?: ReadonlyArray<string> | undefined} = {},
): Promise<{exampleConfig: Record<string, unknown>}> {
  assertFileArguments('readExampleFile', path, []);
  if (!Array.isArray(also) || !also.every(one => typeof one === 'string' && one !== ''))
    throw hostMistake('the "also" of readExampleFile() must be an array of paths.');
  return (require('./reader') as typeof Reader).readExample(path, {complete, also}, 'compact');
}
