import {initTRPC} from '@trpc/server';
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020';
import {
  check,
  listOf,
  multipleValidOptions as M,
  oneOf,
  option,
  renamedTo,
  tupleOf,
} from 'config-by-example';
import {toJSONSchema, toStandardSchema} from 'config-by-example/schema';

const compile = options => new Ajv({strict: true}).compile(toJSONSchema(options));

test('the schema tells an editor of types, enums, descriptions, defaults, examples and deprecations', () => {
  const exampleConfig = {
    port: option(80, {default: 3000, integer: true, min: 1, description: 'The port.'}),
    level: option(oneOf('info', 'debug'), {required: true}),
    tags: listOf('web'),
    color: option(true, {deprecated: 'Always on.', description: 'Colour.'}),
    hook() {},
  };
  expect(
    toJSONSchema({
      exampleConfig,
      deprecatedConfig: {
        old: () => '  Gone.\n',
        older: config => config.older.x,
        p: renamedTo('port', Number),
      },
    }),
  ).toMatchObject({
    $schema: 'http://json-schema.org/draft-07/schema#',
    type: 'object',
    required: ['level'],
    properties: {
      port: {
        type: ['integer', 'null'],
        minimum: 1,
        description: 'The port.',
        default: 3000,
        examples: [80],
      },
      level: {enum: ['info', 'debug']},
      tags: {items: {type: 'string'}, examples: [['web']]},
      color: {deprecated: true, description: 'Colour.\n\nDeprecated: Always on.'},
      hook: {type: 'null'},
      old: {deprecated: true, description: 'Deprecated: Gone.'},
      older: {deprecated: true},
      p: {deprecated: true, description: 'Deprecated: renamed to "port".'},
    },
  });
});

test('no default of a secret is in it', () => {
  const exampleConfig = {
    pin: option('xyzzy', {secret: true, default: 'xyzzy'}),
    password: option('a', {default: 'xyzzy'}),
    url: option('a', {default: 'https://me:xyzzy@host'}),
    db: option({pin: option('a', {secret: true})}, {default: {pin: 'xyzzy'}}),
    vault: option({key: option('a', {default: 'xyzzy'})}, {secret: true}),
    env: option({}, {default: {API_KEY: 'xyzzy'}}),
  };
  expect(JSON.stringify(toJSONSchema({exampleConfig}))).not.toContain('xyzzy');
});

test('an example that refers to itself becomes a $ref', () => {
  const project = {name: option('a', {required: true})};
  project.projects = listOf(project);
  expect(JSON.stringify(toJSONSchema({exampleConfig: project}))).toContain(
    '"$ref":"#/definitions/',
  );
  const accepts = compile({exampleConfig: project});
  expect(
    [{name: 'b'}, {name: 1}].map(inner =>
      accepts({name: 'a', projects: [{name: 'a', projects: [inner]}]}),
    ),
  ).toEqual([true, false]);
});

test('an example that reuses its groups gives a schema of its own size', () => {
  let example = {leaf: 1};
  for (let level = 0; level < 30; level++) example = {a: example, b: example};
  expect(JSON.stringify(toJSONSchema({exampleConfig: example})).length).toBeLessThan(30_000);
});

test.each([
  ['a test', {exampleConfig: {a: option('s', {test: () => false})}}, {a: 'x'}],
  ["a pattern's flags", {exampleConfig: {a: option('s', {pattern: /^s/i})}}, {a: 'S'}],
  [
    'a pattern that means otherwise in Unicode mode',
    {exampleConfig: {a: option('s', {pattern: new RegExp('^\\p{L}\\-')})}},
    {a: 'p{L}-'},
  ],
  ['a condition', {exampleConfig: {a: 1, maxWorkers: 1}, condition: () => true}, {a: 'x'}],
  [
    'a convert',
    {
      exampleConfig: {a: {b: option(1, {required: true})}},
      deprecatedConfig: {old: renamedTo('a.b', Number)},
    },
    {old: '1'},
  ],
  [
    'a rename into an alternative',
    {
      exampleConfig: {a: M('s', {b: option(1, {required: true})})},
      deprecatedConfig: {old: renamedTo('a.b')},
    },
    {a: {}, old: 1},
  ],
])('where it can not say %s, it accepts more', (_, options, config) => {
  expect(compile(options)(config)).toBe(true);
});

test.each([
  [
    {cache: renamedTo('cache.on')},
    [{cache: true}, {cache: 1}, {cache: {on: true}}, {cache: {}}, {}],
  ],
  [
    {'old.on': renamedTo('cache.on')},
    [{old: {on: true}}, {old: {on: 1}}, {old: {on: true, z: 1}}, {old: 1, cache: {on: true}}],
  ],
  [
    {'cache.size': renamedTo('size')},
    [{cache: {on: true, size: 1}}, {cache: {on: true, size: 's'}}],
  ],
  [
    {'size.n': renamedTo('size')},
    [
      {cache: {on: true}, size: {n: 1}},
      {cache: {on: true}, size: {n: 's'}},
    ],
  ],
  [
    {a: renamedTo('b'), b: renamedTo('cache.on')},
    [{a: true}, {a: 1}, {a: 1, b: true}, {a: true, b: 1}],
  ],
  [
    {flag: renamedTo('cache.on')},
    [{flag: true, cache: {flag: 1}}, {cache: {flag: 1}}, {cache: {flag: true}}],
  ],
  [{store: renamedTo('cache')}, [{store: {on: true}}, {store: {}}, {store: 1, cache: {on: true}}]],
])('it agrees with check() on the renames %#', (deprecatedConfig, configs) => {
  const options = {
    exampleConfig: {cache: {on: option(true, {required: true})}, size: 1},
    deprecatedConfig,
    strict: true,
  };
  const verdicts = configs.map(config => check(config, options).isValid);
  expect(new Set(verdicts).size).toBe(2);
  expect(configs.map(config => compile(options)(config))).toEqual(verdicts);
});

describe('toStandardSchema', () => {
  const exampleConfig = {port: option(1, {default: 3000}), pair: tupleOf('a', 1)};

  test('is taken by tRPC as the input of a procedure', async () => {
    const t = initTRPC.create();
    const caller = t
      .router({
        start: t.procedure.input(toStandardSchema({exampleConfig})).query(({input}) => input),
      })
      .createCaller({});
    await expect(caller.start({})).resolves.toEqual({port: 3000});
    await expect(caller.start({port: 's'})).rejects.toMatchObject({
      code: 'BAD_REQUEST',
      cause: {issues: [{path: ['port']}]},
    });
  });

  test('keeps warnings out of its issues, and hands them to onWarning', () => {
    const onWarning = jest.fn();
    expect(
      toStandardSchema({exampleConfig, onWarning})['~standard'].validate({prot: 1, port: 2}),
    ).toEqual({
      value: {prot: 1, port: 2},
    });
    expect(onWarning.mock.calls[0][0]).toContain('Did you mean "port"?');
  });

  test('has a JSON Schema for both usual targets, and refuses others', () => {
    const {jsonSchema} = toStandardSchema({exampleConfig})['~standard'];
    expect(jsonSchema.input({target: 'draft-07'})).toEqual({
      ...toJSONSchema({exampleConfig}),
      type: 'object',
    });
    const accepts = new Ajv2020({strict: true}).compile(
      jsonSchema.input({target: 'draft-2020-12'}),
    );
    expect([accepts({pair: ['a']}), accepts({pair: ['a', 'b']})]).toEqual([true, false]);
    expect(() => jsonSchema.input({target: 'openapi-3.0'})).toThrow(
      '"openapi-3.0" is not supported',
    );
  });
});
