import {readFileSync} from 'node:fs';
import path from 'node:path';
import {fileWith, folderWith, node, ROOT} from '../support';

const example = name => path.join(ROOT, 'examples', name);

test('the tour shows each mistake, then runs the corrected config', () => {
  const {stdout, stderr, status} = node([example('tour.js')]);
  expect(stderr).toMatch(
    /--quiet[^]*Did you mean "extensions"[^]*out of date[^]*"report\.top"[^]*bad config[^]*"skipBlankLines"[^]*"report\.title"/,
  );
  expect([stdout, status]).toEqual([
    expect.stringMatching(/Longest files of 2026\n(.*\.ts\n){3}\d+ lines in \d+ files\n$/),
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

test('the server fills defaults, follows a rename, and applies its rule across options', () => {
  const run = file => node([example('server/server.mjs'), file, '--dry-run']);
  expect(run(example('server/server.json'))).toMatchObject({
    stdout: 'Port 3000, timeout 5000 ms: /hello\n',
    stderr: expect.stringContaining('renamed to "timeoutMs"'),
  });
  expect(run(fileWith('a.yaml', 'routes: [{path: /a, text: b, private: true}]'))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('A private route needs it.'),
  });
});

test("the server's checked-in editor schema is the one that it writes", () => {
  const file = fileWith('schema.json', '');
  node([example('server/server.mjs'), '--write-schema', file]);
  expect(readFileSync(file, 'utf8')).toBe(
    readFileSync(example('server/server.schema.json'), 'utf8'),
  );
});

test('a config found by lilconfig or cosmiconfig gets its line', () => {
  const {stderr} = node([example('finders.js')], {
    cwd: folderWith({'package.json': '{\n  "app": {"prot": 1}\n}'}),
  });
  expect(stderr.match(/package\.json:2:11/g)).toHaveLength(2);
});
