import {check, formatIssues, validate} from 'config-by-example';
import {readConfigFile} from 'config-by-example/files';
import {brief, fileWith, folderWith, issuesOf, run, withoutValues} from '../support';
import {keys} from '../support/odd-cases';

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
    expect(formatIssues(issuesOf(strays(count), {port: 1}))).toBe(
      withoutValues(warnings.join('\n')),
    );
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

describe('a group that a config uses many times', () => {
  const group = keys(40, 'option', 1);
  const example = {a: group, b: group, c: group, d: group};

  test('is right at every path', () => {
    expect(check(example, {exampleConfig: example})).toMatchObject({issues: [], config: example});
  });

  test('has its mistake reported at every path', () => {
    const wrong = {...group, option0: 'x'};
    expect(brief(issuesOf({a: wrong, b: wrong, c: wrong, d: wrong}, example))).toEqual(
      ['a', 'b', 'c', 'd'].map(name => `type ${name}.option0`),
    );
  });
});

test('a getter that throws is an issue of its option, and the others are still checked', () => {
  const config = {
    get host() {
      throw new Error('not connected');
    },
    port: 'x',
  };
  expect(issuesOf(config, {host: 'a', port: 1})).toMatchObject([
    {path: ['host'], message: expect.stringContaining('not connected')},
    {path: ['port'], code: 'type'},
  ]);
});

const doubling = Array.from({length: 25}, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);

test.each([
  ['deep.json', '['.repeat(300) + ']'.repeat(300), 'deeper than the limit of 200 levels'],
  ['large.json', ' '.repeat(2 * 1024 * 1024 + 1), 'larger than the limit of 2 MB'],
  ['aliases.yaml', ['a0: &a0 1', ...doubling].join('\n'), 'limit of 1,000,000 values'],
])('%s is refused with its limit', async (name, content, words) => {
  await expect(readConfigFile(fileWith(name, content))).rejects.toMatchObject({
    issues: [{code: 'limit', message: expect.stringContaining(words)}],
  });
});

test('a path that leads to no file is refused with its cause', async () => {
  const folder = folderWith({'a.json/b.json': '{}'});
  await expect(readConfigFile(`${folder}/a.json`)).rejects.toThrow('It is a folder');
  await expect(readConfigFile(`${folder}/a.json/b.json/c.json`)).rejects.toThrow('no such file');
});
