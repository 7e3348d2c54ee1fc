import path from 'node:path';
import * as library from 'config-by-example';
import {check, formatIssues, validate} from 'config-by-example';
import {readConfigFile} from 'config-by-example/files';
import {fileWith, folderWith, issuesOf, node, ROOT, run} from '../support';
import {keys, ODD_FILES, ODD_JOBS, oddCases} from '../support/odd-cases';

// How long each case takes is for `npm run bench:growth` to say. Here a small heap has to be enough.
const SMALL_HEAP = '--max-old-space-size=256';
const codesOf = issues => [...new Set(issues.map(({code}) => code))].join(' ');

test.each(Object.entries(oddCases(library)))('%s', async (name, make) => {
  const [config, options, codes] = await make();
  const {isValid, issues} = check(config, options);
  expect(codesOf(issues)).toBe(codes);
  expect(formatIssues(JSON.parse(JSON.stringify(issues))).length).toBeLessThan(400_000);

  const {stdout, stderr} = node([
    SMALL_HEAP,
    path.join(__dirname, '..', 'support', 'run-odd-case.js'),
    name,
  ]);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual({
    verdicts: [isValid, isValid, isValid],
    codes,
    isPolluted: false,
  });
});

test.each(Object.entries(ODD_FILES))('the file %s', async (name, make) => {
  const [content, codes] = make();
  const exampleConfig = {name: 'a'};
  const issues = await readConfigFile(fileWith(name, content)).then(
    ({config, source}) => check(config, {exampleConfig, source}).issues,
    error => error.issues,
  );
  expect(codesOf(issues)).toBe(codes);
  expect({}.polluted).toBeUndefined();

  const cwd = folderWith({[name]: content, 'example.json': JSON.stringify(exampleConfig)});
  const {stdout} = node(
    [
      SMALL_HEAP,
      path.join(ROOT, 'dist', 'command.js'),
      'check',
      name,
      '--example',
      'example.json',
      '--format',
      'json',
    ],
    {cwd},
  );
  expect(codesOf(JSON.parse(stdout)[0].issues)).toBe(codes);
});

test.each(Object.entries(ODD_FILES))(
  'the file %s is fixed, layered and read as an example, or refused',
  (name, make) => {
    const {stdout, stderr} = node([
      SMALL_HEAP,
      path.join(__dirname, '..', 'support', 'run-odd-file.js'),
      fileWith(name, make()[0]),
    ]);
    expect([stderr, stdout]).toEqual(['', '{"isPolluted":false}\n']);
  },
);

test.each(Object.entries(ODD_JOBS))('%s', (_, make) => {
  const [line, files, words] = make();
  const command = [SMALL_HEAP, path.join(ROOT, 'dist', 'command.js'), ...line.split(' ')];
  const {stdout, stderr} = node(command, {cwd: folderWith(files)});
  expect((stdout + stderr).slice(-300)).toContain(words);
});

describe('the limits on issues', () => {
  const strays = count => keys(count, 'stray', 1);

  test('never make a config with warnings alone invalid', () => {
    const {isValid, issues} = check(strays(5000), {exampleConfig: {port: 1}});
    expect([isValid, issues.length, issues.at(-1)]).toMatchObject([
      true,
      1001,
      {code: 'limit', severity: 'warning'},
    ]);
  });

  test('never hide an error, nor a deprecation, that comes after the warnings', () => {
    expect(issuesOf({...strays(5000), port: 'x'}, {port: 1}).at(-1)).toMatchObject({
      code: 'type',
      path: ['port'],
    });
    expect(
      validate(
        {...strays(5000), old: 1},
        {exampleConfig: {port: 1}, deprecatedConfig: {old: () => ''}, onWarning() {}},
      ).hasDeprecationWarnings,
    ).toBe(true);
  });

  test.each([
    [101, '1 more warning is not shown'],
    [5000, 'At least 901 more warnings are not shown'],
  ])('print 100 of %i warnings, and say so', (count, words) => {
    const {warnings} = run(strays(count), {port: 1});
    expect([warnings.length, warnings.at(-1)]).toEqual([101, expect.stringContaining(words)]);
    expect(formatIssues(issuesOf(strays(count), {port: 1}))).toBe(warnings.join('\n'));
  });

  test('print 100 errors, and say what was left out and unchecked', () => {
    const {message, issues} = run(strays(5000), {port: 1}, {strict: true}).error;
    expect([message.match(/Unknown option/g).length, issues.length]).toEqual([100, 1001]);
    expect(message).toMatch(/900 more errors are not shown[^]*more errors than the limit of 1,000/);
  });
});

test('a config may be 200 levels deep, and no deeper', () => {
  const tree = {};
  tree.a = tree;
  const nested = levels => Array.from({length: levels}).reduce(a => ({a}), {});
  expect(issuesOf(nested(200), tree)).toEqual([]);
  expect(issuesOf(nested(201), tree)).toMatchObject([
    {code: 'limit', severity: 'error', message: expect.stringContaining('limit of 200 levels')},
  ]);
});
