import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {readFileSync} from 'node:fs';
import path from 'node:path';
import {fileWith, folderWith, node, ROOT} from '../support';

const example = name => path.join(ROOT, 'examples', name);

test('the tour shows a check, a fix and a layered service', () => {
  const {stdout, stderr, status} = node([example('tour.js')]);
  expect(stderr).toMatch(
    /Did you mean "skipBlankLines"[^]*"report\.top"[^]*must be a list[^]*Did you mean APP_PORT/,
  );
  expect([stdout, status]).toEqual([
    expect.stringMatching(/\+ {3}# Few enough.*\n\+ {3}top: 3\n[^]*overriding 8001/),
    0,
  ]);
});

test("the tour takes a file of the user's own", () => {
  const INIT_CWD = folderWith({'my.toml': 'roots = ["lib"]', 'lib/a.js': 'one\ntwo'});
  expect(node([example('tour.js'), 'my.toml'], {env: {INIT_CWD}})).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('2 lines in 1 files'),
  });
});

test('tally runs on the config that it has fixed', () => {
  const file = fileWith('a.yaml', readFileSync(example('tally/mistakes.yaml')));
  const tally = (...args) => node([example('tally/tally.js'), '--config', file, ...args]);
  tally('--fix', '--write');
  expect(tally()).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringMatching(/^2026\n(.*\.ts\n){3}\d+ lines/),
  });
});

test('the server starts with its layers, and its secret from a file', async () => {
  const env = {
    ...process.env,
    NO_COLOR: '1',
    FORCE_COLOR: '0',
    APP_STORAGE_TYPE: 's3',
    APP_STORAGE_BUCKET: 'ours',
  };
  const server = spawn(process.execPath, ['server.mjs', '--port', '0'], {
    cwd: example('server'),
    env,
  });
  try {
    const [port] = /(?<=port: )\d+/.exec(await once(server.stdout, 'data'));
    const response = await fetch(`http://127.0.0.1:${port}/storage`, {
      headers: {authorization: 'only-for-this-example'},
    });
    expect(await response.text()).toBe('ours');
  } finally {
    server.kill();
  }
});

test('the server refuses to start, and names the layer at fault', () => {
  expect(node(['server.mjs'], {cwd: example('server'), env: {APP_TIMEOUT: 'soon'}})).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^environment variable APP_TIMEOUT error: .*must match/),
  });
});

test("the server's checked-in editor schema is the one that the command writes", () => {
  const {stdout} = node([
    path.join(ROOT, 'dist', 'command.js'),
    'schema',
    '--editor',
    '--example',
    example('server/config.mjs'),
  ]);
  expect(stdout).toBe(readFileSync(example('server/server.schema.json'), 'utf8'));
});

test('a config found by lilconfig or cosmiconfig gets its line', () => {
  const {stderr} = node([example('finders.js')], {
    cwd: folderWith({'package.json': '{\n  "app": {"prot": 1}\n}'}),
  });
  expect(stderr.match(/package\.json:2:11/g)).toHaveLength(2);
});

describe('retry', () => {
  const retry = (args, env) => node(['retry.mjs', ...args], {cwd: example('retry'), env});
  const failing = [process.execPath, '-e', 'console.log("ran"); process.exit(3)'];

  test('takes its file, its short flags and the command after them', () => {
    expect(retry(failing)).toMatchObject({
      status: 3,
      stdout: 'ran\nran\n',
      stderr: expect.stringContaining('Try 2 of 2'),
    });
    expect(retry(['-qn1', ...failing])).toMatchObject({status: 3, stdout: 'ran\n', stderr: ''});
  });

  test('says only what is wrong, and runs nothing', () => {
    expect(retry(['--tires=3', ...failing])).toMatchObject({
      status: 1,
      stdout: '',
      stderr: 'flag --tires error: unknown flag\n  Did you mean --tries?\n\n1 error.\n',
    });
  });

  test('prints its help, whatever else is wrong', () => {
    expect(retry(['-h'], {RETRY_TRIES: 'x'})).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(/^Usage: retry[^]*-n, --tries <number>/),
    });
  });
});

test('the server has a --help', () => {
  expect(node(['server.mjs', '--help'], {cwd: example('server')}).stdout).toMatch(
    /-p, --port <number> +The port/,
  );
});

test('the plugin speaks under its own title, and still does its job', () => {
  const {stdout, stderr, status} = node([example('plugin/build.mjs')]);
  expect(stderr).toMatch(
    /^banner:\n\n.*"content" was renamed to "text"[^]*Did you mean "extensions"[^]*README/,
  );
  expect([stdout, status]).toEqual(['Added the banner to banner.js.\n/*! (c) Example Ltd */\n', 0]);
});

describe('pack', () => {
  const pack = (...args) => node(['pack.mjs', ...args], {cwd: example('pack')});

  test("typed flags win over the file, and commander's defaults do not", () => {
    expect(pack('build', '--out-dir', 'lib').stdout).toBe(
      'Would build src/index.js to lib as cjs, minified.\n',
    );
    const file = fileWith('a.yaml', 'outDir: www\nserver: {port: 1}');
    expect(pack('serve', '--config', file).stdout).toBe('Would serve www on port 1.\n');
  });

  test.each([
    [
      ['serve', '--port', '-1'],
      /the command line error: "server.port" must be a whole number from 0/,
    ],
    [['build', '--format', 'ems'], /Did you mean "esm"/],
    [['build', '--minfy'], /unknown option '--minfy'/],
    [['build', '--config', 'none.json'], /none\.json error/],
  ])('%j is refused', (args, words) => {
    expect(pack(...args)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(words),
    });
  });
});
