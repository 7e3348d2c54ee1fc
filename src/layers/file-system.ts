import type {ConfigFile} from '../files/content';
import type * as DataFiles from '../files/data-file';
import type * as Env from '../syntax/formats/env';
import {Gathering, NOWHERE} from './gathering';
import type {FileAccess} from './variables';

/** Variables and flags alone need none of it. */
function dataFiles(): typeof DataFiles {
  return require('../files/data-file') as typeof DataFiles;
}

/** The file, or else nothing: its issues are noted. */
export function readNoting(
  gathering: Gathering,
  ...file: Parameters<typeof DataFiles.readDataFile>
): ConfigFile | undefined {
  const read = dataFiles().readDataFile(...file);
  if (!read || !('fault' in read)) return read;
  for (const issue of dataFiles().diagnosing().issuesOfFailure(read, gathering.settings))
    gathering.lose([], NOWHERE, {kind: 'unreadableFile', issue});
  return undefined;
}

export const FILE_SYSTEM: FileAccess = {
  readEnv: (path, gathering) =>
    readNoting(
      gathering,
      path,
      [],
      'env',
      () => (require('../syntax/formats/env') as typeof Env).ENV,
    ),
  readValue: path => dataFiles().readValueFile(path),
};
