import {execFileSync} from 'node:child_process';
import {readFileSync} from 'node:fs';
import path from 'node:path';
import {formatIssues, oneOf, option, renamedTo} from 'config-by-example';
import {readConfigFile} from 'config-by-example/files';
import {fixConfigFile} from 'config-by-example/fix';
import {toSampleFile} from 'config-by-example/schema';
import dotenv from 'dotenv';
import fc from 'fast-check';
import {run} from '../../../src/command/run';
import {fileWith, folderWith} from '../../support';
import {issuesOfFile} from '../../support/mistakes';

const read = async (name, content) => (await readConfigFile(fileWith(name, content))).config;
const options = {exampleConfig: {A: 'a', B: 'a', PORT: 'a', PASSWORD: 'a'}};

test("its values are those of dotenv's parse", async () => {
  const piece = fc.constantFrom(
    ...'A B.c-d export = = = : # " \' ` \\ \\n \\r x é $'.split(' '),
    ' ',
    ' ',
    '\t',
    '\u00a0',
    '\n',
    '\n',
    '\nA=',
    '\nB="',
    '\r\n',
  );
  const file = fileWith('.env', '');
  await fc.assert(
    fc.asyncProperty(fc.array(piece, {maxLength: 25, size: 'max'}), async pieces => {
      const text = `X=1\n${pieces.join('')}`;
      require('node:fs').writeFileSync(file, text);
      expect((await readConfigFile(file)).config).toEqual(dotenv.parse(text));
    }),
    {seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 1500)},
  );
});

test.each(['.env', '.env.local', '.env-prod', 'app.env', 'app.env.dist', 'env.example', '.ENV'])(
  '%s is one, in any saved form',
  async name => {
    for (const content of ['\ufeffA=é\r\nB=1', Buffer.from('\ufeffA=é\r\nB=1\r\n', 'utf16le')])
      expect(await read(name, content)).toEqual({A: 'é', B: '1'});
  },
);

test("with a data format's extension it is that format", async () => {
  expect(await read('.env.json', '{"a": 1}')).toEqual({a: 1});
});

test.each([
  ['A=1\nPORT 80', 2, 'sets nothing: it has no =', 'A=1\nPORT=80'],
  ['// note', 1, 'starts with #', '# note'],
  ['set A=1', 1, 'no word before it', 'A=1'],
  ['A\u200b=1', 1, 'U+200B', 'A=1'],
  ['MY NAME=1', 1, 'only letters'],
  ['<<<<<<< HEAD', 1, 'merge conflict'],
  ['A="b\nB=c', 1, 'not closed', 'A="b"\nB=c'],
  ['A="b\nB=c"', 1, 'takes in the variables below'],
  ['A="b" c', 1, 'follows its closing quote'],
  ['A=b#c', 1, 'the value ends there', "A='b#c'"],
  ['A="C:\\new"', 1, 'line breaks', "A='C:\\new'"],
  ['A=“b”', 1, 'curly quote'],
  ['A=1\nA=2', 2, 'set twice'],
  ['PROT=1', 1, 'Unknown variable PROT. Did you mean PORT?', 'PORT=1'],
])('%j is told at line %i', async (text, line, words, fixed = text) => {
  const harmless = /^\/\/|^MY|^<|“|A=2/;
  expect(await issuesOfFile('.env', text, options)).toMatchObject([
    {
      severity: harmless.test(text) ? 'warning' : 'error',
      location: {line},
      message: expect.stringContaining(words),
    },
  ]);
  expect((await fixConfigFile('.env', options, {text, guess: true})).text).toBe(fixed);
});

test('an ordinary file gets no warning', async () => {
  expect(
    await issuesOfFile(
      '.env',
      '# A note.\nexport A="é #1" # Ours.\n\nB= # Theirs.\nPASSWORD="-----\nAB=\n-----"',
      options,
    ),
  ).toEqual([]);
});

test.each([
  'PASSWORD=xyzzy#xyzzy',
  'A=xyzzy\n# B=xyzzy\nPROT=xyzzy # xyzzy',
  'A="xyzzy\nxyzzy"\nxyzzy\nxyzzy==x y',
  'PASSWORD="xyzzy',
  'A=a://b:xyzzy@c#d',
  'PASSWORD xyzzy',
])('%j shows no secret in a message or a diff', async text => {
  const issues = await issuesOfFile('.env', text.replace('xyzzy==x y', 'xyzzy=='), {
    exampleConfig: {...options.exampleConfig, xyzzy: 'a'},
  });
  const {diff, fixes} = await fixConfigFile('.env', options, {text, guess: true});
  expect(issues).not.toEqual([]);
  expect(formatIssues(issues) + JSON.stringify(fixes) + diff).not.toContain('xyzzy');
});

