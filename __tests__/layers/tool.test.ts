// One example as a whole command line.
import {
  defaults,
  formatIssues,
  listOf,
  multipleValidOptions,
  oneOf,
  option,
} from 'config-by-example';
import {
  checkLayers,
  explainLayers,
  fromEnv,
  fromFlags,
  parseLayers,
  toHelp,
} from 'config-by-example/layers';
import {toMarkdown, toSampleFile} from 'config-by-example/schema';
import {fileWith} from '../support';

const exampleConfig = {
  listen: option(80, {flag: ['port', 'p'], env: ['PORT', 'HTTP_PORT']}),
  quiet: option(false, {flag: ['quiet', 'q']}),
  name: 'a',
  tags: ['a'],
  mode: oneOf('a', ''),
  dbs: listOf({host: 'a'}),
};
const resultOf = (...layers) => checkLayers(layers, {exampleConfig});
const said = (layer, example = exampleConfig) =>
  formatIssues(checkLayers([layer], {exampleConfig: example}).issues, {layout: 'compact'});
const env = (values, more) => fromEnv({prefix: 'APP_', env: values, ...more});

describe('the rule flag', () => {
  test.each([
    ['-qp 80', {quiet: true, listen: 80}],
    ['-p80 -q', {quiet: true, listen: 80}],
    ['-qp=80', {quiet: true, listen: 80}],
    ['--port 80 --no-quiet', {quiet: false, listen: 80}],
  ])('%s', (line, config) => {
    expect(resultOf(fromFlags(line.split(' ')))).toEqual({isValid: true, issues: [], config});
  });

  test.each([
    ['-qp x', 'flag -p error: it must be a number'],
    ['-qp', 'flag -p error: it needs a value'],
    ['-qz', 'flag -z warning: unknown flag'],
    ['-port 1', 'Did you mean --port?'],
    ['--listen 1', 'Did you mean --port?'],
    ['--dbs.0.host a', 'The elements of --dbs are set all at once, as JSON'],
  ])('%s is told as typed', (line, words) => {
    expect(said(fromFlags(line.split(' ')))).toContain(words);
  });

  test("a letter that is the host's goes to it", () => {
    const onRest = jest.fn();
    expect(resultOf(fromFlags(['-vq'], {allow: ['v'], onRest})).config).toEqual({quiet: true});
    expect(onRest).toHaveBeenCalledWith(['-v']);
  });

  test("one flag for two options, or one with dashes, is the host's mistake", () => {
    const twice = {a: option(1, {flag: 'x'}), b: option(1, {flag: 'x'})};
    expect(() => said(fromFlags([]), twice)).toThrow('"a" and "b" both have the flag -x');
    expect(() => said(fromFlags([]), {a: option(1, {flag: 'port'}), port: 1})).toThrow(
      'Give one of them another',
    );
    expect(() => option(1, {flag: '--port'})).toThrow('no dashes');
    expect(() => option(1, {env: []})).toThrow('array of strings');
  });
});

test('stopAtPositional hands over the first positional and all after it', () => {
  const onRest = jest.fn();
  const layer = fromFlags('--quiet node app.js --port 1 -- --help'.split(' '), {
    stopAtPositional: true,
    onRest,
    usage: 'a',
  });
  expect(parseLayers([layer], {exampleConfig})).toEqual({quiet: true});
  expect(onRest).toHaveBeenCalledWith(['node', 'app.js', '--port', '1', '--', '--help']);
});

