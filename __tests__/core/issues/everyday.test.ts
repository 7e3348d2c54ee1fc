// Advice on everyday mistakes, each beside an input that looks like it and gets none.
import {
  check,
  checkCLIOptions,
  formatIssues,
  listOf,
  mapOf,
  multipleValidOptions as M,
  oneOf,
  option,
  tupleOf,
} from 'config-by-example';
import {readExampleFile, sourceFile} from 'config-by-example/files';
import {fixConfigFile} from 'config-by-example/fix';
import {checkLayers, fromEnv, fromFlags} from 'config-by-example/layers';
import {capture, fileWith, issuesOf, node, run, warningsOf} from '../../support';

const said = (...call) =>
  issuesOf(...call)
    .map(({message}) => message)
    .join('\n');
const inFile = (name, text) => ({source: sourceFile(name, {text})});
const presets = listOf(M('a', tupleOf('a', {})));
const store = M({type: oneOf('s3'), bucket: 'b'}, {type: oneOf('disk'), path: '/'}, {url: 'u'});
const open = option({kit: {adapter: 'a'}, port: 1}, {open: true});

test.each([
  [
    {presets: ['modern', {loose: true}]},
    {presets},
    'the pair ["modern", {"loose": true}]',
    {presets: [{loose: true}]},
  ],
  [{ext: 'js'}, {ext: ['ts']}, 'Did you mean ["js"]?', {ext: 'js,ts'}],
  [{only: '/\\.js$/'}, {only: /a/}, 'drop the quotes', {only: 'src/a'}],
  [{loaders: ['a', 'b']}, {loader: 'a', use: ['a']}, '"loader"? That takes text', {loaders: 'a'}],
  [{url: () => true}, {url: M(true, {filter() {}})}, 'belong in "url.filter"', {url: 1}],
  [{adapter: 'b'}, open, 'Did you mean "kit.adapter"?', {adapter: 'b', kit: {adapter: 'c'}}],
  [
    {store: {type: 'dsik', path: '/'}},
    {store},
    'Did you mean "disk"?',
    {store: {type: 'dsik', url: 'u'}},
  ],
  [
    {case: 'camelcase'},
    {case: oneOf('camelCase', 'camel-case')},
    'Did you mean "camelCase"?',
    {case: 'snake'},
  ],
  [{paths: {'a.b': 1}}, {paths: mapOf('a')}, `"paths['a.b']"`, {paths: {a: 1}}],
  [{a: 1}, {a: M({}, true, null)}, 'a group of options, true, false or null', {a: true}],
])('%j gets its advice', (config, example, words, other) => {
  expect(said(config, example)).toContain(words);
  expect(said(other, example)).not.toContain(words);
});

test('a name in an open group passes, and a wrong tag does not', () => {
  expect(check({adapter: 'b'}, {exampleConfig: open, strict: true}).isValid).toBe(true);
  const typo = {store: {type: 'dsik', path: '/'}};
  expect(issuesOf(typo, {store})).toMatchObject([{severity: 'error', suggestion: 'disk'}]);
  expect(issuesOf(typo, {store}, {strict: true})).toMatchObject([
    {severity: 'error', suggestion: 'disk'},
  ]);
});

test("jest-validate's own messages keep their form", () => {
  expect(run({a: {'b.c': 'x'}}, {a: {'b.c': M(1, true, null)}}).error.message).toMatch(
    /"a\.b\.c" must be of type:\s+number or boolean or null/,
  );
});

test("a choice's case is sure, and its separators are a guess", async () => {
  const options = {exampleConfig: {a: oneOf('camelCase', 'camel-case'), b: oneOf('camelCase')}};
  expect(
    (await fixConfigFile('a.yaml', options, {text: 'a: camelcase\nb: camel_case\n'})).text,
  ).toBe('a: camelCase\nb: camel_case\n');
});

