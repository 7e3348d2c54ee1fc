import {hostMistake} from '../core/support';
import {assertFileArguments} from '../files/arguments';
import type * as Formats from '../syntax/formats';
import {envLayer} from './calls';
import {dataLayer} from './data';
import {FILE_SYSTEM, readNoting} from './file-system';
import {deferred} from './gather';
import type {EnvLayerOptions, FileLayerOptions, Layer} from './types';

export {checkLayers, explainLayers, fromFlags, parseLayers, toHelp} from './calls';
export type {EnvLayerOptions, FileLayerOptions, FlagLayerOptions, Layer} from './types';

/** A data file. For a JS config, the result of `await readConfigFile(path)` is a layer. */
export function fromFile(
  path: string,
  {at = [], optional = false, coerce, strict}: FileLayerOptions = {},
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
    return read && dataLayer({config: read.config, source: read.source, coerce, strict}, gathering);
  });
}

/** The environment: `db.poolSize` is `APP_DB_POOL_SIZE`, read as the type of its example. */
export function fromEnv(options: EnvLayerOptions): Layer {
  return envLayer(options, FILE_SYSTEM);
}
