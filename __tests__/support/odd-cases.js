// Odd and oversized input. Each case gives a config, its options, and the codes that check() must find.
const vm = require('node:vm');

const nest = (levels, wrap, core = {}) => Array.from({length: levels}).reduce(wrap, core);
const keys = (count, name, value) =>
  Object.fromEntries(Array.from({length: count}, (_, index) => [name + index, value]));
const thrower = () => {
  throw new Error('No access.');
};

function oddCases({listOf, mapOf, multipleValidOptions: M, oneOf, option, renamedTo}) {
  const plain = {exampleConfig: {name: 'a', list: [1], db: {host: 'a'}}};
  const tree = {name: 'a'};
  Object.assign(tree, {a: tree, b: tree, list: listOf(tree)});
  const recursive = {exampleConfig: tree};
  const left = {left: option(1, {default: 1})};
  const right = {right: 1};
  left.a = right.a = option(M(left, right));
  const circular = () => {
    const config = {};
    return Object.assign(config, {a: config, b: config});
  };
  const shared = core => nest(60, inner => ({a: inner, b: inner}), core);
  const revoked = () => {
    const {proxy, revoke} = Proxy.revocable({}, {});
    revoke();
    return proxy;
  };

  return {
    'a circular config': () => [circular(), recursive, 'limit'],
    'a circular value': () => [{other: circular()}, plain, 'unknown'],
    'a circular config with a rename': () => [
      Object.assign(circular(), {title: 'x'}),
      {...recursive, deprecatedConfig: {title: renamedTo('name')}},
      'limit deprecated',
    ],
    '100,000 levels': () => [nest(1e5, a => ({a})), recursive, 'limit'],
    '100,000 levels of alternatives': () => [nest(1e5, a => ({a})), {exampleConfig: left}, 'limit'],
    '100,000 levels in an unknown option': () => [{other: nest(1e5, a => [a])}, plain, 'unknown'],
    '150 levels of alternatives': () => [
      nest(150, a => ({a, right: 1})),
      {exampleConfig: right},
      '',
    ],
    'alternatives nested 40 deep': () => [
      {a: 'c'},
      {exampleConfig: {a: nest(40, inner => M(option(inner), option(inner)), oneOf('b'))}},
      'value',
    ],
    'one object 2^60 times': () => [shared({name: 'x'}), recursive, ''],
    'one wrong object 2^60 times': () => [shared({name: 1}), recursive, 'type limit'],
    'one unknown option 2^60 times': () => [shared({nmae: 'x'}), recursive, 'unknown limit'],
    'one object 2^60 times in an unknown option': () => [{other: shared()}, plain, 'unknown'],
    'one group 2^60 times in the example': () => [
      {a: 1, zzz: 1},
      {exampleConfig: shared({name: 'x'})},
      'type unknown',
    ],
    'a 10 MB value': () => [
      {name: 'x'.repeat(1e7), other: '://a:'.repeat(2e6)},
      {exampleConfig: {name: option('a', {max: 9})}},
      'value unknown',
    ],
    'a 10 MB key': () => [{['x'.repeat(1e7)]: 1}, plain, 'unknown'],
    'a 10 MB key above many issues': () => [
      {['x'.repeat(1e7)]: keys(200, 'k', 1)},
      {exampleConfig: mapOf({name: 'a'})},
      'unknown',
    ],
    'a million elements': () => [{list: Array(1e6).fill(1)}, plain, ''],
    'a million objects': () => [
      {list: Array.from({length: 1e6}, () => ({}))},
      {exampleConfig: {list: listOf({name: 'a'})}},
      '',
    ],
    'a million wrong elements': () => [{list: Array(1e6).fill('x')}, plain, 'type limit'],
    'a sparse array': () => [{list: Array(1e6)}, plain, 'type limit'],
    'the longest sparse array': () => [
      {list: Array(2 ** 32 - 1), other: Array(2 ** 32 - 1)},
      plain,
      'limit unknown',
    ],
    '100,000 unknown keys': () => [keys(1e5, 'stray', 1), plain, 'unknown limit'],
    '1,000 unknown keys against 10,000 names': () => [
      keys(1e3, 'optoin', 1),
      {exampleConfig: keys(1e4, 'option', 1)},
      'unknown',
    ],
    'a getter that throws': () => [
      Object.defineProperty({}, 'name', {get: thrower, enumerable: true}),
      {exampleConfig: {name: option('a', {required: true})}},
      'value',
    ],
    'a getter that throws in a list': () => [
      {list: Object.defineProperty([1], 0, {get: thrower})},
      plain,
      'value',
    ],
    'a getter that throws in an unknown option': () => [
      {other: Object.defineProperty({}, 'a', {get: thrower, enumerable: true})},
      plain,
      'unknown',
    ],
    'a proxy that throws': () => [
      new Proxy({}, {get: thrower, ownKeys: thrower, getPrototypeOf: thrower}),
      plain,
      'value',
    ],
    'a revoked proxy': () => [{db: revoked(), other: revoked()}, plain, 'value unknown'],
    'no prototype': () => [
      Object.assign(Object.create(null), {name: 1, db: Object.create(null)}),
      plain,
      'type',
    ],
    'a module namespace': async () => [
      await import('data:text/javascript,export const name = 1'),
      plain,
      'type',
    ],
    'another realm': () => [
      vm.runInNewContext('({name: "b", list: [2], db: {host: "c"}})'),
      plain,
      '',
    ],
    '__proto__ and constructor': () => [
      JSON.parse(
        '{"__proto__": {"polluted": 1}, "db": {"constructor": {"prototype": {"polluted": 1}}}}',
      ),
      plain,
      'unknown',
    ],
  };
}

