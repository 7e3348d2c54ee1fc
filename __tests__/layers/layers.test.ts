import path from 'node:path';
import {
  formatIssues,
  listOf,
  mapOf,
  multipleValidOptions,
  oneOf,
  option,
  renamedTo,
  tupleOf,
} from 'config-by-example';
import {readConfigFile} from 'config-by-example/files';
import {
  checkLayers,
  explainLayers,
  fromEnv,
  fromFile,
  fromFlags,
  parseLayers,
} from 'config-by-example/layers';
import {capture, deepFreeze, fileWith, folderWith} from '../support';

const exampleConfig = {
  port: 1,
  debug: false,
  name: 'a',
  level: oneOf('warn', 'info', 3),
  tags: ['a'],
  ports: listOf(1),
  pair: tupleOf('a', 1),
  headers: mapOf('a'),
  color: multipleValidOptions('auto', true),
  timeoutMs: 1,
  log: {level: 'a'},
  db: {host: 'a', poolSize: 1, password: 'a', url: option('a', {env: 'DATABASE_URL'})},
  pin: option(1, {secret: true}),
  store: multipleValidOptions(
    {type: oneOf('s3'), bucket: 'a', size: 1},
    {type: oneOf('disk'), dir: 'a', size: 'a'},
  ),
};
const deprecatedConfig = {
  timeout: renamedTo('timeoutMs', seconds => seconds * 1000, 1),
  logLevel: renamedTo('log.level'),
  gone: () => 'Gone.',
};
const options = {exampleConfig, deprecatedConfig};
const env = (values, more = {}) => fromEnv({prefix: 'APP_', env: deepFreeze(values), ...more});
const dotenv = (text, values = {}) => env(values, {files: [fileWith('.env', text), 'none.env']});
const flags = (line, more) => fromFlags(line.split(' '), more);
const resultOf = (...layers) => checkLayers(layers, options);
const said = (...layers) =>
  resultOf(...layers).issues.map(
    ({severity, location, message}) =>
      `${path.basename(location?.file ?? '')}${location?.line ? `:${location.line}` : ''} ${severity}: ${message}`,
  );

test.each([
  [
    {APP_PORT: '-1.5e3', APP_DEBUG: 'OFF', APP_NAME: '007', APP_LEVEL: '3'},
    {port: -1500, debug: false, name: '007', level: 3},
  ],
  [
    {APP_TAGS: 'a, b', APP_PORTS: '[1, 2]', APP_PAIR: '["a", 1]'},
    {tags: ['a', 'b'], ports: [1, 2], pair: ['a', 1]},
  ],
  [
    {APP_DB_HOST: 'b', APP_DB: '{"host": "a", "url": "c"}', APP_DB__POOL_SIZE: '1'},
    {db: {host: 'b', url: 'c', poolSize: 1}},
  ],
  [
    {DATABASE_URL: 'a', APP_COLOR: 'true', APP_LOG_LEVEL: 'b'},
    {db: {url: 'a'}, color: true, log: {level: 'b'}},
  ],
  [{APP_STORE_SIZE: '1', APP_STORE_TYPE: 'disk'}, {store: {type: 'disk', size: '1'}}],
  [{APP_PORT: '', APP_NAME: undefined, PORT: '1', APPLE: 'a'}, {}],
  [
    {
      APP_PORT: 'tcp://10.0.0.1:80',
      APP_SERVICE_HOST: '10.0.0.1',
      APP_PORT_80_TCP_ADDR: 'fd00::1',
      APP_DB_SERVICE_PORT: '1',
    },
    {},
  ],
])('the variables %j', (values, config) => {
  expect(resultOf(env(values))).toEqual({isValid: true, issues: [], config});
});

