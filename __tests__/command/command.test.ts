import path from 'node:path';
import Ajv from 'ajv';
import {run} from '../../src/command/run';
import {folderWith, node, ROOT} from '../support';

const folder = folderWith({
  'example.json': '{"port": 80, "db": {"host": "a"}}',
  'options.cjs': `const {option} = require(${JSON.stringify(ROOT)});
    module.exports = {exampleConfig: {port: option(1, {required: true}), pin: option('a', {secret: true})}, comment: 'See the docs.'};`,
  'faulty.cjs': `module.exports = {port: require(${JSON.stringify(ROOT)}).option(1, {default: 'a'})};`,
  'classic.cjs': 'module.exports = {exampleConfig: {port: 1}, layout: "classic"};',
  'plain.mjs': 'export default {port: 1};',
  'list.json': '[]',
  'good.yaml': 'port: 1\n',
  'typo.yaml': 'db:\n  hots: a\n',
  'wrong.toml': 'port = "a"\n',
  'broken.json': '{"pin": "xyzzy" "port": 1}',
  'package.json': '{"app": {"prot": 1}}',
  'a,b.json': '{"x\\n::error::forged 100%\\u009b": 1}',
  'promised.mjs': 'export default Promise.resolve({app: {prot: 1}});',
  'rejected.cjs': 'module.exports = (async () => {\n throw new Error("No luck.");})();',
  'anchors.yaml': 'x-common: &common {host: a}\nbase: 1\ndb: *common\n',
  'conf/a.yaml': 'prot: 1\n',
  'conf/more/b.yaml': 'port: 1\n',
  'conf/node_modules/c.yaml': 'port: 1\n',
  'conf/[id].json': '{}',
  'app/(g)/a.yaml': 'port: 1\n',
  'noisy.cjs': 'console.log("hello"); setInterval(() => {}, 1000); module.exports = {port: "a"};',
});

/** The command in this process, so that it counts towards coverage. File names are made absolute. */
const call = line =>
  run(
    line
      .split(' ')
      .filter(Boolean)
      .map(word =>
        /\.\w+$/.test(word) && !word.startsWith('app.') ? path.join(folder, word) : word,
      ),
    '1.2.3',
  );
const spawn = (line, env) =>
  node([path.join(ROOT, 'dist', 'command.js'), ...line.split(' ')], {cwd: folder, env});

test.each([
  ['check good.yaml --example example.json', 0, '1 file checked: 0 errors, 0 warnings.\n'],
  ['check good.yaml --example plain.mjs', 0, '0 errors'],
  ['check typo.yaml --example example.json', 0, 'typo.yaml:2:3'],
  ['check typo.yaml --example example.json --strict', 1, '1 error, 0 warnings'],
  ['check typo.yaml --example options.cjs', 1, 'See the docs.'],
  ['check package.json --example example.json --at app', 0, 'Did you mean "port"?'],
  ['check package.json --example example.json --at app.none', 0, 'the file has no "app.none"'],
  ['check package.json --example example.json --at none --strict', 1, 'the file has no "none"'],
  [
    'check broken.json wrong.toml typo.yaml --example example.json',
    1,
    '3 files checked: 2 errors, 1 warning. `config-by-example fix` can mend 1 of them.\n',
  ],
  ['check none.json wrong.toml --example example.json', 2, '2 files checked: 2 errors'],
  ['check promised.mjs --example example.json --at app', 0, 'Did you mean "port"?'],
  ['check rejected.cjs --example example.json', 1, 'rejected.cjs:2:8'],
  ['check anchors.yaml --example example.json --strict', 1, '2 errors'],
  ['check anchors.yaml --example example.json --strict --allow x-* --allow base', 0, '0 errors'],
  ['check conf/*.yaml --example example.json', 0, '1 file checked: 0 errors, 1 warning'],
  ['check conf/**/*.yaml conf/a.yaml conf/[id].json --example example.json', 0, '3 files checked'],
  ['check app/(g)/*.yaml --example example.json', 0, '1 file checked'],
  ['check **/(g)/a.yaml --example example.json', 0, '1 file checked'],
  ['schema --example example.json --editor', 0, 'allowComments'],
  ['check wrong.toml good.yaml --example classic.cjs', 1, '● Validation Error'],
  ['--help', 0, 'Usage:'],
  ['check -h', 0, 'Usage:'],
  ['--version', 0, '1.2.3\n'],
])('%s exits with %i', async (line, exitCode, words) => {
  expect(await call(line)).toMatchObject({exitCode, stdout: expect.stringContaining(words)});
});

