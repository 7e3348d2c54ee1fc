// What makes a repair sure, and what rules one out.
import {mapOf} from 'config-by-example';
import {readExampleFile} from 'config-by-example/files';
import {fixConfigFile} from 'config-by-example/fix';
import {fileWith} from '../support';

async function verdictOn(name, text, exampleConfig) {
  const fix = async guess => (await fixConfigFile(name, {exampleConfig}, {text, guess})).text;
  const [sure, guess] = [await fix(false), await fix(true)];
  return sure !== text ? {sure} : guess !== text ? {guess} : 'none';
}

const HALFWAY = 'db:\n  host: a\n port: 1\n';
const FURTHER = 'db:\n  host: a\n   port: 1\n';
const INSIDE = 'db:\n  host: a\n  port: 1\n';
const BELOW_WORD = 'on: push\n  branches:\n    - main\n';

test.each([
  ['has the name at one place', HALFWAY, {db: {host: 'a', port: 1}}, {sure: INSIDE}],
  ['has it at the other', HALFWAY, {db: {host: 'a'}, port: 1}, {sure: 'db:\n  host: a\nport: 1\n'}],
  ['has it at both', HALFWAY, {db: {host: 'a', port: 1}, port: 1}, 'none'],
  [
    'has it at both, with one type that fits',
    HALFWAY,
    {db: {host: 'a', port: 1}, port: 'a'},
    'none',
  ],
  ['takes any key there', FURTHER, {db: mapOf()}, {guess: INSIDE}],
  ['takes anything', FURTHER, mapOf(), {guess: INSIDE}],
  ['lacks the name', FURTHER, {db: {host: 'a'}}, 'none'],
  [
    'has a name that it is a slip of',
    FURTHER,
    {db: {host: 'a', ports: 1}},
    {guess: INSIDE.replace('port', 'ports')},
  ],
  ['says nothing of a word with an option below it', BELOW_WORD, mapOf(), 'none'],
  [
    'has that word as a group',
    BELOW_WORD,
    {on: {push: {branches: ['a']}}},
    {sure: 'on:\n  push:\n    branches:\n      - main\n'},
  ],
  [
    'has the option beside the word, and in its place',
    BELOW_WORD,
    {on: {branches: ['a']}, branches: ['a']},
    'none',
  ],
  [
    'has the name that lacks its colon',
    'name: a\nport 1\n',
    {name: 'a', port: 1},
    {sure: 'name: a\nport: 1\n'},
  ],
  [
    'has a name in an item, and other items start with it',
    'jobs:\n  - run: a\n  - uses: b\n  run: c\n',
    {jobs: [{run: 'a', uses: 'b'}]},
    {guess: 'jobs:\n  - run: a\n  - uses: b\n    run: c\n'},
  ],
  [
    'has a name in an item, and the items start with various others',
    'jobs:\n  - uses: a\n  - name: b\n  run: c\n',
    {jobs: [{uses: 'a', name: 'b', run: 'c'}]},
    {guess: 'jobs:\n  - uses: a\n  - name: b\n    run: c\n'},
  ],
  [
    'has that name, and another item has it further down',
    'jobs:\n  - uses: a\n    run: c\n  - name: b\n  run: c\n',
    {jobs: [{uses: 'a', name: 'b', run: 'c'}]},
    {sure: 'jobs:\n  - uses: a\n    run: c\n  - name: b\n    run: c\n'},
  ],
  [
    'has the names below a line that would become part of a text',
    'a:\n  b: |\n   text\n  c:    d: |\n      more\n  e:\n    d: f\n',
    {a: {b: '', c: {d: ''}, e: {d: ''}}},
    {guess: 'a:\n  b: |\n   text\n   c:    d: |\n      more\n  e:\n    d: f\n'},
  ],
  [
    'has that name, and the item above has it already',
    'jobs:\n  - run: a\n  run: c\n',
    {jobs: [{run: 'a'}]},
    {sure: 'jobs:\n  - run: a\n  - run: c\n'},
  ],
  [
    'has as a group a name that is indented like its options',
    'db:\n    pool:\n    size: 1\n  host: a\n',
    {db: {pool: {size: 1}, host: 'a'}},
    {sure: 'db:\n  pool:\n    size: 1\n  host: a\n'},
  ],
  [
    'takes anything, and a tab may stand for two levels',
    'jobs:\n  on:\n    a:\n      b:\n        with:\n\tc: 1\n',
    mapOf(),
    {guess: 'jobs:\n  on:\n    a:\n      b:\n        with:\n  c: 1\n'},
  ],
  ['lacks that name', 'name: a\nour 1\n', {name: 'a', port: 1}, 'none'],
])('where the example %s', async (_, text, exampleConfig, verdict) => {
  expect(await verdictOn('a.yaml', text, exampleConfig)).toEqual(verdict);
});

