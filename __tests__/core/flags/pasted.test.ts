import {parseArgs} from 'node:util';
import {checkCLIOptions, validateCLIOptions} from 'config-by-example';
import minimist from 'minimist';
import yargs from 'yargs/yargs';
import {capture} from '../../support';

const flags = {'dry-run': {type: 'boolean'}, password: {type: 'string'}, name: {type: 'string'}};

describe.each([
  ['yargs', args => yargs(args).options(flags).parse()],
  ['minimist', args => minimist(args, {boolean: ['dry-run'], string: ['password', 'name']})],
  ['parseArgs', args => parseArgs({args, options: flags, strict: false}).values],
])('under %s', (_, parse) => {
  const said = (...args) =>
    checkCLIOptions(parse(args), flags, args).issues.map(one => one.message);

  test('a long dash gets the flag as its hint, and only warns unless strict', () => {
    expect(said('—dry-run')).toEqual([
      expect.stringContaining('"—dry-run". Did you mean "--dry-run"? It starts with a long dash.'),
    ]);
    expect(capture(() => validateCLIOptions(parse(['–dry-run']), flags, ['–dry-run']))).toEqual({
      result: true,
      warnings: [expect.stringContaining('--dry-run')],
    });
    expect(said('--name', '—dry-run', '—Anon', '--', '—dry-run')).toEqual([]);
  });

  test.each(['-xqz', '--xqz', '-918'])('the secret %s is not told of as flags', secret => {
    expect(said('--password', secret).join()).not.toMatch(/"[xqz]|918/);
  });
});
