import {listOf, mapOf, oneOf, option, renamedTo} from 'config-by-example';
import {fixConfigFile} from 'config-by-example/fix';
import {fileWith} from '../support';
import {EXAMPLE} from '../support/mistakes';

const OPTIONS = {
  exampleConfig: {
    ...EXAMPLE,
    logLevel: oneOf('warn', 'very-loud'),
    http: {tls: {cert: 'a'}, ms: 1, tags: null},
    cache: {on: true},
  },
  deprecatedConfig: {
    cert: renamedTo('http.tls.cert'),
    tags: renamedTo('http.tags'),
    server: renamedTo('db.host'),
    seconds: renamedTo('http.ms', seconds => seconds * 1000, 1),
    since: renamedTo('http.tags', text => new Date(text)),
    'old.host': renamedTo('db.host'),
    'old.port': renamedTo('port'),
    tls: renamedTo('http.tls'),
    cache: renamedTo('cache.on'),
  },
  allow: [/^x-/],
};
const fix = (extension, text, how = {}, options = OPTIONS) =>
  fixConfigFile(fileWith(`a.${extension}`, text), options, how);

test.each([
  [
    'yaml',
    'log_level: Very-Loud # note\nDB:\n  Port: "1"\n',
    'logLevel: very-loud # note\ndb:\n  port: 1\n',
  ],
  ['json', '{"Port": "80"\n"include": "a"}', '{"port": 80,\n"include": ["a"]}'],
  ['toml', '[DB]\nport = 1\n[[Jobs]]\n[[Jobs]]\n', '[db]\nport = 1\n[[jobs]]\n[[jobs]]\n'],
  [
    'cjs',
    'const Port = 1;\nmodule.exports = {Port, Name: `${1}`};',
    'const Port = 1;\nmodule.exports = {port: Port, name: `${1}`};',
  ],
  ['mjs', 'export const Port = 1;', 'export const port = 1;'],
  ['yaml', 'x-db: &db\n  Host: a\ndb: *db\n', 'x-db: &db\n  host: a\ndb: *db\n'],
  ['yaml', 'jobs:\n- &a {Run: a}\n- *a\n', 'jobs:\n- &a {run: a}\n- *a\n'],
  // Moves
  [
    'yaml',
    '# Why.\nserver: a # Ours.\ndb:\n    port: 1\nname: b',
    'db:\n    port: 1\n    # Why.\n    host: a # Ours.\nname: b',
  ],
  [
    'yaml',
    '# yaml-language-server: $schema=a\n# Why.\ncert: |\n  one\n\n  two\n',
    '# yaml-language-server: $schema=a\nhttp:\n  tls:\n    # Why.\n    cert: |\n      one\n\n      two\n',
  ],
  [
    'yaml',
    '# Banner\n\ndb:\nserver: a\nseconds: 2\n',
    '# Banner\n\ndb:\n  host: a\nhttp:\n  ms: 2000\n',
  ],
  [
    'yaml',
    '# Old.\nold: # Two.\n  host: a\n  port: 1\nname: b\n',
    'name: b\ndb:\n  # Old.\n  # Two.\n  host: a\nport: 1\n',
  ],
  ['yaml', 'http: {ms: 1}\ntags: # Ours.\n- a\n- b\n', undefined],
  ['yaml', 'http: {ms: 1}\n# Ours.\ntags:\n- a\n- b\n', '# Ours.\nhttp: {ms: 1, tags: [a, b]}\n'],
  [
    'yaml',
    'tls:\n  cert: a\n  # key: b\nname: c\n',
    'name: c\nhttp:\n  tls:\n    cert: a\n    # key: b\n',
  ],
  ['yaml', 'db: ~\nserver: a # Ours.\n', 'db:\n  host: a # Ours.\n'],
  ['yaml', 'prot: 2\nPort: 1', 'prot: 2\nport: 1'],
  ['yaml', 'name: !!int 1', undefined],
  ['yaml', 'cache: true\n', 'cache:\n  on: true\n'],
  [
    'json',
    '{\n\t"db": {\n\t\t"port": 1 // One.\n\t},\n\t/* Why,\n\t   oh why. */\n\t"server": "a" // Ours.\n}',
    '{\n\t"db": {\n\t\t"port": 1, // One.\n\t\t/* Why,\n\t\t   oh why. */\n\t\t"host": "a" // Ours.\n\t}\n}',
  ],
  [
    'json',
    '{\n  "tags": [\n    1\n  ],\n  "name": "a"\n}',
    '{\n  "name": "a",\n  "http": {\n    "tags": [\n      1\n    ]\n  }\n}',
  ],
  ['json', '{\n  "db": {},\n  "server": "a"\n}', '{\n  "db": {\n    "host": "a"\n  }\n}'],
  [
    'json',
    '{"old": {"host": "a"}, "db": null, "seconds": 1}',
    '{"db": {"host": "a"}, "http": {"ms": 1000}}',
  ],
  [
    'json5',
    "{\n  server: 'a',\n  name: 'b',\n}",
    "{\n  name: 'b',\n  db: {\n    host: 'a',\n  },\n}",
  ],
  [
    'cjs',
    'const more = {port: 1};\nmodule.exports = {server: String(1), db: {...more}};',
    'const more = {port: 1};\nmodule.exports = {db: {host: String(1), ...more}};',
  ],
  [
    'toml',
    '# Why.\nserver = "a" # Ours.\n\n[db]\nport = 1\n\n[http]\n',
    '\n[db]\nport = 1\n# Why.\nhost = "a" # Ours.\n\n[http]\n',
  ],
  ['toml', '# Old.\n[old]\nport = 1\n', '# Old.\nport = 1\n'],
  [
    'toml',
    'old.host = "a"\ndb = {port = 1}\ncert = "b"\n',
    'db = {port = 1, host = "a"}\nhttp.tls.cert = "b"\n',
  ],
  ['toml', 'tls.cert = "a"\n', 'http.tls.cert = "a"\n'],
  ['toml', 'old = {port = 1}\n[db]\n', 'port = 1\n[db]\n'],
  [
    'cjs',
    'const server = "a";\nmodule.exports = {\n  server,\n  tags: `a\n  b`,\n};',
    'const server = "a";\nmodule.exports = {\n  db: {\n    host: server,\n  },\n  http: {\n    tags: `a\n  b`,\n  },\n};',
  ],
  ['json5', '{db: {port: 1,}, server: "a"}', '{db: {port: 1, host: "a",}}'],
  ['yaml', 'jobs: [{Run: a}]\nlogLevel: "Warn"', 'jobs: [{run: a}]\nlogLevel: "warn"'],
  ['toml', '# Why.\n[tls]\ncert = "a"\n', '# Why.\n[http.tls]\ncert = "a"\n'],
])('a sure fix: %s with %j', async (extension, text, fixed = text) => {
  const result = await fix(extension, text);
  expect(result.text).toBe(fixed);
  expect(result.fixes.filter(({isGuess}) => isGuess)).toEqual([]);
  expect((await fix(extension, fixed)).fixes).toEqual([]);
});

