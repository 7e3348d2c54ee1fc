// Each place where we do better than jest-validate, by its row in docs/jest-validate.md.
import {
  check,
  createDidYouMeanMessage,
  multipleValidOptions as M,
  parse,
  validate,
  ValidationError,
} from 'config-by-example';
import {brief, capture, issuesOf, node, run, SILENT, textOf, warningsOf} from '../../support';

test('one error holds every wrong type, and the comment once', () => {
  const {error} = run(
    {port: 'x', db: [{host: 1}], host: 1, maxWorkers: true},
    {port: 1, db: {host: 'a'}, host: 'a', maxWorkers: 1},
    {comment: 'See the docs.'},
  );
  expect(error).toBeInstanceOf(ValidationError);
  expect(brief(error.issues)).toEqual(['type port', 'type db', 'type host', 'type maxWorkers']);
  expect(
    error.message.match(/Validation Error|See the docs|must be of type|has to be of type/g),
  ).toEqual([
    'Validation Error',
    'must be of type',
    'must be of type',
    'must be of type',
    'has to be of type',
    'See the docs',
  ]);
});

test('an empty nested example is free-form, and an empty top-level one is not', () => {
  expect(run({env: {A: '1'}}, {env: {}})).toEqual(SILENT);
  expect(brief(issuesOf({A: '1'}, {}))).toEqual(['unknown A']);
});

test('"//" is a comment at any depth, and $schema at the top', () => {
  expect(run({$schema: 'x', db: {'//': 'note'}}, {db: {host: 'a'}})).toEqual(SILENT);
  expect(brief(issuesOf({db: {$schema: 'x'}}, {db: {host: 'a'}}))).toEqual(['unknown db.$schema']);
});

test('an unknown option that is undefined is not set', () => {
  expect(run({extra: undefined}, {port: 1})).toEqual(SILENT);
});

test.each([
  [new URL('http://b'), new URL('http://a')],
  [Buffer.from('long text'), Buffer.from('a')],
  [new Map([['a', 1]]), new Map()],
])('a built-in object is a value: %p', (value, example) => {
  expect(run({base: value}, {base: example})).toEqual(SILENT);
  expect(parse({base: value}, {exampleConfig: {base: example}}).base).toBe(value);
});

test('a bare null example allows anything, and an undefined one nothing', () => {
  expect(run({proxy: 'http://p'}, {proxy: null})).toEqual(SILENT);
  expect(brief(run({proxy: 'x'}, {proxy: undefined}).error.issues)).toEqual(['type proxy']);
  expect(brief(issuesOf({proxy: 1}, {proxy: M(null, 'a')}))).toEqual(['type proxy']);
});

test.each(['constructor', '__proto__', 'toString', 'hasOwnProperty'])(
  '%s is an unknown option like any other',
  name => {
    const config = JSON.parse(`{"${name}": {"polluted": true}}`);
    const result = check(config, {exampleConfig: {port: 1}, deprecatedConfig: {}});
    expect(brief(result.issues)).toEqual([`unknown ${name}`]);
    expect(Object.getPrototypeOf(result.config)).toBe(Object.prototype);
    expect(Object.keys(result.config)).toEqual([name]);
    expect({}.polluted).toBeUndefined();
    expect(run(config, {port: 1}, {recursiveDenylist: ['other']}).warnings).toHaveLength(1);
  },
);

const circular = {name: 'loop'};
circular.self = circular;
test.each([
  [1n, '"size": 1n'],
  [Symbol('big'), '"size": Symbol(big)'],
  [/\.ts$/, '"size": /\\\\.ts$/'.replace('\\\\', '\\')],
  [circular, '"name": "loop"'],
  [{inner: new Set([2n])}, '2n'],
  [new Error('oops'), 'oops'],
])('the example %p is readable', (size, shown) => {
  expect(run({size: 'x'}, {size}).error.message).toContain(shown);
});

test('nested alternatives flatten', () => {
  const example = {a: M(M('s', 1), false)};
  for (const a of ['x', 2, true]) expect(run({a}, example)).toEqual(SILENT);
  expect(run({a: []}, example).error.message).toContain('string or number or boolean');
});

test('maxWorkers may be left unset', () => {
  expect(run({maxWorkers: undefined}, {maxWorkers: 1})).toEqual(SILENT);
  expect(run({maxWorkers: null}, {maxWorkers: 1})).toEqual(SILENT);
});

test('a dotted deprecation fires, with the whole config', () => {
  const config = {db: {pool: 1}, pool: 2};
  const advise = jest.fn(() => 'No more pools.');
  const {result, warnings} = run(
    config,
    {db: {pool: 1}, pool: 1},
    {deprecatedConfig: {'db.pool': advise}},
  );
  expect(advise.mock.calls).toEqual([[config]]);
  expect(warnings).toEqual(['● Deprecation Warning:\n\nNo more pools.\n']);
  expect(result.hasDeprecationWarnings).toBe(true);
});

test('a handler may call validate() itself', () => {
  const unknown = () => validate({a: 1, b: null}, {exampleConfig: {a: 1, b: 1}});
  expect(
    run({old: 1, other: 1}, {a: 1}, {deprecatedConfig: {old: () => 'Old.'}, unknown}).result
      .hasDeprecationWarnings,
  ).toBe(true);
});

test('an error handler that does not throw leaves the config invalid', () => {
  const options = {exampleConfig: {port: 1}, error() {}};
  expect(validate({port: 'x'}, options)).toEqual({hasDeprecationWarnings: false, isValid: false});
  expect(() => parse({port: 'x'}, options)).toThrow(ValidationError);
});

