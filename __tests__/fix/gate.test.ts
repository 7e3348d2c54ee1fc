// Edits that parse, and would change what a file means. None of them may be made by default.
import {oneOf} from 'config-by-example';
import {readExampleFile} from 'config-by-example/files';
import {fixConfigFile} from 'config-by-example/fix';
import {fileWith} from '../support';

const fix = (extension, text, exampleConfig, guess = false) =>
  fixConfigFile(`a.${extension}`, {exampleConfig}, {text, guess});

test.each([
  ['json', '{"a": none}', {a: 'all'}],
  ['json', '{"a": None}', {a: oneOf('Lax', 'None')}],
  ['json', '{"a": True}', {a: 'text'}],
  ['json', '{"a": ["html", {"open": "always"}]}', {a: [['html', {open: 'never'}]]}],
  ['yaml', 'db:\n  host: b\n\tport: 1\n', {db: {host: 'a'}, port: 1}],
  ['json', '{"port": (8080)}', {port: 1}],
  ['toml', 'port = (8080)\n', {port: 1}],
  ['yaml', '@port: 1\n', {port: 1}],
  ['json', '{"hosts": [[NAME]]}', {hosts: ['a']}],
  ['yaml', 'exclude: ""\n', {exclude: ['a']}],
  ['json', '{"a": [\n"b,"\n"c"\n]}', {a: ['a']}],
  ['toml', 'a = [\n"b,"\n"c"\n]\n', {a: ['a']}],
  ['json', '{\n  "db": {}\n    "host": "a"\n}', {db: {}, host: 'a'}],
  ['yaml', 'a:\n  - beta = 2.0\n', {a: [{name: 'a'}]}],
  ['yaml', 'a:\n  - beta = 2.0\n    b: 1\n', {a: ['a']}],
  ['yaml', 'a: 1\nservice=security:user.id\n', {a: 1}],
  ['env', 'A=1\nTODO rotate\n', {A: '1'}],
  ['yaml', 'db:\n  pool_size: 1\na: ${db.pool_size}\n', {db: {poolSize: 1}, a: 'a'}],
  ['yaml', 'pool_size: 1\na: "{{ .Values.pool_size }}"\n', {poolSize: 1, a: 'a'}],
])('%s with %j is left as it is', async (extension, text, example) => {
  expect((await fix(extension, text, example)).text).toBe(text);
});

test.each([
  ['json', '{"a": +4915112345678}', {a: 'a'}, '{"a": "+4915112345678"}'],
  ['json', '{"a": 0xDEADBEEF}', {a: 'a'}, '{"a": "0xDEADBEEF"}'],
  ['toml', 'a = 01.10\n', {a: 'a'}, 'a = "01.10"\n'],
  ['json', '{"a": 1 "other": 2}', {a: 1}, '{"a": 1, "other": 2}'],
  ['json', "{other: 'x', 'a': '1'}", {a: 1}, '{"other": "x", "a": 1}'],
  ['yaml', 'db:\n\thost: b\n\tother: 1\n', {db: {host: 'a'}}, 'db:\n  host: b\n  other: 1\n'],
  ['yaml', 'a: My big shop\nlogo:b.png\n', {a: 'a', logo: 'a'}, 'a: My big shop\nlogo: b.png\n'],
  ['env', 'A 1\nTODO rotate\n', {A: '1'}, 'A=1\nTODO rotate\n'],
])('%s with %j is still mended', async (extension, text, example, mended) => {
  expect((await fix(extension, text, example)).text).toBe(mended);
});

test('what the gate stops is offered as a guess', async () => {
  const {skipped} = await fix('json', '{"port": (8080)}', {port: 1});
  expect(skipped).toMatchObject([{isGuess: true, reason: 'It is a guess.'}]);
  expect((await fix('json', '{"port": (8080)}', {port: 1}, true)).text).toBe('{"port": 8080}');
  expect((await fix('json', '{"a": ["b,"\n"c"]}', {a: ['a']}, true)).text).toBe(
    '{"a": ["b",\n"c"]}',
  );
});

test("one element of an example file does not make another's text a number", async () => {
  const options = await readExampleFile(fileWith('a.yaml', 'env:\n  - name: B\n    value: 1\n'));
  const text = 'env:\n  - name: A\n    value: "8080"\n';
  expect((await fixConfigFile('a.yaml', options, {text})).text).toBe(text);
});

test('when the budget runs out, it says so', async () => {
  const group = index => `group${index}:\n  host: a\n  port:1000\n`;
  const text = Array.from({length: 2000}, (_, index) => group(index)).join('');
  const {skipped} = await fix('yaml', text, {});
  expect(skipped[0].reason).toContain('too many mistakes to mend at once');
});

test.each([
  ['yaml', 'b: 1\na: 1\nc: 1\na: 2\n', '"a"'],
  ['json', '{"b": 1,\n"a": 1,\n"a": 2}', '"a"'],
  ['toml', 'b = 1\na = 1\na = 2\n', '"a"'],
  ['toml', '[x]\n"a" = 1\n[y]\na = 1\n[x.z]\n[x.a]\n', '[x.a]'],
  ['toml', 'b = 1\nt = {a = 1, a = 2}\n', '"a"'],
])(
  'a repeated key in %s is named, with the line of the first: %j',
  async (extension, text, name) => {
    const [{message}] = (await fix(extension, text, {})).issues;
    expect(message).toContain(name);
    expect(message).toContain('The first is on line 2.');
  },
);
