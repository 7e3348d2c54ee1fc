import {readdirSync, readFileSync} from 'node:fs';
import path from 'node:path';
import Ajv from 'ajv';
import {check} from 'config-by-example';
import {readExampleFile} from 'config-by-example/files';
import {toJSONSchema} from 'config-by-example/schema';
import {DATA, hasData} from '../../bench/typo-score';
import {brief, fileWith} from '../support';
import {issuesOfFile} from '../support/mistakes';
import {descriptionsOf} from '../support/outline';

const read = (name, text, how) => readExampleFile(fileWith(name, text), how);

test.each([
  [
    'a.yml.dist',
    '# An example config.\nport: 1 # Beside.\n# Above,\n# twice.\nname: a',
    {port: 'Beside.', name: 'Above,\ntwice.'},
  ],
  [
    'a.yaml',
    '# Banner\n\n# The level.\n# level: b\nlevel: a\n# level: c\nport: 1',
    {level: 'The level.', port: ''},
  ],
  [
    'a.yaml',
    'a: 1\n# Type: number\n# default: 5\n# see: https://a.test\n# port: the one to use\nb: 1',
    {a: '', b: 'Type: number\ndefault: 5\nsee: https://a.test\nport: the one to use'},
  ],
  ['a.yaml', 'a: 1\n# For example:\n#   c: 1\n# -----\nb: 1', {a: '', b: ''}],
  [
    'a.yaml',
    'db:\n  # The host.\n  host: a\n  # port: 1\n#  user: a\n#   name: a\n# debug: true',
    {db: '', 'db.host': 'The host.', 'db.port': '', 'db.user': '', 'db.name': '', debug: ''},
  ],
  [
    'a.yaml',
    'a: 1\n# The cache.\n#cache:\n  # Its size.\n  #size: 1\n#  # ttl: 1\n#  dir: a',
    {a: '', cache: 'The cache.', 'cache.size': 'Its size.', 'cache.ttl': '', 'cache.dir': ''},
  ],
  [
    'a.yaml',
    'db:\n  a: 1\n#  tls:\n#    key: a\n\n  ## In seconds.\n  # wait: 1\n# # Off.\n# b: 1',
    {db: '', 'db.a': '', 'db.tls': '', 'db.tls.key': '', 'db.wait': 'In seconds.', b: 'Off.'},
  ],
  [
    'a.toml',
    '# # Off.\n# [a]\n#   ## The URL.\n#   # url = "a"\n#   b = 1',
    {a: 'Off.', 'a.url': 'The URL.', 'a.b': ''},
  ],
  [
    'a.yaml',
    '# An example.\n# a: 1\n\n# motd: |\n#   Be nice to the others.\n# why:\n#   so that it is not lost',
    {a: '', motd: ''},
  ],
  ['a.yaml', 'Name: a\n# Port: 1\n# Note: b\nHost: c', {Name: '', Port: '', Host: 'Note: b'}],
  ['a.yaml', 'cache:\n  # Of the cache.\n  size: 1', {cache: 'Of the cache.', 'cache.size': ''}],
  [
    'a.json5',
    '{\n  jobs: [{\n    run: "a",\n    // when: "b",\n  }],\n}',
    {jobs: '', 'jobs[].run': '', 'jobs[].when': ''},
  ],
  ['a.yaml', 'a: 1\n# b: {{b}}', {a: '', b: ''}],
  ['a.yaml', 'a: |\n  b: <c>\n', {a: ''}],
  [
    'a.yaml',
    'db:\n  # Of db.\n  host: a\nfile:\n  # Of file.\n  a.pem',
    {db: 'Of db.', 'db.host': '', file: 'Of file.'},
  ],
  [
    'a.yaml',
    'jobs:\n  - run: a\n    # when: b\n  # - tag: c\ntext: |\n  # no: 1',
    {jobs: '', 'jobs[].run': '', 'jobs[].when': '', 'jobs[].tag': '', text: ''},
  ],
  [
    'a.yaml',
    'users:\n  <name>:\n    role: a\nport: {{port}}',
    {users: '', 'users.*': '', 'users.*.role': '', port: ''},
  ],
  [
    'a.toml-sample',
    'a = 1\n# The list.\n# b = [\n#   1,\n# ]\n[db] # Ours.\nc = 1\n# d = <d>\n\n# Off.\n# [[jobs]]\n# run = "a"\n# so = not an option',
    {a: '', b: 'The list.', db: 'Ours.', 'db.c': '', 'db.d': '', jobs: 'Off.', 'jobs[].run': ''},
  ],
  [
    'a.jsonc',
    '{\n/**\n * Long.\n */\n"a": {\n"b": 1,\n// "c": true, /* Beside. */\n},\n// Note: off.\n// "d": {\n//   "e": 1\n// }\n}',
    {a: 'Long.', 'a.b': '', 'a.c': 'Beside.', d: 'Note: off.', 'd.e': ''},
  ],
  [
    '.env.sample',
    '# Needs\n# B=true and the rest.\nA=1\n# Set, e.g.:\n#   D=1\n\n#C=a # Beside.',
    {A: 'Needs\nB=true and the rest.', C: 'Beside.'},
  ],
])('%s with %j', async (name, text, descriptions) => {
  expect(descriptionsOf(await read(name, text))).toEqual(descriptions);
});

