import * as api from 'config-by-example';
import {
  check,
  formatIssues,
  listOf,
  multipleValidOptions as M,
  oneOf,
  option,
  parse,
  renamedTo,
  validate,
  ValidationError,
} from 'config-by-example';
import * as files from 'config-by-example/files';
import * as schema from 'config-by-example/schema';
import chalk from 'chalk';
import * as jestValidate from 'jest-validate';
import {brief, capture, deepFreeze, issuesOf, run, SILENT, textOf, withoutValues} from '../support';

const exampleConfig = {port: 1, tags: ['a'], db: {host: 'a'}};

test('the entries export their names and no others', () => {
  expect(Object.keys(api).sort().join(' ')).toBe(
    'ValidationError asIs check checkCLIOptions createDidYouMeanMessage defaults format formatIssues listOf logValidationWarning mapOf multipleValidOptions oneOf option parse removed renamedTo tupleOf validate validateCLIOptions',
  );
  expect(Object.keys(files).sort()).toEqual(['readConfigFile', 'readExampleFile', 'sourceFile']);
  expect(Object.keys(require('config-by-example/fix'))).toEqual(['fixConfigFile']);
  expect(Object.keys(require('config-by-example/layers')).sort().join(' ')).toBe(
    'checkLayers explainLayers fromEnv fromFile fromFlags parseLayers toHelp',
  );
  expect(Object.keys(schema).sort()).toEqual([
    'toJSONSchema',
    'toMarkdown',
    'toSampleFile',
    'toStandardSchema',
  ]);
});

test('check() prints nothing, calls no handler but condition, and keeps the order of the config', () => {
  const handlers = {
    error: jest.fn(),
    unknown: jest.fn(),
    deprecate: jest.fn(),
    onWarning: jest.fn(),
  };
  const options = {
    exampleConfig,
    deprecatedConfig: {old: () => chalk.red('Gone.')},
    condition: (value, example) => example === 1 || typeof value === typeof example,
    ...handlers,
  };
  const {result, warnings} = capture(() =>
    check({prot: 1, db: {host: 1}, port: 'any', old: 1}, options),
  );
  expect(brief(result.issues)).toEqual(['unknown prot', 'type db.host', 'deprecated old']);
  expect(result.issues.map(({message}) => message)).toEqual([
    'Unknown option "prot". Did you mean "port"?',
    'Option "db.host" must be text, but is the number 1.',
    'Option "old" is deprecated. Gone.',
  ]);
  expect([...warnings, ...Object.values(handlers).flatMap(handler => handler.mock.calls)]).toEqual(
    [],
  );
});

test('a deprecation function that throws stops validate(), as in jest-validate, but not check()', () => {
  const deprecatedConfig = {old: config => config.old.join()};
  expect(run({old: 1}, exampleConfig, {deprecatedConfig}).error).toBeInstanceOf(TypeError);
  expect(issuesOf({old: 1}, exampleConfig, {deprecatedConfig})[0].message).toBe(
    'Option "old" is deprecated.',
  );
});

test.each([0, 1])(
  'formatIssues() gives what validate() prints and throws, also after JSON, at colour level %i',
  level => {
    chalk.level = level;
    const config = {port: 'x', prot: 1, old: 1, db: {host: 2}};
    const options = {
      source: 'app.json',
      comment: 'Docs',
      title: {error: 'Oops'},
      deprecatedConfig: {old: () => chalk.bold('Gone.')},
    };
    const {warnings, error} = run(config, exampleConfig, options);
    const issues = JSON.parse(JSON.stringify(issuesOf(config, exampleConfig, options)));
    expect(formatIssues(issues, options)).toBe(
      withoutValues([...warnings, error.message].join('\n')),
    );
    expect(error.issues).toEqual(issues.filter(({severity}) => severity === 'error'));
    expect(issues.map(({message}) => message).join()).not.toContain('\u001b');
    chalk.level = 0;
  },
);

test("formatIssues() prints nothing for no issues, and a host's own issue by its message", () => {
  expect(formatIssues([])).toBe('');
  expect(formatIssues([{code: 'value', severity: 'error', path: [], message: 'Mine.'}])).toBe(
    '● Validation Error:\n\n  Mine.\n',
  );
});

test('strict makes an unknown option an error, whatever the unknown handler does', () => {
  const unknown = jest.fn();
  expect(brief(run({prot: 1}, exampleConfig, {strict: true, unknown}).error.issues)).toEqual([
    'unknown prot',
  ]);
  expect(unknown).toHaveBeenCalledTimes(1);
});

