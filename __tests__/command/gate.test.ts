// The command as a gate in CI: it believes what an example file shows, and its own recipe passes it.
import {spawnSync} from 'node:child_process';
import {readFileSync, symlinkSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {check, option} from 'config-by-example';
import {readExampleFile} from 'config-by-example/files';
import {fromFlags, toHelp} from 'config-by-example/layers';
import {toMarkdown, toSampleFile} from 'config-by-example/schema';
import fc from 'fast-check';
import {run} from '../../src/command/run';
import {fileWith, folderWith, node, ROOT} from '../support';

/** Runs a command line in which `@` stands for the folder. */
const runIn = (folder, line) =>
  run(
    line.split(' ').map(word => word.replace('@', `${folder}/`)),
    '0',
  );

async function issuesOf(extension, example, config, more = '') {
  const folder = folderWith({[`example.${extension}`]: example, [`a.${extension}`]: config});
  const {stdout} = await runIn(
    folder,
    `check @a.${extension} --example @example.${extension} --format json${more}`,
  );
  return JSON.parse(stdout)[0].issues;
}
const told = issues =>
  issues.map(({severity, path: keys}) => `${severity} ${keys.join('.')}`.trim());

test.each([
  ['yaml', '# url: redis://localhost\nurl: false\n', 'url: redis://db\n', []],
  ['yaml', 'tls: false\n# tls:\n#   cert: a\n', 'tls:\n  cert: b\n', []],
  ['yaml', '# url: redis://localhost\nurl: false\n', 'url: 1\n', ['error url']],
  ['toml', 'codes = ["200", "429"]\n', 'codes = [200]\n', ['warning codes.0']],
  ['yaml', 'args: {}\n', 'args: [a]\n', ['warning args']],
  ['yaml', 'args: {}\n', 'args: a\n', ['warning args']],
  [
    'yaml',
    'key: a\nport: 1\n',
    'key: {{ secret "a.pem" }}\nport: {{ .port | default 1 }} # Ours.\n',
    [],
  ],
  ['yaml', 'keys: [a]\n', 'keys:\n  - {{ a }}/{{ b }}\n', []],
  ['yaml', 'mode: 0777\n', 'mode: 0777\n', []],
  ['yaml', 'mode: 511\n', 'mode: 0777\n', ['warning mode']],
  [
    'yaml',
    'session:\n  secret: a\n  # redis:\n    # host: a\n    # host: b\n',
    'session:\n  redis:\n    host: c\n  host: d\n',
    ['warning session.host'],
  ],
  ...[
    'a: 1\nusers:\n  # - name: a\n  # optional\n  #   role: b\n',
    'a: 1\n# users:\n#   - name: a\n#     The role decides what they see\n#     role: b\n',
    'a: 1\n# users:\n#   - name: a\n# The role decides what they see.\n#     role: b\n',
    'a: 1\nusers:\n#  - name: a\n#    Give one of these\n#    role: b\n',
    'a: 1\nusers:\n  # - name: a\n  # The role decides what they see.\n  #   role: b\n',
    'a: 1\nusers: []\n  # - name: a\n  # The role decides what they see.\n  #   role: b\n',
  ].map(example => ['yaml', example, 'users:\n  - name: c\n    role: d\n', []]),
])('in %s, against %j, %j gets %j', async (extension, example, config, expected) => {
  expect(told(await issuesOf(extension, example, config))).toEqual(expected);
});

test('a number against a quantity gets no guess', async () => {
  const folder = folderWith({'example.yaml': 'surge: "25%"\n', 'a.yaml': 'surge: 1\n'});
  const {stdout} = await runIn(folder, 'fix @a.yaml --example @example.yaml --guess --strict');
  expect(stdout).toContain('Nothing was changed. Left: 0 errors, 1 warning.');
});

test.each([
  ['A=1\nNAME="open\nPORT=1\nHOST=x"\n', 'This quote is not closed'],
  ['A=1\nNAME\nPORT=1\n', 'This line has no ='],
  ['A=1\nDB_URL localhost\n', 'This line has no ='],
])('the .env example %j is at fault, and not the config', async (text, words) => {
  const [issue] = await readExampleFile(fileWith('.env.example', text)).catch(
    error => error.issues,
  );
  expect([issue.location.line, issue.message]).toEqual([2, expect.stringContaining(words)]);
});

describe('comments and trailing commas in a .json file', () => {
  const LOOSE = '{\n  // Ours.\n  "a": ["//", ",]",],\n}';
  async function warnings(
    name,
    exampleName = 'example.json',
    example = '{"a": ["b"]}',
    text = LOOSE,
  ) {
    const folder = folderWith({[name]: text, [exampleName]: example});
    const {stdout, exitCode} = await runIn(
      folder,
      `check @${name} --example @${exampleName} --strict --format json`,
    );
    expect(exitCode).toBe(0);
    return JSON.parse(stdout)[0].issues.map(({location}) => `${location.line}:${location.column}`);
  }

  test('warn, also under --strict', async () => {
    expect(await warnings('package.json')).toEqual(['2:3', '3:19']);
    expect(await warnings('a.json', undefined, undefined, '{"a": ["/* b */"]}')).toEqual([]);
  });

  test.each([
    ['tsconfig.app.json'],
    ['.vscode/settings.json'],
    ['a.jsonc'],
    ['a.json', 'example.json', '{"a": ["b"],}'],
    ['a.json', 'example.yaml', 'a: [b]'],
  ])('but not in %s against %s', async (...names) => {
    expect(await warnings(...names)).toEqual([]);
  });
});

test('one file under two names counts once, and a glob with ! excludes', async () => {
  const cwd = folderWith({
    'example.json': '{"port": 1}',
    'a.yaml': 'port: "1"',
    'b.yaml': 'port: x',
  });
  symlinkSync('a.yaml', path.join(cwd, 'link.yaml'));
  const line = 'fix *.yaml ./a.yaml !b.* --example example.json --write'.split(' ');
  expect(node([`${ROOT}/dist/command.js`, ...line], {cwd})).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Made 1 fix in 1 file.'),
  });
});

