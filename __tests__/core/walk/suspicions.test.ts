// Values and flags that pass, and warn. Beside each is a right one that looks like it.
import {parseArgs} from 'node:util';
import {
  asIs,
  check,
  checkCLIOptions,
  listOf,
  multipleValidOptions as M,
  oneOf,
  option,
} from 'config-by-example';
import {readConfigFile, readExampleFile} from 'config-by-example/files';
import {checkLayers, fromEnv, fromFlags} from 'config-by-example/layers';
import minimist from 'minimist';
import yargs from 'yargs/yargs';
import {fileWith, run, SILENT} from '../../support';

const told = ({issues}) => issues.map(({severity, message}) => `${severity}: ${message}`);
const warning = words => [expect.stringMatching(new RegExp(`^warning: .*${words}`))];
const error = words => [expect.stringMatching(new RegExp(`^error: .*${words}`))];
const plugin = {name: 'a'};

describe('values', () => {
  const strictly = (a, example) => told(check({a}, {exampleConfig: {a: example}, strict: true}));

  test.each([
    [NaN, 1, 'is NaN'],
    [[1, NaN], [1], '"a\\[1\\]" is NaN'],
    [NaN, M('a', 1), 'is NaN'],
    [new Date('x'), new Date(), 'an invalid date'],
    [[Promise.resolve(plugin)], listOf(asIs(plugin)), 'awaited'],
    [[{default: plugin, __esModule: true}], listOf(asIs(plugin)), 'unwrapped'],
    [[{default: plugin, __esModule: true}], listOf({}), 'unwrapped'],
  ])('%p is told', (value, example, words) =>
    expect(strictly(value, example)).toEqual((words === 'unwrapped' ? warning : error)(words)),
  );

  test.each([
    [Infinity, 1],
    [NaN, NaN],
    [NaN, oneOf(NaN, 1)],
    [NaN, null],
    [new Date(0), new Date()],
    [Promise.resolve(), Promise.resolve()],
    [Promise.resolve(), M(asIs(plugin), asIs(Promise.resolve()))],
    [{default: 1}, {}],
    [{default: plugin, name: 'a', __esModule: true}, asIs(plugin)],
  ])('%p against %p is quiet', (value, example) => expect(strictly(value, example)).toEqual([]));

  test('validate warns under a marker, and not on a plain example', () => {
    expect(run({a: NaN, b: new Date('x')}, {a: 1, b: new Date()})).toEqual(SILENT);
    expect(run({a: NaN}, {a: option(1)}).warnings).toHaveLength(1);
  });

  test('what was an error stays one, with the advice', async () => {
    expect(strictly(NaN, option(1, {min: 0}))).toEqual([expect.stringMatching(/^error/)]);
    expect(strictly([Promise.resolve()], listOf(plugin))).toEqual([
      expect.stringMatching(/^error.*awaited/),
    ]);
    expect(
      strictly(
        [{default() {}, __esModule: true}],
        listOf(() => {}),
      ),
    ).toEqual([expect.stringMatching(/^error.*unwrapped/)]);
    expect(strictly([{default: plugin, __esModule: true}], listOf(plugin))[0]).toMatch(
      /^error.*unwrapped/,
    );
    const {config, source} = await readConfigFile(fileWith('a.yaml', 'a: .nan'));
    expect(told(check(config, {exampleConfig: {a: 1}, source, strict: true}))).toEqual([
      expect.stringMatching(/^error/),
    ]);
  });

  test('a Standard Schema with an empty list of issues has failed', () => {
    const failing = issues => option(1, {test: {'~standard': {validate: () => ({issues})}}});
    expect([strictly(1, failing([])), strictly(1, failing(undefined))]).toEqual([
      [expect.stringMatching(/^error.*is not valid/)],
      [],
    ]);
  });
});

