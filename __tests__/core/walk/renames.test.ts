import {check, listOf, oneOf, option, renamedTo, validateCLIOptions} from 'config-by-example';
import {brief, capture, deepFreeze, issuesOf, run, textOf, warningsOf} from '../../support';

const example = {
  name: 'a',
  size: 1,
  http: {timeoutMs: 1, port: 80},
  cache: {enabled: true},
  debug: true,
  jobs: listOf({command: 'a'}),
};

test.each([
  ['at the top', {title: renamedTo('name')}, {title: 'x'}, {name: 'x'}],
  [
    'into a group, converted',
    {timeout: renamedTo('http.timeoutMs', s => s * 1000)},
    {timeout: 2, http: {port: 1}},
    {http: {port: 1, timeoutMs: 2000}},
  ],
  ['into a group under its own name', {port: renamedTo('http.port')}, {port: 1}, {http: {port: 1}}],
  ['out of a group', {'http.size': renamedTo('size')}, {http: {size: 2}}, {http: {}, size: 2}],
  ['out of a group that is gone', {'old.size': renamedTo('size')}, {old: {size: 2}}, {size: 2}],
  ['typed flat', {'old.size': renamedTo('size')}, {'old.size': 2}, {size: 2}],
  [
    'along a chain',
    {a: renamedTo('b', n => n + 1), b: renamedTo('size', n => n * 10)},
    {a: 1},
    {size: 20},
  ],
  [
    'through a renamed group',
    {port: renamedTo('server.port'), server: renamedTo('http')},
    {port: 1},
    {http: {port: 1}},
  ],
  [
    'inside a renamed group',
    {server: renamedTo('http'), 'http.wait': renamedTo('http.timeoutMs')},
    {server: {wait: 1}},
    {http: {timeoutMs: 1}},
  ],
  [
    'from a value to a group',
    {cache: renamedTo('cache.enabled')},
    {cache: false},
    {cache: {enabled: false}},
  ],
  ['from a group to a value', {'debug.on': renamedTo('debug')}, {debug: {on: true}}, {debug: true}],
  [
    'by a bare name, within a nested group',
    {wait: renamedTo('timeoutMs')},
    {http: {wait: 1}},
    {http: {timeoutMs: 1}},
  ],
  [
    'in each element of a list',
    {'jobs.cmd': renamedTo('jobs.command')},
    {jobs: [{cmd: 'x'}, {cmd: 'y'}]},
    {jobs: [{command: 'x'}, {command: 'y'}]},
  ],
  [
    'over a new option that is null',
    {title: renamedTo('name')},
    {name: null, title: 'x'},
    {name: 'x'},
  ],
  [
    'nowhere if it is null',
    {timeout: renamedTo('http.timeoutMs', s => s.length)},
    {timeout: null},
    {},
  ],
  ['nowhere if both are set', {title: renamedTo('name')}, {title: 1, name: 'new'}, {name: 'new'}],
  [
    'from the newer of two old names',
    {a: renamedTo('b'), b: renamedTo('size')},
    {a: 1, b: 2},
    {size: 2},
  ],
])('an option moves %s', (_, deprecatedConfig, config, moved) => {
  const options = {exampleConfig: example, deprecatedConfig};
  const result = check(deepFreeze(config), options);
  expect(result.config).toEqual(moved);
  expect([...new Set(result.issues.map(({code}) => code))]).toEqual(['deprecated']);
  expect(check(result.config, options)).toEqual({isValid: true, issues: [], config: moved});
});

test('the warning gives both names and the option as it should now read', () => {
  const deprecatedConfig = {timeout: renamedTo('http.timeoutMs', s => s * 1000)};
  expect(run({timeout: 2}, example, {deprecatedConfig})).toEqual({
    result: {hasDeprecationWarnings: true, isValid: true},
    warnings: [
      '● Deprecation Warning:\n\n  Option "timeout" was renamed to "http.timeoutMs".\n  Write: "http": {"timeoutMs": 2000}\n',
    ],
  });
  expect(textOf({timeout: 2, http: {timeoutMs: 1}}, example, {deprecatedConfig})).toContain(
    'Both are set, so "http.timeoutMs" wins. Remove "timeout".',
  );
});

