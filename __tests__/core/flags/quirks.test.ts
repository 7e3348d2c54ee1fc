// Where a real parser reads a command line in a way of its own.
import {cac} from 'cac';
import {checkCLIOptions, validateCLIOptions} from 'config-by-example';
import minimist from 'minimist';
import mri from 'mri';
import yargs from 'yargs/yargs';
import {capture} from '../../support';

const flags = {
  'dry-run': {type: 'boolean'},
  out: {type: 'string'},
  port: {type: 'string', alias: 'p'},
  'no-color': {type: 'boolean'},
};
const lists = () => ({
  boolean: ['dry-run', 'no-color'],
  string: ['out', 'port'],
  alias: {p: 'port'},
});
const PARSERS = {
  yargs: args => [yargs(args).options(flags).exitProcess(false).parse(), flags],
  minimist: args => [minimist(args, lists()), lists()],
  mri: args => [mri([...args], lists()), lists()],
  cac(args) {
    const tool = cac().option('--dry-run', '').option('--out <a>', '').option('--no-color', '');
    tool.option('-p, --port <a>', '').version('1');
    return [tool.parse(['node', 'tool', ...args], {run: false}), flags];
  },
};
function said(parser, args) {
  const quiet = jest.spyOn(console, 'log').mockImplementation(() => {});
  const [argv, table] = PARSERS[parser](args);
  quiet.mockRestore();
  return checkCLIOptions(argv, table, args).issues.map(({message}) => message);
}

test.each([
  ['cac', '--dry-run src', 'Type --dry-run after the arguments.'],
  ['cac', '--out= src', 'has no value after its =, but "src" after it is read as one'],
  ['mri', '--out= src', 'has no value after its =, but "src" after it is read as one'],
  ['cac', '--out=', 'needs a value'],
  ['mri', '-p80', 'Type a space between -p and its value.'],
  ['cac', '-p80', 'Type a space between -p and its value.'],
  ['minimist', '--no-color', 'Type --no-color=true'],
])('%s misreads %s', (parser, line, words) => {
  expect(said(parser, line.split(' '))).toEqual([expect.stringContaining(words)]);
});

test.each([
  ...Object.keys(PARSERS).flatMap(parser =>
    ['src --dry-run', '--out=src', '-p 80', '-p=80 src'].map(line => [parser, line]),
  ),
  ['yargs', '--dry-run src -p80'],
  ['minimist', '--dry-run src -p80 --out= src --no-color=true'],
  ['cac', '--no-color'],
  ['mri', '--no-color'],
  ['yargs', '--version'],
  ['cac', '--version'],
])('%s reads %s as it is meant', (parser, line) => {
  expect(said(parser, line.split(' '))).toEqual([]);
});

test('with no arguments, nothing was typed', () => {
  const argv = yargs([]).options(flags).default('added', 1).parse();
  expect([said('cac', []), checkCLIOptions(argv, flags, []).issues]).toEqual([[], []]);
  expect(validateCLIOptions(argv, flags, [], {})).toBe(true);
  // With no words, and as jest-validate is called, each key counts.
  expect(checkCLIOptions(argv, flags).isValid).toBe(false);
  expect(capture(() => validateCLIOptions(argv, flags, [])).error.message).toContain('"added"');
});

test("a child's arguments are no flags of its wrapper", () => {
  const table = {string: ['out'], boolean: ['watch'], stopEarly: true};
  const halting = args =>
    yargs(args).options(flags).parserConfiguration({'halt-at-non-option': true}).parse();
  for (const [parse, own] of [
    [args => minimist(args, table), table],
    [halting, flags],
  ]) {
    const issuesOf = args => checkCLIOptions(parse(args), own, args).issues;
    expect(issuesOf(['--out', 'a', 'child', '--out', '-watch', '--port 80'])).toEqual([]);
    expect(issuesOf(['--zebra=1', 'child', '--zebra=1'])).toMatchObject([{path: ['zebra']}]);
  }
});
