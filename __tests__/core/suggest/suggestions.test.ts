import {listOf, mapOf, multipleValidOptions, oneOf, option} from 'config-by-example';
import {issuesOf, textOf} from '../../support';

const group = names => Object.fromEntries(names.split(' ').map(name => [name, null]));
const hintOf = (config, example, options) =>
  issuesOf(config, example, options)[0].suggestion?.join('.');

test.each([
  ['a dropped letter', 'verbse', 'verbose version', 'verbose'],
  ['swapped letters in a short name', 'prot', 'port sort', 'port'],
  ['two slips in a long name', 'retryAtempst', 'retryAttempts', 'retryAttempts'],
  ['a sound-alike', 'kolor', 'color', 'color'],
  ['a stray letter', 'hoost', 'host', 'host'],
  ['upper case', 'BASEURL', 'baseUrl', 'baseUrl'],
  ['separators', 'base_url', 'baseURL', 'baseURL'],
  ['a plural', 'ports', 'sort port', 'port'],
  ['a singular', 'dependency', 'dependencies', 'dependencies'],
  ['another order', 'sizeMax', 'maxSize minSize', 'maxSize'],
  ['a word too many', 'logFileLevel', 'logLevel', 'logLevel'],
  ['a word too few', 'retryDelay', 'retryBaseDelay', 'retryBaseDelay'],
  ['a word for another', 'connectionIdleLimit', 'connectionIdleTimeout', 'connectionIdleTimeout'],
  ['another form of a word', 'pathMapping', 'pathMapper', 'pathMapper'],
  ['a shortened word', 'cacheDir', 'cacheDirectory cache', 'cacheDirectory'],
  ['a lengthened word', 'environment', 'env', 'env'],
  ['a word without its vowels', 'pkgManager', 'packageManager', 'packageManager'],
  ['a filler word', 'useColors', 'colors', 'colors'],
  ['the noun of a name', 'timeout', 'requestTimeout', 'requestTimeout'],
  ['the start of what was typed', 'entryPoint', 'entry', 'entry'],
  ['letters beyond ASCII', 'größ', 'größe', 'größe'],
  ['nothing for another short word', 'id', 'ui', undefined],
  ['nothing for a word two edits away', 'ports', 'sort', undefined],
  ['nothing for a word that rhymes', 'sort', 'port', undefined],
  ['nothing for the opposite', 'maxSize', 'minSize', undefined],
  [
    'nothing for the opposite of a long name',
    'runHooksBeforeBuild',
    'runHooksAfterBuild',
    undefined,
  ],
  ['nothing for the opposite list', 'exclude', 'include', undefined],
  ["nothing for another tool's name", 'sassLoader', 'loader', undefined],
  ["nothing for another tool's options", 'vueCompilerOptions', 'compilerOptions', undefined],
  [
    'nothing for the words of many names',
    'ignoreList',
    'watchIgnoreList testFileIgnoreList lintFileIgnoreList sourceFileIgnoreList',
    undefined,
  ],
  ['nothing for a tie', 'timeout', 'readTimeout writeTimeout', undefined],
  [
    'nothing for the topic of many names',
    'modules',
    'resetModules moduleRoot moduleType moduleMap',
    undefined,
  ],
  ['nothing for a comment key', 'schema', '$schema //', undefined],
])('%s: %s', (_, typed, names, meant) => {
  expect(hintOf({[typed]: 1}, group(names))).toBe(meant);
  expect(hintOf({[typed]: 1}, group(names.split(' ').reverse().join(' ')))).toBe(meant);
});

