// The host gets what the user meant, or the config is refused. Each wrong input has a right one beside it.
import Ajv from 'ajv';
import {
  asIs,
  check,
  defaults,
  listOf,
  mapOf,
  multipleValidOptions as M,
  oneOf,
  option,
  renamedTo,
  validate,
} from 'config-by-example';
import {readConfigFile, readExampleFile} from 'config-by-example/files';
import {checkLayers, fromEnv, fromFile, fromFlags} from 'config-by-example/layers';
import {toJSONSchema} from 'config-by-example/schema';
import fc from 'fast-check';
import {brief, capture, fileWith, folderWith, node, ROOT} from '../support';

const exampleConfig = {
  password: 'a',
  color: 'a',
  host: 'a',
  dir: option('a', {flag: ['dir', 'd']}),
  mode: 1,
  id: 1,
  ids: [1],
  url: new URL('http://a'),
  versions: {},
  force: false,
  quiet: option(false, {flag: ['quiet', 'q']}),
  dryRun: option(false, {default: false}),
  since: new Date(),
  plugin: asIs({}),
  template: '${NAME}',
  bail: M(false, 1),
  tag: M('a', 1),
  task: M('a', ['a']),
  header: ['a'],
  db: {host: 'a', root: option('a', {env: false, flag: false})},
};
const env = variables => fromEnv({prefix: 'A_', env: variables});
const dotenv = text => fromEnv({prefix: 'A_', env: {}, files: [fileWith('.env', text)]});
const yaml = text => fromFile(fileWith('a.yaml', text));
const json = text => fromFile(fileWith('a.json', text));
const flags = line => fromFlags(line.split(' '), {onRest() {}});
const object = config => ({config});
const run = (layers, more) => checkLayers([layers].flat(), {exampleConfig, ...more});