test.each([
  ['APP_PORT', '80abc', 'error: Variable APP_PORT must be a number, but is "80abc".'],
  ['APP_PORT', '8,080', 'no comma'],
  ['APP_PORT', 'Infinity', 'must be a number'],
  ['APP_PORT', '9876543210987654321', 'too long'],
  ['APP_DEBUG', 'flase', 'If you mean false'],
  ['APP_DEBUG', 'maybe', 'yes or no'],
  ['APP_LEVEL', 'wran', 'Did you mean "warn"?'],
  ['APP_PORTS', '1,x', '"ports[1]" in APP_PORTS must be a number'],
  ['APP_DB', '{"password": "xyzzy"', 'read as JSON'],
  ['APP_DB', '{"__proto__": "xyzzy"}', 'Unknown option "db.__proto__"'],
  ['APP_PIN', 'xyzzy', 'must be a number'],
  ['APP_DB_HOTS', 'xyzzy', 'error: Unknown variable APP_DB_HOTS. Did you mean APP_DB_HOST?'],
  ['APP_DB_URL', 'xyzzy', 'Did you mean DATABASE_URL?'],
  ['APP_HOST', 'xyzzy', 'Did you mean APP_DB_HOST?'],
  ['APP_DB_USER', 'xyzzy', /Unknown variable APP_DB_USER\.$/],
  ['APP___proto__', 'xyzzy', 'Unknown variable'],
  ['APP_HEADERS_A', 'xyzzy', 'all at once, as JSON'],
  ['APP_NAME_FILE', 'xyzzy', 'Only a secret'],
  ['APP_PIN_FILE', 'xyzzy', 'no such file'],
  ['APP_PIN_FILE', '/', 'a folder'],
  ['APP_TIMEOUT', '2', 'warning: Variable APP_TIMEOUT was renamed to APP_TIMEOUT_MS.'],
  ['APP_GONE', '1', 'Variable APP_GONE is deprecated. Gone.'],
])('%s=%s', (name, value, words) => {
  const {issues} = resultOf(env({[name]: value}));
  expect(issues).toMatchObject([{location: {file: `environment variable ${name}`}}]);
  expect(`${issues[0].severity}: ${issues[0].message}`).toMatch(words);
  expect(JSON.stringify(issues)).not.toContain('xyzzy');
});

test('a secret is read from its file, less the last line break, and is never printed', () => {
  const file = fileWith('secret', 'xyzzy\n\n');
  expect(resultOf(env({APP_DB_PASSWORD_FILE: file})).config).toEqual({db: {password: 'xyzzy\n'}});
  expect(said(env({APP_PIN_FILE: file}))).toEqual([
    expect.stringContaining('APP_PIN_FILE must be a number, but is "***"'),
  ]);
  expect(said(env({APP_DB_PASSWORD: 'a', APP_DB_PASSWORD_FILE: file}))).toEqual([
    expect.stringMatching(/error: .*set the same option/),
  ]);
  expect(resultOf(env({APP_PIN_FILE: fileWith('large', 'a'.repeat(3e6))})).issues).toMatchObject([
    {code: 'limit'},
  ]);
});

test('a .env file has lines, yields to the environment, and shows no value but the one at fault', () => {
  const layer = dotenv(
    'OTHER=xyzzy\nAPP_PORT=x1\nDEBUG=xyzzy\nAPP_TAGS=${X}\nAPP_NAME=a\nAPP_THEIRS=1',
    {APP_NAME: 'b'},
  );
  const {issues, config} = resultOf(layer);
  expect(said(layer).sort()).toEqual([
    expect.stringContaining('.env:2 error: Variable APP_PORT must be'),
    '.env:3 warning: Unknown variable DEBUG. Did you mean APP_DEBUG?',
    expect.stringMatching(/^\.env:4 error: .*not expanded/),
    '.env:6 warning: Unknown variable APP_THEIRS.',
  ]);
  expect(formatIssues(issues, {layout: 'compact'})).toContain('1 | OTHER=…\n  2 | APP_PORT=x1\n');
  expect([config.name, config.tags, JSON.stringify(issues).includes('xyzzy')]).toEqual([
    'b',
    ['${X}'],
    false,
  ]);
});

test('with no prefix only .env files are searched for typos, and allow lets a variable be', () => {
  const layer = fromEnv({
    prefix: '',
    env: {PROT: '1', PORT: '2'},
    files: [fileWith('vars', 'NMAE=a\nX_1=a')],
    allow: [/^X_/],
  });
  expect(resultOf(layer)).toMatchObject({
    config: {port: 2},
    issues: [{path: ['NMAE'], suggestion: ['name']}],
  });
});

