// An example file is evidence, and no declaration.
import {existsSync} from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import {check, formatIssues} from 'config-by-example';
import {readConfigFile, readExampleFile} from 'config-by-example/files';
import {fixConfigFile} from 'config-by-example/fix';
import {toJSONSchema, toMarkdown, toSampleFile} from 'config-by-example/schema';
import {parse as parseYaml} from 'yaml';
import {run} from '../../src/command/run';
import {fileWith, folderWith} from '../support';

const read = (text, {also = [], name = 'a.yaml', ...how} = {}) =>
  readExampleFile(fileWith(name, text), {
    ...how,
    also: also.map(one => fileWith('also.yaml', one)),
  });
const said = (config, options) =>
  check(config, options).issues.map(({severity, path: keys, suggestion}) =>
    [severity, keys.join('.'), suggestion?.join('.')].filter(Boolean).join(' '),
  );

async function command(line, files) {
  const folder = folderWith(files);
  const args = line
    .split(' ')
    .map(word => (existsSync(path.join(folder, word)) ? path.join(folder, word) : word));
  const {stdout = '', stderr = '', exitCode} = await run(args, '0');
  return {stdout: stdout.replace(/\S*\/config-by-example-\w+\//g, ''), stderr, exitCode};
}

const LABELS = 'pod:\n  nodeSelector:\n    kubernetes.io/os: linux';
const ALIKE = 'dbs:\n  main: {host: a, port: 1}\n  copy: {host: b}';

test.each([
  [
    'port: 1\non: true\nlist: [a]\ndb: {a: 1}',
    {port: '${PORT:-1}', on: '${{ x }}', list: '{{ y }}', db: '<%= z %>'},
    [],
  ],
  ['port: 1', {port: 'x${PORT}'}, ['error port']],
  ['port: 1', {port: 'http'}, ['error port']],
  ['a: ""\nb: ""\nc: ""', {a: 1, b: true, c: []}, ['error c']],
  ['a: no\nb: "no"\nc: On', {a: false, b: false, c: 'x'}, ['error b']],
  ['cpu: 2\nmax: 50%', {cpu: '250m', max: 1}, ['warning cpu', 'warning max']],
  ['a: !Ref x\nb: !If [1]', {a: {c: 1}, b: 2}, []],
  [LABELS, {pod: {nodeSelector: {'kubernetes.io/arch': 'arm', disk: 1}}}, []],
  [
    LABELS,
    {pod: {nodeSelector: {'kubernets.io/os': 'a'}}},
    ['warning pod.nodeSelector.kubernets.io/os pod.nodeSelector.kubernetes.io/os'],
  ],
  ['app:\n  env: {API_URL: a}', {app: {env: {OTHER: 'b'}}}, []],
  ['APP:\n  HOST_NAME: a', {APP: {OTHER: 'b'}}, ['warning APP.OTHER']],
  [ALIKE, {dbs: {copy: {port: 2}, third: {host: 'c', port: 3}}}, []],
  [
    ALIKE,
    {dbs: {third: {hots: 'c'}, mian: {}}},
    ['warning dbs.third.hots dbs.third.host', 'warning dbs.mian dbs.main'],
  ],
  ['main: {host: a}\ncopy: {host: b}', {third: {}}, ['warning third']],
  ['a.b/c: 1', {'d.e/f': 1}, ['warning d.e/f']],
  ['APP_ID: a', {VITE_APP_ID: 'b'}, ['warning VITE_APP_ID']],
  [
    'log_level: a\nports: [1]',
    {logLevel: 'b', port: [1]},
    ['warning logLevel log_level', 'warning port ports'],
  ],
  ['http: 1', {http: 1, https: 2}, ['warning https']],
  ['db: {host: a}\nname: a', {host: 'b'}, ['warning host db.host']],
  ['db: {host: a}\nname: a', {hots: 'b', dbHost: 'c'}, ['warning hots', 'warning dbHost db.host']],
  ['db: {file: a}\nport: 1', {db: {port: 2}, port: 1}, ['warning db.port']],
  ['steps: [{name: a}]', {name: 'b', steps: [{}]}, ['warning name steps.0.name']],
  ['steps: [{name: a}]', {name: 'b', steps: [{}, {}]}, ['warning name']],
])('against %j, %j', async (example, config, expected) => {
  const options = await read(example);
  expect(said(config, options)).toEqual(expected);
  expect(new Ajv({allowUnionTypes: true}).validate(toJSONSchema(options), config)).toBe(
    check(config, options).isValid,
  );
});

test('an example in code is still a declaration', () => {
  const exampleConfig = {port: 1, cpu: 2, a: '', APP_ID: 'a'};
  expect(said({port: '${PORT}', cpu: '250m', a: 1}, {exampleConfig})).toEqual([
    'error port',
    'error cpu',
    'error a',
  ]);
});

test('under complete, a placeholder is still an error', async () => {
  expect(said({port: '${PORT}'}, await read('port: 1', {complete: true}))).toEqual(['error port']);
});

test('options in a block comment are known, and its starred lines are prose', async () => {
  const options = await read('{\n/*\n * "a": 1\n */\n"b": 1,\n/*\n"c": {"d": 1},\n*/\n}', {
    name: 'a.json',
  });
  expect(said({a: 1, c: {d: 2}}, options)).toEqual(['warning a']);
});

test('text in the example is no proof that a number needs quotes, unless reading changed it', async () => {
  const {text, skipped} = await fixConfigFile('a.yaml', await read('a: x\nb: x'), {
    text: 'a: 0\nb: 1.10',
  });
  expect([text, skipped]).toMatchObject(['a: 0\nb: "1.10"', [{line: 1, isGuess: true}]]);
});

test('the names with no hint take a line each, after the rest', async () => {
  const {config, source} = await readConfigFile(fileWith('a.yaml', 'one: 1\ntwo: 2\nprot: 3'));
  const text = formatIssues(check(config, {...(await read('port: 1')), source}).issues, {
    layout: 'compact',
  });
  expect(text).toMatch(
    /Did you mean "port"\?\n\n\S+:1:1 warning: "one" is not in the example\n\S+:2:1 warning: "two" is not in the example\n\n3/,
  );
});

describe('tags', () => {
  const files = {
    'e.yaml': 'port: 1\nkey: a\nhosts: [a]',
    'a.yaml': 'port: !Ref Port\nKey: !secret db\nhosts: !If\n  - a\n',
  };

  test('are read past and counted by the command', async () => {
    const {stdout, exitCode} = await command('check a.yaml --example e.yaml', files);
    expect([stdout, exitCode]).toEqual([
      expect.stringMatching(
        /Did you mean "key"[^]*0 errors, 1 warning.* 3 values are filled in later/,
      ),
      0,
    ]);
    expect((await command('fix a.yaml --example e.yaml', files)).stdout).toContain('+ key: ');
  });

  test('are refused when lone, by readConfigFile, and against an example in code', async () => {
    const more = {...files, 'lone.yaml': 'key: !word', 'e.cjs': 'module.exports = {port: 1};'};
    expect((await command('check lone.yaml --example e.yaml', more)).exitCode).toBe(1);
    expect((await command('check a.yaml --example e.cjs', more)).exitCode).toBe(1);
    await expect(readConfigFile(fileWith('a.yaml', files['a.yaml']))).rejects.toThrow(
      'knows the tag',
    );
  });
});

describe('also', () => {
  test.each([
    [
      'db: {host: a}',
      'db: {port: 1}',
      {db: {host: 'b', port: 'x', other: 1}},
      ['error db.port', 'warning db.other'],
    ],
    ['port: 1', 'port: http', {port: 'x'}, []],
    ['port: 1', 'port: http', {port: true}, ['error port']],
    ['db: {host: a}', 'db: null', {db: {host: 1, other: [1]}}, []],
    ['db: {host: a}', 'db: {}', {db: {other: 1}}, []],
    ['db: {}', 'db: {host: a}', {db: {host: 1, other: 1}}, []],
    [
      'jobs: [{run: a}]',
      'jobs: [{when: b}]',
      {jobs: [{run: 'a', when: 'b', x: 1}]},
      ['warning jobs.0.x'],
    ],
    ['jobs: [{run: a}]', 'jobs: [{run: null}]', {jobs: [{run: [1]}]}, []],
    ['ports: [1]', 'ports: [a]', {ports: [1, 'b', true]}, ['error ports.2']],
    [ALIKE, 'dbs: {third: {tls: null}}', {dbs: {third: {host: 'c', tls: 1}}}, []],
    ['users: {<name>: {age: 1}}', 'users: {me: {x: null}}', {users: {me: {age: 1, x: 1}}}, []],
  ])('%j with %j, against %j', async (example, also, config, expected) => {
    expect(said(config, await read(example, {also: [also]}))).toEqual(expected);
  });

  test('adds nothing that is required', async () => {
    const options = await read('a: 1\njobs: [{run: a}]', {
      also: ['b: 1\nc: {d: 1}\njobs: [{when: b}]'],
      complete: true,
    });
    expect(said({c: {}, jobs: [{}]}, options)).toEqual(['error jobs.0.run', 'error a']);
  });

  test('beside a .env example, its values are text', async () => {
    const options = await read('PORT=1\nON=true', {
      name: '.env.example',
      also: ['PORT: http\nON: null\nMORE: 1'],
    });
    expect(said({PORT: 'x', ON: 'maybe', MORE: '2'}, options)).toEqual([]);
  });

  test('takes only data files', async () => {
    await expect(read('module.exports = {a: 1};', {name: 'a.cjs', also: ['b: 1']})).rejects.toThrow(
      'only data files',
    );
    await expect(readExampleFile('a.yaml', {also: 'b.yaml'})).rejects.toThrow(TypeError);
  });
});

describe('--format example', () => {
  test('has each finding as null, with no value', async () => {
    const {stdout, exitCode} = await command(
      'check a.yaml b.json --example e.yaml --format example',
      {
        'e.yaml': 'port: 1\ndb: {host: a}\njobs: [{run: a}]\ntags: [a]',
        'a.yaml': 'port: xyzzy\ndb: {hots: xyzzy}\njobs: [{run: a}, {when: xyzzy}]\ntags: [[1]]',
        'b.json': '{"a: b": {"c": "xyzzy"}}',
      },
    );
    expect([stdout.split('\n').slice(3).join('\n'), exitCode]).toEqual([
      'port: null\ndb:\n  hots: null # Did you mean "db.host"?\njobs:\n  - when: null\ntags: null\n"a: b": null\n',
      0,
    ]);
  });

  test('names the option of a variable, and fails for a file that does not parse', async () => {
    const files = {'e.yaml': 'port: 1', '.env': 'A_MORE=1', 'b.json': '{"a": '};
    const {stdout, stderr, exitCode} = await command(
      'check .env b.json --example e.yaml --env-prefix A_ --format example',
      files,
    );
    expect([parseYaml(stdout), stderr, exitCode]).toEqual([
      {MORE: null},
      expect.stringContaining('b.json:1'),
      1,
    ]);
  });
});

test.each([
  ['a key of a map', 'env:\n  HTTP_PROXY: a\n  NO_PROXY: b\n', 'env:\n  http_proxy: a\n', true],
  ['a group for an empty list', 'env: []\n', 'env: {A: b}\n', true],
  ['the same on lines of its own', 'env: []\n', 'env:\n  A: b\n', true],
  ['an empty group for a list', 'env: []\n', 'env: {}\n', false],
])('%s gets no sure edit', async (_, example, text, hasGuess) => {
  const fixed = async guess =>
    (await fixConfigFile('a.yaml', await read(example), {text, guess})).text !== text;
  expect([await fixed(false), await fixed(true)]).toEqual([false, hasGuess]);
});

test('a commented-out group stands where its first line does, wherever the marks below it are', async () => {
  const options = await read('vpa:\n  least: {}\n  # policy:\n    # mode: Auto\nport: 1\n');
  expect(said({vpa: {policy: {mode: 'Off'}}}, options)).toEqual([]);
});

describe('pages', () => {
  test('a comment that leads up to a commented-out line is not about the live one', async () => {
    const page = toMarkdown(
      await read(
        '---\n# The address.\n#\n# For production:\n# at: b\nat: a\nn: 1\n# Faster.\n# n: 2',
      ),
    );
    expect(page).toContain('The address.');
    expect(page).not.toMatch(/For production|Faster/);
  });

  test("a map's sample keys are no options", async () => {
    const headings = toMarkdown(await read(`${LABELS}\n${ALIKE}`)).match(/(?<=^### `).*(?=`)/gm);
    expect(headings).toEqual([
      'pod',
      'pod.nodeSelector',
      'dbs',
      'dbs.<name>.host',
      'dbs.<name>.port',
    ]);
  });

  test('a long index goes by group', () => {
    const db = Object.fromEntries(Array.from({length: 30}, (_, index) => [`o${index}`, 1]));
    const [index, sections] = toMarkdown({exampleConfig: {db, port: 1}}).split('## Options');
    expect(index.match(/^- .*/gm)).toEqual(['- [`db`](#db)', '- [`port`](#port)']);
    expect(sections).toContain('- **Options:** [`o0`](#dbo0), [`o1`](#dbo1)');
  });

  test('a sample leaves yes and no as they were typed, since quotes change them in YAML 1.1', async () => {
    const text = 'tls: no\nrestart: "no"\njobs: [{a: on}, {a: off}]\nall: [yes]';
    const sample = toSampleFile(await read(text), {format: 'yaml'});
    expect(sample.match(/"?\b(?:yes|no|on|off)\b"?/g)).toEqual(['no', '"no"', 'on', 'off', 'yes']);
  });

  test('a sample keeps live what the file had live', async () => {
    const text = `${ALIKE}\nfree: {}\n  # a: 1\nnone:\n  # b: 1\n# off: 1\njobs: [{run: a}, {run: b, x: 1}]\nempty: ""`;
    expect(parseYaml(toSampleFile(await read(text), {format: 'yaml'}))).toEqual(parseYaml(text));
  });
});
