import {
  listOf,
  mapOf,
  multipleValidOptions,
  oneOf,
  option,
  renamedTo,
  tupleOf,
} from 'config-by-example';
import {readExampleFile} from 'config-by-example/files';
import {checkLayers, fromEnv, fromFile} from 'config-by-example/layers';
import {toMarkdown, toSampleFile} from 'config-by-example/schema';
import {run} from '../../src/command/run';
import {fileWith} from '../support';
import {descriptionsOf} from '../support/outline';
import {randomFrom} from '../support/random';

const FORMATS = ['yaml', 'toml', 'jsonc', 'env'];
const rule = {name: option('a', {required: true})};
rule.rules = listOf(rule);
const OPTIONS = {
  exampleConfig: {
    port: option(8080, {
      default: 3000,
      integer: true,
      min: 1,
      description: 'A | <script>\n# b_c `d` */',
    }),
    level: option(oneOf('warn', 'info'), {required: true}),
    key: option('xyzzy', {secret: true, default: 'xyzzy', min: 5}),
    db: {
      password: option('a', {default: 'xyzzy'}),
      url: option('a://b', {default: 'a://me:xyzzy@b', env: 'DATABASE_URL'}),
    },
    store: multipleValidOptions(
      {type: option(oneOf('s3'), {required: true}), bucket: option('b', {required: true})},
      {type: oneOf('disk'), dir: 'a'},
    ),
    users: mapOf({age: 1}),
    plugin: tupleOf('a', {on: true}),
    rule: option(rule, {required: false}),
    hook: () => {},
    old: option(1, {deprecated: 'Use port.'}),
  },
  deprecatedConfig: {timeout: renamedTo('port'), gone: () => 'Remove it.'},
  strict: true,
};

const layerOf = (format, text) =>
  format === 'env'
    ? fromEnv({prefix: 'APP_', env: {}, files: [fileWith('.env', text)]})
    : fromFile(fileWith(`a.${format}`, text));