test.each([
  ['prot: 1', 'port: 1'],
  ['_port: 1', 'port: 1'],
  ['logLevel: wran', 'logLevel: warn'],
  ['color: #fff', 'color: "#fff"'],
  ['include: src, lib', 'include: [src, lib]'],
  ['db:\n  debug: true', 'db: {}\ndebug: true'],
  ['jobs:\n- debug: true\n  run: a', 'jobs:\n- run: a\ndebug: true'],
  ['jobs:\n- run: a\nwhen: b', 'jobs:\n- run: a\n  when: b'],
])('%j is a guess', async (text, fixed) => {
  expect(await fix('yaml', text)).toMatchObject({
    text,
    diff: '',
    fixes: [],
    skipped: [{isGuess: true}],
  });
  expect(await fix('yaml', text, {guess: true})).toMatchObject({
    text: fixed,
    fixes: [{isGuess: true}],
    issues: [],
  });
});

test('an entry of a map that is an option of its one other entry moves whole', async () => {
  const exampleConfig = {services: mapOf({image: 'a', logging: {driver: 'a', tag: 'a'}})};
  const {text, fixes} = await fix(
    'yaml',
    'services:\n  web:\n    image: a\n  logging:\n    driver: b\n    tag: c\n',
    {guess: true},
    {exampleConfig},
  );
  expect([text, fixes.length]).toEqual([
    'services:\n  web:\n    image: a\n    logging:\n      driver: b\n      tag: c\n',
    1,
  ]);
});