describe('variables', () => {
  const exampleConfig = {host: 'a', password: 'a', port: 1, proxy: M('a', null), format: '${NAME}'};
  const inProcess = env =>
    told(checkLayers([fromEnv({prefix: '', env})], {exampleConfig, strict: true}));
  const inFile = (text, options = {exampleConfig, strict: true}) =>
    told(checkLayers([fromEnv({prefix: '', env: {}, files: [fileWith('.env', text)]})], options));

  test.each([
    ['undefined', 'no value', error],
    ['null', 'no value'],
    ['[object Object]', 'an object in place of text', error],
    ['[object Promise]', 'an object in place of text', error],
    ['http://undefined:80', 'no value'],
    ['${DB_HOST}', 'not expanded', error],
    ['# the host', 'a comment'],
    ['db # the host', 'a comment'],
  ])('%s is told, in the process and in a file', (...[text, words, severity = warning]) => {
    expect([inProcess({HOST: text}), inFile(`HOST="${text}"`)]).toEqual([
      severity(words),
      severity(words),
    ]);
  });

  test.each([
    {HOST: 'it is undefined here'},
    {HOST: '#fff'},
    {HOST: 'a#b'},
    {HOST: 'nullable'},
    {PASSWORD: 'pa$WORD'},
    {PROXY: 'null'},
    {FORMAT: '${ID}.js'},
  ])('%j is quiet', env => expect(inProcess(env)).toEqual([]));

  test('no secret is shown, and a number gets the cause in place of advice on digits', () => {
    expect(inProcess({PASSWORD: 'lemontree7 # the password'}).join()).not.toContain('lemontree7');
    for (const said of [inProcess({PORT: '${PORT}'}), inFile('PORT=${PORT}')])
      expect(said).toEqual([expect.stringMatching(/^error(?!.*digits).*not expanded/)]);
  });

  test("an example file's program may have a meaning for null", async () => {
    expect(inFile('HOST=null', await readExampleFile(fileWith('.env.example', 'HOST=a')))).toEqual(
      [],
    );
  });
});

describe('flags', () => {
  const table = {
    force: {type: 'boolean'},
    release: {type: 'string'},
    port: {type: 'number'},
    password: {type: 'string', alias: 'p', short: 'p'},
  };
  const PARSERS = {
    yargs: args => yargs(args).options(table).parse(),
    minimist: args => minimist(args, {boolean: ['force'], alias: {p: 'password'}}),
    parseArgs: args =>
      parseArgs({args, options: {...table, port: {type: 'string'}}, strict: false}),
  };
  const layered = (args, how) =>
    checkLayers([fromFlags(args, {onRest() {}, ...how})], {
      exampleConfig: {
        force: true,
        release: 'a',
        port: 1,
        password: option('a', {flag: ['password', 'p']}),
      },
      strict: true,
    });
  const checked = (parser, args) =>
    parser === 'fromFlags' ? layered(args) : checkCLIOptions(PARSERS[parser](args), table, args);

  test.each([
    ['parseArgs', ['--force', 'false'], 'turned on.*leave both out'],
    ['yargs', ['--force', 'no'], 'turned on.*type --no-force'],
    ['yargs', ['--force', 'False'], 'turned on'],
    ['minimist', ['--release', '2.10'], '"2.10", but is read as the number 2.1'],
    ['yargs', ['--port', ''], 'is read as the number 0'],
    ['parseArgs', ["--release='a'"], 'quotes'],
    ['fromFlags', ["--release='a'"], 'quotes'],
  ])('%s with %j warns', (parser, args, words) =>
    expect(told(checked(parser, args))).toEqual(warning(words)),
  );

  describe.each([...Object.keys(PARSERS), 'fromFlags'])('%s', parser => {
    test.each([
      [['--force', '--', 'no']],
      [['--force', 'notes.txt']],
      [['--release', '2.1']],
      [['--port', '0']],
      [['--release', "it's"]],
      [['--release=a b']],
    ])('%j is quiet', args => expect(told(checked(parser, args))).toEqual([]));

    test('a flag and its value in one argument are told to be two', () => {
      expect(told(checked(parser, ['--port 4100']))).toEqual([
        expect.stringContaining('two arguments: "--port", "4100"'),
      ]);
    });

    test.each([
      '--password lemontree7',
      '--pasword lemontree7',
      '-p lemontree7',
      '--password lemon.tree7==',
    ])('%s shows no secret', word => {
      const {issues} = checked(parser, [word]);
      expect(issues.map(({message}) => message)).toEqual([
        expect.stringContaining('two arguments'),
      ]);
      expect(JSON.stringify(issues)).not.toMatch(/lemon|tree7/i);
    });
  });

  test('nor does one with no words to go by, or with its dashes stripped', () => {
    const argv = PARSERS.yargs(['--password lemon-tree7']);
    for (const words of [undefined, ['password lemon-tree7']])
      expect(JSON.stringify(checkCLIOptions(argv, table, words).issues)).toMatch(
        /^(?!.*lemon).*two arguments/i,
      );
  });

  test('a command that is named false is no value', () => {
    const {issues} = checkLayers(
      [fromFlags(['-q', 'false'], {stopAtPositional: true, onRest() {}})],
      {exampleConfig: {quiet: option(true, {flag: 'q'})}},
    );
    expect(issues).toEqual([]);
  });
});