test('under a prefix, it is checked and fixed by the names of a nested example', async () => {
  const nested = {
    exampleConfig: {db: {port: 1}, debug: true, level: oneOf('warn'), ms: 1},
    deprecatedConfig: {seconds: renamedTo('ms', s => s * 1000, 1)},
  };
  const text = 'OTHER=a\nAPP_DBPORT=1\nDEBUG=ture\nAPP_LEVEL=WARN\nAPP_SECONDS=2 # Long.\n';
  expect(await fixConfigFile('.env', nested, {text, envPrefix: 'APP_', guess: true})).toMatchObject(
    {
      text: 'OTHER=a\nAPP_DB_PORT=1\nAPP_DEBUG=true\nAPP_LEVEL=warn\nAPP_MS=2000 # Long.\n',
      diff: expect.stringContaining('+ APP_LEVEL=warn'),
      issues: [],
    },
  );
  const folder = folderWith({'.env': 'APP_DB_PORT=x', 'a.json': '{"db": {"port": 1}}'});
  const {stdout} = await run(
    [
      'check',
      path.join(folder, '.env'),
      '--example',
      path.join(folder, 'a.json'),
      '--env-prefix',
      'APP_',
    ],
    '',
  );
  expect([stdout, readFileSync(path.join(folder, '.env'), 'utf8')]).toEqual([
    expect.stringContaining('APP_DB_PORT must be a number'),
    'APP_DB_PORT=x',
  ]);
});

test.each(['${a}', '$a/b', '"${a:-b}"', '${a-b}'])(
  'a name that %s refers to is not renamed',
  async value => {
    const text = `a=1\nB=${value}\n`;
    expect(await fixConfigFile('.env', options, {text})).toMatchObject({
      text,
      skipped: [{reason: 'Another value refers to this name.'}],
    });
  },
);

test.each([["A=it's#1", 'A="it\'s#1"'], ['A=`id', "A='id'"], ['A=it\'s$1#"'], ['A="$B/c']])(
  '%s is fixed to what a shell reads alike, or not at all',
  async (text, fixed = text) => {
    expect((await fixConfigFile('.env', options, {text, guess: true})).text).toBe(fixed);
  },
);

(process.platform === 'win32' ? test.skip : test)('dotenv and sh read a sample alike', () => {
  const piece = fc.constantFrom(...'a \' " ` $a $(id) \\ \\n # ~ * ; é'.split(' '), ' ', '\n');
  const texts = fc.sample(fc.array(piece, {maxLength: 4}), {seed: 1, numRuns: 300});
  const values = Object.fromEntries(texts.map((pieces, index) => [`V${index}`, pieces.join('')]));
  const exampleConfig = Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      option(value, {required: true, secret: false}),
    ]),
  );
  const sample = toSampleFile({exampleConfig}, {format: 'env'});
  const script = `set -a; . "$0"; exec "$1" -p 'JSON.stringify(process.env)'`;
  const bySh = execFileSync('sh', ['-c', script, fileWith('.env', sample), process.execPath]);
  const byDotenv = dotenv.parse(sample);
  expect(JSON.parse(bySh)).toMatchObject(byDotenv);
  const leftOut = Object.keys(values).filter(name => byDotenv[name] !== values[name]);
  expect(sample.match(/would not read it alike/g)).toHaveLength(leftOut.length);
  expect(leftOut.length).toBeLessThan(texts.length / 4);
});

const PEM =
  '-----BEGIN PRIVATE KEY-----\nMIIExyzzyBADANBgkqhkiG9w0\n//8AbxyzzyAQEFAASCBKcw\nxyzzy==';
const END = '\n-----END PRIVATE KEY-----';

test.each([PEM + END, `\n${PEM}${END}`, PEM, `${PEM}${END}\n${PEM}${END}`])(
  'the unquoted PEM block %j is one issue, with no edit',
  async block => {
    const text = `A=${block}\nB=b\n`;
    const {issues, ...result} = await fixConfigFile('.env', options, {text, guess: true});
    expect(result).toEqual({text, diff: '', fixes: [], skipped: []});
    expect(issues).toMatchObject([{path: ['A'], message: expect.stringContaining('PEM block')}]);
    expect(JSON.stringify(issues)).not.toContain('xyzzy');
    expect(Object.keys(await read('.env', text))).toEqual(['A', 'B']);
  },
);
