import {hostMistake} from '../core/support';
import {assertFileArguments} from '../files/arguments';
import {envLayer} from './calls';
import {dataLayer} from './data';
import type * as Files from './file-system';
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
    const read = (require('#files') as typeof Files).readFileLayer(
      path,
      {at: [...at], optional},
      gathering,
    );
    gathering.ways.push(() => ({preposition: 'in', names: [read?.content.file ?? path]}));
    return read && dataLayer({config: read.config, source: read.source, coerce, strict}, gathering);
  });
}

/** The environment: `db.poolSize` is `APP_DB_POOL_SIZE`, read as the type of its example. */
export function fromEnv(options: EnvLayerOptions): Layer {
  return envLayer(options, {
    readEnv: (...file) => (require('#files') as typeof Files).readEnvLayer(...file),
    readValue: path => (require('#files') as typeof Files).readValueFile(path),
  });
}
