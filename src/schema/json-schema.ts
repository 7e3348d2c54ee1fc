import {check} from '../core';
import {Secrets} from '../core/secrets';
import {formsOf, type Settings} from '../core/shape';
import {isObject, type ValidationOptions} from '../core/support';
import {FOR_EDITORS, notesOf} from './annotations';
import {annotate, orNull} from './logic';
import type {JSONSchema} from './types';
import {type Dialect, Writer} from './writer';

const DIALECTS: Record<Dialect, string> = {
  'draft-07': 'http://json-schema.org/draft-07/schema#',
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
};

export function isDialect(target: unknown): target is Dialect {
  return Object.keys(DIALECTS).includes(target as string);
}

/** Who reads a schema. A Standard Schema has one for what it takes, and one for what it gives. */
export type Reader = 'validator' | 'editor' | 'input' | 'output';

export function writeSchema(given: Settings, draft: Dialect, reader: Reader): JSONSchema {
  // A parsed config has no old names left.
  const settings = reader === 'output' ? {...given, renames: undefined} : given;
  const {root: shape} = settings;
  const writer = new Writer(settings, draft);
  const top = {
    dotted: '',
    isTopLevel: true,
    hasDefaults: reader === 'output',
    secrecy: new Secrets(settings).root,
    enclosing: [],
    arrivals: [],
    departures: [],
  };
  const schema = writer.definitions.settle(() => writer.value(shape, top));
  const whole = {
    $schema: DIALECTS[draft],
    ...annotate(rootOf(schema, settings, reader), notesOf(shape)),
    ...writer.definitions.collect(),
    // We read both in any .json file, so an editor need not mark them.
    ...(reader === 'editor' && {allowComments: true, allowTrailingCommas: true}),
  };
  // VS Code and yaml-language-server read these keywords, and Ajv's strict mode refuses them.
  const finished = (_: string, part: unknown): unknown =>
    reader === 'editor' && isObject(part) && FOR_EDITORS in part
      ? {...part, ...(part[FOR_EDITORS] as JSONSchema)}
      : part;
  // The copy shares nothing with the example, nor one part with another.
  return JSON.parse(JSON.stringify(whole, finished));
}

function rootOf(schema: JSONSchema, {root, options}: Settings, reader: Reader): JSONSchema {
  // The MCP SDK and its like want just this type.
  if (reader === 'input' || reader === 'output')
    return formsOf(root).every(({kind}) => kind === 'group') ? {type: 'object', ...schema} : schema;
  // An empty file is `null`, which counts as `{}`.
  const strictly = {...options, source: undefined, severity: 'error'} as ValidationOptions;
  if (!check({}, strictly).isValid) return schema;
  return schema.type === 'object' ? {...schema, type: ['object', 'null']} : orNull(schema);
}
