import {listOf, multipleValidOptions, oneOf, option} from 'config-by-example';
import {checkLayers, fromEnv, fromFlags} from 'config-by-example/layers';
import {fileWith} from '../support';

const fromVariable = (example, text, name = 'A') =>
  checkLayers([fromEnv({prefix: 'APP_', env: {[`APP_${name}`]: text}})], {
    exampleConfig: {a: example, port: example, syslogPort: example},
  });
const messagesOf = ({issues}) => issues.map(({severity, message}) => `${severity}: ${message}`);

describe("Kubernetes' variables", () => {
  test.each([
    ['A', 'a', 'tcp://broker:1883'],
    ['SYSLOG_PORT', 'a', 'udp://logs:514'],
    ['PORT', 'a', 'tcp://10.0.0.1:80'],
    ['PORT', null, 'tcp://10.0.0.1:80'],
  ])('are not %s against %j with %s', (name, example, text) => {
    expect(Object.values(fromVariable(example, text, name).config)).toEqual([text]);
  });

  test.each([[1], [oneOf('a')], [option('80', {pattern: /^\d+$/})]])(
    'are ignored where %j would refuse them',
    example => {
      for (const text of ['tcp://10.0.0.1:80', 'udp://[fd00::1]:53'])
        expect(fromVariable(example, text, 'PORT')).toEqual({
          isValid: true,
          issues: [],
          config: {},
        });
    },
  );

  test.each([
    ['PORT', 'tcp://broker:80', 'type'],
    ['SERVICE_HOST', 'db.local', 'unknown'],
    ['TRANSPORT', 'tcp://10.0.0.1:80', 'unknown'],
  ])('do not hide %s=%s', (name, text, code) => {
    expect(fromVariable(1, text, name).issues).toMatchObject([{code}]);
  });
});

test.each([
  ['src/*.{js,ts}', ['src/*.{js,ts}']],
  ['*.{a,{b,c}}, @(d,e),f[,;]', ['*.{a,{b,c}}', '@(d,e)', 'f[,;]']],
  ['[id].ts,[[...slug]].ts', ['[id].ts', '[[...slug]].ts']],
  ['[::1]:80, [::1]', ['[::1]:80', '[::1]']],
  ['[::1]', ['[::1]']],
  ['a(,b', ['a(', 'b']],
  ['["a,b", "]"]', ['a,b', ']']],
])('the list %s is %j', (text, a) => {
  expect(fromVariable(['a'], text)).toMatchObject({issues: [], config: {a}});
  const {config} = checkLayers([fromFlags(['--a', text])], {exampleConfig: {a: ['a']}});
  expect(config).toEqual({a: text.includes(' ') && !text.includes('"') ? [text] : a});
});

test.each(["['a','b']", '["a",]', '[a, b]', '[a, b', '["a"], ["b"]', '[a],'])(
  'the badly typed list %s is an error',
  text => {
    expect(messagesOf(fromVariable(['a'], text))).toEqual([expect.stringMatching(/^error.*JSON/)]);
  },
);

test.each([
  [new URL('http://a'), 'https://b.test/c', new URL('https://b.test/c')],
  [new Date(0), '2026-01-31', new Date('2026-01-31T00:00:00Z')],
  [new Date(0), '2026-01-31T08:00:00+01:00', new Date('2026-01-31T07:00:00Z')],
  [/a/, '^b{1,2}$', /^b{1,2}$/],
  [/a/, '/b/i', /b/i],
  [/a/, '/api/users', /\/api\/users/],
  [listOf(/a/), '[a-z]+,b{1,2}', [/[a-z]+/, /b{1,2}/]],
  [multipleValidOptions(/a/, 'a'), 'b', 'b'],
])('against %s, the text %s is read as that type', (example, text, a) => {
  expect(fromVariable(example, text)).toEqual({isValid: true, issues: [], config: {a}});
});

test('a bigint keeps all its digits', () => {
  expect(String(fromVariable(1n, '9876543210987654321').config.a + 1n)).toBe('9876543210987654322');
  expect(messagesOf(fromVariable(1n, '1.5'))).toEqual([expect.stringContaining('digits alone')]);
});

test.each([
  [new URL('http://a'), 'localhost:8080', 'starts with its scheme'],
  [new Date(0), '2026-02-30', 'has to exist'],
  [new Date(0), '1', 'A date is written as'],
  [/a/, '(', 'not valid as a regular expression'],
  [1, '"80"', 'It has quotes around'],
  [true, 'true\r', 'ends in a carriage return'],
])('against %s, the text %j is one error', (example, text, words) => {
  expect(messagesOf(fromVariable(example, text))).toEqual([
    expect.stringMatching(new RegExp(`^error: .*${words}`)),
  ]);
});

test.each([
  ['"a"', 'has quotes around'],
  ["'a'", 'has quotes around'],
  ['a ', 'ends in a space'],
  ['"a" or "b"'],
  ['$HOST'],
])('the variable %j is kept as it is, with a warning if it is odd', (text, words = undefined) => {
  const result = fromVariable('a', text);
  expect(result).toMatchObject({isValid: true, config: {a: text}});
  expect(messagesOf(result)).toEqual(words ? [expect.stringContaining(words)] : []);
});

test.each([
  ['$HOST:80', 1],
  ['"${HOST}"', 1],
  ['"a "', 1],
  [`"'a'"`, 1],
  ["'$HOST'", 0],
  ["'${HOST} '", 0],
  [`'"a"'`, 0],
  ['pa$word', 0],
  ['$2b$10$N9qo8uLO', 0],
])('in a .env file, %s gets %i warnings', (typed, count) => {
  const layer = fromEnv({prefix: '', env: {}, files: [fileWith('.env', `A=${typed}`)]});
  expect(checkLayers([layer], {exampleConfig: {a: 'a'}}).issues).toHaveLength(count);
});

describe('a flag with a long dash', () => {
  const options = {exampleConfig: {dryRun: false, name: 'a'}};

  test.each([
    ['—dry-run', '--dry-run'],
    ['–no-dry-run', '--no-dry-run'],
    ['-–name=b', '--name'],
  ])('%s is taken for %s, and is no positional', (word, meant) => {
    const onRest = jest.fn();
    for (const layer of [fromFlags([word]), fromFlags([word], {onRest})])
      expect(messagesOf(checkLayers([layer], options))).toEqual([
        expect.stringContaining(`Did you mean ${meant}? It starts with a long dash.`),
      ]);
    expect(onRest).toHaveBeenCalledWith([]);
  });

  test('is left alone as a value, after --, and where it spells no flag', () => {
    const onRest = jest.fn();
    const layer = fromFlags(['--name', '—dry-run', '—Anon', '--', '—dry-run'], {onRest});
    expect(checkLayers([layer], options)).toMatchObject({issues: [], config: {name: '—dry-run'}});
    expect(onRest).toHaveBeenCalledWith(['—Anon', '—dry-run']);
  });
});

test.each(['--password -xyzzy', '--password --xyzzy', '--pin -xyzzy', '--db-password -xyzzy'])(
  'in %s, the secret is not told of as a flag',
  line => {
    const exampleConfig = {password: 'a', pin: option('a', {secret: true}), debug: true};
    const {issues} = checkLayers([fromFlags(`${line} --debug`.split(' '))], {exampleConfig});
    expect([issues.length, JSON.stringify(issues)]).toEqual([
      1,
      expect.not.stringMatching('xyzzy'),
    ]);
  },
);