describe.each([
  [dotenv, 'A_PASSWORD=ab#cd', 'put a space before the #', 'A_PASSWORD=ab # cd', {password: 'ab'}],
  [dotenv, 'A_PASSWORD=ab#', 'put it in quotes', 'A_PASSWORD="ab#"', {password: 'ab#'}],
  [dotenv, 'A_HOST="a', 'Close it', 'OTHER="a', {}],
  [dotenv, 'A_HOST db', 'it has no =', 'OTHER db', {}],
  [dotenv, 'set A_HOST=db', 'no word before it', 'A_HOST=a\nA_HOST=b', {host: 'b'}],
  [dotenv, 'A_HOST=${DB}', 'single quotes', "A_HOST='${DB}'", {host: '${DB}'}],
  [yaml, 'color: #fff', 'put a space after the #', 'color: # fff', {}],
  [yaml, 'host: #general', 'put it in quotes', 'host: db #primary', {host: 'db'}],
  [yaml, 'password: &abc', 'anchor', 'password: "&abc"', {password: '&abc'}],
  [yaml, 'versions: {3.10: a}', 'put it in quotes', 'versions: {3.1: a}', {versions: {3.1: 'a'}}],
  [yaml, 'id: 9876543210987654321', 'digits are lost', 'id: 9007199254740991', {id: 2 ** 53 - 1}],
  [yaml, 'id: 0xfffffffffffffff1', 'digits are lost', 'id: 0xffff', {id: 65535}],
  [yaml, 'mode: 0640', '0o', 'mode: 05', {mode: 5}],
  [json, '{"dir": "C:\\temp"}', '\\u0009', '{"dir": "C:\\\\temp"}', {dir: 'C:\\temp'}],
  [
    env,
    {A_IDS: '[9876543210987654321]'},
    'last digits',
    {A_VERSIONS: '{"a": "9876543210987654321"}'},
    {versions: {a: '9876543210987654321'}},
  ],
  [
    env,
    {A_VERSIONS: '{"a": "C:\\temp"}'},
    'double each',
    {A_VERSIONS: '{"a": "b\\tc"}'},
    {versions: {a: 'b\tc'}},
  ],
  [env, {A_MODE: '0640'}, '0o', {A_MODE: '0o640'}, {mode: 416}],
  [env, {A_IDS: '1, 010'}, 'remove the zero', {A_IDS: '05, 09'}, {ids: [5, 9]}],
  [flags, '--mode 0640', '0o', '--tag 0640', {tag: '0640'}],
  [env, {A_HOST: '${DB}'}, 'not expanded', {A_TEMPLATE: '${DB}'}, {template: '${DB}'}],
  [env, {A_HOST: '$(DB)'}, 'not expanded', {A_HOST: 'a-${DB}'}, {host: 'a-${DB}'}],
  [env, {A_HOST: '%DB%'}, 'not expanded', {A_HOST: '%db%'}, {host: '%db%'}],
  [env, {A_HEADER: 'undefined'}, 'has no value', {A_HOST: 'is-undefined'}, {host: 'is-undefined'}],
  [env, {A_HOST: '[object Object]'}, 'has an object', {A_HOST: '[object]'}, {host: '[object]'}],
  [env, {A_HOST: 'db\r'}, 'carriage return', {A_HEADER: 'a,b\r'}, {header: ['a', 'b']}],
  [
    env,
    {A_URL: 'postgres://app:2024#plum@db/shop'},
    'Percent-encode',
    {A_URL: 'http://a:80/@b/c'},
    {url: new URL('http://a:80/@b/c')},
  ],
  [
    env,
    {A_URL: 'postgres://app:pl/um@db'},
    'Percent-encode',
    {A_URL: 'pg://a:1/b?c=d@e'},
    {url: new URL('pg://a:1/b?c=d@e')},
  ],
  [env, {A_DB: '{"root": "a"}'}, 'out of the JSON', {A_DB: '{"host": "a"}'}, {db: {host: 'a'}}],
  [flags, '--db={"root":"a"}', 'out of the JSON', '--db.host=a', {db: {host: 'a'}}],
  [object, {id: NaN}, 'NaN', {id: Infinity}, {id: Infinity}],
  [object, {since: new Date('x')}, 'invalid date', {since: new Date(0)}, {since: new Date(0)}],
  [object, {plugin: Promise.resolve()}, 'awaited', {plugin: {}}, {plugin: {}}],
  [flags, '--force no', '--force=false', '--force -- no', {force: true}],
  [flags, '--force False', 'type -- before it', '--force false', {force: false}],
  [flags, '--force 0', '--force=false', '-q 0 10', {quiet: true}],
  [flags, '-q OFF', '-q=false', '-q=off', {quiet: false}],
  [flags, '—dry-run', 'long dash', '-- —dry-run', {}],
  [object, {dryrun: true}, '"dryRun"', {unrelated: true}, {unrelated: true}],
  [object, {db: {hots: 'a'}}, '"host"', {db: {hots: 'a', host: 'b'}}, {db: {hots: 'a', host: 'b'}}],
  [env, {A_DRYRUN: '1'}, 'A_DRY_RUN', {A_UNRELATED: '1'}, {}],
  [env, {A_DB_HOTS: 'a'}, 'A_DB_HOST', {A_DB_POST: 'a'}, {}],
  [dotenv, 'A_COLRO=a', 'A_COLOR', 'COLOR=a', {}],
  [flags, '--dryrun', '--dry-run', '--colro=a --color=b', {color: 'b'}],
])('%# %p of %j', (layer, wrong, words, right, config) => {
  test('is refused, and says what to write', () => {
    const {isValid, issues} = run(layer(wrong));
    expect([isValid, issues.map(({message}) => message)]).toEqual([
      false,
      [expect.stringContaining(words)],
    ]);
    expect(run(layer(wrong), {severity: 'warning'}).isValid).toBe(true);
  });

  test(`passes as ${JSON.stringify(right)}`, () => {
    expect(run(layer(right))).toMatchObject({isValid: true});
    expect(run(layer(right)).config).toEqual({dryRun: false, ...config});
  });
});

