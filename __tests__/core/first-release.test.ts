// What a tool that already has users needs: warnings first, no null, and a word on its own slips.
import {
  asIs,
  check,
  checkCLIOptions,
  formatIssues,
  listOf,
  mapOf,
  multipleValidOptions as M,
  oneOf,
  option,
  parse,
  removed,
  renamedTo,
  tupleOf,
  validate,
  validateCLIOptions,
} from 'config-by-example';
import {readConfigFile} from 'config-by-example/files';
import {fixConfigFile} from 'config-by-example/fix';
import {checkLayers, fromEnv, fromFile, fromFlags, parseLayers} from 'config-by-example/layers';
import {toJSONSchema, toStandardSchema} from 'config-by-example/schema';
import {brief, capture, fileWith, issuesOf, node, run, SILENT} from '../support';

describe("severity: 'warning'", () => {
  const exampleConfig = {
    port: 80,
    host: option('a', {default: 'b'}),
    name: option('a', {required: true}),
    level: oneOf('debug', 'info'),
    pair: tupleOf('a'),
    waitMs: 1,
  };
  const deprecatedConfig = {
    gone: removed('No more.'),
    wait: renamedTo('waitMs', text => text.trim()),
  };
  const options = {exampleConfig, deprecatedConfig, severity: 'warning', strict: true};
  const config = {port: '80', level: 'dbg', pair: ['a', 'b'], gone: 1, wait: 2, nmae: 'x'};

  test('the issues are those of an error, and all are warnings', () => {
    const {isValid, issues} = check(config, options);
    const strictly = check(config, {...options, severity: 'error'});
    expect([isValid, strictly.isValid]).toEqual([true, false]);
    expect(issues).toEqual(strictly.issues.map(issue => ({...issue, severity: 'warning'})));
  });

  test.each(['classic', 'compact'])(
    'parse returns what was given, and fills the rest: %s',
    layout => {
      const title = {warning: 'Careful', error: 'Stop', deprecation: 'Old'};
      const {result, warnings} = capture(() => parse(config, {...options, layout, title}));
      expect(result).toEqual({...config, host: 'b'});
      expect(warnings.join()).toMatch(/Careful[^]*"port" must be[^]*"name" is required/);
      expect(warnings.join()).not.toMatch(/Stop|error/);
    },
  );

  test('a handler for errors is not called, since it would throw', () => {
    const error = jest.fn();
    expect(run({port: 'x'}, {port: 1}, {severity: 'warning', error})).toEqual({
      ...SILENT,
      warnings: [expect.stringMatching(/^● Validation Warning:[^]*must be of type/)],
    });
    expect(error).not.toHaveBeenCalled();
  });

  test("a limit, a file that can't be read and the host's mistake are still errors", () => {
    const tree = {};
    tree.next = tree;
    expect(check(tree, {exampleConfig: tree, severity: 'warning'}).isValid).toBe(false);
    const lenient = {exampleConfig: {password: 'a', port: 1}, severity: 'warning'};
    expect(checkLayers([fromFile(fileWith('a.json', '{'))], lenient).isValid).toBe(false);
    expect(
      checkLayers([fromEnv({prefix: '', env: {PASSWORD_FILE: '/none'}})], lenient).isValid,
    ).toBe(false);
    expect(() => parse({}, {...lenient, exampleConfig: {a: option(1, {default: 'x'})}})).toThrow(
      TypeError,
    );
  });

  test('layers, flags and a Standard Schema only warn too', () => {
    const lenient = {exampleConfig: {port: 1}, severity: 'warning'};
    const layers = [fromFlags(['--port=x', '--prot'], {usage: 'a'})];
    expect(capture(() => parseLayers(layers, lenient))).toEqual({
      result: {port: 'x'},
      warnings: [expect.any(String), expect.any(String)],
    });
    expect(toStandardSchema(lenient)['~standard'].validate({port: 'x'})).toEqual({
      value: {port: 'x'},
    });
    const call = [{wacth: true}, {watch: {}}, undefined, {severity: 'warning', strict: true}];
    expect(capture(() => validateCLIOptions(...call))).toEqual({
      result: true,
      warnings: [expect.stringContaining('"watch"')],
    });
    expect(checkCLIOptions(...call)).toMatchObject({
      isValid: true,
      issues: [{severity: 'warning'}],
    });
  });

  test('a fix makes the same edits, and what is left warns', async () => {
    const fixed = await fixConfigFile(
      'a.yaml',
      {exampleConfig: {a: 1, b: 1}, severity: 'warning'},
      {text: 'a: "1"\nb: x\n'},
    );
    expect(fixed).toMatchObject({
      text: 'a: 1\nb: x\n',
      issues: [{path: ['b'], severity: 'warning'}],
    });
  });
});