test('the example is held against the part of the file that is the config', async () => {
  const options = {exampleConfig: {host: 'a', port: 1}};
  expect((await fixConfigFile('a.yaml', options, {text: FURTHER, at: ['db']})).text).toBe(INSIDE);
});

test('a closing brace is placed by the indentation, and not where there is none', async () => {
  const text = '{\n  "a": {\n    "b": 1,\n    "c": 2\n  }\n';
  expect(await verdictOn('a.json', text, mapOf())).toEqual({guess: `${text}}\n`});
  expect(await verdictOn('a.json', text.replace(/^ +/gm, ''), mapOf())).toBe('none');
});

test('a brace is not surely surplus where the lines above it are a step too far in', async () => {
  const text = '{\n  "a": 1,\n    "b": 1,\n  "c": 1\n}\n}\n';
  expect(await verdictOn('a.json', text, mapOf())).toEqual({guess: text.slice(0, -2)});
});

test('a group is not confirmed by its name, if it would get an option that is not its own', async () => {
  const text = '{\n  "a": {\n  "a": {\n    "b": 1\n  },\n  "c": 2\n}\n';
  expect(await verdictOn('a.json', text, {a: {b: 1}, c: 2})).not.toHaveProperty('sure');
});

test('a bracket is closed only if the example takes a list there', async () => {
  expect(await verdictOn('a.toml', 'a =[ "x"\nb = 1', {a: ['x'], b: 1})).toEqual({
    sure: 'a =[ "x"]\nb = 1',
  });
  expect(await verdictOn('a.toml', 'a =[ "x"\n', {a: 'x'})).toEqual({guess: 'a ="x"\n'});
  expect(await verdictOn('a.yaml', 'a: [ "x"\nb: 1', {a: ['x'], b: 1})).toEqual({
    sure: 'a: [ "x"]\nb: 1',
  });
  expect(await verdictOn('a.yaml', 'a: [ "x"\n', {a: 'x'})).toEqual({guess: 'a: "x"\n'});
  const text = '{\n  "a": [{\n    "b": 1\n  }\n}\n';
  expect(await verdictOn('a.json', text, {a: [{b: 1}]})).toEqual({
    sure: text.replace(/}\n$/, '  ]\n}\n'),
  });
  expect(await verdictOn('a.json', text, {a: {b: 1}})).toEqual({guess: text.replace('[', '')});
  expect(await verdictOn('a.json', '[{\n  "a": 1\n}\n', {a: 1})).toEqual({
    guess: '{\n  "a": 1\n}\n',
  });
});

test.each(['a: [\n  "b";\n  "c"\n  ]\n', 'a: 1\nb:" true\n', 'a: 1\nb == c\n'])(
  '%j gets no name that it did not have',
  async text => expect(await verdictOn('a.yaml', text, mapOf())).not.toHaveProperty('sure'),
);

test.each([
  'a: [!!python/name:a.b, c]\n',
  'a: [!Ref b]\n',
  'a: [x, <%= b ? "c" "d" %>]x\n',
  'a: "{% if "b" %}"\n',
])("%j is another program's", async text =>
  expect(await verdictOn('a.yaml', text, mapOf())).toBe('none'),
);

test('an example that names nothing leaves a file that is a list as it is', async () => {
  expect(await verdictOn('a.yaml', '- a: 1\n', mapOf())).toBe('none');
});

test('a .env example with a merge conflict is refused at its line', async () => {
  const file = fileWith('.env.example', 'A=1\n<<<<<<< ours\nB=1\n=======\nC=1\n>>>>>>> theirs\n');
  await expect(readExampleFile(file)).rejects.toMatchObject({
    issues: [{location: {line: 2}, message: expect.stringContaining('merge conflict')}],
  });
});
