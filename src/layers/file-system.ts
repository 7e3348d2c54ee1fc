// How layers reach files. package.json has this as `#files`, or no-file-system.ts where there are none.
import type {Path} from '../core/support';
import type {ConfigFile} from '../files/content';
import {diagnosing, readDataFile} from '../files/data-file';
import type * as Formats from '../syntax/formats';
import {ENV} from '../syntax/formats/env';
import type {Gathering} from './gathering';

export {readValueFile} from '../files/data-file';

/** The file, or else nothing: its issues are noted. */
function readNoting(
  gathering: Gathering,
  ...file: Parameters<typeof readDataFile>
): ConfigFile | undefined {
  const read = readDataFile(...file);
  if (!read || !('fault' in read)) return read;
  for (const issue of diagnosing().issuesOfFailure(read, gathering.settings))
    gathering.lose([], {source: undefined, path: []}, {kind: 'unreadableFile', issue});
  return undefined;
}

export function readEnvLayer(path: string, gathering: Gathering): ConfigFile | undefined {
  return readNoting(gathering, path, [], 'env', () => ENV);
}

export function readFileLayer(
  path: string,
  {at, optional}: {at: Path; optional: boolean},
  gathering: Gathering,
): ConfigFile | undefined {
  const {formatOf} = require('../syntax/formats') as typeof Formats;
  return readNoting(gathering, path, at, optional ? 'optional' : 'required', formatOf);
}
