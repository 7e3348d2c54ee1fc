// A value is shown only if it is known to be harmless, and an edit is sure only if it changes no value.
import {check, formatIssues, listOf, oneOf, option, renamedTo, validate} from 'config-by-example';
import {readConfigFile, readExampleFile} from 'config-by-example/files';
import {fixConfigFile} from 'config-by-example/fix';
import {checkLayers, explainLayers, fromEnv, fromFlags, toHelp} from 'config-by-example/layers';
import {toJSONSchema, toMarkdown, toSampleFile} from 'config-by-example/schema';
import {run as command} from '../../src/command/run';
import {capture, fileWith} from '../support';
import {randomFrom} from '../support/random';

const random = randomFrom(Number(process.env.SEED ?? 43));
const drawn = (letters, length) => Array.from({length}, () => random.pick([...letters])).join('');
const MIXED = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';

const published = options => [
  toJSONSchema(options, {editor: true}),
  toMarkdown(options),
  toHelp([fromFlags([])], options),
  ...['yaml', 'toml', 'jsonc', 'env'].map(format => toSampleFile(options, {format})),
];

/** All that is printed or returned of a value, wherever it is typed. */
async function everyOutput(name, value) {
  const line = `${name}: ${JSON.stringify(value)}\n`;
  const {config, source} = await readConfigFile(fileWith('a.yaml', line));
  const layers = [
    [{config, source}],
    [fromEnv({prefix: '', env: {[name.toUpperCase()]: String(value)}})],
    [fromEnv({prefix: '', env: {}, files: [fileWith('.env', `${name.toUpperCase()}=${value}`)]})],
    [fromFlags([`--${name}=${value}`, String(value)].slice(0, name === 'target' ? 2 : 1))],
  ];
  const refusing = {test: typed => `Not ${typed}.`};
  const examples = [
    {other: 1},
    {[name]: []},
    {[name]: oneOf('a')},
    {[name]: option(value, refusing)},
  ];
  const checked = examples.flatMap(exampleConfig => [
    ...layers.flatMap(some => {
      const {issues} = checkLayers(some, {exampleConfig});
      return [
        issues,
        formatIssues(issues),
        formatIssues(issues, {layout: 'compact'}),
        explainLayers(some, {exampleConfig}),
      ];
    }),
    Object.values(capture(() => validate(config, {exampleConfig, source}))).map(String),
  ]);
  const own = {
    exampleConfig: {[name]: option(value, {default: value}), all: listOf({[name]: value})},
  };
  const fixed = await fixConfigFile('a.yaml', own, {
    text: line.toUpperCase().slice(0, name.length) + line.slice(name.length),
  });
  return JSON.stringify([
    checked,
    await readConfigFile(fileWith('a.yaml', `${line.trim()}: x`)).catch(({message}) => message),
    [fixed.diff, fixed.fixes],
    formatIssues(check({[name]: {}, all: 1}, own).issues),
    published(own),
    published(await readExampleFile(fileWith('example.yaml', line))),
  ]);
}

test.each([
  ['a token', secret => secret, () => `${drawn(MIXED, 20)}7x9Q`],
  ['a hex key', secret => secret, () => drawn('0123456789abcdef', 32)],
  ['a webhook', secret => `https://hooks.test/services/${secret}`, () => `${drawn(MIXED, 20)}7x9Q`],
  ['a password in a URL', secret => `postgres://app:${secret}@db/shop`],
  [
    'one that a # cuts',
    secret => `postgres://app:${secret}#plum@db/shop`,
    () => `9${drawn('0123456789', 4)}`,
  ],
  ['a query', secret => `https://a.test/?user=app&password=plum&${secret}`],
  ['a command', secret => `${random.pick(['curl -u admin:', 'mysql -p', 'tool --key '])}${secret}`],
  ['a login', secret => `scott/${secret}@orcl`],
  ['a header', secret => `Cookie: sid=${secret}`],
])('%s is in no output', async (...[, textOf, secretOf = () => `zu${drawn('aeiou', 6)}`]) => {
  for (let round = 0; round < 4; round++) {
    const secret = secretOf();
    const output = await everyOutput('target', textOf(secret));
    expect([output.includes('***'), output.includes(secret.slice(0, 8))]).toEqual([true, false]);
  }
});

test.each([
  ['password', 482913],
  ['pin', 482913],
  ['token', 'plumtree'],
])('%s: %p is in no output, and under a plain name it is', async (name, value) => {
  expect(await everyOutput(name, value)).not.toContain(String(value));
  expect(await everyOutput('target', value)).toContain(String(value));
});

