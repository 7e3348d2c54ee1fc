// Configs and examples in YAML, JSON, TOML and .env.
/* global location */
import assert from 'node:assert/strict';
import {spawnSync} from 'node:child_process';
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {
  choose,
  editor,
  linkTo,
  listed,
  onPage,
  press,
  shows,
  tabShows,
  textOf,
  underlined,
} from './browser.mjs';

const COMMAND = fileURLToPath(new URL('../../dist/command.js', import.meta.url));

for (const kind of ['js', 'file'])
  onPage(`each format has a sample (${kind}) that Fix mends, and Undo restores`, {}, async page => {
    for (const format of ['yaml', 'json', 'toml', 'env']) {
      await choose(page, format);
      await page.getByLabel('Format of the example').selectOption(kind);
      await listed(page, new RegExp(`\\.${format}:[^]*Did you mean`));
      assert.deepEqual(await underlined(page, 'example'), []);
      const before = await textOf(page, 'Config');
      await press(page, 'Fix');
      await shows(page, '#status', /^Made \d+ edits\.$/);
      await listed(page, 'No issues.');
      assert.match(await page.locator('#diff').innerText(), /^- [^]*^\+ /m);
      await press(page, 'Undo');
      assert.equal(await textOf(page, 'Config'), before);
    }
  });

onPage('mistakes are underlined', {hash: '#format=yaml'}, async page => {
  await listed(page, 'Did you mean "port"?');
  assert.deepEqual(await underlined(page, 'config'), ['prot', '1.10', 'yes', 'timeout']);
});

onPage('text in another format gets an offer to switch, and is kept', {}, async page => {
  await editor(page, 'Config').fill('minfy: true\njobs: 2');
  await press(page, 'Read it as YAML');
  await listed(page, /^config\.yaml:1:1 .*Did you mean "minify"\?/s);
  await editor(page, 'Example').fill('[db]\nport = 1');
  await editor(page, 'Config').fill('[db]\nprot = 2');
  await shows(page, '#list', /The example looks like TOML[^]*The config looks like TOML/);
  await page.getByRole('button', {name: 'Read it as TOML'}).first().click();
  await listed(page, /^config\.toml:2:1 /);
  await press(page, 'Load a sample');
  await shows(page, '#config', 'blog');
  await press(page, 'Undo');
  assert.equal(await textOf(page, 'Config'), '[db]\nprot = 2');
});

onPage(
  'an example and a config may each have their own format',
  {hash: linkTo({example: 'port: 1', config: 'prot = 2\n[db]'})},
  async page => {
    await press(page, 'Read it as TOML');
    await listed(page, /^config\.toml:1:1 .*Did you mean "port"/s);
    await press(page, 'Copy link');
    const link = page.url();
    await page.goto('about:blank');
    await page.goto(link);
    await shows(page, '#example-name', 'config.example.yaml');
  },
);

for (const [format, example, config, place] of [
  ['env', 'A=1\nB="open', 'A=1', '.env.example:2:'],
  ['yaml', 'a: "b', 'a: c', 'config.example.yaml:1:4'],
])
  onPage(
    `a broken ${format} example is reported`,
    {hash: linkTo({format, example, config})},
    page => listed(page, place),
  );

for (const [example, config, words] of [
  ['', '', /^Paste an example[^]*Paste the config[^.]*\.$/],
  ['', 'a: 1', /^Paste an example[^.]*\.$/],
  ['a: 1', '', /^Paste the config[^.]*\.$/],
])
  onPage(
    `an empty editor gets one request, and no verdict: ${JSON.stringify([example, config])}`,
    {hash: linkTo({example, config})},
    async page => {
      await press(page, 'Fix');
      await listed(page, words);
      assert.equal(await page.locator('#status').innerText(), '');
    },
  );

const withGuesses = {
  example: 'port: 1\nhost: a\nname: a',
  config: 'port: "1"\nhots: a\nname: a\nName: b',
  guess: false,
};
onPage('Fix says what it made, and what it left', {hash: linkTo(withGuesses)}, async page => {
  await press(page, 'Fix');
  await shows(page, '#status', /^Made 1 edit\. Left \d edits? unmade\. Still there: .*2 warnings/);
  await shows(page, '#skipped', 'line 2: Rename "hots" to "host". It is a guess');
});

const many = Array.from({length: 130}, (_, index) => `key${index}: 1`).join('\n');
onPage('a list that is cut says so', {hash: linkTo({example: 'a: 1', config: many})}, page =>
  listed(page, 'And 30 more'),
);

for (const [name, config] of [
  ['names with no hint', 'zebra: 1\nprot: 1\ndb:\n  host: !secret db\n  timeout: "5"\n'],
  ['a repair that the example confirms', 'db:\n    host: a\n  timeout: 5\n'],
]) {
  const example = 'port: 80\ndb:\n  host: a\n  timeout: 1\n';
  const hash = linkTo({example, config});
  onPage(`it says what the command says of ${name}`, {hash}, async page => {
    const cwd = mkdtempSync(path.join(tmpdir(), 'playground-'));
    writeFileSync(path.join(cwd, 'config.yaml'), config);
    writeFileSync(path.join(cwd, 'example.yaml'), example);
    const args = [COMMAND, 'check', 'config.yaml', '--example', 'example.yaml'];
    const {stdout} = spawnSync(process.execPath, args, {cwd, env: {}, encoding: 'utf8'});
    rmSync(cwd, {recursive: true});
    // The editor takes the place of the frames, and a button that of the offer to fix.
    const lines = stdout.split('\n').filter(line => line && !/^[ \d]+\|/.test(line));
    const count = lines.pop().replace(/^1 file checked: | `config.* of them\./g, '');
    await listed(page, 'config.yaml');
    const rows = await page.locator('#list button').allTextContents();
    assert.equal(rows.join('\n'), lines.map(line => line.trim()).join('\n'));
    assert.equal(await page.locator('#status').innerText(), count);
  });
}

// With an = in it, it would not be shown at all.
const MARKUP = '<img src onerror></script>';
const hostile = linkTo({
  format: '__proto__',
  example: `a: 1\n# ${MARKUP}\nb: 1`,
  config: `"${MARKUP}": 1\nB: "${MARKUP}"\nA: 1`,
});
onPage('linked text stays text', {hash: hostile}, async page => {
  await listed(page, MARKUP);
  await press(page, 'Fix');
  await shows(page, '#status', 'Made');
  await tabShows(page, 'JSON Schema', MARKUP);
  await tabShows(page, 'Markdown', /^# Configuration[^]*onerror/);
  await tabShows(page, 'Sample', `# ${MARKUP}`);
  assert.equal(await page.locator('img[src]').count(), 0);
  await page.evaluate(() => (location.hash = '#format=toml&config=%'));
  await shows(page, '#config-name', 'config.toml');
});