test.each([
  [() => ({}), 'a function'],
  [Promise.resolve({}), 'a Promise'],
  ['port=1', 'a string'],
  [[{port: 1}], 'an array'],
])('%p as the whole config', (config, what) => {
  const exampleConfig = {port: 1};
  expect(run(config, exampleConfig)).toEqual({
    ...SILENT,
    warnings: [expect.stringContaining(`must be an object, but ${what} was found`)],
  });
  expect(run(config, exampleConfig, {strict: true}).error).toBeInstanceOf(ValidationError);
  expect(() => parse(config, {exampleConfig})).toThrow(what);
  expect(check(config, {exampleConfig})).toMatchObject({
    isValid: false,
    issues: [{code: 'type', path: []}],
  });
});

test.each([null, undefined])('%p counts as {}', config => {
  expect(run(config, {port: 1})).toEqual(SILENT);
  expect(parse(config, {exampleConfig: {port: 1}})).toEqual({});
});

test('a default export that was not unwrapped is called one', () => {
  const note = 'default export was not unwrapped';
  expect(textOf({default: {port: 1}}, {port: 1})).toContain(note);
  expect(textOf({default: () => 1}, {port: 1})).toContain(note);
  expect(textOf({default: {port: 1}}, {port: 1, defaults: {}})).toContain(note);
  expect(textOf({default: {size: 1}}, {port: 1, defaults: {}})).toContain(
    'Did you mean "defaults"?',
  );
  expect(textOf({default: true}, {port: 1})).not.toContain(note);
});

test('the example is nested as the user must type it', () => {
  expect(run({db: {port: 'x'}}, {db: {port: 1}}).error.message).toContain(
    '  Example:\n  {\n    "db": {\n      "port": 1\n    }\n  }\n',
  );
});

test.each([
  ['its own key', {apiTokn: 'abc123'}],
  ['the suggested option', {pasword: 'abc123'}],
  ['a key above', {credentials: {usr: 'abc123'}}],
  ['a key inside the value', {other: {list: [{private_key: 'abc123'}]}}],
  ['a key of a Map', {other: new Map([['Authorization', 'abc123']])}],
  ['a URL', {other: 'postgres://me:abc123@host/db'}],
  ['a URL whose password has odd characters', {other: 'postgres://me:p/w@abc123@host/db'}],
  ['a URL object', {other: new URL('https://me:abc123@host')}],
  ['a URL as the name', {'https://me:abc123@host': 1}],
])('a string is masked by %s', (_, config) => {
  const example = {apiToken: 'x', password: 'x', credentials: {user: 'x'}};
  const text = run(config, example).warnings.join() + JSON.stringify(issuesOf(config, example));
  expect(text).toContain('***');
  expect(text).not.toContain('abc123');
});

test('what is no secret is shown', () => {
  expect(
    warningsOf({tokenizer: 'words', maxTokens: 5, cdn: 'http://host:80/@scope'}, {port: 1}),
  ).toMatch(/"words"[^]*value 5[^]*host:80\/@scope/);
});

test("a host's deprecation message does not pass on a secret or an escape", () => {
  const deprecatedConfig = {token: config => `Move ${config.token} and ${config.name}.`};
  expect(
    run({token: 'abc123', name: 'a\u001b[2J'}, {name: 'x'}, {deprecatedConfig}).warnings[0],
  ).toContain('Move *** and a\\u001b[2J.');
});

test.each([
  ['value', {other: 'word '.repeat(2e5)}],
  ['name', {['x'.repeat(1e6)]: 1}],
  ['list', {other: Array(1e5).fill(1)}],
  ['Set', {other: new Set(Array(1e4).keys())}],
])('a huge %s is cut, and says so', (_, config) => {
  const [warning] = run(config, {port: 1}).warnings;
  expect(warning.length).toBeLessThan(1300);
  expect(warning).toContain('(cut');
});

test('control characters are escaped', () => {
  const [warning] = run({'a\u001b[2J\r': {'k\n': 'v\u009b\u202e'}}, {port: 1}).warnings;
  expect(warning).toContain('"a\\u001b[2J\\r" with value {"k\\n": "v\\u009b\\u202e"}');
});

test('recursiveBlacklist is recursiveDenylist', () => {
  expect(
    run({a: {x: 1}, b: 1}, {a: {y: 1}}, {recursiveBlacklist: ['a'], recursiveDenylist: ['b']}),
  ).toEqual(SILENT);
});

test('named and default imports both work, and so does require', () => {
  const script = `
    import all, {validate, ValidationError} from 'config-by-example';
    import {createRequire} from 'node:module';
    const required = createRequire(process.cwd() + '/')('config-by-example');
    console.log(all.validate === validate, new required.ValidationError('a', 'b') instanceof ValidationError, required.default === required);`;
  expect(node(['--input-type=module', '-e', script]).stdout).toBe('true true true\n');
});

test('the best name anywhere, or none', () => {
  expect(issuesOf({port: 1}, {sort: true, server: {port: 1}})[0].suggestion).toEqual([
    'server',
    'port',
  ]);
  expect(
    issuesOf({url: 'a'}, {env: {url: 'b'}}, {recursiveDenylist: ['env']})[0].suggestion,
  ).toBeUndefined();
  expect(textOf({id: 1}, {ui: true})).not.toMatch(/Did you mean|typing mistake/);
  expect(createDidYouMeanMessage('ports', ['sort', 'port'])).toBe('Did you mean "port"?');
  expect(capture(() => createDidYouMeanMessage('id', ['ui'])).result).toBe('');
});
