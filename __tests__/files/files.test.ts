import {rmSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {check, formatIssues, listOf, option, renamedTo, ValidationError} from 'config-by-example';
import {readConfigFile, sourceFile} from 'config-by-example/files';
import fc from 'fast-check';
import JSON5 from 'json5';
import {brief, capture, fileWith, folderWith, node, ROOT} from '../support';
import {expectEveryOptionPlaced} from '../support/placing';
import {CODE_FILES, CONFIG, DATA_FILES, EXAMPLE, UNRUN_FILES} from '../support/samples';

const read = async (name, content, options) =>
  (await readConfigFile(fileWith(name, content), options)).config;
const placeOf = ({location}) => (location.line ? `${location.line}:${location.column}` : 'file');
const issuesIn = (name, text, config, exampleConfig, {at = [], ...options} = {}) =>
  check(config, {exampleConfig, source: sourceFile(name, {text, at}), ...options}).issues;
const places = (...args) => issuesIn(...args).map(placeOf);
const frame = (...args) => formatIssues(issuesIn(...args));

async function failureOf(name, content, options) {
  const error = await read(name, content, options).then(
    config => ({config}),
    thrown => thrown,
  );
  expect(error).toBeInstanceOf(ValidationError);
  return {
    place: placeOf(error.issues[0]),
    code: error.issues[0].code,
    text: error.message + JSON.stringify(error.issues),
  };
}

describe('every option is placed', () => {
  test.each(Object.entries(DATA_FILES))('in %s', (name, text) =>
    expectEveryOptionPlaced(name, text),
  );
  test.each(Object.entries({...CODE_FILES, ...UNRUN_FILES}))('in %s', (name, text) =>
    expectEveryOptionPlaced(name, text, CONFIG),
  );
});

describe.each(Object.entries({...DATA_FILES, ...CODE_FILES}))(
  '%s, as people save it',
  (name, text) => {
    const utf16 = content => Buffer.from(content, 'utf16le');
    const FORMS = {
      'with a byte-order mark': [name, `\ufeff${text}`],
      'as PowerShell writes it': [name, utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
      'in big-endian UTF-16': [name, utf16(`\ufeff${text}`).swap16()],
      'with CRLF': [name, text.replaceAll('\n', '\r\n')],
      'with CR': [name, text.replaceAll('\n', '\r')],
      'with no final newline': [name, text.trimEnd()],
      'with an upper-case extension': [name.toUpperCase(), text],
      'with spaces and accents in its path': [`mes données #1/${name}`, text],
    };

    async function outcomeOf(file) {
      const {config, source} = await readConfigFile(file);
      const summary = one =>
        check(config, {exampleConfig: EXAMPLE, source: one}).issues.map(
          issue => `${placeOf(issue)} ${issue.message}`,
        );
      return [config, summary(source), summary(sourceFile(file))];
    }

    test.each(Object.entries(FORMS))('%s', async (_, form) => {
      const clean = await outcomeOf(fileWith(name, text));
      expect(clean).toEqual([
        CONFIG,
        [expect.stringMatching(/^\d+:\d+ Unknown/), expect.stringMatching(/^\d+:\d+ Option/)],
        clean[1],
      ]);
      expect(await outcomeOf(fileWith(...form))).toEqual(clean);
    });

    test('empty or all comments, is {}', async () => {
      const comment = /ya?ml|toml|other/.test(name) ? '# note\n' : '// note\n/* more */';
      for (const content of ['', ' \n', '\ufeff', comment])
        expect(await read(name, content)).toEqual({});
    });

    test.each(['latin1', 'utf16le'])(
      'in %s with no mark, is to be saved as UTF-8',
      async encoding => {
        expect((await failureOf(name, Buffer.from(text, encoding))).text).toContain(
          'Save it as UTF-8',
        );
      },
    );
  },
);

describe('a file that gives no config', () => {
  test.each([
    ['a.json', '{\n  "a": 1\n  "b": 2\n}', '2:9', 'A comma is missing'],
    ['a.json', '{"a": ', '1:1', 'still open'],
    ['a.json', '{\n"a": [1,\n', '2:6', 'still open'],
    ['a.json', '{"a": 1}}', '1:9', 'closes nothing'],
    ['a.json', '{"a": "x,\n"}', '1:7', 'has to end on its line'],
    ['a.json5', '{\n  a: nope}', '2:6', 'Text needs quotes'],
    ['.apprc', '{"a": tru}', '1:7', 'If you mean true'],
    ['a.yaml', 'a: 1\n b: 2\n', '2:1', 'indented 1 space more'],
    ['a.yaml', 'a: !env HOME\n', '1:4', 'The tag !env is not supported'],
    ['a.yaml', 'a: *.js\n', '1:4', 'Put it in quotes'],
    ['a.yaml', 'a: &x\n  b: *x\n', '2:6', 'circular'],
    ['a.yaml', 'a:\n  <<: 1\n', '2:3', 'Only maps can be merged'],
    ['a.yaml', 'a: {{b}}\n', '1:4', 'needs quotes'],
    ['a.yaml', '[a]: 1\n', '1:1', 'A key must be text'],
    ['a.yaml', 'a: 1\n---\nb: 2\n', '2:1', 'second YAML document'],
    ['a.toml', 'a = 1\nb = \n', '2:4', 'A value is missing'],
    ['a.cjs', 'module.exports = {\n  a: 1\n  b: 2};', '2:7', 'A comma is missing'],
    ['a.cjs', '\nthrow new Error("No luck.");', '2:7', 'Running it failed: No luck.'],
    ['a.cjs', 'throw null;', 'file', 'Running it failed'],
    ['a.json', '{"a": 1,\n "a": 2}', '2:2', 'Duplicate key "a"'],
    ['a.json5', '{b: {a: 1,\n "a": 2}}', '2:2', 'Duplicate key "a"'],
    ['a.yaml', 'a: 1\na: 2\n', '2:1', 'Duplicate key "a"'],
    ['a.toml', 'a = 1\na = 2\n', '2:1', 'Duplicate key'],
    ['a.cjs', 'module.exports = {a: 1,\n a: 2};', '2:2', 'Duplicate key "a"'],
    ['a.json', Buffer.from('\ufeff{\n"a": "\ud800"}', 'utf16le'), 'file', 'Save it as UTF-8'],
    ['a.json', Buffer.from('\ufeff{}\n ', 'utf16le').subarray(0, -1), 'file', 'Save it as UTF-8'],
    ['a.json', Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), 'file', 'Save it as UTF-8'],
    [
      'a.yaml',
      Buffer.concat([Buffer.from('a: 1\n'), Buffer.from('b: 2\n', 'utf16le')]),
      'file',
      'Save it as UTF-8',
    ],
    ['a.ini', 'a=1', 'file', 'names no format'],
    ['a.TS', 'export default {}', 'file', 'lower-case extension'],
  ])('%s with %j', async (name, content, place, words) => {
    const failure = await failureOf(name, content);
    expect(failure).toMatchObject({place, text: expect.stringContaining(words)});
    expect(failure.text.includes(`> ${place.split(':')[0]} |`)).toBe(place !== 'file');
  });

  test('is said plainly to be missing, or a folder', async () => {
    const folder = folderWith({});
    await expect(readConfigFile(path.join(folder, 'a.json'))).rejects.toThrow(
      'There is no such file.',
    );
    await expect(readConfigFile(folder)).rejects.toThrow('It is a folder, not a file.');
  });

  test.each([
    ['a.json', '{\n"password": "xyzzy"\n"port": 80}'],
    ['a.json', '{"port": 80, "password": xyzzy}'],
    ['a.json', '{"credentials": {\n"a": 1,\n"user": "xyzzy" "port": 80}}'],
    ['a.yaml', 'port: 80\nprivateKey: |\n  xyzzy\n  xyzzy==\n ]'],
    ['a.yaml', 'token: a\n  xyzzy\n  xyzzy: b\n'.replace('xyzzy:', 'port:')],
    ['a.yaml', 'port: 80\ntoken: !xyzzy\n'],
    ['a.toml', '[secrets]\nport = 80\nuser = "xyzzy\n'],
    ['a.toml', 'url = "https://me:xyzzy@host"\nport = \n'],
  ])('shows no secret: %s with %j', async (name, content) => {
    const {text} = await failureOf(name, content);
    expect(text).toMatch(/\*\*\*|…/);
    expect(text).not.toContain('xyzzy');
  });
});

describe('reading', () => {
  test.each([
    [
      'a.json',
      '{"//": 1, "//": 2, "__proto__": {"a": null}, "b": "\ufffd"}',
      JSON.parse('{"//": 2, "__proto__": {"a": null}, "b": "\ufffd"}'),
    ],
    [
      'a.json5',
      '{a: NaN, b: -Infinity, c: 0x10, d: Infinity}',
      {a: NaN, b: -Infinity, c: 16, d: Infinity},
    ],
    ['a.json.example', '{"a": 1}', {a: 1}],
    ['.apprc', '{a: 1}', {a: 1}],
    ['a.yaml', '---\na:\n? b\n1: [x: 1]\n---\n', {a: null, b: null, 1: [{x: 1}]}],
    [
      'a.yaml',
      'x: &x {a: 1, b: 1}\ny: &y {b: 2, c: &k key}\nz: {a: 3, <<: [*x, *y], *k : 4}',
      {x: {a: 1, b: 1}, y: {b: 2, c: 'key'}, z: {a: 3, b: 1, c: 'key', key: 4}},
    ],
    [
      'a.toml',
      '[a.b]\nc = [1, {d = 2}]\n[a]\ne = true\n[[f]]\n[f.g]\nh = 1',
      {a: {b: {c: [1, {d: 2}]}, e: true}, f: [{g: {h: 1}}]},
    ],
    ['a.mjs', 'export const port = 1;', {port: 1}],
    ['a.cjs', 'exports.port = 1;\nexports.port = 2;', {port: 2}],
    ['a.cjs', 'exports.__esModule = true;\nexports.default = {port: 1};', {port: 1}],
  ])('%s with %j', async (name, content, config) => {
    expect(await read(name, content)).toEqual(config);
  });

  test('at a key path, where a repeat elsewhere is no concern', async () => {
    const text = '{"a": 1, "a": 2,\n "tool": {"app": [{"prot": 1}]}}';
    const {config, source} = await readConfigFile(fileWith('package.json', text), {
      at: ['tool', 'app', 0],
    });
    expect(check(config, {exampleConfig: EXAMPLE, source}).issues.map(placeOf)).toEqual(['2:20']);
    expect(await read('pyproject.toml', '[tool.app]\nport = 1', {at: ['tool', 'app']})).toEqual({
      port: 1,
    });
    expect(await read('package.json', text, {at: ['jest', 'x']})).toEqual({});
    expect((await failureOf('package.json', text, {at: ['a']})).place).toBe('1:10');
  });

  test('by Node itself: a changed module runs again, and TypeScript loads or says what to do', () => {
    const script = `
      const {readConfigFile} = require('config-by-example/files');
      const {writeFileSync} = require('node:fs');
      (async () => {
        const outcomes = [];
        for (const [name, start] of [['a.cjs', 'module.exports ='], ['a.mjs', 'export default'], ['a.MJS', 'import "./a.mjs"; export default'], ['a.mts', 'export default']]) {
          for (const port of [1, 2]) {
            const file = process.argv[1] + '/' + name;
            writeFileSync(file, start + '{port: ' + port + '}');
            outcomes.push(await readConfigFile(file).then(({config}) => config.port, error => error.issues[0].message));
          }
        }
        console.log(JSON.stringify(outcomes));
      })();`;
    const imports = expect.stringContaining('It can import other files only as UTF-8');
    const advice = expect.stringContaining('Use Node 22.18 or later');
    expect(JSON.parse(node(['-e', script, folderWith({})]).stdout)).toEqual([
      1,
      2,
      1,
      2,
      imports,
      imports,
      ...(process.features.typescript ? [1, 2] : [advice, advice]),
    ]);
  });
});

test('JSON5 is read as its reference parser reads it', async () => {
  const scalar = fc.constantFrom(
    ...String.raw`-.5 +.5 5. -5.e1 +0x1F -0 +Infinity -NaN null true 'a\'' "\x41\u00e9\0\q" 010 0o7 1_0 1n undefined /a/ (1) 1+1`.split(
      ' ',
    ),
    "'a\\\nb'",
    '"\u2028"',
  );
  const key = fc.constantFrom(
    ...String.raw`null true NaN Infinity class $_ é \u0061 'a' 1 a-b [a]`.split(' '),
  );
  await fc.assert(
    fc.asyncProperty(key, scalar, async (name, value) => {
      const text = `// note\n{${name}: [${value},], /* more */}`;
      const theirs = capture(() => JSON5.parse(text)).result;
      expect(await read('a.json5', text).catch(() => undefined)).toEqual(theirs);
    }),
    {seed: 1, numRuns: 400},
  );
});

describe('a JS config, run by Node itself', () => {
  /** Writes each set of files in turn, and reads the config after each. */
  function readings(name, ...rounds) {
    const script = `
      const {readConfigFile} = require(${JSON.stringify(ROOT)} + '/dist/files.js');
      (async () => {
        for (const files of ${JSON.stringify(rounds)}) {
          for (const file in files) require('node:fs').writeFileSync(file, files[file]);
          console.log(await readConfigFile('${name}').then(({config}) => config.port, ({issues: [{location: {file, line}}]}) => file + ':' + line));
        }
      })();`;
    return node(['-e', script], {cwd: folderWith({})})
      .stdout.trim()
      .split('\n');
  }

  test.each([
    ['a.cjs', 'module.exports = {port: require("./b.cjs")};'],
    ['a.mjs', 'import port from "./b.cjs"; export default {port};'],
  ])('%s runs again once the cause of its failure is gone', (name, text) => {
    expect(readings(name, {[name]: text}, {'b.cjs': 'module.exports = 1;'})).toEqual([
      expect.stringContaining(name),
      '1',
    ]);
  });

  test('a changed file that it requires is seen, however far down', () => {
    const files = {
      'a.cjs': 'module.exports = require("./b.cjs");',
      'b.cjs': 'module.exports = require("./c.json");',
      'c.json': '{"port": 1}',
    };
    expect(readings('a.cjs', files, {}, {'c.json': '{"port": 2}'})).toEqual(['1', '1', '2']);
  });

  test.each([
    ['a.cjs', 'require("./b.cjs");', 'b.cjs', '\n\nnull.port;'],
    ['a.cjs', 'require("./b.cjs");', 'b.cjs', 'x = {\n a: 1\n b: 2};'],
    ['a.mjs', 'import "./b.mjs";', 'b.mjs', '\n\nnull.port;'],
    ['a.mjs', 'import "./b.mjs";', 'b.mjs', 'export default {\n a: 1\n b: 2};'],
  ])('an error in a file that %s imports is placed there', (name, text, other, broken) => {
    expect(readings(name, {[name]: text, [other]: broken})).toEqual([`${other}:3`]);
  });
});

test.each([
  ['\n\nnull.port;', 'Running it failed'],
  ['module.exports = {\n\n port: nope};', 'nope is not defined'],
])('a failure in a file that the config requires names both: %j', async (text, words) => {
  const folder = folderWith({'a.cjs': 'module.exports = require("./b.cjs");', 'b.cjs': text});
  const {issues} = await readConfigFile(path.join(folder, 'a.cjs')).catch(error => error);
  expect(issues).toMatchObject([
    {
      location: {file: expect.stringMatching(/b\.cjs$/), line: 3},
      message: expect.stringContaining(words),
    },
  ]);
  expect(formatIssues(issues, {layout: 'compact'})).toMatch(
    /a\.cjs" could not be read, because of ".*b\.cjs"/,
  );
});

test.each([
  [
    'tsx',
    'throw new Error(`Transform failed with 1 error:\\n${__filename}:2:0: ERROR: Expected ";"`);\nport',
    'Expected ";"',
  ],
  [
    'Bun',
    'throw {errors: [{message: "Expected }", position: {file: __filename, line: 2, column: 1}}]};\nport',
    'Expected }',
  ],
])('an error in the form that %s gives it keeps its line', async (_, text, words) => {
  expect(await failureOf('a.cjs', text)).toMatchObject({
    place: '2:1',
    text: expect.stringContaining(words),
  });
});

describe('where an issue points', () => {
  test('a missing option at the object that lacks it, and an old name at its key or value', () => {
    const example = {db: {tls: {key: option('a', {required: true})}}, size: 1};
    const deprecatedConfig = {old: renamedTo('size'), gone: () => 'Gone.'};
    expect(
      places(
        'a.json',
        '{"gone": 1, "old": "s",\n "db": {}}',
        {gone: 1, old: 's', db: {}},
        example,
        {deprecatedConfig},
      ),
    ).toEqual(['1:2', '1:13', '1:20', '2:8']);
  });

  test('through YAML aliases and merge keys, at what was typed', () => {
    const text = 'base: &base\n  pool: &n five\ndb:\n  <<: *base\nport: *n\n';
    expect(places('a.yaml', text, {db: {pool: 'five'}, port: 'five'}, EXAMPLE)).toEqual([
      '2:12',
      '2:12',
    ]);
  });

  test.each([
    ['a spread', 'module.exports = {\n  db: {...other}};', {db: {pool: 's'}}, '2:7'],
    ['a computed key', 'module.exports = {\n  db: {[name]: "s"}};', {db: {pool: 's'}}, '2:7'],
    [
      'a value that a spread replaces',
      'module.exports = {\n  port: 1, ...other};',
      {port: 's'},
      '1:18',
    ],
    [
      'an expression that a spread may replace',
      'module.exports = {\n  port: env.PORT, ...other};',
      {port: 's'},
      '1:18',
    ],
    [
      'a value that a spread leaves',
      'module.exports = {\n  port: "s", ...other};',
      {port: 's'},
      '2:9',
    ],
    [
      'a value that is set later',
      'const c = {\n  port: 1};\nc.port = "s";\nmodule.exports = c;',
      {port: 's'},
      '1:11',
    ],
    [
      'an element after a spread',
      'module.exports = {\n  jobs: [, ...more, {run: 1}]};',
      {jobs: [{}, {}, {run: 1}]},
      '2:9',
    ],
    ['an expression', 'module.exports = {\n  port: env.PORT};', {port: 's'}, '2:9'],
    [
      'a constant',
      'const db = {pool: "s", self: () => db};\nmodule.exports = {db};',
      {db: {pool: 's'}},
      '1:19',
    ],
    ['a named export', 'export const port = "s";', {port: 's'}, '1:21'],
    ['a call with two arguments', 'export default merge({port: 1}, {});', {port: 's'}, '1:16'],
    ['a file that does not parse', 'module.exports = {', {port: 's'}, 'file'],
    ['a file that exports nothing', 'run();', {port: 's'}, 'file'],
  ])('in code, for %s', (_, text, config, place) => {
    expect(places('a.js', text, config, EXAMPLE)).toEqual([place]);
  });

  test('at the file alone where it has gone, or lacks the key path; and always at the file as it is now', () => {
    const file = fileWith('a.json', '{"prot": 1}');
    const source = sourceFile(file);
    const place = () => check({prot: 1}, {exampleConfig: EXAMPLE, source}).issues[0].location;
    expect(place()).toEqual({file: path.relative(process.cwd(), file), line: 1, column: 2});
    writeFileSync(file, '\n{"prot": 1}');
    expect(place().line).toBe(2);
    rmSync(file);
    expect(place()).toEqual({file: path.relative(process.cwd(), file)});
    expect(places('a.json', '{"prot": 1}', {prot: 1}, EXAMPLE, {at: ['jest']})).toEqual(['file']);
    expect(brief(issuesIn('a.json', '[]', [], EXAMPLE))).toEqual(['type']);
  });
});

describe('a frame', () => {
  test('follows a clickable place, and underlines the key', () => {
    expect(frame('web/a.json', '{\n  "name": "a",\n  "prot": 1\n}', {prot: 1}, EXAMPLE)).toContain(
      `\n\n  ${path.join('web', 'a.json')}:3:3\n    2 |   "name": …,\n  > 3 |   "prot": …\n      |   ^^^^^^\n`,
    );
  });

  test('lines up after tabs, wide characters and escapes', () => {
    expect(
      frame('a.json5', '{\t"名前😀e\u0301\u009b": 1, port: "東京"}', {port: '東京'}, EXAMPLE),
    ).toContain(`| {  "名前😀e\u0301\\u009b": …, port: "東京"}\n      | ${' '.repeat(29)}^^^^^^\n`);
  });

  test('crops a long line around the underline', () => {
    const [line, underline] = frame(
      'a.json',
      `{"${'😀'.repeat(5000)}x": 10, "prot": 1, "${'y'.repeat(5000)}": 1}`,
      {prot: 1},
      EXAMPLE,
    )
      .split('\n')
      .slice(-3);
    expect(line).toMatch(/^ {2}> 1 \| …😀+x": …, "prot": …, "y+…$/u);
    expect(line.length).toBeLessThan(120);
    expect(underline.indexOf('^')).toBe(line.indexOf('"prot"'));
  });

  const pin = option('a', {secret: true});
  test.each([
    ['a.json', '{"password": "xyzzy",\n "prot": 1}'],
    ['a.json', '{"prot": 1, "pin": 918273, "pni": "xyzzy", "list": ["xyzzy"]}'],
    ['a.json', '{"prot": 1, "pin": "xyzzy", "pin": "again"}'],
    ['a.json', '{"db": "https://me:xyzzy@host", "prot": 1}'],
    ['a.yaml', 'password: 918273\nprot: 1'],
    ['a.yaml', 'pin: |\n  one\n  xyzzy\nprot: 1'],
    ['a.yaml', 'name: &shared xyzzy\nprot: 1\npin: *shared'],
    ['a.yaml', '# pin: xyzzy\nprot: 1 # token = "xyzzy"'],
    ['a.toml', 'credentials.user = "xyzzy"\nprot = 1'],
    [
      'a.js',
      'const value = "xyzzy";\nexport default {prot: 1, pin: value, token: env.T ?? "xyzzy"};',
    ],
    ['a.js', 'export default {prot: 1, ...(ci && {pin: "xyzzy"}), secrets: {[name]: "xyzzy"}};'],
  ])('leaves out the values around it: %s with %j', (name, text) => {
    const shown = frame(
      name,
      text,
      {prot: 1},
      {port: 1, name: 'a', password: 'a', pin, list: listOf(pin)},
    );
    expect(shown).toMatch(/…[^]*\^/);
    expect(shown).not.toMatch(/xyzzy|918273/);
  });

  test('leaves out a value outside the config, and underlines a masked value', () => {
    expect(
      frame(
        'a.json',
        '{"token": "xyzzy",\n "app": {"pin": 918273}}',
        {pin: 918273},
        {pin},
        {at: ['app']},
      ),
    ).toContain('1 | {"token": …,\n  > 2 |  "app": {"pin": ***}}\n      |                 ^^^\n');
  });
});

test('a line break typed inside a JSON5 string is one, as it always was', async () => {
  const {config} = await readConfigFile(
    fileWith('a.json5', `// it's\n{a: "x\ny", 'b\nc': 'z\\\nz'}`),
  );
  expect(config).toEqual({a: 'x\ny', 'b\nc': 'zz'});
});
