import {check, exitWith, parse} from '../core';
import {type Settings, settingsOf} from '../core/shape';
import {type Group, hostMistake, isObject, typeOf} from '../core/support';
import type {CheckResult, ParsedConfig, ValidationOptions} from '../index';
import type * as Explaining from './explain';
import {FlagReader} from './flags';
import {deferred, gather} from './gather';
import type * as Helping from './help';
import type {EnvLayerOptions, FlagLayerOptions, Layer} from './types';
import {type FileAccess, VariableReader} from './variables';

// The calls that need no file system.

/** @internal */
export function envLayer(options: EnvLayerOptions, files: FileAccess): Layer {
  if (typeof options?.prefix !== 'string')
    throw hostMistake(`fromEnv() needs a prefix, such as {prefix: 'APP_'}. It may be ''.`);
  const {prefix, env = process.env, files: paths = [], allow = [], keepEmpty, strict} = options;
  if (!isObject(env)) throw hostMistake('the "env" of fromEnv() must be an object.');
  assertList('the "files" of fromEnv()', paths, 'string');
  assertList('the "allow" of fromEnv()', allow, 'string', 'regexp');
  return deferred(
    gathering => {
      const reader = new VariableReader(gathering, {prefix, allow, keepEmpty, strict}, files);
      const inFiles = paths.flatMap(path => files.readEnv(path, gathering) ?? []);
      const all = [
        ...inFiles.map(({config, source}) => ({values: config as Group, source})),
        {values: env as Group},
      ];
      return gathering.mergeAll(all.map(variables => reader.read(variables)));
    },
    {prefix},
  );
}

/** The command line: `db.poolSize` is `--db.pool-size`, and `--no-debug` turns `debug` off. */
export function fromFlags(
  args: ReadonlyArray<string> = process.argv.slice(2),
  options: FlagLayerOptions = {},
): Layer {
  assertList('the arguments of fromFlags()', args, 'string');
  assertList('the "allow" of fromFlags()', options.allow ?? [], 'string', 'regexp');
  const {usage, version} = options;
  for (const [name, text] of Object.entries({usage, version}))
    if (text !== undefined && typeof text !== 'string')
      throw hostMistake(`the "${name}" of fromFlags() must be a string.`);
  return deferred(gathering => new FlagReader(gathering, options).read([...args]), {
    hasFlags: true,
    ...(usage !== undefined && {usage}),
    ...(version !== undefined && {hasVersion: true}),
  });
}

function assertList(what: string, list: unknown, ...types: Array<string>): void {
  if (!Array.isArray(list) || !list.every(item => types.includes(typeOf(item))))
    throw hostMistake(
      `${what} must be an array of ${types.map(type => `${type}s`).join(' and ')}.`,
    );
}

function settingsOfLayers(
  caller: string,
  layers: ReadonlyArray<Layer>,
  options: ValidationOptions<unknown>,
): Settings {
  const isLayer = (one: unknown): boolean => isObject(one) && ('~read' in one || 'config' in one);
  if (!Array.isArray(layers) || !layers.every(isLayer))
    throw hostMistake(
      `${caller}() needs an array of layers: fromFile(), fromEnv(), fromFlags() or {config, source}.`,
    );
  return settingsOf(options, caller);
}

/** The text that `--help` prints: the usage, and each option with its flags, type, description, default and variable. */
export function toHelp(layers: ReadonlyArray<Layer>, options: ValidationOptions<object>): string {
  const settings = settingsOfLayers('toHelp', layers, options);
  const facts = Object.assign({}, ...layers.map(layer => ('~read' in layer ? layer['~help'] : {})));
  return (require('./help') as typeof Helping).writeHelp(settings, facts);
}

/** Merges the layers, of which later ones win. Then it prints, throws and returns like `parse`. */
export function parseLayers<Example extends object, IsPartial extends boolean = false>(
  layers: ReadonlyArray<Layer>,
  options: ValidationOptions<Example> & {partial?: IsPartial},
): ParsedConfig<Example, IsPartial> {
  const {config, source} = gather(
    layers,
    settingsOfLayers('parseLayers', layers, options),
    version => exitWith(0, 'stdout', version ?? toHelp(layers, options)),
  );
  const layout = options.layout ?? 'compact';
  return parse<object, boolean>(config, {...options, layout, source}) as never;
}

/** Like `parseLayers`, but returns like `check`. A file that can't be read is one of its issues. */
export function checkLayers<Example extends object, IsPartial extends boolean = false>(
  layers: ReadonlyArray<Layer>,
  options: ValidationOptions<Example> & {partial?: IsPartial},
): CheckResult<ParsedConfig<Example, IsPartial>> {
  const {config, source} = gather(layers, settingsOfLayers('checkLayers', layers, options));
  return check<object, boolean>(config, {...options, source}) as never;
}

/** Text for a `--print-config`: each option, its value with secrets masked, where it was set, and what it overrode. */
export function explainLayers(
  layers: ReadonlyArray<Layer>,
  options: ValidationOptions<object>,
): string {
  const gathered = gather(layers, settingsOfLayers('explainLayers', layers, options));
  const {config} = check(gathered.config, {...options, source: gathered.source});
  return (require('./explain') as typeof Explaining).explainSettings(gathered, config);
}