const EXAMPLE =
  'port: <port>\nname: a\nnote: ""\nany:\n  # size: 1\n  # pool: {max: 1}\nfree: {}\nlist: [{a: 1, b: 1}, {a: x}]\nusers: {<name>: {age: 1}}\ndb: {key: changeme}\n# ttl: 1\n# hosts: [a]';
const FULL = {
  port: 1,
  name: 'b',
  note: null,
  any: null,
  free: {},
  list: [],
  users: {},
  db: {key: 'k'},
};

test.each([
  [{port: true, any: 'text', free: {a: 1}, list: [{a: 'y'}]}, false, []],
  [{any: {other: 1, pool: {other: 1}}}, false, []],
  [
    {ttl: 'x', hosts: [1], users: {me: {age: 'x'}}, any: {size: 'x'}},
    false,
    ['warning ttl', 'warning hosts.0', 'warning users.me.age', 'warning any.size'],
  ],
  [{name: 1, tll: 1}, false, ['error name', 'error tll']],
  [FULL, true, []],
  [
    {...FULL, db: undefined, any: undefined, name: ''},
    true,
    ['error name', 'error any', 'error db'],
  ],
  [
    {...FULL, port: '<port>', db: {key: 'changeme'}, list: [{b: 1}]},
    true,
    ['error port', 'error list.0.a', 'error db.key'],
  ],
])('under strict, %j with complete %s', async (config, complete, expected) => {
  const options = {...(await read('a.yaml', EXAMPLE, {complete})), strict: true};
  const {issues, isValid} = check(config, options);
  expect(issues.map(({severity, path}) => `${severity} ${path.join('.')}`)).toEqual(expected);
  if (!complete)
    expect(new Ajv({allowUnionTypes: true}).validate(toJSONSchema(options), config)).toBe(isValid);
});

test('a .env example expects its numbers and switches, and only warns', async () => {
  const options = await read(
    '.env.example',
    '# The port.\nPORT=80\nON=true\nOFF=false\nID="1"\nlower=a\nPASSWORD=123',
  );
  const said = async text => brief(await issuesOfFile('.env', text, {...options, strict: true}));
  expect(await said('PORT=${P}\nON=yes\nOFF=text\nID=a\nPASSWORD=a')).toEqual([]);
  expect(await said('PORT=x\nON=maybe\nOFF=flase\nOTHER=1')).toEqual([
    'type PORT',
    'type ON',
    'type OFF',
    'unknown OTHER',
  ]);
  const [issue] = await issuesOfFile('.env', 'PORT=x', options);
  expect([issue.severity, JSON.stringify(issue)]).toEqual([
    'warning',
    expect.stringContaining('The port.'),
  ]);
});

test('a file that is no example is refused, and code may be one', async () => {
  await expect(read('a.yaml', 'a: 1\n b: 2')).rejects.toThrow('indented');
  await expect(read('a.json', '[]')).rejects.toThrow('must be an object');
  await expect(read('a.cjs', 'module.exports = {a: 1};', {complete: true})).rejects.toThrow(
    'only a data file',
  );
  expect(await read('a.cjs', 'module.exports = {a: 1};')).toEqual({exampleConfig: {a: 1}});
});

(hasData ? test : test.skip)(
  'each real example passes itself, also with its comments turned on, and has no option made of prose',
  async () => {
    for (const name of readdirSync(path.join(DATA, 'examples'))) {
      const text = readFileSync(path.join(DATA, 'examples', name), 'utf8');
      const options = {...(await read(name, text, {complete: true})), strict: true};
      const turnedOn = name.includes('.env')
        ? text.replace(/^# (?=[A-Z_]+=\S*$)/gm, '')
        : text.replace(/^#(?=\w| {2})/gm, '');
      for (const config of [text, turnedOn])
        expect(await issuesOfFile(name, config, options)).toEqual([]);
      expect(Object.keys(descriptionsOf(await read(name, text))).sort()).toEqual(
        Object.keys(descriptionsOf(await read(name, turnedOn.replace(/^\s*#.*/gm, '')))).sort(),
      );
    }
  },
);
