// Words and files that must not get lost on their way to the config.
import {spawnSync} from 'node:child_process';
import path from 'node:path';
import {check, multipleValidOptions, option} from 'config-by-example';
import {readConfigFile} from 'config-by-example/files';
import {fixConfigFile} from 'config-by-example/fix';
import {checkLayers, fromEnv, fromFlags} from 'config-by-example/layers';
import {fileWith, folderWith, node} from '../support';

const exampleConfig = {
  quiet: option(false, {flag: ['quiet', 'q']}),
  coverage: {enabled: true, reporter: 'a'},
  id: multipleValidOptions(1, 'a'),
  password: 'a',
  port: 1,
};

function withFlags(line) {
  let rest;
  const layer = fromFlags(line.split(' '), {usage: 'tool', onRest: words => (rest = words)});
  const {config, issues} = checkLayers([layer], {exampleConfig});
  return {config, rest, messages: issues.map(({message}) => message)};
}

test.each([
  ['-q 0 10', true, ['0', '10']],
  ['-q true', true, ['true']],
  ['--quiet yes', true, ['yes']],
  ['--quiet false a', false, ['a']],
  ['--quiet=0 a', false, ['a']],
])('beside positionals, %s', (line, quiet, rest) => {
  expect(withFlags(line)).toEqual({config: {quiet}, rest, messages: []});
});

test.each([
  ['--help=1', 'Flag --help takes no value. Type it alone.'],
  ['-5', 'The number -5 is read as a flag. To give it as an argument, type -- before it.'],
  [
    '--coverage',
    'Flag --coverage is a group of options. Set them with --coverage.enabled and --coverage.reporter.',
  ],
])('%s is told what to type', (line, message) => {
  expect(withFlags(line).messages).toEqual([message]);
});

test('a number that would be rounded stays text, where text is allowed', () => {
  expect(withFlags('--id 1234567890.12345678901').config.id).toBe('1234567890.12345678901');
  expect(withFlags('--id 1234567890.5').config.id).toBe(1234567890.5);
});

test.each(['A_PASSWORD__FILE', 'A_PASWORD_FILE', 'A_PASSWORDFILE'])(
  '%s is never taken for the password itself',
  async name => {
    const {issues} = checkLayers([fromEnv({prefix: 'A_', env: {[name]: '/run/a'}})], {
      exampleConfig,
    });
    expect(issues[0].message).toContain('Did you mean A_PASSWORD_FILE?');
    const text = `${name}=/run/a\n`;
    const fixed = await fixConfigFile(
      '.env',
      {exampleConfig},
      {text, envPrefix: 'A_', guess: true},
    );
    expect(fixed.text).toBe(text);
  },
);

test('among the files of fromEnv, a folder is passed over', () => {
  const files = [path.join(folderWith({'.env/bin/python': ''}), '.env')];
  expect(checkLayers([fromEnv({prefix: '', env: {}, files})], {exampleConfig}).issues).toEqual([]);
});

(process.platform === 'win32' ? test.skip : test)(
  'a pipe or a device is read once, up to the limit',
  () => {
    const pipe = path.join(folderWith({}), 'secrets');
    spawnSync('mkfifo', [pipe]);
    const script = `const {checkLayers, fromEnv} = require('config-by-example/layers');
    require('node:child_process').spawn('sh', ['-c', 'echo PORT=2 > "$0"', ${JSON.stringify(pipe)}]);
    for (const file of [${JSON.stringify(pipe)}, ${JSON.stringify(pipe)}, '/dev/null', '/dev/zero']) {
      const {config, issues} = checkLayers([fromEnv({prefix: '', env: {}, files: [file]})], {exampleConfig: {port: 1}});
      console.log(config.port, issues.map(({code}) => code).join());
    }`;
    expect(node(['-e', script]).stdout).toBe('2 \n2 \nundefined \nundefined limit\n');
  },
);

test.each([
  ['umask: 077\n', 'not as octal'],
  ['versions:\n  3.10: a\n', 'YAML reads the name 3.10 as the number 3.1'],
  ['versions:\n  007: a\n', 'YAML reads the name 007 as the number 7'],
  ['umask: 07\nversions:\n  3.11: a\n  "3.10": b\n  80: c\n', undefined],
])('YAML with %j', async (text, words) => {
  const {config, source} = await readConfigFile(fileWith('a.yaml', text));
  const {issues} = check(config, {exampleConfig: {umask: 1, versions: {}}, source});
  expect(issues.map(({message}) => message)).toEqual(words ? [expect.stringContaining(words)] : []);
});
