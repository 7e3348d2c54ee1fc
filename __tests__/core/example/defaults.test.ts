import {
  check,
  defaults,
  listOf,
  multipleValidOptions,
  oneOf,
  option,
  parse,
  validate,
} from 'config-by-example';
import {capture, deepFreeze, node} from '../../support';

describe('defaults', () => {
  test('fills plain values, in groups and through option, and changes nothing', () => {
    const url = new URL('https://a.test');
    const example = {
      '//': 'A note.',
      port: option(80, {min: 1}),
      db: option({size: 5, tags: ['a'], more: {}}, {description: 'The database.'}),
      own: option(1, {default: 2}),
      url,
    };
    const exampleConfig = defaults({...deepFreeze({...example, url: null}), url});
    expect(parse({db: {size: 6}}, {exampleConfig})).toEqual({
      port: 80,
      db: {size: 6, tags: ['a'], more: {}},
      own: 2,
      url,
    });
    expect(check({port: 0}, {exampleConfig}).isValid).toBe(false);
    expect(parse({}, {exampleConfig: example})).toEqual({own: 2});
  });

  test.each(
    [
      null,
      oneOf('a'),
      listOf({a: 1}),
      multipleValidOptions(false, 1),
      [{kind: oneOf('a')}],
      option('a', {secret: true}),
      option(option('a', {secret: true}), {min: 1}),
      option({a: 1}, {required: false}),
      option(1, {deprecated: 'Gone.'}),
    ].map(example => [example]),
  )('gives %j none', a => {
    expect(parse({}, {exampleConfig: defaults({a})})).toEqual({});
  });

  test('leaves a required option required, and takes an example that comes round', () => {
    const tree = {name: option('a', {required: true}), size: 1};
    tree.child = tree;
    expect(check({}, {exampleConfig: defaults(tree)})).toMatchObject({
      issues: [{code: 'missing'}],
      config: {size: 1},
    });
  });
});

describe('exit', () => {
  const program = call =>
    `const {option, parse, validate} = require('config-by-example'); ${call}; console.log('went on')`;

  test.each(['validate', 'parse'])('%s prints the error alone, and exits with 1', call => {
    const {status, stdout, stderr} = node([
      '-e',
      program(`${call}({port: 'x'}, {exampleConfig: {port: 1}, exit: true})`),
    ]);
    const {error} = capture(() => validate({port: 'x'}, {exampleConfig: {port: 1}}));
    expect([status, stdout, stderr]).toEqual([1, '', error.message]);
  });

  test('a long text goes whole into a pipe that is read late', () => {
    const inner = program(
      `validate({prot: 'x', port: 'x'}, {exampleConfig: {port: 1}, exit: true, comment: 'x'.repeat(1e6) + 'END'})`,
    );
    const outer = `const child = require('node:child_process').spawn(process.execPath, ['-e', ${JSON.stringify(inner)}]);
      setTimeout(async () => console.log((await require('node:stream/consumers').text(child.stderr)).split('END').length), 500);`;
    expect(node(['-e', outer]).stdout).toBe('3\n');
  });

  test("warnings go on, and the host's own mistakes still throw", () => {
    expect(
      node(['-e', program(`validate({prot: 1}, {exampleConfig: {port: 1}, exit: true})`)]).stdout,
    ).toBe('went on\n');
    expect(() =>
      parse({}, {exampleConfig: {a: option(1, {default: 0, min: 1})}, exit: true}),
    ).toThrow(TypeError);
  });

  test('with no process to exit, it throws', () => {
    const code = `process.exit = undefined; try { parse({port: 'x'}, {exampleConfig: {port: 1}, exit: true}) } catch (error) { console.log(error.issues.length) }`;
    expect(node(['-e', program(code)])).toMatchObject({stdout: '1\nwent on\n', stderr: ''});
  });
});