test('on Windows, names match in any case', () => {
  const {platform} = process;
  Object.defineProperty(process, 'platform', {value: 'win32'});
  try {
    expect(resultOf(env({app_Port: '1'})).config).toEqual({port: 1});
  } finally {
    Object.defineProperty(process, 'platform', {value: platform});
  }
  expect(resultOf(env({app_Port: '1'})).config).toEqual({});
});

test.each([
  ['--db.pool-size 1 --db.poolSize=2 --no-debug', {db: {poolSize: 2}, debug: false}],
  ['--debug false --port -1 --name=', {debug: false, port: -1, name: ''}],
  ['--tags a --tags b,c --color --debug', {tags: ['a', 'b', 'c'], color: true, debug: true}],
  ['--color never --headers {"a":"b"}', {color: 'never', headers: {a: 'b'}}],
])('the flags %s', (line, config) => {
  expect(resultOf(flags(line))).toEqual({isValid: true, issues: [], config});
});

test.each([
  ['--prot xyzzy', 'flag --prot error: Unknown flag --prot. Did you mean --port?'],
  ['--no-debgu', 'Did you mean --no-debug?'],
  ['--no-port', /Unknown flag --no-port\.$/],
  ['--__proto__.a=1', 'Unknown flag'],
  ['--port --debug', 'flag --port error: Flag --port needs a value'],
  ['--port=x', 'flag --port error: Flag --port must be a number'],
  ['--no-debug=1', 'takes no value'],
  ['--debug file', 'The argument "file" belongs to no flag'],
  ['--timeout 1', 'was renamed to --timeout-ms'],
])('%s is an issue', (line, words) => {
  expect(said(flags(line))).toEqual([
    expect.stringMatching(typeof words === 'string' ? words.replace(/[?]/g, '\\$&') : words),
  ]);
});

test("onRest gets what is the host's, in order", () => {
  const onRest = jest.fn();
  expect(
    resultOf(flags('a --config c.yaml --debug b -v -- --port', {allow: ['config', /^v$/], onRest}))
      .issues,
  ).toEqual([]);
  expect(onRest.mock.calls).toEqual([[['a', '--config', 'c.yaml', 'b', '-v', '--port']]]);
});

test.each([
  [
    {db: {host: 'a'}, tags: ['a'], port: 1},
    {db: {poolSize: 1}, tags: ['b'], port: undefined},
    {db: {host: 'a', poolSize: 1}, tags: ['b'], port: 1},
  ],
  [{store: {type: 'disk', dir: 'a'}}, {store: {type: 's3'}}, {store: {type: 's3'}}],
  [
    {store: {type: 'disk', dir: 'a'}},
    {store: {size: 'b'}},
    {store: {type: 'disk', dir: 'a', size: 'b'}},
  ],
  [{timeoutMs: 1}, {timeout: 2}, {timeoutMs: 2000}],
  [{timeout: 2}, {timeoutMs: 1}, {timeoutMs: 1}],
])('%j and then %j', (first, second, config) => {
  expect(resultOf({config: deepFreeze(first)}, {config: deepFreeze(second)})).toMatchObject({
    isValid: true,
    config: expect.objectContaining(config),
  });
  expect(resultOf({config: first}, {config: second}).config).toEqual(config);
});

test('an issue names the layer that set the value', async () => {
  const file = fileWith('a.yaml', 'port: x\ndb:\n  hots: a\nname: #fff\nlevel: 0640');
  const code = await readConfigFile(fileWith('b.cjs', 'module.export = {};'));
  expect(
    said(fromFile(file), code, env({APP_PORT: 'y', APP_LEVEL: '3'}), {
      config: {debug: 1},
      source: 'defaults',
    }).map(line => line.split(' warning')[0].split(' error')[0]),
  ).toEqual(['environment variable APP_PORT', 'a.yaml:3', 'defaults', 'b.cjs:1', 'a.yaml:4']);
  expect(said(fromFile(fileWith('a.json', '[]')), env({APP_PORT: '1'}))).toEqual([
    expect.stringContaining('must be an object'),
  ]);
});

