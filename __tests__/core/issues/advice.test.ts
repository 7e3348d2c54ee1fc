// What a wrong value itself says of the mistake, where there is no file's text to explain it.
import {check, formatIssues, listOf, multipleValidOptions, option} from 'config-by-example';
import {readConfigFile, sourceFile} from 'config-by-example/files';
import {fileWith, issuesOf, run, textOf} from '../../support';

const compact = (config, example) => textOf(config, example, {layout: 'compact'});

describe('text that spells the wanted type', () => {
  test.each([
    ['true', false, 'Write: "a": true'],
    ['No', true, 'Write: "a": false'],
    ['8080', 1, 'Write: "a": 8080'],
    ['1', multipleValidOptions(false, 2), 'Write: "a": 1'],
    ['["x"]', ['y'], 'Write: "a": ["x"]'],
    ['{"b": 2}', {b: 1}, 'Write: "a": {"b": 2}'],
  ])('%j is offered as that value', (typed, a, line) => {
    expect(compact({a: typed}, {a})).toContain(line);
    expect(compact({a: typed}, {a})).not.toContain('For example');
  });

  test.each([
    ['maybe', false],
    ['0640', 1],
    ['12345678901234567890', 1],
    ['0', option(1, {min: 1})],
  ])('%j is not', (typed, a) => {
    expect(compact({a: typed}, {a})).not.toMatch(/Write|Did you mean/);
  });

  test("is in every form but jest-validate's own", () => {
    const question = 'Did you mean true, without quotes?';
    expect(issuesOf({a: 'true'}, {a: false})[0].message).toContain(question);
    expect(textOf({a: 'true'}, {a: false})).toContain(question);
    expect(run({a: 'true'}, {a: false}).error.message).not.toContain(question);
  });
});

describe('a slip in code', () => {
  const exampleConfig = {plugins: listOf({})};
  const react = () => ({});

  test.each([
    ['a function', [react], 'Should it have been called'],
    ['a class', [class {}], 'made with new'],
    ['a list', [[{}, {}]], 'Should it have been spread'],
    ['a hole', Object.assign(new Array(3), {0: {}, 2: {}}), 'two commas in a row'],
  ])('%s is asked about, with no example', (_, plugins, question) => {
    for (const layout of ['classic', 'compact']) {
      expect(textOf({plugins}, exampleConfig, {layout})).toContain(question);
      expect(textOf({plugins}, exampleConfig, {layout})).not.toMatch(/example/i);
    }
  });

  test('nothing is asked where the question would not help', () => {
    expect(
      compact({plugins: [[1], undefined], port: react}, {...exampleConfig, port: 1}),
    ).not.toContain('?');
    const source = sourceFile('a.json', {text: '{"plugins": [[{}, {}]]}'});
    expect(textOf({plugins: [[{}, {}]]}, exampleConfig, {source})).not.toContain('spread');
  });

  test('the place is where the name is used', async () => {
    const text = [
      'const base = [{}];',
      'const react = () => ({});',
      'module.exports = {',
      '  plugins: [react, base, {},, {}],',
      '  logger: react,',
      '};',
    ].join('\n');
    const {config, source} = await readConfigFile(fileWith('a.cjs', text));
    const {issues} = check(config, {exampleConfig: {...exampleConfig, logger: {}}, source});
    const places = issues.map(({location}) => `${location.line}:${location.column}`);
    expect(places).toEqual(['4:13', '4:20', '4:28', '5:3']);
    expect(formatIssues(issues, {layout: 'compact'})).toMatch(
      /called[^]*spread[^]*commas[^]*called/,
    );
  });
});

describe('a group around options that are all known', () => {
  const example = {adapter: {}, outDir: 'a', server: {port: 1}, port: 1};
  const said = config => issuesOf(config, example)[0].message;

  test('is asked to go', () => {
    expect(said({kit: {adapter: {}, outDir: 'b'}})).toContain(
      'can be set at the top level. Should that move up',
    );
    expect(said({server: {options: {port: 2}}})).toContain('can be set inside "server"');
  });

  test.each([
    ['a name that is not known', {kit: {outDir: 'b', other: 1}}],
    ['a value that does not fit', {kit: {outDir: 1}}],
    ['an option that is set already', {kit: {outDir: 'b'}, outDir: 'c'}],
    ['a name that is a typo', {sever: {port: 2}}],
  ])('is not, with %s', (_, config) => {
    expect(said(config)).not.toContain('move up');
  });
});

test('a hidden value is still told what is wrong with it', () => {
  const exampleConfig = {pin: 1, url: option('a', {test: text => Boolean(new URL(text))})};
  expect(compact({pin: '1234', url: 'me@home'}, exampleConfig)).toMatch(
    /the text "\*\*\*"\n {2}Did you mean it without quotes\?[^]*"\*\*\*" is not valid:\n {2}Invalid URL/,
  );
});
