import fs from 'node:fs';
import path from 'node:path';
import {fixConfigFile} from 'config-by-example/fix';
import {run} from '../../src/command/run';
import {fileWith, folderWith, node, ROOT} from '../support';

const options = {exampleConfig: {port: 1, name: 'a'}};
const write = file => fixConfigFile(file, options, {write: true});

test('it writes only when asked, through a link, with the same mode and nothing left beside it', async () => {
  const file = fileWith('a.yaml', 'Port: 1');
  const link = path.join(folderWith({}), 'link.yaml');
  fs.symlinkSync(file, link);
  fs.chmodSync(file, 0o640);
  await fixConfigFile(link, options);
  expect(fs.readFileSync(file, 'utf8')).toBe('Port: 1');
  await write(link);
  expect([
    fs.readFileSync(file, 'utf8'),
    fs.statSync(file).mode & 0o777,
    fs.lstatSync(link).isSymbolicLink(),
    fs.readdirSync(path.dirname(file)),
  ]).toEqual(['port: 1', 0o640, true, ['a.yaml']]);
});

test('a file that is read-only, or has changed since it was read, stays as it is', async () => {
  const file = fileWith('a.yaml', 'Port: 1');
  const condition = () => (fs.writeFileSync(file, 'Name: b'), true);
  await expect(fixConfigFile(file, {...options, condition}, {write: true})).rejects.toThrow(
    'changed since it was read',
  );
  fs.chmodSync(file, 0o444);
  await expect(write(file)).rejects.toThrow('read-only');
  expect([fs.readFileSync(file, 'utf8'), fs.readdirSync(path.dirname(file))]).toEqual([
    'Name: b',
    ['a.yaml'],
  ]);
});

test('it is the same file afterwards, also by a hard link', async () => {
  const file = fileWith('a.yaml', 'Port:   "1"');
  fs.linkSync(file, `${file}.link`);
  const {ino} = fs.statSync(file);
  await write(file);
  expect([fs.statSync(file).ino, fs.readFileSync(`${file}.link`, 'utf8')]).toEqual([
    ino,
    'port:   1',
  ]);
});

test('a file that is no text is never rewritten', async () => {
  const bytes = Buffer.from('Port: 1\nname: café', 'latin1');
  const file = fileWith('a.yaml', bytes);
  await expect(write(file)).rejects.toThrow('Save it as UTF-8');
  expect(fs.readFileSync(file)).toEqual(bytes);
});

/** Runs the command with one function of `fs` replaced, and gives what is left of the file and its copies. */
function withBroken(name, body, flags = []) {
  const TMPDIR = folderWith({});
  const cwd = folderWith({
    'a.yaml': 'Port: 1',
    'example.json': '{"port": 1}',
    'break.cjs': `const fs = require('fs'); const real = fs.${name}; let calls = 0; fs.${name} = (...args) => {${body}};`,
  });
  const command = [
    path.join(ROOT, 'dist', 'command.js'),
    ...'fix a.yaml --example example.json --write'.split(' '),
  ];
  const result = node(
    [...flags.map(flag => flag.replace('@', cwd)), '-r', './break.cjs', ...command],
    {cwd, env: {TMPDIR}},
  );
  const copies = fs.readdirSync(TMPDIR).map(copy => path.join(TMPDIR, copy));
  return {
    ...result,
    text: fs.readFileSync(path.join(cwd, 'a.yaml'), 'utf8'),
    copies: copies.map(copy => [fs.readFileSync(copy, 'utf8'), fs.statSync(copy).mode & 0o777]),
  };
}

const FULL = `throw Object.assign(new Error(), {code: 'ENOSPC'});`;

test('killed while it writes, it leaves a private copy of the old text', () => {
  expect(withBroken('ftruncateSync', `process.kill(process.pid, 'SIGKILL');`)).toMatchObject({
    signal: 'SIGKILL',
    copies: [['Port: 1', 0o600]],
  });
});

test.each([
  ['writeFileSync', FULL],
  ['fsyncSync', `if (calls++ === 0) ${FULL}`],
])('when %s fails, the cause is named and the old text is back', (name, body) => {
  expect(withBroken(name, body)).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/is as it was[^]*The disk is full/),
    text: 'Port: 1',
    copies: [],
  });
});

test('when the old text cannot be put back, its copy is named', () => {
  expect(withBroken('ftruncateSync', FULL)).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/may be damaged\. Its old text is in ".*\.old"/),
    copies: [['Port: 1', 0o600]],
  });
});

test("it writes under Node's permission model", () => {
  const flag = ['--permission', '--experimental-permission'].find(one =>
    process.allowedNodeEnvironmentFlags.has(one),
  );
  const flags = [flag, '--allow-fs-read=*', '--allow-fs-write=@/a.yaml'];
  expect(withBroken('chmodSync', '', flags)).toMatchObject({status: 0, text: 'port: 1'});
});

test.each(['--write false', '--guess no --write'])('fix %s writes nothing', async flags => {
  const [file, example] = [fileWith('a.yaml', 'Port: 1'), fileWith('b.yaml', 'port: 1')];
  expect(await run(['fix', file, '--example', example, ...flags.split(' ')], '')).toEqual({
    exitCode: 2,
    stderr: expect.stringContaining('takes no value'),
  });
  expect(fs.readFileSync(file, 'utf8')).toBe('Port: 1');
});

test.each([
  [
    'a.yaml',
    1,
    /- Port: 1\n\+ port: 1\n[^]*Would make 1 fix in 1 file: add --write to save\. Left: 0 errors, 1 warning\. --guess would fix 1 more\./,
    'Port',
  ],
  ['a.yaml --write --guess', 0, /Made 2 fixes in 1 file\.\n$/, 'port'],
  [
    'b.yaml --write',
    1,
    /b\.yaml:2 not fixed: Rename "Port" to "port"\.\n {2}"port" is already set[^]*Nothing was changed/,
    'Port',
  ],
  ['c.yaml a.yaml --write', 2, /read-only[^]*Made 1 fix/, 'port'],
  ['a.yaml none.yaml --write', 2, /no such file[^]*Nothing was changed/, 'Port'],
  ['a.yaml none.yaml', 2, /Port: 1[^]*no such file/, 'Port'],
])('fix %s exits with %i', async (line, exitCode, pattern, name) => {
  const folder = folderWith({
    'a.yaml': 'Port: 1\nnmae: a',
    'b.yaml': 'port: a\nPort: 1',
    'c.yaml': 'Port: 1',
    'example.json': '{"port": 1, "name": "a"}',
  });
  fs.chmodSync(path.join(folder, 'c.yaml'), 0o444);
  const args = `fix ${line} --example example.json`
    .split(' ')
    .map(word => (word.includes('.') ? path.join(folder, word) : word));
  expect(await run(args, '')).toEqual({exitCode, stdout: expect.stringMatching(pattern)});
  expect(fs.readFileSync(path.join(folder, 'a.yaml'), 'utf8')).toContain(`${name}: 1`);
});
