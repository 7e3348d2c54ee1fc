import {toJSONSchema} from 'config-by-example/schema';

/** Each option of an example by its path, with its description. It goes by the schema, which is public. */
export function descriptionsOf(options) {
  const top = toJSONSchema({...options, strict: true});
  const found = {};
  (function visit(schema, path) {
    if (schema.$ref) return visit(top.definitions[schema.$ref.split('/').at(-1)], path);
    for (const inner of [...(schema.anyOf ?? []), ...(schema.allOf ?? [])]) visit(inner, path);
    if (schema.items) visit(schema.items, `${path}[]`);
    const options = Object.entries(schema.properties ?? {}).filter(
      ([name]) => name !== '//' && name !== '$schema',
    );
    if (typeof schema.additionalProperties === 'object')
      options.push(['*', schema.additionalProperties]);
    for (const [name, inner] of options) {
      found[`${path}.${name}`.slice(1)] = inner.description ?? '';
      visit(inner, `${path}.${name}`);
    }
  })(top, '');
  return found;
}