describe('deep', () => {
  test('is off in validate() and on elsewhere', () => {
    expect(run({tags: [1]}, exampleConfig)).toEqual(SILENT);
    expect(brief(run({tags: [1]}, exampleConfig, {deep: true}).error.issues)).toEqual([
      'type tags.0',
    ]);
    expect(brief(issuesOf({tags: [1]}, exampleConfig))).toEqual(['type tags.0']);
    expect(issuesOf({tags: [1]}, exampleConfig, {deep: false})).toEqual([]);
  });

  test('takes the elements of an array as alternatives, and pools the keys of its objects', () => {
    const example = {
      list: ['a', {x: 1, in: {p: 1}}, {y: true, in: {q: 1}}, [0]],
      any: [],
      nulls: [null],
    };
    expect(
      issuesOf(
        {list: ['b', {x: 2, y: false, in: {p: 1, q: 2}}, [1]], any: [null, 1], nulls: [null]},
        example,
      ),
    ).toEqual([]);
    expect(brief(issuesOf({list: [1, {y: 1}, ['s'], null], nulls: [1]}, example))).toEqual([
      'type list.0',
      'type list.1.y',
      'type list.2.0',
      'type list.3',
      'type nulls.0',
    ]);
  });

  test('looks inside alternatives', () => {
    const example = {name: M('a', {color: 'red'})};
    expect(run({name: {color: 1}}, example)).toEqual(SILENT);
    expect(brief(issuesOf({name: {color: 1}}, example))).toEqual(['type name.color']);
  });
});

test('a source label is in each message and location', () => {
  expect(issuesOf({prot: 1}, exampleConfig, {source: 'app.json'})[0].location).toEqual({
    file: 'app.json',
  });
  expect(
    textOf(
      {prot: 1, port: 'x', maxWorkers: true},
      {port: 1, maxWorkers: 1},
      {source: 'app.json'},
    ).match(/In app\.json/g),
  ).toHaveLength(3);
});

test('onWarning gets the text and the issue', () => {
  const onWarning = jest.fn();
  expect(run({prot: 1}, exampleConfig, {onWarning}).warnings).toEqual([]);
  expect(onWarning.mock.calls).toEqual([
    [
      run({prot: 1}, exampleConfig).warnings[0],
      {...issuesOf({prot: 1}, exampleConfig)[0], severity: 'warning', printable: expect.anything()},
    ],
  ]);
});

test('warnOnce prints a text once, and forgets the oldest so that memory is bounded', () => {
  const printed = name => run({[name]: 1}, {port: 1}, {warnOnce: true}).warnings.length;
  expect([printed('first'), printed('first')]).toEqual([1, 0]);
  for (let index = 0; index < 2000; index++) printed(`other${index}`);
  expect([printed('other1999'), printed('first')]).toEqual([0, 1]);
});

test('the default handlers that a handler is given work when called', () => {
  const escalate = (config, group, name, options, path) =>
    options.error(name, config[name], 'text', options, path);
  expect(run({db: {size: 1}}, exampleConfig, {unknown: escalate}).error.message).toContain(
    'Option "db.size" must be of type:\n    string',
  );

  let given;
  run({port: 'x'}, exampleConfig, {error: (name, value, example, options) => (given = options)});
  expect(
    capture(() => given.unknown({hots: 1}, exampleConfig.db, 'hots', given, ['db'])).warnings[0],
  ).toContain('"db.hots" with value 1 was found. Did you mean "host"?');
  expect(
    capture(() => [
      given.deprecate({old: 1}, 'old', {old: () => 'Gone.'}, given),
      given.deprecate({}, 'new', {}, given),
    ]),
  ).toEqual({result: [true, false], warnings: ['● Deprecation Warning:\n\nGone.\n']});
  expect([
    given.condition(1, M('a', 2)),
    given.condition(1, 'a'),
    given.condition(null, 'a'),
  ]).toEqual([true, false, true]);
  expect(run({prot: 1}, exampleConfig, given).warnings).toHaveLength(1);
});

test('the error handler gets plain examples, and an issue that is no wrong type is still thrown', () => {
  const error = jest.fn();
  const example = {a: listOf(option(1, {min: 1})), b: M(oneOf('x'), 1), c: oneOf('x')};
  expect(brief(run({a: 1, b: true, c: 'y'}, example, {error}).error.issues)).toEqual([
    'type a',
    'type b',
    'value c',
  ]);
  expect(error.mock.calls.map(([name, , shown]) => [name, [...shown]])).toEqual([
    ['a', [1]],
    ['b', ['x', 1]],
  ]);
});

test('a condition decides on plain examples inside markers too', () => {
  const condition = (value, example) => typeof value === typeof example || /^\$/.test(value);
  const example = {a: option(1, {min: 1}), b: listOf(1), c: M(oneOf('x'), 1)};
  expect(issuesOf({a: '$A', b: ['$B'], c: '$C'}, example, {condition})).toEqual([]);
  expect(brief(issuesOf({a: 'A', b: [null], c: true}, example, {condition}))).toEqual([
    'type a',
    'type b.0',
    'type c',
  ]);
});