test.each([
  ['', 'Give a command'],
  ['chek good.yaml', 'Did you mean "check"?'],
  ['run', 'The commands are check, fix, schema, docs and sample.'],
  ['check good.yaml', '--example is required'],
  ['check --example example.json', 'at least one file'],
  ['check good.yaml --example', '--example needs a value'],
  ['check good.yaml --example --strict', '--example needs a value'],
  ['check good.yaml --example example.json --strict=false', '--strict takes no value'],
  ['check good.yaml --exmaple example.json', 'Did you mean "example"?'],
  ['check good.yaml --example example.json --format jsno', 'Did you mean "json"?'],
  ['schema good.yaml --example example.json', 'takes only --example, --strict'],
  ['check good.yaml --example example.json --write', 'takes only files, --example'],
  ['sample --example example.json', '--format is required'],
  ['check conf/*.toml --example example.json', 'No file matches'],
  ['check good.yaml --example none.json', 'There is no such file.'],
  ['check good.yaml --example broken.json', 'could not be read'],
  ['check good.yaml --example list.json', 'must be an object'],
  ['schema --example faulty.cjs', 'breaks its own rules'],
])('"%s" is wrong usage', async (line, words) => {
  expect(await call(line)).toEqual({exitCode: 2, stderr: expect.stringContaining(words)});
});

test("an empty name, as from a shell's variable that is not set, is no file", async () => {
  expect(await run(['check', '', '--example', 'example.json'], '0')).toEqual({
    exitCode: 2,
    stderr: expect.stringContaining("A file's name is empty"),
  });
});

test('schema prints a JSON Schema, closed under --strict', async () => {
  const accepts = async flag =>
    new Ajv().validate(JSON.parse((await call(`schema --example example.json ${flag}`)).stdout), {
      prot: 1,
    });
  expect([await accepts(''), await accepts('--strict')]).toEqual([true, false]);
});

test("a syntax error hides what the example's rules call secret", async () => {
  expect((await call('check broken.json --example options.cjs')).stdout).toContain('{"pin": *** ');
});

test('--format github keeps each issue to one annotation', async () => {
  const lines = (
    await call('check a,b.json wrong.toml none.json --example example.json --format github')
  ).stdout.split('\n');
  expect(lines).toEqual([
    expect.stringMatching(
      /^::warning file=.*a%2Cb\.json,line=1,col=2::\S+:1:2: Option "x\\n::error::forged 100%25\\u009b"/,
    ),
    expect.stringMatching(
      /^::error file=.*wrong\.toml,line=1,col=8::\S+:1:8: Option "port" must be/,
    ),
    expect.stringMatching(/^::error file=[^,]*none\.json::/),
    '3 files checked: 2 errors, 1 warning.',
    '',
  ]);
});

test('--format short is one line an issue, and nothing else', async () => {
  const {stdout} = await call('check typo.yaml none.json --example example.json --format short');
  expect(stdout.replace(/^\S*\//gm, '').split('\n')).toEqual([
    expect.stringMatching(
      /^typo\.yaml:2:3: warning: Option "db\.hots" is not in the example.*"host"\?$/,
    ),
    expect.stringMatching(/^none\.json:1:1: error: /),
    '',
  ]);
});

test('--format json escapes every control character', async () => {
  const {stdout} = await call('check a,b.json --example example.json --format json');
  expect(stdout).not.toContain('\u009b');
  expect(JSON.parse(stdout)[0].issues[0].path).toEqual(['x\n::error::forged 100%\u009b']);
});

test('the executable writes nothing but JSON to standard output, and ends whatever a config leaves running', () => {
  const {stdout, stderr, status} = spawn(
    'check noisy.cjs good.yaml --example example.json --format json',
  );
  expect(JSON.parse(stdout)).toMatchObject([
    {
      file: 'noisy.cjs',
      isValid: false,
      issues: [{code: 'type', location: {file: 'noisy.cjs', line: 1}}],
    },
    {file: 'good.yaml', isValid: true, issues: []},
  ]);
  expect([stderr, status]).toEqual(['hello\n2 files checked: 1 error, 0 warnings.\n', 1]);
});

test('the executable honours FORCE_COLOR and NO_COLOR', () => {
  // The preload makes standard output pass for a terminal, where colour is on by default.
  const terminal = {
    TERM: 'xterm',
    CI: undefined,
    NODE_OPTIONS: `--import=data:text/javascript,import%20t%20from%22node:tty%22;t.isatty=()=>true`,
  };
  const isColoured = env =>
    spawn('check typo.yaml --example example.json', env).stdout.includes('\u001b[');
  expect([{}, {FORCE_COLOR: '1'}, terminal, {...terminal, NO_COLOR: '1'}].map(isColoured)).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

test('--format github gives paths from the workspace', () => {
  const {stdout} = node(
    [
      path.join(ROOT, 'dist', 'command.js'),
      ...'check *.yaml --example ../example.json --format github'.split(' '),
    ],
    {cwd: path.join(folder, 'conf'), env: {GITHUB_WORKSPACE: folder}},
  );
  expect(stdout).toMatch(
    /^::warning file=conf\/a\.yaml,line=1,col=1::conf\/a\.yaml:1:1: Option "prot"/,
  );
});