describe('the right name in the wrong place', () => {
  const example = {verbose: true, db: {port: 1, pool: {maxSize: 1}}, jobs: listOf({command: 'a'})};

  test.each([
    [{port: 1}, 'db.port'],
    [{prot: 1}, 'db.port'],
    [{maxSzie: 1}, 'db.pool.maxSize'],
    [{db: {verbose: true}}, 'verbose'],
    [{db: {pool: {prot: 1}}}, 'db.port'],
    [{jobs: [{verbose: true}]}, 'verbose'],
    [{command: 'a'}, 'jobs.0.command'],
    [{'db.port': 1}, 'db.port'],
    [{'db.pool.maxSize': 1}, 'db.pool.maxSize'],
    [{DB_PORT: 1}, 'db.port'],
    [{db: {dbPort: 1}}, 'db.port'],
  ])('%j', (config, meant) => {
    expect(hintOf(config, example)).toBe(meant);
  });

  test('is a common word far away only in a small example', () => {
    const small = {output: {path: 'a'}, env: {dir: 'a', fileName: 'a'}};
    const large = {
      ...small,
      ...Object.fromEntries(Array.from({length: 100}, (_, index) => [`option${index}`, 1])),
    };
    expect([small, large].map(one => hintOf({output: {dir: 'b'}}, one))).toEqual([
      'env.dir',
      undefined,
    ]);
    expect(hintOf({output: {fileName: 'b'}}, large)).toBe('env.fileName');
  });

  test('is shown nested where it belongs', () => {
    expect(textOf({port: 8}, example)).toBe(
      '● Validation Warning:\n\n  Unknown option "port" was found. Did you mean "db.port"?\n  There is an option of this name inside "db".\n  Write: "db": {"port": …}\n',
    );
    expect(textOf({db: {verbose: true}}, example)).toContain(
      'There is an option of this name at the top level.',
    );
    expect(textOf({'db.port': 8}, example)).toContain(
      'Did you mean "port" inside "db"?\n  A dot in a name does not nest it.\n  There is an option "port" inside "db".',
    );
    expect(textOf({db: {db: {}}}, example)).toContain('It is already inside "db"');
  });

  test('gets no hint where two groups have it, but is told of both', () => {
    const shared = {port: 1};
    for (const two of [
      {db: {port: 1}, web: {port: 1}},
      {web: shared, db: shared},
    ]) {
      expect(hintOf({port: 1}, two)).toBeUndefined();
      expect(textOf({port: 1}, two)).toContain(
        'There is an option of this name inside "db" and inside "web".',
      );
    }
    expect(hintOf({port: 1}, {devServer: shared, server: shared})).toBe('server.port');
  });
});

test('between two close names, the value decides, and so does what is already set', () => {
  expect(hintOf({timeot: 5}, {timeout: 1, timeit: true})).toBe('timeout');
  expect(hintOf({timeot: true}, {timeout: 1, timeit: true})).toBe('timeit');
  expect(hintOf({port: 1, db: {port: 2}}, {db: {port: 1}, web: {port: 1}})).toBe('web.port');
});

test('a deprecated name is never suggested', () => {
  expect(hintOf({colour: 1}, {color: 1}, {deprecatedConfig: {color: () => ''}})).toBeUndefined();
  expect(
    hintOf({db: {colour: 1}}, {db: {color: 1}}, {deprecatedConfig: {'db.color': () => ''}}),
  ).toBeUndefined();
  expect(hintOf({colour: 1}, {color: option(1, {deprecated: 'No.'})})).toBeUndefined();
});

test('with no hint, a small group lists its options and a large one does not', () => {
  expect(textOf({db: {zzz: 1}}, {db: {port: 1, host: 'a'}})).toContain(
    'was found.\n  The options of "db" are "host" and "port".\n',
  );
  expect(textOf({a: {zzz: 1}}, {a: multipleValidOptions({x: 1}, {y: 1})})).toMatch(
    /was found\.\n$/,
  );
  expect(textOf({zzz: 1}, {port: 1})).toContain('The only option is "port".');
  expect(textOf({zzz: 1}, group('a b c d e f g h i'))).toMatch(/was found\.\n$/);
});

test.each([
  ['prd', 'prod'],
  ['PROD', 'prod'],
  ['production', 'prod'],
  ['true', true],
  ['es2025', undefined],
  [81, undefined],
  [{}, undefined],
])('the value %p suggests %p', (value, meant) => {
  expect(issuesOf({a: value}, {a: oneOf('dev', 'prod', 'es2015', true, 80)})[0].suggestion).toBe(
    meant,
  );
});

describe('a hint sees through a map', () => {
  const example = {services: mapOf({image: 'a', logging: {driver: 'a'}})};
  const logging = {driver: 'b'};

  test.each([
    [{services: {web: {}}, logging}, ['services', 'web', 'logging'], 'inside "services.web"'],
    [{services: {web: {}, db: {}}, logging}, undefined, 'inside each entry of "services"'],
    [
      {services: {web: {}, logging}},
      ['services', 'web', 'logging', 'driver'],
      'the name of an entry',
    ],
    [{services: {web: {}, db: {}, logging}}, undefined, 'inside each entry of "services"'],
    [
      {services: {logging: {image: 'a', driver: 'b'}}},
      ['services', 'logging', 'logging', 'driver'],
      'Did you mean',
    ],
  ])('%j', (config, suggestion, words) => {
    const [issue] = issuesOf(config, example);
    expect([issue.suggestion, issue.message]).toEqual([suggestion, expect.stringContaining(words)]);
  });
});

test.each([
  [
    'semver-major',
    ['version-update:semver-major', 'version-update:semver-minor'],
    'version-update:semver-major',
  ],
  ['semver', ['version-update:semver-major', 'version-update:semver-minor'], undefined],
  ['cache', ['never-use-the-cache', 'reload'], undefined],
])('%s as a part of one of %j', (value, values, suggestion) => {
  expect(issuesOf({a: value}, {a: oneOf(...values)})[0].suggestion).toBe(suggestion);
});
