// A secret is masked wherever it was typed, and a value that is none is shown.
import {check, formatIssues, mapOf, oneOf, option} from 'config-by-example';
import {readConfigFile, readExampleFile} from 'config-by-example/files';
import {fixConfigFile} from 'config-by-example/fix';
import {checkLayers, explainLayers, fromEnv, fromFlags} from 'config-by-example/layers';
import {toJSONSchema, toMarkdown, toSampleFile} from 'config-by-example/schema';
import {fileWith, folderWith, issuesOf, node, ROOT} from '../../support';

const TOKEN = 'Xk9mQ2vL7pR4tZ8wN3bJ6hF1';
const everyForm = issues =>
  JSON.stringify(issues) + formatIssues(issues) + formatIssues(issues, {layout: 'compact'});

/** All that is said of a file: its issues in each form, and the result of a fix but for its text. */
async function saidOf(name, text, exampleConfig) {
  const file = fileWith(name, text);
  const {config, source} = await readConfigFile(file);
  const {issues} = check(config, {exampleConfig, source});
  const fixed = await fixConfigFile(file, {exampleConfig}, {guess: true});
  expect(issues).not.toEqual([]);
  return everyForm(issues) + JSON.stringify({...fixed, text: ''});
}

test('a password that a # cuts off is judged as it was typed', async () => {
  const text = 'DATABASE_URL=postgres://app:Xk9mQ2vL7p#1@db/x\n';
  const options = {exampleConfig: {databaseUrl: 'a'}};
  const layers = [fromEnv({prefix: '', env: {}, files: [fileWith('.env', text)]})];
  const fixed = await fixConfigFile('.env', options, {text, envPrefix: '', guess: true});
  const said = [
    await saidOf('.env', text, {DATABASE_URL: 'a'}),
    everyForm(checkLayers(layers, options).issues),
    explainLayers(layers, options),
    JSON.stringify({...fixed, text: ''}),
  ];
  for (const one of said) expect(one).not.toMatch(/Xk9m|1@db/);
  expect(said[1]).toContain('A # starts a comment');
});

describe('a secret that is read as a name', () => {
  test.each([
    ['-pHunter2'],
    [`--api-key sk_live_${TOKEN}`],
    ['--password Hunter2'],
    [`--${TOKEN}`],
  ])('in the flag %s', word => {
    const {issues} = checkLayers([fromFlags([word])], {exampleConfig: {port: 1}});
    expect(issues).toHaveLength(1);
    expect(everyForm(issues)).not.toMatch(/Hunter|Xk9m/);
  });

  test('but a long name after one dash is no secret', () => {
    const {issues} = checkLayers([fromFlags(['-outDir'])], {exampleConfig: {outDir: 'a'}});
    expect(issues[0].message).toBe('Unknown flag -outDir. Did you mean --out-dir?');
  });

  test.each(['pvcDeleteOnStsScale', 'k8sCfgMgrSvcAcctName'])('nor is the option %s', name => {
    expect(issuesOf({[name]: 'a'}, {[name]: 1})[0].path).toEqual([name]);
  });

  test('in a wrapped line of a .env file', async () => {
    expect(
      await saidOf('.env', `KEY=abc\n${TOKEN}==\nPROT=1\n`, {KEY: 'a', PORT: '1'}),
    ).not.toContain('Xk9m');
  });

  test("as a map's key", async () => {
    expect(await saidOf('a.yaml', `users:\n  ${TOKEN}: x\n`, {users: mapOf(1)})).not.toContain(
      'Xk9m',
    );
    expect(everyForm(issuesOf({usres: {[TOKEN]: 1}}, {users: {}}))).not.toContain('Xk9m');
  });

  test('in a further example', () => {
    const cwd = folderWith({
      'example.yaml': 'users:\n  alice: 1\n',
      'a.yaml': `users:\n  ${TOKEN}: 1\n`,
    });
    const line = 'check a.yaml --example example.yaml --format example'.split(' ');
    expect(node([`${ROOT}/dist/command.js`, ...line], {cwd}).stdout).toMatch(/\nusers: null\n$/);
  });
});

test("an example file's password is kept out of every output, also as a number", async () => {
  const options = await readExampleFile(
    fileWith('a.yaml', 'password: 84629173\ntokenTtl: 864000\n'),
  );
  for (const text of [
    toSampleFile(options, {format: 'yaml'}),
    toMarkdown(options),
    JSON.stringify(toJSONSchema(options)),
  ]) {
    expect(text).not.toContain('84629173');
    expect(text).toContain('864000');
  }
  expect(check({password: 12345678}, options).issues).toEqual([]);
});

test.each([
  ['maxTokens', '"128000"', 1],
  ['tokenUrl', 'https://a.com/oauth/token', option('a', {max: 1})],
  ['secretName', 'my-tls', option('a', {max: 1})],
  ['passwordFile', '/run/secrets/db', option('a', {max: 1})],
  ['designTokens', './tokens.json', option('a', {max: 1})],
  ['token_ttl', '30d', 1],
])('%s: %s is shown', async (name, value, example) => {
  expect(await saidOf('a.yaml', `${name}: ${value}\n`, {[name]: example})).not.toContain('***');
});

test.each([
  ['allowCredentials', 'ture', true, 'If you mean true'],
  ['credentials', 'inclde', oneOf('include', 'omit'), 'Did you mean "include"?'],
])('%s: %s may be a secret too, and still gets its hint', async (name, value, example, hint) => {
  const said = await saidOf('a.yaml', `${name}: ${value}\n`, {[name]: example});
  expect([said.includes(value), said.includes(hint)]).toEqual([false, true]);
});

test.each(['tokenUrl', 'passwordFile', 'tokens', 'allowCredentials'])(
  'under %s, the look still decides',
  name => {
    expect(everyForm(issuesOf({[name]: TOKEN}, {[name]: true}))).not.toContain('Xk9m');
  },
);
