import {hostMistake} from '../core/support';
import {envLayer} from './calls';
import {deferred} from './gather';
import type {EnvLayerOptions, Layer} from './types';
import type {FileAccess} from './variables';

// The entry /layers for a runtime with no file system. It reaches no parser and no module of Node's.

export {checkLayers, explainLayers, fromFlags, parseLayers, toHelp} from './calls';
export type {EnvLayerOptions, FlagLayerOptions, Layer} from './types';

function refuse(): never {
  throw hostMistake('files can be read only where there is a file system.');
}

const NO_FILE_SYSTEM: FileAccess = {
  readEnv: refuse,
  readValue: () => ({message: 'There is no file system here.', kind: 'unreadable'}),
};

export function fromFile(): Layer {
  return deferred(refuse);
}

export function fromEnv(options: EnvLayerOptions): Layer {
  return envLayer(options, NO_FILE_SYSTEM);
}
