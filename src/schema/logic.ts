import type {Path} from '../core/support';
import type {JSONSchema} from './types';

// Every schema here has a `type` beside its keywords, as Ajv's strict mode asks.

export const NOTHING: JSONSchema = {not: {}};

function isAnything(schema: JSONSchema): boolean {
  return Object.keys(schema).length === 0;
}

export function anyOf(schemas: Array<JSONSchema>): JSONSchema {
  const options = schemas.filter(schema => schema !== NOTHING);
  if (options.some(isAnything)) return {};
  return options.length > 1 ? {anyOf: options} : (options[0] ?? NOTHING);
}

export function allOf(schemas: Array<JSONSchema>): JSONSchema {
  const parts = schemas.filter(schema => !isAnything(schema));
  return parts.length > 1 ? {allOf: parts} : (parts[0] ?? {});
}

export function not(schema: JSONSchema): JSONSchema {
  return {not: schema};
}

export function orNull(schema: JSONSchema): JSONSchema {
  const {type, anyOf: options} = schema;
  if (Array.isArray(schema.enum)) return {...schema, enum: [...new Set([...schema.enum, null])]};
  if (typeof type === 'string' && !schema.allOf && !options)
    return type === 'null' ? schema : {...schema, type: [type, 'null']};
  if (options && Object.keys(schema).length === 1)
    return {anyOf: [...(options as Array<JSONSchema>), {type: 'null'}]};
  return anyOf([schema, {type: 'null'}]);
}

/** An object that has something at this path, which fits the schema. */
export function having(path: Path, schema: JSONSchema): JSONSchema {
  return path.reduceRight(
    (inner, key) => ({type: 'object', properties: {[key]: inner}, required: [key]}),
    schema,
  );
}

/** In draft-07, keywords beside a `$ref` are ignored. */
export function annotate(schema: JSONSchema, notes: JSONSchema): JSONSchema {
  if (Reflect.ownKeys(notes).length === 0) return schema;
  return schema.$ref ? {allOf: [schema], ...notes} : {...schema, ...notes};
}
