// The rule `message`, and messages that have to name all that an option takes.
import {check, mapOf, multipleValidOptions, oneOf, option} from 'config-by-example';
import {readConfigFile} from 'config-by-example/files';
import {fileWith, textOf} from '../../support';

const messagesOf = (config, exampleConfig, more = {}) =>
  check(config, {exampleConfig, ...more}).issues.map(({message}) => message);
const message = 'Give a command, or a list of commands.';

describe('the rule message', () => {
  test.each([
    [5, multipleValidOptions('lint', ['lint']), {}],
    ['zebra', oneOf('lint'), {}],
    ['a', 'lint', {min: 2}],
    ['a', 'lint', {test: () => false}],
  ])('stands in place of ours for %j', (task, example, rules) => {
    const exampleConfig = {task: option(example, {...rules, message})};
    expect(messagesOf({task}, exampleConfig)).toEqual([
      `Option "task" with value ${JSON.stringify(task)} is not valid: ${message}`,
    ]);
    for (const layout of ['classic', 'compact']) {
      const text = textOf({task}, exampleConfig, {layout});
      expect([text.includes(message), text.includes('must')]).toEqual([true, false]);
    }
  });

  test('keeps the place, the code and the hint', async () => {
    const {config, source} = await readConfigFile(fileWith('a.yaml', 'task: lnit\nport: "1"'));
    const exampleConfig = {task: option(oneOf('lint'), {message}), port: option(1, {message})};
    expect(check(config, {exampleConfig, source}).issues).toMatchObject([
      {
        code: 'value',
        suggestion: 'lint',
        message: expect.stringMatching(/commands\. Did you mean/),
      },
      {code: 'type', location: {line: 2}, message: expect.stringMatching(/commands\..*port: 1/)},
    ]);
  });

  test('is not for an issue inside the option, or for one that is missing', () => {
    const exampleConfig = {
      list: option(['a'], {message}),
      group: option({a: 1}, {message}),
      needed: option(1, {message, required: true}),
    };
    const messages = messagesOf({list: [1], group: {a: 'x', zebra: 1}}, exampleConfig);
    expect([messages.length, messages.join().includes(message)]).toEqual([4, false]);
  });

  test('must be text', () => {
    expect(() => option(1, {message: 1})).toThrow('"message" of option() must be a string');
  });
});

test('a choice among alternatives is named, and not its type', () => {
  const exampleConfig = {a: multipleValidOptions(oneOf(false), 'a')};
  expect(messagesOf({a: 1}, exampleConfig)[0]).toContain('must be false or text');
  expect(textOf({a: 1}, exampleConfig)).toContain('false or string');
  expect(textOf({a: true}, exampleConfig)).not.toContain('boolean or');
});

test("each alternative's reason is told, unless one takes the value", () => {
  const url = option('a', {test: text => text.includes('://') || 'Give a URL.'});
  const file = option('a', {test: text => text.startsWith('/') || 'Give a whole path.'});
  const a = multipleValidOptions(url, file, option('a', {pattern: /^npm/}));
  expect(messagesOf({a: 'x'}, {a})).toEqual([
    'Option "a" with value "x" is not valid: Give a URL. Or else: Give a whole path. Or else: It must match /^npm/.',
  ]);
  expect(messagesOf({a: '/x'}, {a: option(a, {max: 1})})).toEqual([
    'Option "a" must have at most 1 character, but is "/x".',
  ]);
});

test.each([
  ['a.json', '{"concurrent": false}', false],
  ['a.toml', 'concurrent = false', false],
  ['a.cjs', 'module.exports = {concurrent: false}', false],
  ['a.yaml', 'concurrent: false', true],
])('quotes are offered for a boolean only where it may be text: %s', async (name, text, offers) => {
  const {config, source} = await readConfigFile(fileWith(name, text));
  expect(/quotes/.test(messagesOf(config, mapOf('eslint --fix'), {source})[0])).toBe(offers);
});

test('a key with a dot is quoted alike at each level', () => {
  expect(messagesOf({'*.js': 1}, mapOf('a'))[0]).toContain(`"['*.js']" must`);
  expect(messagesOf({a: {'*.js': 1}}, {a: mapOf('a')})[0]).toContain(`"a['*.js']" must`);
});