test.each([
  ['--bail=1', {bail: 1}],
  ['--bail=yes', {bail: true}],
  ['--tag=1.10', {tag: '1.10'}],
  ['--tag=1.1', {tag: 1.1}],
  ['--task=Hello, world', {task: 'Hello, world'}],
  ['--task=a', {task: 'a'}],
  ['--task=a,b', {task: ['a', 'b']}],
  ['--task=a b|--task=c', {task: ['a b', 'c']}],
  ['--header=Accept: a, b|--header=c,d', {header: ['Accept: a, b', 'c', 'd']}],
])('%s is read as %j', (line, config) => {
  expect(run(fromFlags(line.split('|')))).toEqual({
    isValid: true,
    issues: [],
    config: {dryRun: false, ...config},
  });
});

test('a misread value that a later layer replaces only warns', () => {
  expect(run([dotenv('A_PASSWORD=ab#cd'), env({A_PASSWORD: 'x'})])).toMatchObject({
    isValid: true,
    issues: [{severity: 'warning'}],
  });
});

test('a near slip is refused where only another layer sets its option', () => {
  const layers = [{config: {dryRun: false}, source: 'base'}, yaml('dryrun: true')];
  expect(run(layers).isValid).toBe(false);
  expect(run(object({dryrun: true}), {allow: ['dryrun']}).issues).toEqual([]);
});

test('a near slip is refused wherever its option stands in a large group', () => {
  const others = Array.from({length: 500}, (_, index) => [`setting${index}`, index]);
  const exampleConfig = defaults({...Object.fromEntries(others), dryRun: false});
  expect(check({dryrun: true}, {exampleConfig})).toMatchObject({
    isValid: false,
    issues: [{code: 'unknown', severity: 'error'}],
  });
});

test("a near slip of a file's `at` is refused", () => {
  const at = text => run(fromFile(fileWith('package.json', text), {at: ['mytool']}));
  expect(at('{"myTool": {}}').issues).toMatchObject([
    {
      severity: 'error',
      location: {line: 1, column: 2},
      message: expect.stringContaining('rename it to "mytool"'),
    },
  ]);
  expect([at('{"name": "a"}').issues, at('{"myTool": 1, "mytool": {}}').issues]).toEqual([[], []]);
});

test.each([
  ['a.cjs', 'const config = {host: "a"};', false],
  ['a.mjs', 'const config = {host: "a"};\nexport {};', false],
  ['a.cjs', 'module.exports = {};', true],
])('%s with %j is valid: %p', async (name, text, isValid) => {
  expect(run(await readConfigFile(fileWith(name, text))).isValid).toBe(isValid);
});

test('validate keeps its verdicts', async () => {
  const {config, source} = await readConfigFile(fileWith('a.yaml', 'color: #fff\nmode: 0640\n'));
  const {result, warnings} = capture(() => validate(config, {exampleConfig, source, strict: true}));
  expect([result.isValid, warnings.length]).toEqual([true, 2]);
  const loose = {dryrun: true, id: NaN, s: {bucket: 5}, a: null};
  const example = {...exampleConfig, s: M({bucket: 'b'}, {path: '/'}), a: option(1, {default: 1})};
  expect(capture(() => validate(loose, {exampleConfig: example, deep: true})).result.isValid).toBe(
    true,
  );
});

test.each([
  ['PORT=abc', 0, 1],
  ['HOST=a#b', 0, 1],
  ['PROT=80', 0, 1],
  ['PORT=80', 0, 0],
])('against an example file, %s exits with %i, and with %i under --strict', (text, ...statuses) => {
  const cwd = folderWith({'.env.example': 'PORT=3000\nHOST=a\n', '.env': text});
  const command = [`${ROOT}/dist/command.js`, 'check', '.env', '--example', '.env.example'];
  expect([[], ['--strict']].map(more => node([...command, ...more], {cwd}).status)).toEqual(
    statuses,
  );
});

test('against an example file, a misread variable warns', async () => {
  const options = await readExampleFile(fileWith('example.yaml', 'mode: 1\n'));
  expect(checkLayers([env({A_MODE: '0640'})], options)).toMatchObject({
    isValid: true,
    issues: [{path: ['mode']}],
  });
});