const lines = (count, line) =>
  Array.from({length: count}, (_, index) => `${line(index)}\n`).join('');
const laughs = Array.from(
  {length: 30},
  (_, level) => `l${level + 1}: &l${level + 1} [*l${level}, *l${level}]`,
);

/** File names and contents, with the codes that reading and checking them against `{name: 'a'}` must give. */
const ODD_FILES = {
  'deep.json': () => [`${'['.repeat(1e5)}${']'.repeat(1e5)}`, 'limit'],
  'less-deep.json': () => [`${'['.repeat(5e4)}${']'.repeat(5e4)}`, 'limit'],
  'just-too-deep.json': () => [`${'{"a":'.repeat(300)}1${'}'.repeat(300)}`, 'limit'],
  'deep.yaml': () => [`${'['.repeat(5e4)}${']'.repeat(5e4)}`, 'limit'],
  'deep.toml': () => [`a = ${'['.repeat(5e4)}${']'.repeat(5e4)}`, 'limit'],
  'dotted.toml': () => [`${'a.'.repeat(1e5)}a = 1`, 'limit'],
  'deep.cjs': () => [`module.exports = ${'['.repeat(5e4)}${']'.repeat(5e4)}`, 'limit'],
  'large.json': () => [JSON.stringify({name: 'x'.repeat(1e7)}), 'limit'],
  'long-value.yaml': () => [`other: ${'x'.repeat(2e6)}`, 'unknown'],
  'long-value.toml': () => [`other = "${'x'.repeat(1e6)}"`, 'limit'],
  'million.json': () => [JSON.stringify({name: Array(1e6).fill(1)}), 'limit'],
  'many.json': () => [JSON.stringify(keys(4e4, 'k', 1)), 'unknown limit'],
  'many.yaml': () => [
    Object.keys(keys(4e4, 'k'))
      .map(key => `${key}: 1\n`)
      .join(''),
    'unknown limit',
  ],
  'garbage.yaml': () => ['"" '.repeat(6e5), 'limit'],
  'dense.yaml': () => [`other: [${'1,'.repeat(99_000)}]`, 'unknown'],
  'laughs.yaml': () => [['l0: &l0 x', ...laughs].join('\n'), 'limit'],
  'merges.yaml': () => [
    `a: &a {${Object.keys(keys(5e3, 'k')).join()}}\nb:\n${'- <<: *a\n'.repeat(5e3)}`,
    'limit',
  ],
  'anchor-500-times.yaml': () => [`name: &n x\n"//":\n${'- *n\n'.repeat(500)}`, ''],
  'proto.yaml': () => [
    '__proto__: {polluted: 1}\nconstructor: {prototype: {polluted: 1}}',
    'unknown',
  ],
  'proto.toml': () => [
    '[__proto__]\npolluted = 1\n[constructor.prototype]\npolluted = 1',
    'unknown',
  ],
  'broken.json': () => [`{\n${lines(3e4, index => `"k${index}": "${'x'.repeat(50)}"`)}}`, 'value'],
  'broken.yaml': () => [`${lines(2e4, index => `k${index}: ${'x'.repeat(80)}`)} name: "a`, 'value'],
  'zigzag.yaml': () => [
    `a:\n${lines(2e4, index => `${index % 2 ? '    ' : '  '}k${index}=1`)}  z: 1\n`,
    'value',
  ],
  'broken.toml': () => [lines(2e4, index => `k${index} = ${'x'.repeat(80)}`), 'value'],
  'quotes.json': () => [`{"name": ${'"\\'.repeat(5e5)}`, 'value'],
  'long-lines.yaml': () => [`a: 1\n ${'b '.repeat(4e5)}: ${' '.repeat(4e5)}x\n`, 'value'],
  'misread.yaml': () => [`"//":\n${lines(2e4, () => '- 0640')}`, 'value limit'],
  'fixes.yaml': () => [
    lines(3e3, index => `NAME${'_'.repeat(index % 50)}${index}: 1`),
    'unknown limit',
  ],
  'comments.yaml': () => [`name: a\n${lines(2e4, index => `# Prose.\n# k${index}: 1`)}`, ''],
  'prose.yaml': () => [`name: a\n${lines(4e4, index => `# ${' '.repeat(index % 20)}Note: a`)}`, ''],
  'nested-comments.yaml': () => [
    `name: a\n${lines(500, index => `${'# '.repeat(index + 1)}a:`)}`,
    '',
  ],
  'comments.jsonc': () => [`{\n${lines(2e4, index => `// "k${index}": {`)}}`, ''],
  'many.env': () => [lines(4e4, index => `K${index}="a`), 'unknown limit'],
  'blank.env': () => [`name${'\n'.repeat(9e4)}${' '.repeat(1e6)}x`, 'value'],
  'long.env': () => [`name=${'\\"'.repeat(4e5)}${' '.repeat(4e5)}#`, ''],
  'cut-off-key.env': () => [`name=-----BEGIN KEY-----\nabcd\n${lines(50, () => '    ')}`, 'value'],
  'dotted-comment.toml': () => [`# ${'a.'.repeat(60)}a\nname = "a"`, ''],
  'dots.yaml': () => [`name: a\nsome words${'.'.repeat(4900)}\n`, 'value'],
  'blank-lines.yaml': () => [`name: {{ ${'\n  '.repeat(6e4)}a }}\n`, 'value'],
  'no-break-spaces.yaml': () => [`name: a${'\u00a0'.repeat(2e5)}b`, ''],
  'far-anchor.yaml': () => [`name:${' '.repeat(2e5)}&a\n`, 'value'],
  'far-margin.yaml': () => [`other:\n${' '.repeat(4e4)}name: a\n`, 'unknown'],
  'commas.json': () => [`{"name": "a"${','.repeat(9e4)}}`, 'value'],
  'escapes.json5': () => [`{name: 1 ${'"\\'.repeat(1e5)}a}`, 'value'],
  'escapes.toml': () => [`name ${'"\\'.repeat(1e5)}= 1`, 'value'],
  'long-name.toml': () => [`${'a'.repeat(9e4)} = {]`, 'value'],
  'long-name.cjs': () => [`module.exports = {name: ${'a'.repeat(2e5)}};`, 'value'],
  'closers.yaml': () => [`"//":\n${lines(1e4, () => '- [\n  a # b\n]')}`, ''],
  'circular.cjs': () => ['exports.other = exports;', 'unknown'],
  'getter.cjs': () => ['module.exports = {get name() { throw new Error("No."); }};', 'value'],
};

/** Runs of the command that once took far too long: its arguments, its files, and how its output ends. */
const ODD_JOBS = {
  'check, 12,000 quoted numbers in TOML': () => [
    'check a.toml --example b.toml',
    {
      'a.toml': lines(12e3, index => `k${index} = "1"`),
      'b.toml': lines(12e3, index => `k${index} = 1`),
    },
    'can mend 1000 of them',
  ],
  'check, 2,000 lower-case variables': () => [
    'check .env --example .env.example',
    {
      '.env': lines(2e3, index => `a_name_${index}=a`),
      '.env.example': lines(2e3, index => `A_NAME_${index}=a`),
    },
    '1001 warnings',
  ],
  ...Object.fromEntries(
    ['schema', 'docs'].map(command => [
      `${command}, aliases that double`,
      () => [
        `${command} --example a.yaml`,
        {'a.yaml': ['l0: &l0 {a: 1}', ...laughs.slice(0, 16)].join('\n')},
        'limit of 20,000 values',
      ],
    ]),
  ),
  'docs, a comment of 200,000 digits': () => [
    'docs --example a.yaml',
    {'a.yaml': `a: 1\n# ${'0'.repeat(2e5)}\nb: 1\n`},
    '**Type:** number',
  ],
  'docs, a comment of 200,000 spaces': () => [
    'docs --example a.yaml',
    {'a.yaml': `a: 1\n# a${' '.repeat(2e5)}b\nb: 1\n`},
    '**Type:** number',
  ],
};

module.exports = {keys, oddCases, ODD_FILES, ODD_JOBS};