describe('variables', () => {
  test.each([
    [{HTTP_PORT: '2', PORT: '1'}, 1],
    [{HTTP_PORT: 'x', PORT: '1'}, 1],
    [{PORT: '', HTTP_PORT: '2'}, 2],
  ])('of %j, the first that is set wins in silence', (values, listen) => {
    expect(resultOf(env(values))).toEqual({isValid: true, issues: [], config: {listen}});
  });

  test('a later source wins, by whichever name', () => {
    expect(resultOf(env({HTTP_PORT: '2'}, {files: [fileWith('.env', 'PORT=1')]})).config).toEqual({
      listen: 2,
    });
  });

  test('keepEmpty sets text and lists, and nothing else', () => {
    const values = {APP_NAME: '', APP_TAGS: '', PORT: '', APP_MODE: '', APP_QUIET: ''};
    expect(resultOf(env(values, {keepEmpty: true})).config).toEqual({name: '', tags: []});
    expect(resultOf(env(values)).config).toEqual({});
    expect(said(env({APP_A: ''}, {keepEmpty: true}), {a: option('a', {required: true})})).toContain(
      'is required',
    );
  });

  test('explainLayers says that an empty one was passed over', () => {
    expect(explainLayers([env({APP_NAME: ''})], {exampleConfig})).toMatch(
      /name +not set, passing over the empty environment variable APP_NAME/,
    );
  });

  test('a missing option names a near slip of its variable, and not its value', () => {
    const text = said(fromEnv({prefix: '', env: {DATABSE_URL: 'xyzzy', DATABASE_USER: 'a'}}), {
      databaseUrl: option('a', {required: true}),
    });
    expect(text).toContain('DATABSE_URL is set. Is that a slip for DATABASE_URL?');
    expect(text).not.toMatch(/xyzzy|USER/);
  });

  test('an element of a list has no variable', () => {
    expect(said(env({APP_DBS_0_HOST: 'a'}))).toContain(
      'The elements of APP_DBS are set all at once, as JSON',
    );
  });

  test('the headline does not repeat the name', () => {
    expect(said(env({APP_DBS: '[{"host": 1}]'}))).toMatch(
      /^environment variable APP_DBS error: "dbs\[0\].host" must be/,
    );
    expect(said(env({APP_A: '1'}), {a: option(1, {test: () => false})})).toMatch(
      /^environment variable APP_A error: its value 1 is not valid/,
    );
  });

  test('two rules with one variable are told what is wrong', () => {
    expect(() =>
      said(env({}), {a: option(1, {env: 'X'}), b: option(1, {env: ['Y', 'X']})}),
    ).toThrow('take it out of one');
  });

  test('Markdown and samples show the names', () => {
    expect(toMarkdown({exampleConfig})).toContain(
      '- **Variable:** `PORT`, `HTTP_PORT`\n- **Flag:** `--port`, `-p`',
    );
    expect(toSampleFile({exampleConfig}, {format: 'env'})).toContain(
      '# (variables: PORT, HTTP_PORT; flags: --port, -p)\n# PORT=80',
    );
  });
});

describe('usage', () => {
  const usage = 'serve [options]';

  test('makes an unknown flag an error, and checkLayers passes over the help', () => {
    expect(resultOf(fromFlags(['--help', '-h', '-qh'], {usage})).issues).toEqual([]);
    expect(said(fromFlags(['--hlep'], {usage}))).toMatch(
      /error: unknown flag\n {2}Did you mean --help/,
    );
  });

  test('parseLayers prints the help and exits with 0, whatever is wrong', () => {
    const write = jest.spyOn(process.stdout, 'write').mockReturnValue(true);
    const exit = jest.spyOn(process, 'exit').mockImplementation(code => {
      throw new Error(`exit ${code}`);
    });
    const layers = [env({PORT: 'x'}), fromFlags(['--nope', '-h'], {usage})];
    try {
      expect(() => parseLayers(layers, {exampleConfig})).toThrow('exit 0');
      expect(write).toHaveBeenCalledWith(toHelp(layers, {exampleConfig}));
    } finally {
      write.mockRestore();
      exit.mockRestore();
    }
  });

  const example = defaults({
    host: option('localhost', {flag: ['host', 'h'], description: 'Where to listen. '.repeat(4)}),
    db: {
      password: option('a', {secret: true, default: 'xyzzy'}),
      url: option('a', {required: true}),
    },
    color: true,
    bail: multipleValidOptions(false, 1),
    level: oneOf('info', 'warn'),
    jobs: listOf({run: 'a'}),
    old: option(1, {deprecated: 'Gone.'}),
  });

  test('the help is aligned and wrapped, with no deprecated option and no secret', () => {
    const {columns} = process.stdout;
    process.stdout.columns = 80;
    const help = toHelp([env({}), fromFlags([], {usage})], {exampleConfig: example});
    process.stdout.columns = columns;
    expect(help).toBe(`Usage: serve [options]

Options:
  -h, --host <text>         Where to listen. Where to listen. Where to listen.
                            Where to listen. (default: "localhost";
                            env: APP_HOST)
      --db.password <text>  (env: APP_DB_PASSWORD)
      --db.url <text>       (required; env: APP_DB_URL)
      --color, --no-color   (default: true; env: APP_COLOR)
      --bail [number]       (env: APP_BAIL)
      --level <info|warn>   (env: APP_LEVEL)
      --jobs <json>         (env: APP_JOBS)
      --help                Print this help.
`);
  });

  test('with no flags among the layers, it lists the variables', () => {
    expect(toHelp([env({})], {exampleConfig: example})).toMatch(
      /^Variables:\n {2}APP_HOST <text> +Where/,
    );
  });
});