test('the example of a secret is in no error and no sample, and secret: false shows any text', () => {
  const options = {exampleConfig: {login: option('hunter2', {secret: true, required: true})}};
  const errors = [{}, {login: 1}].map(config => formatIssues(check(config, options).issues));
  expect(JSON.stringify([errors, published(options)])).not.toContain('hunter2');
  const open = {exampleConfig: {token: option('a=b', {secret: false, default: 'a=b'})}};
  for (const text of published(open)) expect(JSON.stringify(text)).toContain('a=b');
});

test('few random passwords are shown', () => {
  const passwords = Array.from({length: 2000}, () => drawn(MIXED, 12));
  const shown = passwords.filter(a =>
    check({a}, {exampleConfig: {a: 1}}).issues[0].message.includes(a),
  );
  expect(shown.length).toBeLessThan(30);
});

test("an unknown option's value is in no issue and no frame", async () => {
  const {config, source} = await readConfigFile(fileWith('a.yaml', 'hots: plum\nother: [tree]\n'));
  const {issues} = check(config, {exampleConfig: {db: {host: 'a'}}, source});
  expect([issues.length, /plum|tree/.test(JSON.stringify(issues))]).toEqual([2, false]);
});

test('a command for the runner is escaped in an annotation', async () => {
  const example = fileWith('example.json', '{"a": "a"}');
  const file = fileWith('##[error].json', '{"a": 1}');
  const {stdout} = await command(['check', file, '--example', example, '--format', 'github'], '');
  expect([stdout.startsWith('::error'), stdout.includes('##[')]).toEqual([true, false]);
});

describe('a sure edit', () => {
  const options = {
    exampleConfig: {
      ports: [1],
      port: 1,
      args: ['a'],
      name: 'a',
      on: true,
      level: oneOf('silent', 'loud'),
      HTTP_PROXY: 'a',
    },
    deprecatedConfig: {quiet: renamedTo('level', isQuiet => (isQuiet ? 'silent' : 'loud'))},
  };

  test.each([
    ['a.yaml', 'ports: [80 443]\n'],
    ['a.yaml', 'port: 80 443\n'],
    ['a.yaml', 'args:\n  -v\n  -x\n'],
    ['a.yaml', 'ports:\n  -1\n'],
    ['a.json', '{"port": 80'],
    ['a.json', '{"port": 80 // Cut.\n'],
    ['a.json', '{"name": "a\\nb\\d"}'],
    ['a.json', '{\n# note\n"port": 1}'],
    ['a.toml', 'name = "cut sho'],
    ['.env', 'http_proxy=a\n'],
    ['a.yaml', 'quiet: no\n'],
  ])('is not made in %s with %j, though a guess is', async (name, text) => {
    const fixed = async guess => (await fixConfigFile(name, options, {text, guess})).text;
    expect([await fixed(false), (await fixed(true)) === text]).toEqual([text, false]);
  });

  test('keeps the words of any damaged file', async () => {
    const files = {
      'a.json':
        '{\n  "ports": [80, -443],\n  "args": ["-v", "a b"],\n  "name": "c\\\\d",\n  "port": 8080\n}\n',
      'a.yaml': 'ports: [80, -443]\nargs:\n  - -v\n  - a b\nname: "c d" # note\nport: 8080\n',
      'a.toml': 'ports = [80, -443]\nargs = ["-v", "a b"]\nname = "c d" # note\nport = 8080\n',
    };
    const wordsOf = text => text.match(/[-\\]*\w[\w\\-]*|#/g);
    let made = 0;
    for (let round = 0; round < 600; round++) {
      const [name, whole] = random.pick(Object.entries(files));
      const marks = [...whole.matchAll(/\W/g)].map(({index}) => index);
      const at = random.pick(marks);
      const rest = random.chance(0.1) ? '' : whole.slice(at + random.below(2));
      const text = whole.slice(0, at) + random.pick(['', '', ' ', ',', '"', "'", '=', '\\']) + rest;
      const fixed = (await fixConfigFile(name, options, {text})).text;
      made += Number(fixed !== text);
      expect([text, wordsOf(fixed)]).toEqual([text, wordsOf(text)]);
      if (rest === '')
        expect(fixed.match(/[\]}]/g)?.length ?? 0).toBeLessThanOrEqual(
          text.match(/[[\]{}]/g)?.length ?? 0,
        );
    }
    expect(made).toBeGreaterThan(60);
  });
});