describe('null', () => {
  const example = defaults({
    proxy: 'http://a',
    note: '',
    on: false,
    tags: [],
    db: {port: 1},
    name: option('a', {required: false}),
  });

  test.each([
    [{proxy: null}, false],
    [{db: {port: null}}, false],
    [{note: null, on: null, tags: null, db: null, name: null}, true],
  ])('in %j is valid: %p, and the schema agrees', (config, isValid) => {
    for (const allowNull of [undefined, true]) {
      const options = {exampleConfig: example, allowNull};
      const verdicts = [
        check(config, options).isValid,
        new Ajv({allowUnionTypes: true}).validate(toJSONSchema(options), config),
      ];
      expect(verdicts).toEqual([allowNull ?? isValid, allowNull ?? isValid]);
    }
  });

  test('says what to do', () => {
    expect(check({proxy: null}, {exampleConfig: example}).issues[0].message).toBe(
      'Option "proxy" is null, which does not turn it off: it would get its default. Give it a value, or leave the option out.',
    );
  });

  test("does not bring back an earlier layer's value", () => {
    const base = object({host: 'a', db: {host: 'a'}, force: false});
    expect(run([base, yaml('host:')]).issues).toMatchObject([
      {severity: 'error', path: ['host'], location: {line: 1}},
    ]);
    expect(run([base, yaml('db:\nforce:')]).issues).toEqual([]);
    expect(run([base, yaml('host:'), env({A_HOST: 'b'})]).issues).toEqual([]);
    expect(run([base, yaml('host:')], {allowNull: true})).toMatchObject({
      issues: [],
      config: {host: 'a'},
    });
  });
});

test('in defaults(), a sample secret is required', () => {
  const example = defaults({
    jwtSecret: 'dev-secret',
    apiKeys: ['dev'],
    db: {password: option('a', {min: 1})},
    adminPassword: '',
    maxTokens: 5,
    token: option('dev', {default: 'dev'}),
    credentials: option('include', {secret: false}),
  });
  const {issues, config} = check({}, {exampleConfig: example});
  expect(brief(issues)).toEqual(['missing jwtSecret', 'missing apiKeys', 'missing db.password']);
  expect(config).toEqual({adminPassword: '', maxTokens: 5, token: 'dev', credentials: 'include'});
});

test('the alternative that fits best gives the verdict and the defaults', () => {
  const s = M(
    {path: option('/', {default: '/'})},
    {bucket: 'b', region: option('a', {default: 'eu'})},
  );
  const checked = value => check({s: value}, {exampleConfig: {s}});
  expect(checked({bucket: 5})).toMatchObject({
    isValid: false,
    issues: [{code: 'type', path: ['s', 'bucket']}],
  });
  expect(checked({bucket: 'x', other: 1})).toMatchObject({
    isValid: true,
    config: {s: {region: 'eu'}},
  });
});

describe('the old example of a rename', () => {
  const toTls = isOn => (isOn ? 'off' : 'verify');
  const optionsWith = (...old) => ({
    exampleConfig: {tls: oneOf('off', 'verify')},
    deprecatedConfig: {insecure: renamedTo('tls', toTls, ...old)},
  });

  test.each([
    [env({A_INSECURE: 'false'}), 'verify'],
    [fromFlags(['--insecure']), 'off'],
    [fromFlags(['--no-insecure']), 'verify'],
    [object({insecure: true}), 'off'],
  ])('types what convert gets: %#', (layer, tls) => {
    expect(checkLayers([layer], optionsWith(false))).toMatchObject({isValid: true, config: {tls}});
  });

  test('refuses another type before convert sees it, and so does the schema', () => {
    const {issues, config} = check({insecure: 'false'}, optionsWith(false));
    expect([brief(issues), config]).toEqual([['type insecure', 'deprecated insecure'], {}]);
    const accepts = new Ajv({allowUnionTypes: true}).compile(toJSONSchema(optionsWith(false)));
    expect([accepts({insecure: 'false'}), accepts({insecure: false})]).toEqual([false, true]);
  });

  test('may be a group, whose options have variables', () => {
    const options = {
      exampleConfig: {waitMs: 1},
      deprecatedConfig: {wait: renamedTo('waitMs', ({seconds}) => seconds * 1000, {seconds: 1})},
    };
    expect(checkLayers([env({A_WAIT_SECONDS: '2'})], options).config).toEqual({waitMs: 2000});
  });

  test.each([
    [env({A_INSECURE: 'false'}), 'Set A_TLS in its place'],
    [fromFlags(['--insecure=false']), 'Set --tls in its place'],
  ])('is needed for text: %#', (layer, words) => {
    expect(checkLayers([layer], optionsWith())).toMatchObject({
      isValid: false,
      issues: [{message: expect.stringContaining(words)}],
    });
  });
});