test("jest-validate's own alternatives are understood in an example that another package made", () => {
  expect(run({bail: 1}, {bail: jestValidate.multipleValidOptions(false, 0)})).toEqual(SILENT);
});

test('a change to the example between two calls is seen', () => {
  const options = {exampleConfig: {port: 1, db: {host: 'a'}}};
  expect(validate({port: 2}, options).isValid).toBe(true);
  options.exampleConfig.db.user = option('me', {required: true});
  expect(brief(check({port: 2}, options).issues)).toEqual(['missing db.user']);
  options.exampleConfig = {port: 'text'};
  expect(() => validate({port: 2}, options)).toThrow(ValidationError);
});

test('parse() returns a copy, keeps unknown options, and leaves an instance as it is', () => {
  class Logger {
    #lines = [];
    level = 'info';
    count = () => this.#lines.length;
  }
  const config = deepFreeze({tags: ['a'], db: {host: 'b'}});
  const copy = parse(config, {exampleConfig});
  expect(copy).toEqual(config);
  expect([copy, copy.tags, copy.db].some(Object.isFrozen)).toBe(false);
  expect(check({other: 1}, {exampleConfig}).config).toEqual({other: 1});

  const logger = new Logger();
  expect(parse({logger}, {exampleConfig: {logger: new Logger()}}).logger).toBe(logger);
  const filled = parse(
    {logger},
    {exampleConfig: {logger: {...logger, tag: option('a', {default: 'b'})}}},
  ).logger;
  expect([filled instanceof Logger, filled.tag, logger.tag]).toEqual([true, 'b', undefined]);
});

test.each([
  ['validate() needs an options object', () => validate({})],
  ['parse() needs options.exampleConfig', () => parse({}, {})],
  ['check() needs options.exampleConfig', () => check({}, {exampleConfig: []})],
  ['toJSONSchema() needs options.exampleConfig', () => schema.toJSONSchema({})],
  ['recursiveDenylist must be an array', () => check({}, {exampleConfig, recursiveDenylist: 1})],
  ['options.source must be', () => check({port: ''}, {exampleConfig, source: {}})],
  [
    'the deprecation of "old" must be a function',
    () => check({old: 1}, {exampleConfig, deprecatedConfig: {old: 'Gone.'}}),
  ],
  ['formatIssues() needs an array', () => formatIssues({})],
  ['oneOf() needs at least one value', () => oneOf()],
  ['oneOf() takes strings', () => oneOf(['a', 'b'])],
  ['listOf() needs one example', () => listOf()],
  ['listOf() needs one example', () => listOf('a', 1)],
  ['tupleOf() needs at least one', () => api.tupleOf()],
  ['known keys of mapOf()', () => api.mapOf(1, [])],
  ['option() needs an example', () => option()],
  ['rules of option() must be an object', () => option(1, 'required')],
  ['no rule "requried"', () => option(1, {requried: true})],
  ['"pattern" of option() must be a regexp', () => option('a', {pattern: '^a'})],
  ['"test" of option() must be a function or a Standard Schema', () => option('a', {test: {}})],
  ['"min" of option() is greater', () => option(1, {min: 2, max: 1})],
  ['renamedTo() needs the dotted path', () => renamedTo()],
  ['convert argument of renamedTo()', () => renamedTo('a', 1)],
  ['validateCLIOptions() needs argv', () => api.validateCLIOptions()],
  ['flags given to checkCLIOptions()', () => api.checkCLIOptions({}, null)],
  ['settings.allow must be an array', () => api.checkCLIOptions({a: 1}, {}, [], {allow: 'a'})],
  ['sourceFile() needs the path', () => files.sourceFile()],
  ['"at" of sourceFile()', () => files.sourceFile('a.json', {at: 'jest'})],
  ['"text" of sourceFile()', () => files.sourceFile('a.json', {text: 1})],
])("a host's mistake is a TypeError that says: %s", (words, call) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(words);
});

test.each(['classic', 'compact'])(
  'an issue that another version saved prints by its message, %s',
  layout => {
    const printable = {version: 2, body: ['  Other.'], brief: {headline: 'other', notes: []}};
    const location = {file: 'app.json', line: 3, column: 4};
    const saved = {
      code: 'type',
      severity: 'error',
      path: ['a'],
      message: 'Option "a" is off.',
      location,
      printable,
    };
    const text = formatIssues([saved], {layout});
    expect([text.includes(saved.message), text.includes('app.json:3:4')]).toEqual([true, true]);
  },
);