describe('toMarkdown', () => {
  const page = toMarkdown(OPTIONS, {envPrefix: 'APP_'});

  test('has an index, a heading for each option, and what is deprecated last', () => {
    const headings = [...page.matchAll(/^### `(.*)`$/gm)].map(([, heading]) => heading);
    expect(headings.join(' ')).toBe(
      'port level key db db.password db.url store store.type store.bucket store.dir users users.<name>.age plugin plugin[1].on rule rule.name rule.rules hook old timeout gone',
    );
    expect([...page.matchAll(/^- \[`(.*)`\]/gm)].map(([, name]) => name)).toEqual(headings);
  });

  test.each([
    'A \\| &lt;script&gt;  \n\\# b_c `d` \\*/\n\n- **Type:** integer\n- **Default:** `3000`\n- **Rules:** at least 1\n- **Example:** `8080`\n- **Variable:** `APP_PORT`',
    '- **Type:** `"s3"` or `"disk"`',
    '- **Only when:** `store.type` is `"s3"`\n- **Required:** yes',
    '- **Options:** the same as in [`rule`](#rule)',
    '**Renamed** to [`port`](#port).',
    '**Deprecated.** Remove it.',
    '`DATABASE_URL`',
  ])('says %j', words => {
    expect(page).toContain(words);
  });

  const top = {};
  top.child = option(top, {description: 'Again.'});
  test.each([
    [top, 'the same as at the top level'],
    [{a: null}, '**Type:** anything'],
    [{a: listOf(multipleValidOptions('a', 1))}, 'list of (string or number)'],
    [{a: listOf(option(1, {description: 'Each.'}))}, '### `a[]`\n\nEach.'],
    [{a: option(oneOf('xyzzy'), {secret: true})}, '**Type:** string\n'],
    [{a: option(['a'], {max: 2})}, 'at most 2 elements'],
    [{a: option('`', {pattern: /`/})}, 'matches ``/`/``'],
    [{maxWorkers: 1}, '**Type:** number\n'],
    [{'a.b': 1, ab: 1}, '[`ab`](#ab-1)'],
  ])('of example %#, says %s', (exampleConfig, words) => {
    expect(toMarkdown({exampleConfig})).toContain(words);
  });

  test('of a .env example, gives the types that are expected', async () => {
    expect(toMarkdown(await readExampleFile(fileWith('.env', 'A=1\nB=false')))).toMatch(
      /number\n- \*\*Example:\*\* `1`\n[^]*boolean or string/,
    );
  });

  test("has no secret's default", () => {
    expect(page).not.toContain('xyzzy');
  });
});

test.each(FORMATS)(
  'a %s sample sets what is required, checks clean, and has no secret default',
  format => {
    const text = toSampleFile(OPTIONS, {format, envPrefix: 'APP_'});
    expect(checkLayers([layerOf(format, text)], OPTIONS)).toMatchObject({
      issues: [],
      config: {level: 'warn', port: 3000},
    });
    expect(text).toContain('(required; one of "warn", "info")');
    expect(text).not.toMatch(/xyzzy|old|hook/i);
  },
);

test.each([
  [option(0, {min: 1}), 'a: 1'],
  [option('', {min: 9}), 'a: xxxxxxxxx'],
  [option(['b'], {min: 2}), 'a: [b, b]'],
  [option(listOf({b: 1}), {min: 2}), 'a: [{b: 1}, {b: 1}]'],
  [multipleValidOptions(/b/, 'b'), 'a: b'],
])('a sample keeps to the bounds of %j', (a, line) => {
  expect(toSampleFile({exampleConfig: {a}}, {format: 'yaml'})).toContain(`# ${line}\n`);
});

test('the command writes both from an example file', async () => {
  const example = fileWith('a.yaml', 'name: a\n# The port.\nport: 1');
  const stdoutOf = async line => (await run([...line.split(' '), '--example', example], '')).stdout;
  expect(await stdoutOf('docs')).toContain('### `port`\n\nThe port.');
  expect(await stdoutOf('sample --format env --env-prefix A_')).toContain(
    '# The port.\nA_PORT=1\n',
  );
  expect(() => toSampleFile(OPTIONS, {format: 'ini'})).toThrow('needs a format');
});

describe('on generated examples', () => {
  const WORDS = [
    'Plain words.',
    'port: 1',
    'A=1',
    '"a": 1,',
    '[table]',
    '- item',
    'ends */ here',
    '| <b>',
    'Two\nlines: yes',
    'For example:',
    '# x: 1',
    '}',
    'An example file',
  ];
  const NAMES = ['host', 'maxSize', 'type', 'note', 'default', 'Upper', 'with space', 'on', 'a-b'];

  function groupOf(random, depth) {
    const names = random.shuffle(NAMES).slice(0, 1 + random.below(3));
    return Object.fromEntries(
      names.map(name => {
        const kinds = [
          () => 1,
          () => true,
          () => random.pick(['a', 'in the end', 'string', '', "it's #1"]),
          () => oneOf('x', 'y'),
          () => ['a', 'b'],
        ];
        if (depth < 2)
          kinds.push(
            ...[group => group, listOf, mapOf].map(wrap => () => wrap(groupOf(random, depth + 1))),
          );
        const rules = {
          description: random.chance(0.6) ? random.pick(WORDS) : undefined,
          required: random.chance(0.3) || undefined,
        };
        return [name, option(random.pick(kinds)(), rules)];
      }),
    );
  }
  const seeds = Array.from(
    {length: Number(process.env.RUNS ?? 60)},
    (_, index) => index + 1000 * Number(process.env.SEED ?? 0),
  );

  test.each(FORMATS)(
    'a %s sample reads back to the same options and descriptions, and checks clean with all turned on',
    async format => {
      for (const seed of seeds) {
        const options = {
          exampleConfig: groupOf(randomFrom(seed * 7919), format === 'env' ? 2 : 0),
          strict: true,
        };
        const text = toSampleFile(options, {format, envPrefix: 'APP_'});
        const found = descriptionsOf(await readExampleFile(fileWith(`a.${format}`, text)));
        const meant = descriptionsOf(options);
        expect([text, format === 'env' ? Object.values(found).sort() : found]).toEqual([
          text,
          format === 'env' ? Object.values(meant).sort() : meant,
        ]);

        const prose = new Set(WORDS.flatMap(words => words.split('\n')));
        const turnedOn = text.replace(/^( *)(?:#|\/\/) (.*)$/gm, (line, margin, rest) =>
          prose.has(rest) || /^\(|^Options that/.test(rest) ? line : margin + rest,
        );
        // An empty variable is not set, so it can't stand for a required one.
        for (const one of /=$/m.test(text) ? [] : [text, turnedOn])
          expect([one, checkLayers([layerOf(format, one)], options).issues]).toEqual([one, []]);
      }
    },
  );
});

test.each(['yaml', 'jsonc'])('a %s sample that stops at its limit says so', format => {
  const exampleConfig = Object.fromEntries(
    Array.from({length: 10_001}, (_, index) => [`a${index}`, 1]),
  );
  expect(toSampleFile({exampleConfig}, {format})).toMatch(/limit of 10,000.*left out\.\n$/);
});

test('a sample names a value once, though two alternatives allow it', () => {
  const exampleConfig = {level: multipleValidOptions(oneOf('a', 'b'), oneOf('b', 'c'))};
  expect(toSampleFile({exampleConfig}, {format: 'yaml'})).toContain('(one of "a", "b", "c")');
});

test('a sample keeps the spelling of each of two equal numbers', async () => {
  const options = await readExampleFile(fileWith('example.yaml', 'python: [3.1, 3.10]\n'));
  expect(toSampleFile(options, {format: 'yaml'})).toMatch(/\b3\.1\b[^]*\b3\.10\b/);
  expect(toSampleFile(options, {format: 'toml'})).toContain('python = [3.1, 3.10]');
});
