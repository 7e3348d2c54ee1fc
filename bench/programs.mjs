// Writes, for each library, the code that a tool's author would: load it, state the schema, check.

const json = JSON.stringify;

/** One description of Jest's example, from which every library's schema is written. */
export function describe(example, {isAlternatives, denylist}, path = '') {
  const inner = (value, at) => describe(value, {isAlternatives, denylist}, at);
  if (isAlternatives(example)) return {example, anyOf: example.map(one => inner(one, null))};
  if (Array.isArray(example)) return {example, type: 'array'};
  if (example === null || example === undefined) return {example, type: 'any'};
  if (typeof example !== 'object') return {example, type: typeof example};
  if (path === null || denylist.includes(path)) return {example, type: 'record'};
  const options = Object.entries(example).map(([name, value]) => [
    name,
    name === 'maxWorkers'
      ? {example: value, anyOf: [{type: 'string'}, {type: 'number'}], isPlain: true}
      : inner(value, path ? `${path}.${name}` : name),
  ]);
  return {example, options};
}

const object = (entries, write, suffix = '') =>
  `{${entries.map(([name, value]) => `${json(name + suffix)}: ${write(value)}`).join(', ')}}`;

function exampleCode({example, anyOf, options, isPlain}) {
  if (options) return object(options, exampleCode);
  if (anyOf && !isPlain) return `lib.multipleValidOptions(${anyOf.map(exampleCode).join(', ')})`;
  return typeof example === 'object' || typeof example === 'string'
    ? json(example)
    : String(example);
}

/** zod and valibot spell these alike. */
function builderCode(optional) {
  const write = ({type, anyOf, options}) => {
    if (options) return `lib.strictObject(${object(options, one => optional(write(one)))})`;
    if (anyOf) return `lib.union([${anyOf.map(write).join(', ')}])`;
    if (type === 'array') return 'lib.array(lib.unknown())';
    if (type === 'record') return 'lib.record(lib.string(), lib.unknown())';
    return `lib.${type === 'function' ? 'any' : type}()`;
  };
  return write;
}

function arkCode({type, anyOf, options}) {
  const word = name =>
    ({array: 'unknown[]', record: 'object', any: 'unknown', function: 'Function'})[name] ?? name;
  if (options) return `{"+": "reject", ...${object(options, arkCode, '?')}}`;
  return json(anyOf ? anyOf.map(one => word(one.type)).join(' | ') : word(type));
}

function jsonSchema({type, anyOf, options}) {
  if (anyOf) return {anyOf: anyOf.map(jsonSchema)};
  if (!options)
    return type === 'any' || type === 'function' ? {} : {type: type === 'record' ? 'object' : type};
  const properties = Object.fromEntries(options.map(([name, one]) => [name, jsonSchema(one)]));
  return {type: 'object', properties, additionalProperties: false};
}

const throwing = call => `config => { try { ${call}; return true; } catch { return false; } }`;

/** By package name: code that uses `lib` and defines `accepts(config)`. */
export function jestPrograms(shape, {comment, deprecatedConfig, recursiveDenylist}) {
  const byExample = `
    const options = {
      comment: ${json(comment)},
      deprecatedConfig: ${object(Object.entries(deprecatedConfig), () => '() => "Deprecated."')},
      exampleConfig: ${exampleCode(shape)},
      recursiveDenylist: ${json(recursiveDenylist)},
    };
    const accepts = ${throwing('lib.validate(config, options)')};`;
  return {
    'config-by-example': byExample,
    'jest-validate': byExample,
    zod: `const schema = ${builderCode(code => `${code}.optional()`)(shape)};
      const accepts = config => schema.safeParse(config).success;`,
    valibot: `const schema = ${builderCode(code => `lib.optional(${code})`)(shape)};
      const accepts = config => lib.safeParse(schema, config).success;`,
    arktype: `const schema = lib.type(${arkCode(shape)});
      const accepts = config => !(schema(config) instanceof lib.type.errors);`,
    ajv: `const accepts = new lib.Ajv({allErrors: true}).compile(${json(jsonSchema(shape))});`,
    'schema-utils': `const schema = ${json(jsonSchema(shape))};
      const accepts = ${throwing('(lib.validate ?? lib.default.validate)(schema, config)')};`,
  };
}

/** A server's config with enums, bounds and defaults, for the libraries that can return it filled. */
export const MARKER_PROGRAMS = {
  'config-by-example': `const {option, oneOf, listOf, mapOf} = lib;
    const options = {exampleConfig: {
      name: option('api', {required: true}),
      port: option(80, {default: 3000, integer: true, min: 1, max: 65535}),
      level: option(oneOf('debug', 'info', 'warn'), {default: 'info'}),
      headers: mapOf('value'),
      db: {host: option('db', {default: 'localhost'}), pool: option(1, {default: 5, min: 1})},
      routes: listOf({path: option('/', {required: true}), method: oneOf('GET', 'POST'), weight: 1}),
    }};
    const accepts = config => lib.check(config, options).isValid;`,
  zod: `const z = lib;
    const schema = z.strictObject({
      name: z.string(),
      port: z.number().int().min(1).max(65535).default(3000),
      level: z.enum(['debug', 'info', 'warn']).default('info'),
      headers: z.record(z.string(), z.string()).optional(),
      db: z.strictObject({host: z.string().default('localhost'), pool: z.number().min(1).default(5)}).prefault({}),
      routes: z.array(z.strictObject({path: z.string(), method: z.enum(['GET', 'POST']).optional(), weight: z.number().optional()})).optional(),
    });
    const accepts = config => schema.safeParse(config).success;`,
  valibot: `const v = lib;
    const schema = v.strictObject({
      name: v.string(),
      port: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(65535)), 3000),
      level: v.optional(v.picklist(['debug', 'info', 'warn']), 'info'),
      headers: v.optional(v.record(v.string(), v.string())),
      db: v.optional(v.strictObject({host: v.optional(v.string(), 'localhost'), pool: v.optional(v.pipe(v.number(), v.minValue(1)), 5)}), {}),
      routes: v.optional(v.array(v.strictObject({path: v.string(), method: v.optional(v.picklist(['GET', 'POST'])), weight: v.optional(v.number())}))),
    });
    const accepts = config => v.safeParse(schema, config).success;`,
};
