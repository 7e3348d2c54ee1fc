import {hostMistake} from '../core/support';
import type {FileOptions} from '../files';
import {assertFileArguments} from '../files/arguments';
import type * as Formats from '../syntax/formats';
import {envLayer} from './calls';
import {FILE_SYSTEM, readNoting} from './file-system';
import {deferred, wholeSetting} from './gather';
import type {EnvLayerOptions, Layer} from './types';

export {checkLayers, explainLayers, fromFlags, parseLayers, toHelp} from './calls';
export type {EnvLayerOptions, FlagLayerOptions, Layer} from './types';

/** A data file. For a JS config, the result of `await readConfigFile(path)` is a layer. */
export function fromFile(
  path: string,
  {at = [], optional = false}: FileOptions & {optional?: boolean} = {},
): Layer {
  assertFileArguments('fromFile', path, at);
  if (/\.[cm]?[jt]s$/i.test(path))
    throw hostMistake(
      `fromFile() can't run "${path}". Pass the result of await readConfigFile() as the layer.`,
    );
  return deferred(gathering => {
    const {formatOf} = require('../syntax/formats') as typeof Formats;
    const read = readNoting(gathering, path, [...at], optional ? 'optional' : 'required', formatOf);
    gathering.ways.push(() => `in ${read?.content.file ?? path}`);
    return read && wholeSetting(read.config, read.source);
  });
}

/** The environment: `db.poolSize` is `APP_DB_POOL_SIZE`, read as the type of its example. */
export function fromEnv(options: EnvLayerOptions): Layer {
  return envLayer(options, FILE_SYSTEM);
}
