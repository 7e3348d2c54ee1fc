import {check, oneOf, option, parse, validate} from 'config-by-example';
import {readConfigFile, sourceFile} from 'config-by-example/files';
import {capture, fileWith} from '../../support';
import {EXAMPLE, issuesOfFile} from '../../support/mistakes';

const said = issues => issues.map(({location, message}) => `${location.line}: ${message}`);

test('several mistakes are told in one run, and a habit once', async () => {
  expect(said(await issuesOfFile('a.json', '{\n"name": "a"\n"debug": True,\nport: 1}'))).toEqual([
    expect.stringMatching(/^2: .*comma/),
    expect.stringMatching(/^3: .*lower case/),
    expect.stringMatching(/^4: .*double quotes/),
  ]);
  expect(said(await issuesOfFile('a.json', '{\na: 1,\nb: 1,\nc: 1,\nd: 1}'))).toEqual([
    expect.stringMatching(/^2: .*The same goes for 3 more lines/),
  ]);
});

test('a wrong indentation does not hide the mistakes below it', async () => {
  const issues = await issuesOfFile(
    'a.yaml',
    'db:\n  host: a\n   port: 1\nname: a\n debug: true\ninclude:\n  - *.ts\n',
  );
  expect(issues.map(({location}) => location.line)).toEqual([3, 5, 7]);
});

test("where nothing fits, the parser's own text is given", async () => {
  expect(said(await issuesOfFile('a.cjs', 'if (;'))).toEqual([
    expect.stringContaining('Unexpected token'),
  ]);
});

describe('a value that is misread', () => {
  test.each([
    ['a.yaml', 'port: 9876543210987654321', 'error'],
    ['a.yaml', 'port: .nan', 'error'],
    ['a.cjs', 'module.export = {};', 'error'],
    ['a.yaml', 'port: 0640', 'warning'],
    ['a.yaml', 'color: #fff', 'warning'],
  ])('%s with %j is an error, and in a strict validate a(n) %s', async (name, text, severity) => {
    expect(await issuesOfFile(name, text)).toMatchObject([{code: 'value', severity: 'error'}]);
    const {config, source} = await readConfigFile(fileWith(name, text));
    const passes = strict =>
      !capture(() => validate(config, {exampleConfig: EXAMPLE, source, strict})).error;
    expect([passes(false), passes(true)]).toEqual([true, severity === 'warning']);
  });

  test('is told by validate and parse too, but not through sourceFile, nor once the host has changed it', async () => {
    const file = fileWith('a.yaml', 'port: 0640');
    const {config, source} = await readConfigFile(file);
    const warnings = (call, given, from) =>
      capture(() => call(given, {exampleConfig: EXAMPLE, source: from, severity: 'warning'}))
        .warnings.length;
    expect([
      warnings(validate, config, source),
      warnings(parse, config, source),
      warnings(validate, config, sourceFile(file)),
      warnings(validate, {port: 1}, source),
    ]).toEqual([1, 1, 0, 0]);
  });

  test('explains the error that it causes, in place of a warning', async () => {
    const exampleConfig = {color: option('a', {required: true})};
    expect(said(await issuesOfFile('a.yaml', 'color: #fff', {exampleConfig}))).toEqual([
      expect.stringMatching(/is required.*starts a comment.*color: "#fff"/),
    ]);
  });

  test.each([
    ['a.yaml', 'name: # a note\nport: #TODO\ndb: #main-db\n  host: a\ndir: ~'],
    ['a.yaml', 'name: "9876543210987654321"\nport: 9007199254740992\ndir: a, b, and c'],
    ['a.yaml', 'name: &n\ndir: *n\nport: 0\nversion: "a #1"'],
    ['a.json', String.raw`{"name": "one\ntwo\tthree", "dir": "C:\\temp", "version": "Q:\nwhy"}`],
    ['a.json', '{"name": "می\u200cخواهم 👨\u200d👩"}'],
    ['a.cjs', 'module.exports = {port: 0640};'],
    ['a.cjs', '// Nothing yet.'],
    ['a.cjs', 'Object.assign(module.exports, {});'],
  ])('no false alarm: %s with %j', async (name, text) => {
    expect(await issuesOfFile(name, text)).toEqual([]);
  });
});

test('a number is quoted as it was typed', async () => {
  const [issue] = await issuesOfFile('a.yaml', 'v: 2.20', {
    exampleConfig: {v: oneOf('2.2', '2.20')},
  });
  expect(issue).toMatchObject({
    suggestion: '2.20',
    message: expect.stringContaining('but is 2.20.'),
  });
});

test.each([
  ['a.yaml', 'password: #xyzzy1'],
  ['a.yaml', 'password: 918273'],
  ['a.yaml', 'password: xyzzy #918273'],
  ['a.yaml', 'password: @xyzzy'],
  ['a.json', '{"password": xyzzy}'],
  ['a.json', '{"password": "xyzzy", "port": "1"}'],
  ['a.toml', 'password: "xyzzy"'],
])('an edit shows no secret: %s with %j', async (name, text) => {
  const issues = await issuesOfFile(name, text, {exampleConfig: {password: 'a', port: 1}});
  expect(issues).not.toEqual([]);
  expect(JSON.stringify(issues)).not.toMatch(/xyzzy|918273/);
});

test('with no source, a wrong type has no more words than jest-validate gives it', () => {
  expect(check({port: 'x'}, {exampleConfig: EXAMPLE}).issues[0].message).toMatch(
    /but is the text "x"\.$/,
  );
});
