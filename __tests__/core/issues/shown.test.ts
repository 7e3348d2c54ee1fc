// Only the value that is at fault is shown, and that only if it is no secret.
import {readFileSync} from 'node:fs';
import path from 'node:path';
import {check, formatIssues} from 'config-by-example';
import {readConfigFile, readExampleFile} from 'config-by-example/files';
import {fixConfigFile} from 'config-by-example/fix';
import {explainLayers} from 'config-by-example/layers';
import {toJSONSchema, toMarkdown, toSampleFile} from 'config-by-example/schema';
import {filesWithValues} from '../../../bench/damage';
import {DATA, hasData} from '../../../bench/typo-score';
import {run} from '../../../src/command/run';
import {isNamedLikeSecret} from '../../../src/core/secrets';
import {fileWith, warningsOf} from '../../support';
import {issuesOfFile} from '../../support/mistakes';
import {randomFrom} from '../../support/random';

/** All that a check and a fix say of a file. The other formats print the issues' own texts. */
async function everythingSaid(name, text, exampleConfig) {
  const issues = await issuesOfFile(name, text, {exampleConfig});
  const fixed = await fixConfigFile(fileWith(name, text), {exampleConfig}, {guess: true});
  const said = JSON.stringify([issues, {...fixed, text: ''}]);
  return {issues, diff: fixed.diff, said: said + formatIssues(issues, {layout: 'compact'})};
}

const exampleConfig = {
  port: 1,
  name: 'a',
  hook: 'a',
  password: 'a',
  env: [{name: 'a', value: 'a'}],
  db: {host: 'a'},
};

test.each([
  ['a.yaml', 'hook: https://a.test/xyzzy\nprot: 1 # xyzzy\n'],
  ['a.yaml', '# hook: xyzzy\nprot: 1\nname: &xyzzy a\n'],
  ['a.yaml', 'env:\n  - name: DB_PASSWORD\n    value: 918273\n'],
  ['a.yaml', 'envs:\n  - name: DB_PASSWORD\n    value: xyzzy\n'],
  ['a.yaml', 'env:\n  - name: DB_PASSWORD\n    value: @xyzzy\n'],
  ['a.yaml', 'args: [--token, xyzzy]\n'],
  ['a.yaml', 'password: &xyzzy\n'],
  ['a.yaml', 'password: {xyzzy}\n'],
  ['a.yaml', 'password: *xyzzy\n'],
  ['a.yaml', 'password: !xyzzy^\n'],
  ['a.yaml', 'password: !xyzzy!a\n'],
  ['a.yaml', 'password: xyzzy: xyzzy\n'],
  ['a.yaml', 'password xyzzy\nport: 1\n'],
  ['a.yaml', 'password:xyzzy\nport: 1\n'],
  ['a.yaml', 'hook: |\n  xyzzy: xyzzy\n port: 1\n'],
  ['a.yaml', 'db: {host: xyzzy, port: "1}\n'],
  ['a.json', '{"hook": "xyzzy", "port": 1 "name": "xyzzy"} // xyzzy'],
  ['a.json', '{"password: "xyzzy"}'],
  ['a.json', '{"password": "-----BEGIN KEY-----\nxyzzy\nxyzzy==\n-----END KEY-----"}'],
  ['a.json', '{"name": "-----BEGIN KEY-----\\nxyzzy\\n-----END KEY-----\n"}'],
  ['a.json', '{"password": "a" xyzzy}'],
  ['a.json', '{\n/* xyzzy\n   xyzzy */\n"Port": 1, "hook": "xyzzy"}'],
  ['a.toml', 'hook = """\nxyzzy = xyzzy"""\nport = \n'],
  ['a.cjs', 'const a = `\nxyzzy`, b = /xyzzy/;\nmodule.exports = {Port: 1, hook: a + b};'],
  ['a.cjs', 'module.exports = {password: xyzzy};'],
  ['a.cjs', 'module.exports = {password: /xyzzy(/};'],
  ['.env', 'hook=xyzzy\n# name=xyzzy\nPort=1\n'],
])('%s with %j shows none of it', async (name, text) => {
  const {issues, said} = await everythingSaid(name, text, exampleConfig);
  expect(issues).not.toEqual([]);
  expect(said).not.toMatch(/xyzzy|918273/);
});

