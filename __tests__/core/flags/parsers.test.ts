// Each parser with its own table and its own result.
import {parseArgs} from 'node:util';
import {cac} from 'cac';
import {Command} from 'commander';
import {checkCLIOptions} from 'config-by-example';
import minimist from 'minimist';
import mri from 'mri';

const told = (argv, table, args) =>
  checkCLIOptions(argv, table, args).issues.map(({message}) => message);

describe.each([
  ['minimist', minimist],
  ['mri', mri],
])("%s's own table", (_, parser) => {
  const run = (
    line,
    table = {
      boolean: ['watch'],
      string: 'out',
      alias: {w: 'watch', o: ['out', 'dir']},
      default: {port: 80},
    },
  ) => told(parser(line.split(' '), table), table, line.split(' '));

  test.each(['--watch --out lib', '-w -o lib', '--dir=lib --port 1', '--no-watch a.js'])(
    '%s is right',
    line => expect(run(line)).toEqual([]),
  );

  test('a typo gets the long name, and a string needs its value', () => {
    expect(run('--wacth --out')).toEqual([
      expect.stringContaining('Did you mean "watch"?'),
      'Option --out needs a value.',
    ]);
  });

  test('a table of only aliases, or of only defaults, is one too', () => {
    expect([run('-w', {alias: {w: 'watch'}}), run('--port 1', {default: {port: 80}})]).toEqual([
      [],
      [],
    ]);
  });
});

test('a table for yargs may have flags named like the keys of minimist', () => {
  expect(
    told({string: 'a', alias: true}, {string: {type: 'string'}, alias: {}}, [
      '--string=a',
      '--alias',
    ]),
  ).toEqual([]);
});

describe('util.parseArgs', () => {
  const options = {watch: {type: 'boolean'}, 'out-dir': {type: 'string'}};
  const run = (...args) =>
    told(
      parseArgs({args, options, strict: false, allowNegative: true, tokens: true}),
      options,
      args,
    );

  test('its whole result is taken for its values', () => {
    expect([run('--watch', 'a.js'), run('--wacth')]).toEqual([
      [],
      [expect.stringContaining('Did you mean "watch"?')],
    ]);
  });

  test('only a switch can be negated', () => {
    expect(run('--no-watch', '--no-out-dir')).toEqual([
      'Option --out-dir takes a value, so there is no --no-out-dir. Give it a value, or leave it out.',
    ]);
  });
});

describe.each(['out-dir', 'outDir'])('cac, with %s in the table', name => {
  const run = (...args) => {
    const result = cac()
      .option('--out-dir <dir>', '')
      .option('--watch', '')
      .parse(['node', 'a', ...args]);
    const table = {[name]: {type: 'string'}, watch: {type: 'boolean'}};
    expect(told(result, table, args)).toEqual(told(result.options, table, args));
    return told(result, table, args);
  };

  test('each spelling that it maps is right', () => {
    expect([run('--out-dir=x', '--watch'), run('--outDir', 'x')]).toEqual([[], []]);
  });

  test('a typo is told as it was typed, and so is a missing value', () => {
    expect(run('--out-dri=x')).toEqual([
      expect.stringContaining(`"out-dri". Did you mean "${name}"?`),
    ]);
    expect(run('--out-dir')).toEqual([expect.stringContaining('needs a value')]);
  });
});

test('a negative number that commander took is a value', () => {
  const args = ['--port', '-1'];
  const argv = new Command().option('--port <number>').parse(args, {from: 'user'}).opts();
  expect(told(argv, {port: {type: 'number'}}, args)).toEqual([]);
});
