import {check} from '../core';
import type {Settings} from '../core/shape';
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

export function writeSchema(
  settings: Settings,
  draft: Dialect,
  {editor: isForEditors}: {editor?: boolean} = {},
): JSONSchema {
  const {root: shape, deep} = settings;
  const options = settings.options as ValidationOptions<object>;
  const writer = new Writer(settings, draft);
  const top = {
    prefix: '',
    dotted: '',
    deep,
    skipsInsides: false,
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
  const whole = {
    $schema: DIALECTS[draft],
    ...annotate(root, notesOf(shape)),
    ...writer.definitions.collect(),
    // We read both in any .json file, so an editor need not mark them.
    ...(isForEditors && {allowComments: true, allowTrailingCommas: true}),
  };
  // VS Code and yaml-language-server read these keywords, and Ajv's strict mode refuses them.
  const finished = (_: string, part: unknown): unknown =>
    isForEditors && isObject(part) && FOR_EDITORS in part
      ? {...part, deprecationMessage: part[FOR_EDITORS]}
      : part;
  // The copy shares nothing with the example, nor one part with another.
  return JSON.parse(JSON.stringify(whole, finished));
}