test("--also's null opens an option that a comment shows below {}", async () => {
  const files = {
    'example.yaml': 'limits: {}\n  # cpu: 1\n',
    'also.yaml': 'limits:\n  cpu: null\n',
    'a.yaml': 'limits:\n  cpu: [a]\n  other: 1\n',
  };
  const {stdout} = await runIn(
    folderWith(files),
    'check @a.yaml --example @example.yaml --also @also.yaml',
  );
  expect(stdout).toContain('1 file checked: 0 errors, 0 warnings.');
});

describe('the recipe for CI passes its own gate, and fix then renames nothing', () => {
  const name = fc.constantFrom(
    'db',
    'host',
    'port',
    'Port',
    'poolSize',
    'pool_size',
    'k8s',
    'a.b',
    'x-y',
  );
  const {value} = fc.letrec(tie => ({
    value: fc.oneof(
      {maxDepth: 3},
      fc.constantFrom(1, '1', 'a', '25%', true, null),
      fc.array(tie('value'), {maxLength: 2}),
      fc.dictionary(name, tie('value'), {maxKeys: 3}),
    ),
  }));
  const group = fc.dictionary(name, value, {minKeys: 1, maxKeys: 4});
  const variable = fc.tuple(
    fc.constantFrom('APP_', 'APP_', ''),
    fc.constantFrom(
      'PORT',
      'DB_HOST',
      'DB__HOST',
      'DB_HOTS',
      'K8S_NAMESPACE',
      'I18N',
      'E2E',
      'CACHE__TTL',
      'port',
      'DB',
    ),
    fc.constantFrom('=1', '=a', '=true'),
  );
  const variables = fc
    .uniqueArray(variable, {
      selector: ([prefix, stem]) => prefix + stem.replace('DB__', 'DB_'),
      minLength: 1,
    })
    .map(all => all.map(parts => `${parts.join('')}\n`).join(''));

  async function holds(example, configName, config, flags = '') {
    const folder = folderWith({'example.json': JSON.stringify(example), [configName]: config});
    const base = `@${configName} --example @example.json${flags}`;
    const listed = await runIn(folder, `check ${base} --format example`);
    writeFileSync(path.join(folder, 'also.yaml'), listed.stdout);
    const gate = await runIn(folder, `check ${base} --also @also.yaml --strict`);
    expect([listed.stdout, gate]).toMatchObject([listed.stdout, {exitCode: 0}]);
    await runIn(folder, `fix ${base} --also @also.yaml --strict --write`);
    expect(readFileSync(path.join(folder, configName), 'utf8')).toBe(config);
  }
  const settings = {seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 150)};

  test('for a data file', () =>
    fc.assert(
      fc.asyncProperty(group, group, (example, config) =>
        holds(example, 'a.json', JSON.stringify(config)),
      ),
      settings,
    ));

  test('for a .env file with a prefix', () => {
    const example = fc.record(
      {port: fc.constantFrom(1, 'a'), db: fc.constantFrom({host: 'a'}, {host: 1}, {})},
      {requiredKeys: []},
    );
    return fc.assert(
      fc.asyncProperty(example, variables, (one, text) =>
        holds(one, '.env', text, ' --env-prefix APP_'),
      ),
      settings,
    );
  });
});