test('a name that belongs at the top is told only where it goes', () => {
  const example = {db: {host: 'a'}, rules: 1};
  const [issue] = issuesOf({db: {rules: 1}}, example);
  expect(issue).toMatchObject({
    suggestion: ['rules'],
    message: expect.stringMatching(/"\. There is an option of this name at the top level\.$/),
  });
  expect(said({db: {rules: 1}}, example, inFile('a.toml', '[db]\nrules = 1'))).toContain(
    'Move it above the first [table] line.',
  );
  expect(said({db: {rules: 1}}, example, inFile('a.toml', 'db = {rules = 1}'))).not.toContain(
    'Move it',
  );
});

test('an edit is shown only if it can be pasted, and a list is not called an array as well', () => {
  const example = {checks: listOf({name: 'a'})};
  const config = {checks: {name: 'b'}};
  expect(said(config, example, inFile('a.json', JSON.stringify(config, null, 2)))).toMatch(
    /^(?!.*array).*Put it in a list\.$/,
  );
  expect(said(config, example, inFile('a.json', '{"checks": {"name": "b"}}'))).toContain(
    '{"checks": [{"name": "b"}]}',
  );
  expect(
    said(
      config,
      example,
      inFile('a.js', 'const name = "b";\nexport default {checks: {...{name}}};'),
    ),
  ).not.toContain('[…');
});

test('several choices in one value are told to repeat a flag that may be repeated', () => {
  const messageOf = more =>
    checkCLIOptions({format: 'html,json'}, {format: {choices: ['html', 'json'], ...more}}).issues[0]
      .message;
  expect(messageOf({array: true})).toContain('repeat the flag: --format html --format json');
  expect(messageOf({})).toMatch(/It takes just one\.$/);
});

describe('layers', () => {
  const messagesOf = (layer, exampleConfig) =>
    checkLayers([layer], {exampleConfig}).issues.map(({message}) => message);

  test('a short flag in the wrong case gets a hint, and another letter none', () => {
    const example = {update: option(true, {flag: ['update', 'u']})};
    expect(messagesOf(fromFlags(['-U', '-x']), example)).toEqual([
      'Unknown flag -U. Did you mean -u?',
      'Unknown flag -x.',
    ]);
  });

  test('a required variable that is empty is not said to be unset', () => {
    expect(
      messagesOf(fromEnv({prefix: 'A_', env: {A_KEY: ''}}), {key: option('a', {required: true})}),
    ).toEqual(['Option "key" is required, but A_KEY is empty. Give it a value.']);
  });

  test('the host is told that its prefix lacks the _, if a variable shows that', () => {
    const warningsOf = env =>
      capture(() => messagesOf(fromEnv({prefix: 'APP', env}), {port: 1})).warnings;
    expect([warningsOf({APPPORT: '1'}), warningsOf({APP_PORT: '1'})]).toEqual([
      [],
      [expect.stringContaining('the prefix "APP" of fromEnv() has no _')],
    ]);
  });
});

test('a URL that lost its scheme hides its password, and a path shows all', () => {
  expect(warningsOf({a: '//app:lemontree7@db/app', b: '//cdn:8080/@scope/a'}, {c: 1})).toMatch(
    /"\*\*\*"[^]*cdn:8080\/@scope/,
  );
});

test('secret: false holds on an alternative, and says nothing of the others', () => {
  const token = M(option('a', {secret: false, max: 1}), {password: option('a', {max: 1})});
  const textOf = value => formatIssues(issuesOf({token: value}, {token}));
  expect(textOf('lemontree7')).toContain('lemontree7');
  expect(textOf({password: 'lemontree7'})).not.toContain('lemontree7');
});

test.each([
  '# hosts:\n#   For example:\n#   - name: a\n',
  '# hosts:\n#   -\n#   These are the ones that we use.\n#     name: a\n',
  '# hosts:\n#   Note: this is the one to use.\n#   -\n#     name: a\n',
])('a sentence in the commented-out list %j leaves it a list', async text => {
  const options = await readExampleFile(fileWith('a.yaml', `port: 1\n${text}`));
  expect(check({hosts: [{name: 'b'}]}, options).issues).toEqual([]);
});

test.each([
  ['', false],
  ['1', true],
])('FORCE_COLOR=%j gives colour on a pipe: %p', (FORCE_COLOR, isColoured) => {
  const {stderr} = node(
    [
      '-e',
      "require('chalk'); require('config-by-example').validate({b: 1}, {exampleConfig: {a: 1}})",
    ],
    {env: {FORCE_COLOR}},
  );
  expect([stderr.includes('Unknown'), stderr.includes('\u001b[')]).toEqual([true, isColoured]);
});