test('a missing option says each way to set it, unless a file that could hold it is unreadable', () => {
  const required = {exampleConfig: {db: {host: option('a', {required: true})}}};
  const layers = [fromFile('none.yaml', {optional: true}), env({}), fromFlags([])];
  expect(capture(() => parseLayers(layers, required)).error.message).toBe(
    'error: "db.host" is required, but is not set\n  Set it in none.yaml, as APP_DB_HOST or with --db.host.\n\n1 error.\n',
  );
  expect(checkLayers([fromFile('none.yaml')], required).issues).toMatchObject([
    {message: expect.stringContaining('no such file')},
  ]);
});

test('a missing group names the variables of what it needs', () => {
  const required = example => option(example, {required: true});
  const example = {
    db: required({name: 'a', host: required('a'), port: required(1)}),
    store: required(exampleConfig.store),
  };
  expect(
    checkLayers([env({})], {exampleConfig: example}).issues.map(
      ({message}) => message.split('Set it ')[1],
    ),
  ).toEqual(['as APP_DB_HOST and APP_DB_PORT.', 'as APP_STORE_TYPE.']);
});

test('an example or a layer that refers to itself ends', () => {
  const tree = {name: 'a'};
  tree.next = tree;
  const {config, issues} = checkLayers(
    [env({APP_NEXT: '{"next": {"name": "b"}}', APP_NEXT_NAME: 'c'})],
    {exampleConfig: tree},
  );
  expect([config, issues.map(({path}) => path)]).toEqual([
    {next: {next: {name: 'b'}}},
    [['APP_NEXT_NAME']],
  ]);
  expect(checkLayers([{config: tree}, {config: tree}], {exampleConfig: tree}).issues).toMatchObject(
    [{code: 'limit'}],
  );
  expect(explainLayers([{config: {name: 'a'}}], {exampleConfig: tree})).toMatch(
    /^name .*\nnext +not set$/,
  );
});

test('explainLayers gives each option, its source and what it overrode, and no secret or unknown name', () => {
  const file = path.join(
    folderWith({'a.yaml': 'port: 1\nother: xyzzy\njobs: [{run: a, other: xyzzy}]\ntimeout: 1'}),
    'a.yaml',
  );
  const example = {
    port: 1,
    name: option('a', {default: 'b'}),
    pin: option(1, {secret: true}),
    jobs: [{run: 'a'}],
    timeoutMs: 1,
    debug: true,
  };
  const layers = [
    fromFile(file),
    dotenv('APP_PIN=918273', {APP_PORT: '2', APP_X: 'xyzzy'}),
    flags('--port 3'),
    fromFile('none.json'),
  ];
  const text = explainLayers(layers, {
    exampleConfig: example,
    deprecatedConfig: {timeout: deprecatedConfig.timeout},
  });
  expect(text.replace(/\S*\//g, '').split('\n')).toEqual([
    'port       3               flag --port, overriding 2 from environment variable APP_PORT and 1 from a.yaml:1',
    'name       "b"             default',
    'pin        "***"           .env:1 (APP_PIN)',
    'jobs       [{"run": "a"}]  a.yaml:3',
    'timeoutMs  1000            a.yaml:4',
    'debug                      not set',
    '',
    expect.stringContaining('no such file'),
  ]);
});

test('explainLayers opens maps and tagged groups, and leaves out what is deprecated and not set', () => {
  const example = {
    headers: mapOf('a'),
    store: exampleConfig.store,
    any: null,
    old: option(1, {deprecated: ''}),
  };
  const first = {config: {headers: {a: '1'}, store: {type: 's3', bucket: 'b'}, any: {deep: [1]}}};
  const text = explainLayers(
    [first, {config: {headers: {b: '2'}, store: {type: 'disk'}}, source: 'later'}],
    {exampleConfig: example},
  );
  expect(text.split('\n').map(line => line.split(/ {2,}/).join('|'))).toEqual([
    'headers.a|"1"|a layer with no name',
    'headers.b|"2"|later',
    'store.type|"disk"|later, overriding "s3" from a layer with no name',
    'store.dir|not set',
    'store.size|not set',
    'any|{"deep": [1]}|a layer with no name',
  ]);
});