test('the recipe for lint-staged checks what is staged', () => {
  const page = readFileSync(path.join(ROOT, 'docs/example-files.md'), 'utf8');
  const [, recipe] = /```json\n(\{\n {2}"lint-staged"[^`]*)```/.exec(page);
  const cwd = folderWith({
    'package.json': recipe.replace('config-by-example', `node ${ROOT}/dist/command.js`),
    'app.example.yaml': 'port: 1\n',
    'app.also.yaml': 'extra: null\n',
    'deploy/a.yaml': 'port: 1\n',
  });
  const git = (...args) =>
    spawnSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {cwd});
  const statusWith = (staged, inWorkTree) => {
    writeFileSync(path.join(cwd, 'deploy/a.yaml'), staged);
    git('add', '.');
    writeFileSync(path.join(cwd, 'deploy/a.yaml'), inWorkTree);
    return node([path.join(ROOT, 'node_modules/lint-staged/bin/lint-staged.js')], {cwd}).status;
  };
  git('init');
  git('add', '.');
  git('commit', '-m', 'First');
  expect(statusWith('port: 2\nextra: 1\n', 'prot: 2\nextra: 1\n')).toBe(0);
  expect(statusWith('prot: 3\n', 'port: 3\n')).toBe(1);
});

describe('samples and docs keep what was typed', () => {
  const optionsOf = (name, text, how) => readExampleFile(fileWith(name, text), how);

  test('numbers', async () => {
    const text = 'python: 3.10\nmode: 0644\nid: 12345678901234567890\nall: [3.1, 3.10]\n';
    const options = await optionsOf('a.yaml', text);
    expect(toSampleFile(options, {format: 'yaml'}).replaceAll('\n\n', '\n')).toContain(text);
    expect(toMarkdown(options)).toMatch(/`3\.10`[^]*`0644`[^]*`12345678901234567890`/);
    expect(toSampleFile(options, {format: 'jsonc'})).toMatch(/3\.10,[^]* 644,/);
    expect(toSampleFile(options, {format: 'env'})).toContain('PYTHON=3.10');
    expect(toSampleFile(await optionsOf('a.toml', 'rate = 1.0\n'), {format: 'toml'})).toContain(
      'rate = 1.0',
    );
  });

  test('a masked value becomes the placeholder that --complete refuses', async () => {
    const options = await optionsOf('a.yaml', 'url: postgres://u:hunter2@db\n', {complete: true});
    expect(toSampleFile(options, {format: 'yaml'})).toContain('\nurl: changeme\n');
    expect(check({url: 'changeme'}, options).isValid).toBe(false);
  });

  test('Infinity', () => {
    const options = {exampleConfig: {most: option(Infinity, {default: Infinity}), port: 1}};
    const sample = format => toSampleFile(options, {format});
    expect(sample('yaml')).toContain('# most: .inf');
    expect(sample('toml')).toContain('# most = inf');
    expect(sample('jsonc') + sample('env')).not.toMatch(/most/i);
  });

  test('the line breaks and the width of a description, in the help', () => {
    const help = description =>
      toHelp([fromFlags([])], {exampleConfig: {a: option(true, {description})}});
    expect(help('One of:\nx  fast\n\ny slow')).toBe(
      'Options:\n  --a     One of:\n          x fast\n\n          y slow\n',
    );
    const lines = help('設定'.repeat(40)).trim().split('\n').slice(1);
    expect(lines.map(line => line.length + line.match(/[設定]/g).length)).toEqual([80, 80, 30]);
  });
});