test.each([
  ['yaml', 'Port: 1\nport: 2', 'already set'],
  ['yaml', 'server: a\ndb: {host: b}', 'already set'],
  ['yaml', 'Port: 1\nPORT: 2', 'would become "port" too'],
  ['yaml', 'Port: many', 'a new error'],
  ['yaml', 'name: &n "1"\nport: *n', 'shared'],
  ['yaml', 'since: "2026-01-01"', 'not plain data'],
  ['yaml', 'jobs: [{}, {}]\nwhen: a', 'which element'],
  ['json', '{"port": many}', 'a new error'],
  ['json', '{name: "a", "port": NaN}', 'by hand first'],
  ['cjs', 'const n = "1";\nmodule.exports = {name: n, port: n};', 'shared'],
  ['cjs', 'const db = {Host: "a"};\nObject.keys(db);\nmodule.exports = {db};', 'shared'],
  ['cjs', 'const more = {Port: 1};\nmodule.exports = {...more};', 'not typed here'],
  ['cjs', 'module.exports = {Port: 1};\nvoid module.exports.Port;', 'Other code'],
  ['cjs', 'module.exports = {seconds: 2 * 60};', 'worked out by code'],
  ['cjs', 'module.exports = {async tags() {}};', 'not typed here'],
  ['cjs', 'module.exports = {server: "a", db: {}, ...{}};', 'A spread'],
  ['cjs', 'module.exports = {logLevel: "WARN".trim()};', 'not typed here'],
  ['yaml', 'db: text\nserver: a', 'already set'],
])('declined: %s with %j', async (extension, text, reason) => {
  const result = await fix(extension, text, {guess: true});
  expect(result).toMatchObject({text, fixes: [], diff: ''});
  expect(result.skipped[0].reason).toContain(reason);
});

test('one fix that is dropped leaves the others, and each line is one of the given text', async () => {
  const {text, fixes, skipped, issues} = await fix(
    'json',
    '{\n"server": 1,\n"Port": "many"\n"Debug": "yes"\n}\n',
  );
  expect(text).toBe('{\n"Port": "many",\n"debug": true,\n"db": {\n  "host": "1"\n}\n}\n');
  expect(
    [fixes, skipped, issues].map(some => some.map(one => one.line ?? one.location.line)),
  ).toEqual([[2, 2, 3, 4, 4], [3], [2]]);
});

test('a fix that a rule across options refuses is dropped, and the others are made', async () => {
  const range = option(
    {min: 1, max: 1},
    {test: ({min = 0, max = 9}) => min <= max || {message: 'Too low.', path: 'max'}},
  );
  const {text, skipped} = await fix(
    'yaml',
    'Name: a\nrange: {Min: 5, max: 2}',
    {},
    {exampleConfig: {name: 'a', range}},
  );
  expect([text, skipped]).toMatchObject([
    'name: a\nrange: {Min: 5, max: 2}',
    [{reason: expect.stringContaining('Too low.')}],
  ]);
});