test.each([
  [`validate({a: 'x'}, {exampleConfig: {a: 1}, exit: true, severity: 'warning'})`, 0],
  [`validateCLIOptions({b: 1}, {a: {}}, undefined, {exit: true, severity: 'warning'})`, 0],
  [`validateCLIOptions({b: 1}, {a: {}}, undefined, {exit: true})`, 1],
])('%s exits with %i, and prints no stack', (call, status) => {
  expect(node(['-e', `require('config-by-example').${call}; console.log('on')`])).toMatchObject({
    status,
    stdout: status ? '' : 'on\n',
    stderr: expect.stringMatching(/^●[^●]*$/),
  });
});

describe('allowNull: false', () => {
  const options = {allowNull: false};

  test.each([
    ['a plain value', 'a'],
    ['a group', {b: 1}],
    ['{}', {}],
    ['a choice', oneOf('a')],
    ['alternatives', M('a', 1)],
    ['asIs', asIs({})],
    ['an option with a default', option(1, {default: 2})],
  ])('null for %s is one type error, which says to leave it out', (_, a) => {
    const issues = issuesOf({a: null}, {a}, options);
    expect(brief(issues)).toEqual(['type a']);
    const texts = [
      issues[0].message,
      run({a: null}, {a}, options).error.message,
      formatIssues(issues, {layout: 'compact'}),
    ];
    for (const text of texts) expect(text).toContain('leave the option out');
  });

  test('it passes where the example has null, and under {} or asIs', () => {
    const exampleConfig = {
      a: null,
      b: M('x', null),
      c: oneOf(1, null),
      d: {},
      e: asIs({}),
      f: 1,
      g: mapOf(),
    };
    const config = {
      a: null,
      b: null,
      c: null,
      d: {x: null},
      e: {x: null},
      f: undefined,
      g: {x: null},
    };
    expect(run(config, exampleConfig, options)).toEqual(SILENT);
  });

  test('it is found at every depth, under an old name, and whatever a condition says', () => {
    const exampleConfig = {jobs: listOf({a: 1}), env: mapOf('a'), maxWorkers: 1, http: {ms: 1}};
    const config = {jobs: [{a: null}], env: {A: null}, maxWorkers: null, ms: null, gone: null};
    const deprecatedConfig = {ms: renamedTo('http.ms'), gone: removed('No more.')};
    const issues = issuesOf(config, exampleConfig, {
      ...options,
      deprecatedConfig,
      condition: () => true,
    });
    expect(brief(issues.filter(({severity}) => severity === 'error'))).toEqual([
      'type jobs.0.a',
      'type env.A',
      'type maxWorkers',
      'type ms',
      'deprecated gone',
    ]);
  });

  test('a required option is not told to be left out, nor to be missing as well', () => {
    const issues = issuesOf({a: null}, {a: option(1, {required: true})}, options);
    expect(issues.map(({message}) => message)).toEqual([
      'Option "a" must be a number, but is null.',
    ]);
  });

  test('an empty file is an empty config, and a later layer does not hide its null', async () => {
    const strictly = {...options, exampleConfig: {a: 1}};
    expect(parse((await readConfigFile(fileWith('a.yaml', ''))).config, strictly)).toEqual({});
    expect(parse(null, strictly)).toEqual({});
    expect(brief(checkLayers([{config: {a: 1}}, {config: {a: null}}], strictly).issues)).toEqual([
      'type a',
    ]);
    expect(toJSONSchema(strictly)).toMatchObject({properties: {a: {type: 'number'}}});
  });
});

test('a default of null is told how to write its example', () => {
  expect(() => parse({}, {exampleConfig: {a: option('x', {default: null})}})).toThrow(
    "multipleValidOptions('x', null)",
  );
  expect(parse({}, {exampleConfig: {a: option(M('x', null), {default: null})}})).toEqual({a: null});
});

describe("the host's own slips", () => {
  const exampleConfig = {port: 1};

  test.each([
    [
      () => validate({}, {example: exampleConfig}),
      'Did you mean "exampleConfig" in place of "example"?',
    ],
    [
      () => validate({}, {port: 80}),
      'checks nothing. Call it as validate(config, {exampleConfig}).',
    ],
    [
      () => validate({}, {exampleConfig, stirct: true}),
      '"stirct", so it is ignored. Did you mean "strict"?',
    ],
    [() => check({}, {exampleConfig, allowNulls: false}), 'Did you mean "allowNull"?'],
    [() => parse({}, {exampleConfig, severity: 'warn'}), 'Did you mean "warning"?'],
    [() => validateCLIOptions({}, {}, [], {coment: 'a'}), 'Did you mean "comment"?'],
  ])('%s warns once', (call, words) => {
    expect(capture(() => [call(), call()]).warnings).toEqual([expect.stringContaining(words)]);
  });

  test('a name of its own stays quiet, also where it is like one that is set too', () => {
    expect(run({}, exampleConfig, {rootDir: '.', logger: console, title: {}, titles: []})).toEqual(
      SILENT,
    );
  });
});