test('names, brackets, indentation and the value at fault stay, also in a broken file', async () => {
  const frameOf = async (name, text) =>
    formatIssues(await issuesOfFile(name, text), {layout: 'compact'}).match(/\d \| .*/g);
  expect(await frameOf('a.yaml', 'db:\n  host: a # b\n   port: 5432\n')).toEqual([
    '2 |   host: … # …',
    '3 |    port: 5432',
  ]);
  expect(await frameOf('a.json', '{"include": ["a", "b"], "port": 80 "name": "c"}')).toEqual([
    '1 | {"include": […, …], "port": 80 "name": …}',
  ]);
  expect(await frameOf('a.toml', '[db] # a\nhost = local\n')).toEqual([
    '1 | [db] # …',
    '2 | host = local',
  ]);
});

test('a diff shows what is edited, and a comment that moves', async () => {
  const text = 'name: a # b\n# Ours.\nhost: c\nport: "1"\ndb:\n  # d\n  other: e\n';
  expect(
    (await everythingSaid('a.yaml', text, {name: 'a', port: 1, db: {host: 'a', other: 'a'}})).diff
      .split('\n')
      .slice(2),
  ).toEqual([
    '  name: … # …',
    '- # Ours.',
    '- host: c',
    '- port: "1"',
    '+ port: 1',
    '  db:',
    '    # …',
    '    other: …',
    '+   # Ours.',
    '+   host: c',
    '',
  ]);
});

test.each([
  ...[
    'https://hooks.test/services/T024BE7LD/B01N5Q2RX4K/q8Zr3LkV0pXw7TbYc2MhGd9s',
    '9f86d081884c7d659a2feaa0c55ad015',
    'https://ping.test/550e8400-e29b-41d4-a716-446655440000',
    '-----BEGIN KEY----- abc -----END KEY-----',
    'postgres://app:123456#plum@db/shop',
    'pg://h/shop?user=app&password=plum&tree77',
    'Authorization: Bearer abc',
    'curl -u admin:pw',
    'admin:plum',
    'mysql -ppw',
    '-ppw',
    'scott/pw@orcl',
    'sid=plum; theme=dark',
    'Plum!tree',
  ].map(value => [value, '***']),
  ['/srv/x86_64-unknown-linux-gnu/2026-01-31T08:00:00Z'],
  ['https://docs.test:8080/getElementsByTagName'],
  ['node_modules/@typescript-eslint/eslint-plugin/dist/index.js'],
  ['!src/**/*.{test,e2e}.ts'],
  ['node_modules/(?!@scope|(?:a|b))'],
  ['[::1]:80'],
  ['--verbose'],
  ['#ff00aa'],
  ['10,5 kB'],
  ['Größe ändern'],
])('by its look, %s is shown as %s', (value, shown = value) => {
  expect(warningsOf({other: value}, {a: 1})).toContain(`"${shown}"`);
  expect(explainLayers([{config: {a: value}}], {exampleConfig: {a: 'a'}})).toContain(`"${shown}"`);
});

test.each(['token: it is\nb: 1\nb: 2\n', 'token: it is\ntoken: it is\n'])(
  'our own sentence is never masked: %j',
  async text => {
    expect((await issuesOfFile('a.yaml', text))[0].message).toContain('": it is repeated here');
  },
);

test("an example file's secrets reach no message, sample, page or schema", async () => {
  const text = `# Was ghp_xyzzy0123456789.\nkey: xyzzy8Hq2\ndb:\n  password: xyzzy\n  url: pg://u:xyzzy@h\n  tokenTtl: 30m\n`;
  const options = await readExampleFile(fileWith('a.yaml', text));
  const {issues} = check({key: [], db: 1}, options);
  const sample = toSampleFile(options, {format: 'yaml'});
  expect(sample).toMatch(/password: changeme[^]*tokenTtl: "30m"/);
  expect(
    JSON.stringify([issues, sample, toMarkdown(options), toJSONSchema(options)]),
  ).not.toContain('xyzzy');
});

