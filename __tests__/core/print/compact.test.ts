import {
  check,
  formatIssues,
  multipleValidOptions,
  oneOf,
  option,
  parse,
  renamedTo,
  validateCLIOptions,
} from 'config-by-example';
import {sourceFile} from 'config-by-example/files';
import {capture} from '../../support';
import {EXAMPLE, issuesOfFile} from '../../support/mistakes';

const layout = 'compact';
const textOf = async (name, text, options = {}) =>
  formatIssues(await issuesOfFile(name, text, options), {layout}).replace(/^\S*\//gm, '');

test('issues come in file order, with the place first and the edit last', async () => {
  expect(await textOf('a.yaml', 'name: a,\nversion: 1.10\nprot: 1\n')).toBe(
    `a.yaml:1:8 warning: "name" is read as "a,"
  1 | name: a,
    |        ^
  YAML needs no , after a value, so it is part of the text.
  Unless you mean it, remove it: name: a

a.yaml:2:10 error: "version" must be text, but YAML reads 1.10 as the number 1.1
  1 | name: …
  2 | version: 1.10
    |          ^^^^
  Put it in quotes: version: "1.10"

a.yaml:3:1 error: unknown option "prot"
  2 | version: …
  3 | prot: …
    | ^^^^
  Did you mean "port"?

2 errors, 1 warning.
`,
  );
});

test.each([
  ['a.yaml', 'host: x', 'inside "db".\n  Write:\n    db:\n      host: …\n'],
  ['a.toml', 'host = "x"', 'inside "db".\n  Write:\n    [db]\n    host = …\n'],
  ['a.json', '{"host": "x"}', 'inside "db".\n  Write: "db": {"host": …}\n'],
  ['a.yaml', 'jobs: 1', 'For example:\n    jobs:\n      - run: a\n        when: b\n'],
  ['a.toml', 'jobs = 1', 'For example:\n    [[jobs]]\n    run = "a"\n    when = "b"\n'],
  ['a.toml', '[db]\nport = "x"', 'For example: port = 1\n'],
])("a snippet is in the file's own format: %s with %j", async (name, text, snippet) => {
  expect(await textOf(name, text)).toContain(snippet);
});

test.each([
  [
    'a.json',
    `{"name": "${'a'.repeat(200)}", "port": "1", "dir": "${'b'.repeat(200)}"}`,
    /Remove the quotes: …, "port": 1, "dir": …\n/,
  ],
  ['a.yaml', `port: ${'a/'.repeat(200)}`, /but is the text "[a/]{59}…\n/],
  ['a.yaml', 'include: [~]', /must be text, but is null\n/],
  ['a.cjs', 'module.exports = {port: /a/};', /but is a regexp: \/a\/\n/],
  [
    'a.yaml',
    'dbs: {}\nzzz: 1\ndb: {zzz: 1}',
    /"db.zzz"[^]*The options of "db" are "host" and "port"\./,
  ],
])('%s with case %# is cut or named', async (name, text, pattern) => {
  expect(await textOf(name, text)).toMatch(pattern);
});

test('a mistyped group is one problem with all that is required in it', () => {
  const required = option(1, {required: true});
  const {issues} = check({servre: {}}, {exampleConfig: {server: {a: required, b: required}}});
  expect(formatIssues(issues, {layout})).toMatch(
    /, and "server.a" and "server.b" are required\n.*\n\n1 error\.\n$/,
  );
});

test('a large example and a long description stay within ten lines', async () => {
  const group = Object.fromEntries(Array.from({length: 50}, (_, index) => [`option${index}`, 1]));
  const exampleConfig = {db: option(group, {description: 'A long story.\n'.repeat(50)})};
  const [issue] = (await textOf('a.yaml', '# note\ndb: 1', {exampleConfig})).split('\n\n');
  expect(issue.split('\n').length).toBeLessThanOrEqual(10);
});

test('a required option that is mistyped is one problem, printed or thrown', () => {
  const options = {exampleConfig: {port: option(1, {required: true})}, layout};
  const text =
    'error: unknown option "prot", and "port" is required\n  Did you mean "port"?\n\n1 error.\n';
  expect(formatIssues(check({prot: 1}, options).issues, options)).toBe(text);
  expect(capture(() => parse({prot: 1}, options))).toMatchObject({
    warnings: [],
    error: {message: text, issues: [{code: 'unknown'}, {code: 'missing'}]},
  });
});

test.each([
  [
    {a: '1'},
    {a: 1},
    '"a" must be a number, but is the text "1"\n  Did you mean 1, without quotes?\n  Write: "a": 1',
  ],
  [
    {a: [1]},
    {a: multipleValidOptions(true, oneOf('auto'))},
    'must be true, false or "auto", but is a list: [1]',
  ],
  [{a: 'prd'}, {a: oneOf('prod', 'dev')}, 'but is "prd"\n  Did you mean "prod"?'],
  [{old: 1}, {a: {b: 1}}, '"old" was renamed to "a.b"\n  Write: "a": {"b": 1}'],
  [{token: 918273}, {token: 'a'}, 'but is the number "***"'],
  [{'\u001b[2J': 1}, {a: 1}, 'unknown option "\\u001b[2J"'],
])('with no source, %j reads well', (config, exampleConfig, words) => {
  const deprecatedConfig = 'old' in config ? {old: renamedTo('a.b')} : {};
  const {issues} = JSON.parse(JSON.stringify(check(config, {exampleConfig, deprecatedConfig})));
  expect(formatIssues(issues, {layout})).toContain(words);
});

test("parse prints its warnings in file order, under the host's title and comment", () => {
  const source = sourceFile('a.yaml', {text: 'nmae: a\nprot: 1'});
  const options = {
    exampleConfig: EXAMPLE,
    source,
    layout,
    severity: 'warning',
    title: {warning: 'Hm'},
    comment: 'See the docs.',
  };
  expect(capture(() => parse({prot: 1, nmae: 'a'}, options)).warnings).toEqual([
    expect.stringMatching(/^Hm\n\na.yaml:1:1 [^]*\n\nSee the docs.\n$/),
    expect.stringContaining('a.yaml:2:1'),
  ]);
});

test('flags take the layout too, and what is past the limit is counted', () => {
  expect(
    capture(() => validateCLIOptions({wach: true}, {watch: {}}, ['--wach'], {layout, strict: true}))
      .error.message,
  ).toMatch(/^error: unrecognized option "wach"\n {2}Did you mean "watch"\?/);
  const {issues} = check({list: Array(150).fill(1)}, {exampleConfig: {list: ['a']}});
  expect(formatIssues(issues, {layout})).toMatch(
    /50 more errors are not shown.*\n\n150 errors\.\n$/,
  );
});
