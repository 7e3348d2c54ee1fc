// The `yaml` package is a second reader: what it reads must give the same config here.
import {writeFileSync} from 'node:fs';
import {readConfigFile} from 'config-by-example/files';
import fc from 'fast-check';
import YAML from 'yaml';
import {realFiles} from '../../../bench/damage';
import {hasData} from '../../../bench/typo-score';
import {fileWith} from '../../support';
import {randomFrom} from '../../support/random';
import {generateYaml} from '../../support/yaml-texts';

const file = fileWith('a.yaml', '');
const RUNS = {seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 400)};

async function expectSame(text) {
  writeFileSync(file, text);
  const config = await readConfigFile(file).then(
    read => read.config,
    error => error.message,
  );
  expect([text, config]).toEqual([text, YAML.parse(text, {merge: true})]);
}

test('on generated data, written in each style', async () => {
  const text = fc
    .array(
      fc.constantFrom(
        ...'a b 1 - : # " \' \\ é 😀 { [ , ! * & | > ? % @ ~ . true null'.split(' '),
        ' ',
        '\n',
        '\t',
      ),
      {maxLength: 6},
    )
    .map(parts => parts.join(''));
  const {group} = fc.letrec(tie => ({
    group: fc.dictionary(text, tie('value'), {minKeys: 1, maxKeys: 4, noNullPrototype: true}),
    value: fc.oneof(
      {maxDepth: 3},
      text,
      fc.integer(),
      fc.double(),
      fc.boolean(),
      fc.constant(null),
      fc.array(tie('value'), {maxLength: 3}),
      tie('group'),
    ),
  }));
  const style = fc.record({
    collectionStyle: fc.constantFrom('any', 'flow'),
    defaultStringType: fc.constantFrom(
      'PLAIN',
      'QUOTE_SINGLE',
      'QUOTE_DOUBLE',
      'BLOCK_LITERAL',
      'BLOCK_FOLDED',
    ),
    defaultKeyType: fc.constantFrom('PLAIN', 'QUOTE_SINGLE'),
    indent: fc.constantFrom(2, 4),
    indentSeq: fc.boolean(),
    lineWidth: fc.constantFrom(0, 20),
    directives: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(group, style, (data, options) => {
      const written = YAML.stringify({data, again: data}, options);
      fc.pre(YAML.parseDocument(written).errors.length === 0);
      return expectSame(written);
    }),
    RUNS,
  );
});

test('on generated layouts, with closing brackets at the margin and inside text', async () => {
  const random = randomFrom(RUNS.seed);
  const texts = Array.from({length: RUNS.numRuns}, () => generateYaml(random));
  const valid = texts.filter(text => YAML.parseDocument(text).errors.length === 0);
  expect(valid.length).toBeGreaterThan(texts.length / 2);
  for (const text of valid) await expectSame(text);
});

test.each([
  ['a: [{\n  b: 1\n}]\n', {a: [{b: 1}]}],
  ['a:\n  b: [\n    1, # One.\n]\n', {a: {b: [1]}}],
])('a bracket further out than YAML allows is read too: %j', async (text, config) => {
  expect((await readConfigFile(fileWith('a.yaml', text))).config).toEqual(config);
});

test.each(['b: c\n}\n', 'b: |\n  c\n}\n'])('a stray bracket joins no text: %j', async text => {
  await expect(readConfigFile(fileWith('a.yaml', `a: [\n  1\n]\n${text}`))).rejects.toThrow(
    'closes nothing',
  );
});

test.each([
  'tags: [\n  a\n]\ns: |\n  # c\n  }\n',
  'tags: [\n  a\n]\ns: |\n  # c\n  }\n  d\n',
  'tags: [\n  a\n]\nif: ${{ a\n  }}\nq: "a\n  ] b"\n',
  'v: [\n  <host>\n]\nw: [\n  node>18\n]\nx: [\n  a >\n]\n',
  'k:#foo\n &a !t s\n',
  'a: [yes, No, on, ~, Null, TRUE, 0o17, 017, 0x1F, 1_000, 1e3, .5, 5., +1, -.inf, 1:30, 2001-01-01, 0b1, =]',
  'a: !!str 1\nb: !!int "2"\nc: !!float 3.0\nd: ! 4\ne: !!map {f: !!seq [!!null ""]}',
  '%TAG !y! tag:yaml.org,2002:\n---\na: !y!str 1\nb: !<tag:yaml.org,2002:str> 2\n...\n',
  '%YAML 1.1\n---\na: yes\nb: 017',
  'a: [\n  1, # One.\n \t2,\n]\nb: {\n  c: 1\n\n}\n',
  'a: "b\u0007c"\nd: e\u007ff',
  'a: !!binary aGk=\nb: |\n  ]\nc: [\n  1\n]\n',
  'a: &x [&x 1, *x]\nb: *x',
  '? a\n: 1\n? b\nc: &n\nd: *n',
])('on %j', expectSame);

(hasData ? test : test.skip)('on the real files', async () => {
  for (const {name, text} of realFiles()) if (/\.ya?ml$/.test(name)) await expectSame(text);
});