describe('on generated configs', () => {
  const word = fc.oneof(
    fc.string({minLength: 1}),
    fc.constantFrom('0640', '1.10', 'no', 'a, b', '${A}', 'undefined', '[a]', 'a#b', '-x', 'null'),
  );
  const number = fc.oneof(fc.integer(), fc.double(), fc.constant(2 ** 60));
  const fields = {
    name: ['a', word, one => typeof one === 'string'],
    size: [1, number, one => typeof one === 'number' && !Number.isNaN(one)],
    on: [true, fc.boolean(), one => typeof one === 'boolean'],
    bail: [
      M(false, 1),
      fc.oneof(fc.boolean(), fc.nat(3)),
      one => ['boolean', 'number'].includes(typeof one),
    ],
    mode: [oneOf('1', 'no', 2), fc.constantFrom('1', 'no', 2), one => ['1', 'no', 2].includes(one)],
    tags: [listOf('a'), fc.array(word), one => one.every(tag => typeof tag === 'string')],
    limits: [
      mapOf(1),
      fc.dictionary(fc.constantFrom('a', 'b'), fc.integer()),
      one => Object.values(one).every(Number.isFinite),
    ],
  };
  const column = index =>
    Object.fromEntries(Object.entries(fields).map(([name, row]) => [name, row[index]]));
  const options = {exampleConfig: {app: column(0)}};
  const waysOf = app => {
    const texts = Object.entries(app).map(([name, value]) => [
      name,
      typeof value === 'object' ? JSON.stringify(value) : String(value),
    ]);
    return [
      object({app}),
      env(Object.fromEntries(texts.map(([name, text]) => [`A_APP_${name.toUpperCase()}`, text]))),
      fromFlags(texts.map(([name, text]) => `--app.${name}=${text}`)),
    ].map(layer => checkLayers([layer], options));
  };
  const RUNS = {seed: 42, numRuns: 400};

  test('a valid result has the types of its example', () => {
    const anything = fc.oneof(
      word,
      number,
      fc.boolean(),
      fc.constant(null),
      fc.jsonValue({maxDepth: 1}),
    );
    const configs = fc.dictionary(fc.constantFrom(...Object.keys(fields)), anything, {maxKeys: 2});
    let valid = 0;
    fc.assert(
      fc.property(configs, app => {
        for (const {config} of waysOf({...app}).filter(({isValid}) => isValid))
          for (const [name, value] of Object.entries(config.app ?? {})) {
            valid++;
            expect([name, value, fields[name][2](value)]).toEqual([name, value, true]);
          }
      }),
      RUNS,
    );
    expect(valid).toBeGreaterThan(100);
  });

  test('an object, variables and flags give the same result, or refuse', () => {
    let valid = 0;
    fc.assert(
      fc.property(fc.record(column(1), {requiredKeys: ['name']}), app => {
        // -0 prints as 0.
        const expected = JSON.stringify({app});
        for (const {config} of waysOf({...app}).filter(({isValid}) => isValid)) {
          valid++;
          expect(JSON.stringify(config)).toBe(expected);
        }
      }),
      RUNS,
    );
    expect(valid).toBeGreaterThan(900);
  });
});