test('of several moves, the one that cannot be proven is left', async () => {
  const {text, skipped} = await fix(
    'yaml',
    'db: &db\n  port: 1\nx-copy: *db\nserver: a\ncert: b\nseconds: 1\n',
  );
  expect([text, skipped.length]).toEqual([
    'db: &db\n  port: 1\nx-copy: *db\nserver: a\nhttp:\n  tls:\n    cert: b\n  ms: 1000\n',
    1,
  ]);
});

test('more mistakes than the limit on issues are all mended', async () => {
  const {text} = await fix('yaml', `include:\n${'- 1\n'.repeat(1500)}`);
  expect(text).toBe(`include:\n${'- "1"\n'.repeat(1500)}`);
});

test('a group is not renamed while an old name inside it is stuck, nor a value whose conversion fails', async () => {
  const deprecatedConfig = {
    old: renamedTo('db'),
    'old.tcp': renamedTo('port'),
    size: renamedTo('name', size => size.trim()),
  };
  const {fixes, skipped} = await fix(
    'yaml',
    'port: 1\nold: {tcp: 2, host: a}\nsize: 1',
    {},
    {exampleConfig: EXAMPLE, deprecatedConfig},
  );
  expect([fixes, skipped.map(({reason}) => reason).sort()]).toEqual([
    [],
    [
      '"port" is already set.',
      'An option inside it could not be renamed.',
      'Its value could not be converted.',
    ],
  ]);
});

test('under "at", the rest of the file is left alone', async () => {
  const {text} = await fix('json', '{"a": 1, "a": 2, "Port": 1, "app": {"old": {"port": 1}}}', {
    at: ['app'],
  });
  expect(text).toBe('{"a": 1, "a": 2, "Port": 1, "app": {"port": 1}}');
});

test('a given text is neither run nor written, and code that is changed is not run', async () => {
  const text = 'throw new Error();\nexport default {Port: port(), name: name()} satisfies Config;';
  const options = {exampleConfig: {port: 1, name: option(1, {required: true})}};
  expect(await fixConfigFile('none/a.ts', options, {text, write: true})).toMatchObject({
    text: text.replace('Port', 'port'),
    issues: [],
  });
  const counted = 'globalThis.runs = (globalThis.runs ?? 0) + 1;\nmodule.exports = {Port: "1"};';
  expect([(await fix('cjs', counted)).fixes.length, globalThis.runs]).toEqual([2, 1]);
});

test('TypeScript that cannot be run is fixed by its literals', async () => {
  expect((await fix('TS', 'export default {Port: 1, ...more} as Config;')).skipped).toMatchObject([
    {reason: 'A spread may set the same option.'},
  ]);
  expect((await fix('TS', 'export default {Port: 1} as Config;')).text).toBe(
    'export default {port: 1} as Config;',
  );
});

test('the diff names the file, has a little context, and masks the secrets that it edits', async () => {
  const exampleConfig = {
    pin: option('a', {secret: true}),
    db: {code: option('a', {secret: true})},
    token: 'a',
    list: listOf(1),
  };
  const text = `list:\n${'- 1\n'.repeat(9)}token: xyzzy\npin: 918273\nword: xyzzy2\n`;
  const result = await fixConfigFile(
    'a.yaml',
    {exampleConfig, deprecatedConfig: {word: renamedTo('db.code')}},
    {text},
  );
  expect(result.diff).toBe(
    '--- a.yaml\n+++ a.yaml\n@@ -10,4 +10,5 @@\n  - …\n  token: …\n- pin: ***\n- word: ***\n+ pin: ***\n+ db:\n+   code: ***\n',
  );
  expect(JSON.stringify({...result, text: ''})).not.toMatch(/xyzzy|918273/);
});

test('a file that cannot be read, and a mistake of the host, reject', async () => {
  await expect(fixConfigFile('none.json', OPTIONS)).rejects.toThrow('no such file');
  await expect(fixConfigFile('a.ini', OPTIONS, {text: ''})).rejects.toThrow('names no format');
  await expect(fixConfigFile('a.json', {})).rejects.toThrow('needs options.exampleConfig');
});