test.each(['check', 'check --format short', 'check --format json', 'fix'])(
  "%s prints no command for GitHub's runner",
  async command => {
    const example = fileWith('a.yaml', '# ::error::a\nport: 1\nname: a');
    const file = fileWith('##[b.yaml', 'Name: "##[error]b"\n::warning::c##[: 1\nport: "##[group]"');
    const {stdout} = await run([...command.split(' '), file, '--example', example], '');
    expect(stdout).toContain('##\\u005b');
    expect(stdout).not.toMatch(/^\s*::|##\[/m);
  },
);

(hasData ? test : test.skip)(
  'a marker in every value of a real file but the faulty one is in no output',
  async () => {
    const random = randomFrom(Number(process.env.SEED ?? 1));
    const damages = [
      (lead, value) => lead.replace(/\w(?=\W*$)/, '$&$&') + value,
      (lead, value) => lead.replace(/\w+(?=\W*$)/, name => name.toUpperCase()) + value,
      (lead, value) => `${lead}[${value}]`,
      (lead, value) => `${lead}"${value.replaceAll('"', '')}`,
      (lead, value) => `${lead}@${value}`,
      (lead, value) => lead.replace(/[:=] ?$/, ' ') + value,
      (lead, value) => ` ${lead}${value}`,
      (lead, value) => `\t${lead}${value}`,
    ];
    let [tried, faulty] = [0, 0];
    for (const {name, file} of filesWithValues()) {
      const text = readFileSync(file, 'utf8');
      const read = await readConfigFile(file).catch(() => undefined);
      if (!read || text.length > 20_000) continue;
      const {marked, options} = withMarkers(text, read.source['~open']().document.root, name);
      const marks = await readConfigFile(fileWith(name, marked)).catch(() => undefined);
      for (const damage of marks && options.length > 0
        ? random.some(damages, Number(process.env.SHARE ?? 0.25))
        : []) {
        const {start, end} = random.pick(options);
        const line = marked.lastIndexOf('\n', start) + 1;
        const damaged =
          marked.slice(0, line) + damage(marked.slice(line, start), '"own"') + marked.slice(end);
        const {issues, said} = await everythingSaid(
          name,
          damaged,
          JSON.parse(JSON.stringify(marks.config).replaceAll('xyzzy', 'a')),
        );
        const at = damaged.slice(0, line).split('\n').length;
        tried++;
        // Where the mistake is blamed on another line, the value there is the one at fault.
        if (issues.length === 0 || issues.some(({location}) => location.line !== at)) continue;
        faulty++;
        expect([name, at, said.match(/.{0,80}xyzzy.{0,40}/)?.[0]]).toEqual([name, at, undefined]);
      }
    }
    expect(faulty).toBeGreaterThan(Math.max(tried / 2, 100));
  },
);

/** The text with a marker in place of each value and in each comment, and where the named values are. */
function withMarkers(text, root, name) {
  const values = new Map();
  const nodes = new Set([root]);
  for (const node of nodes) {
    for (const inner of node.items ?? node.entries?.map(entry => entry.node) ?? [])
      nodes.add(inner);
    if (node.kind === 'scalar' && node.end > node.start) values.set(node.start, node);
  }
  const comment = /json/.test(name) ? /\/\/.*|(?<=\/\*)[^]*?(?=\*\/)/g : /#.*/g;
  const gap = (from, to) =>
    text.slice(from, to).replace(comment, all => `${/^(?:#|\/\/)?/.exec(all)} xyzzy`);
  let [marked, offset] = ['', 0];
  const options = [];
  for (const {start, end} of [...values.values()].sort((a, b) => a.start - b.start)) {
    marked += gap(offset, start);
    const isNamed = /(?:^|\n)[\w\s"'.-]+[:=] ?$/.test(marked.slice(marked.lastIndexOf('\n')));
    if (isNamed) options.push({start: marked.length, end: marked.length + 7});
    [marked, offset] = [`${marked}"xyzzy"`, end];
  }
  return {marked: marked + gap(offset), options};
}

(hasData ? test : test.skip)('most strings of real configs are shown', async () => {
  const stringsIn = (value, name) => {
    if (typeof value === 'string') return isNamedLikeSecret(name) ? [] : [value];
    const entries = typeof value === 'object' && value ? Object.entries(value) : [];
    return entries.flatMap(([key, inner]) => stringsIn(inner, Array.isArray(value) ? name : key));
  };
  const shareShown = configs => {
    const strings = stringsIn(configs, '');
    const isShown = a => !check({a}, {exampleConfig: {a: 1}}).issues[0].message.includes('"***"');
    return strings.filter(isShown).length / strings.length;
  };
  const lines = readFileSync(path.join(DATA, 'jest-configs.jsonl'), 'utf8').trim().split('\n');
  expect(shareShown(lines.map(line => JSON.parse(line).config))).toBeGreaterThan(0.95);
  const pairs = filesWithValues().filter(({file}) => file.startsWith(path.join(DATA, 'pairs')));
  const read = await Promise.all(pairs.map(({file}) => readConfigFile(file).catch(() => ({}))));
  expect(shareShown(read.map(({config}) => config))).toBeGreaterThan(0.85);
});

test('a name with several numbers gets its hint', () => {
  const {issues} = check({uint8AraryFromBase64: 1}, {exampleConfig: {uint8ArrayFromBase64: 1}});
  expect(issues[0].suggestion).toEqual(['uint8ArrayFromBase64']);
});
