import {check} from '../calls/config';
import {settingsOf} from '../jest/settings';
import type {ValidationOptions} from '../support/options';
import {notesOf} from './annotations';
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

export function writeSchema(options: ValidationOptions<object>, draft: Dialect): JSONSchema {
  const settings = settingsOf(options, true);
  const {root: shape, deep} = settings;
  const writer = new Writer(settings, draft);
  const top = {
    prefix: '',
    dotted: '',
    deep,
    isWalked: true,
    isTopLevel: true,
    isSecret: 'no' as const,
    enclosing: [],
    arrivals: [],
    departures: [],
  };
  const schema = writer.definitions.settle(() =>
    shape.kind === 'group' && !shape.isMarked ? writer.group(shape, top) : writer.value(shape, top),
  );
  // A config of `null` counts as `{}`.
  const nullable =
    schema.type === 'object' ? {...schema, type: ['object', 'null']} : orNull(schema);
  const root = check({}, {...options, source: undefined}).isValid ? nullable : schema;
  // The copy shares nothing with the example, nor one part with another.
  return JSON.parse(
    JSON.stringify({
      $schema: DIALECTS[draft],
      ...annotate(root, notesOf(shape)),
      ...writer.definitions.collect(),
    }),
  );
}
