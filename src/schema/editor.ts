import {isObject} from '../support/objects';
import type {JSONSchema} from './types';

const BY_NAME = ['properties', 'patternProperties', 'definitions'];
const NESTED = ['items', 'additionalProperties', 'anyOf', 'allOf', 'not'];

function explainDeprecations(schema: unknown): void {
  if (!isObject(schema)) return;
  if (schema.deprecated)
    schema.deprecationMessage =
      /(?:^|\n\n)(Deprecated[:.][^]*)/.exec(String(schema.description))?.[1] ?? 'Deprecated.';
  for (const keyword of BY_NAME) Object.values(schema[keyword] ?? {}).forEach(explainDeprecations);
  for (const keyword of NESTED) [schema[keyword]].flat().forEach(explainDeprecations);
}

/** Adds what VS Code and yaml-language-server read, and Ajv's strict mode refuses. */
export function forEditors(schema: JSONSchema): JSONSchema {
  explainDeprecations(schema);
  // We read both in any .json file, so an editor need not mark them.
  return {...schema, allowComments: true, allowTrailingCommas: true};
}
