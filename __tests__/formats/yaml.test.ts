// The first release read YAML with the `yaml` package. What that reads must give the same config.
import {writeFileSync} from 'node:fs';
import {readConfigFile} from 'config-by-example/files';
import fc from 'fast-check';
import YAML from 'yaml';
import {realFiles} from '../../bench/damage';
import {hasData} from '../../bench/typo-score';
import {fileWith} from '../support';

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

test.each([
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