test.each([
  [multipleValidOptions('a', null), 'null', null],
  [oneOf(true, 'auto'), 'on', true],
  [multipleValidOptions('a', listOf(1)), 'x,1', 'x,1'],
  [[], 'a,1', ['a', '1']],
  [null, '1', '1'],
])('against %j, the text %s is %j', (a, text, value) => {
  expect(checkLayers([env({APP_A: text})], {exampleConfig: {a}})).toMatchObject({
    issues: [],
    config: {a: value},
  });
});

test('a tag that has a default is changed by the first layer that sets another', () => {
  const store = multipleValidOptions(
    {type: option(oneOf('disk'), {default: 'disk'}), dir: 'a'},
    {type: oneOf('s3')},
  );
  expect(
    checkLayers([{config: {store: {dir: 'b'}}}, env({APP_STORE_TYPE: 's3'})], {
      exampleConfig: {store},
    }),
  ).toMatchObject({issues: [], config: {store: {type: 's3'}}});
});

test('the options of a renamed group keep their old variables', () => {
  const renamed = {exampleConfig: {db: {port: 1}}, deprecatedConfig: {database: renamedTo('db')}};
  expect(checkLayers([env({APP_DATABASE_PORT: '2'})], renamed)).toMatchObject({
    config: {db: {port: 2}},
    issues: [{code: 'deprecated'}],
  });
});

test.each([
  [
    {APP_STORE_TYPE: 's3', APP_STORE_DIR: 'a'},
    'APP_STORE_DIR has no effect. It belongs to "disk", and applies only when APP_STORE_TYPE is that.',
  ],
  [{APP_TIMEOUT: '1', APP_TIMEOUT_MS: '1'}, 'so APP_TIMEOUT_MS wins. Remove this one.'],
  [{APP_PIN_FILE: '/run/secrets/none'}, 'names a file, "/run/secrets/none", that'],
  [{APP_PAIR: 'a,1'}, 'read as JSON'],
])('%j is told in the spelling of its layer', (values, words) => {
  expect(said(env(values))).toEqual([expect.stringContaining(words)]);
});

test('a loss in a .env file is told once, and only for our own variables', () => {
  expect(said(dotenv('APP_NAME=a#b\nAPP_PORT=x#b\nOTHER=a#b\nno value here'))).toEqual([
    expect.stringMatching(/^\.env:2 error: .*A # starts a comment/),
    expect.stringMatching(/^\.env:1 error: .*A # starts a comment/),
    expect.stringMatching(/^\.env:4 warning: This line sets nothing/),
  ]);
});

test('by default it reads the process, and a layer can be a part of a file', () => {
  const {argv} = process;
  process.argv = ['node', 'app', '--debug'];
  process.env.APP_PORT = '1';
  try {
    const file = fromFile(fileWith('package.json', '{"app": {"name": "a"}}'), {at: ['app']});
    expect(parseLayers([file, fromEnv({prefix: 'APP_'}), fromFlags()], options)).toEqual({
      name: 'a',
      port: 1,
      debug: true,
    });
  } finally {
    process.argv = argv;
    delete process.env.APP_PORT;
  }
});

test('an instance is a layer, and a secret in place of a positional is not printed', () => {
  const {config, issues} = resultOf(
    {
      config: new (class Defaults {
        port = 1;
      })(),
    },
    fromFlags(['sk-xyzzy123456']),
  );
  expect([config, issues.map(({message}) => message)]).toEqual([
    {port: 1},
    [expect.stringContaining('The argument "***"')],
  ]);
});

test.each([
  [() => fromEnv({prefix: '', env: 'A=1'}), 'must be an object'],
  [() => fromEnv({}), 'needs a prefix'],
  [() => fromEnv({prefix: '', files: '.env'}), 'must be an array'],
  [() => fromFile('a.js'), 'readConfigFile'],
  [() => checkLayers([{port: 1}], options), 'an array of layers'],
  [
    () => checkLayers([env({})], {exampleConfig: {dbHost: 'a', db: {host: 'a'}}}),
    'both have the variable APP_DB_HOST',
  ],
])("%s is the host's mistake", (call, words) => {
  expect(call).toThrow(words);
});

test('explainLayers does not list a null as overridden', () => {
  const layers = [
    {config: {port: null}, source: 'a'},
    {config: {port: 2}, source: 'b'},
  ];
  expect(explainLayers(layers, {exampleConfig: {port: 1}})).toBe('port  2  b');
});