test('issues keep the path and the order that the user typed', () => {
  const config = {server: {port: 's', prot: 1}, size: 's', title: 1, z: 1};
  const deprecatedConfig = {title: renamedTo('name'), server: renamedTo('http')};
  expect(brief(issuesOf(config, example, {deprecatedConfig}))).toEqual([
    'deprecated server',
    'type server.port',
    'unknown server.prot',
    'type size',
    'deprecated title',
    'type title',
    'unknown z',
  ]);
});

test('an old name meets a requirement, beats a default, and is blamed by a test', () => {
  const rules = {test: ({mode}) => mode !== 'b' || {message: 'Not b.', path: 'mode'}};
  const options = {
    exampleConfig: option(
      {mode: option(oneOf('a', 'b'), {required: true}), n: option(1, {default: 1})},
      rules,
    ),
    deprecatedConfig: {m: renamedTo('mode'), count: renamedTo('n')},
  };
  expect(check({m: 'a', count: 5}, options)).toMatchObject({
    isValid: true,
    config: {mode: 'a', n: 5},
  });
  expect(brief(check({m: 'b'}, options).issues)).toEqual(['deprecated m', 'value m']);
});

test('a convert that throws is an issue, and one that works in place changes nothing', () => {
  const exampleConfig = {tags: option(['a'], {required: true})};
  const deprecatedConfig = {labels: renamedTo('tags', labels => labels.reverse())};
  const issues = issuesOf({labels: 1}, exampleConfig, {deprecatedConfig});
  expect(brief(issues)).toEqual(['deprecated labels', 'value labels']);
  expect(issues[1].message).toContain(
    'Option "labels" with value 1 could not be converted to "tags": labels.reverse is not a function',
  );
  expect(check(deepFreeze({labels: ['a', 'b']}), {exampleConfig, deprecatedConfig}).config).toEqual(
    {tags: ['b', 'a']},
  );
});

test.each([[{old: 'xyzzy'}], [{older: 'xyzzy'}], [{oldr: 'xyzzy'}], [{broken: 'xyzzy'}]])(
  'an old name of a secret is secret: %j',
  config => {
    const deprecatedConfig = {
      older: renamedTo('old'),
      old: renamedTo('db.pin'),
      broken: renamedTo('db.pin', JSON.parse),
    };
    const call = [config, {db: {pin: option('s', {secret: true})}}, {deprecatedConfig}];
    const text = textOf(...call) + warningsOf(...call);
    expect([text.includes(Object.keys(config)[0]), text.includes('xyzzy')]).toEqual([true, false]);
  },
);

test('a rename may lead into a denylisted path, whose keys are only samples', () => {
  const options = {
    exampleConfig: {env: {sample: 1}},
    recursiveDenylist: ['env'],
    deprecatedConfig: {url: renamedTo('env.url')},
  };
  expect(check({url: 'a'}, options).config).toEqual({env: {url: 'a'}});
});

test('an option that only shares a bare old name stays where it is', () => {
  const exampleConfig = {http: {port: 1}, db: {port: 1}};
  expect(
    issuesOf({db: {port: 2}}, exampleConfig, {deprecatedConfig: {port: renamedTo('http.port')}}),
  ).toEqual([]);
});

test("a rename that leads nowhere, or round in a circle, is the host's mistake", () => {
  expect(() => issuesOf({a: 1}, example, {deprecatedConfig: {a: renamedTo('nmae')}})).toThrow(
    '"a" is renamed to "nmae", which is no option',
  );
  expect(() =>
    issuesOf({a: 1}, example, {deprecatedConfig: {a: renamedTo('b'), b: renamedTo('a')}}),
  ).toThrow('go round in a circle');
  expect(
    brief(issuesOf({wait: 1}, example, {deprecatedConfig: {wait: renamedTo('timeoutMs')}})),
  ).toEqual(['unknown wait']);
});

test('renamedTo() is a function with a message, for a deprecate handler and for flags', () => {
  const messages = [];
  const deprecate = (config, name, entries) => messages.push(entries[name](config)) > 0;
  expect(
    run({title: 'x'}, example, {deprecatedConfig: {title: renamedTo('name')}, deprecate}).warnings,
  ).toEqual([]);
  expect(messages).toEqual(['  Option "title" was renamed to "name".']);
  expect(renamedTo('name')({})).toBe('  This option was renamed to "name".');
  expect(
    capture(() => validateCLIOptions({old: 1}, {deprecationEntries: {old: renamedTo('new')}})).error
      .message,
  ).toContain('"old" was renamed to "new"');
});
