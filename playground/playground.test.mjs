// Drives the built page in Chromium, found on PATH or named by CHROMIUM. SCREENSHOTS=<folder> saves pictures.
/* global document, getComputedStyle, location */
import assert from 'node:assert/strict';
import {spawnSync} from 'node:child_process';
import {existsSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import test, {after} from 'node:test';
import {fileURLToPath} from 'node:url';
import {chromium} from 'playwright-core';

const PAGE = new URL('dist/index.html', import.meta.url).href;
const COMMAND = fileURLToPath(new URL('../dist/command.js', import.meta.url));
const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(path.delimiter)
    .flatMap(folder =>
      ['chromium', 'chromium-browser', 'google-chrome'].map(name => path.join(folder, name)),
    )
    .find(existsSync);
assert.ok(executablePath, 'Install Chromium, or name it in CHROMIUM.');
const browser = await chromium.launch({executablePath, args: ['--disable-quic']});
after(() => browser.close());

/** Every test also fails on an error, a dialog or a request. */
function onPage(name, {hash = '', ...device}, body) {
  test(name, async () => {
    const page = await browser.newPage(device);
    const surprises = [];
    page.setDefaultTimeout(10_000);
    page.on('pageerror', error => surprises.push(error.message));
    page.on('console', message => message.type() === 'error' && surprises.push(message.text()));
    page.on('dialog', dialog => surprises.push(dialog.message()));
    page.on(
      'request',
      request => /^(?:file|data):/.test(request.url()) || surprises.push(request.url()),
    );
    await page.goto(PAGE + hash);
    await body(page);
    if (process.env.SCREENSHOTS)
      await page.screenshot({
        path: path.join(process.env.SCREENSHOTS, `${name.slice(0, 20).replace(/\W+/g, '-')}.png`),
        fullPage: true,
      });
    await page.close();
    assert.deepEqual(surprises, []);
  });
}

const configOf = page => page.locator('#config .cm-content').innerText();
const listed = (page, text) => page.locator('#list').getByText(text).first().waitFor();

onPage('it opens on mistakes, underlined and listed', {}, async page => {
  await listed(page, 'Did you mean "port"?');
  assert.deepEqual(await page.locator('#config .cm-lintRange').allInnerTexts(), [
    'prot',
    '1.10',
    'yes',
    'timeout',
  ]);
});

for (const format of ['yaml', 'json', 'toml', 'env']) {
  onPage(`${format}: Fix shows the diff, applies it, and can be undone`, {}, async page => {
    await page.getByLabel('Format').selectOption(format);
    await page.getByRole('button', {name: 'Load a sample'}).click();
    await listed(page, 'Did you mean');
    const before = await configOf(page);
    await page.getByRole('button', {name: 'Fix', exact: true}).click();
    await listed(page, 'No issues.');
    assert.match(await page.locator('#status').innerText(), /^Made \d+ edits\.$/);
    assert.match(await page.locator('#diff').innerText(), /^- [^]*^\+ /m);
    await page.getByRole('button', {name: 'Undo'}).click();
    assert.equal(await configOf(page), before);
  });
}

onPage('typing is checked, on either side, and the link brings it back', {}, async page => {
  await page.getByLabel('Config', {exact: true}).fill('port:80\ndebug: true');
  await listed(page, 'a space is missing after the colon');
  assert.equal(page.url(), PAGE);
  await page.getByLabel('with guesses').uncheck();
  await page.getByRole('tab', {name: 'Docs'}).click();
  await page.getByRole('button', {name: 'Copy link'}).click();
  await page.reload();
  assert.equal(await configOf(page), 'port:80\ndebug: true');
  assert.equal(await page.getByLabel('with guesses').isChecked(), false);
  assert.match(await page.getByRole('tabpanel').innerText(), /^# Configuration/);
  await page.getByRole('tab', {name: 'Issues'}).click();
  await page.getByLabel('Example', {exact: true}).fill('a: "b');
  await listed(page, 'config.example.yaml:1:4');
  assert.equal(page.url(), PAGE);
});

onPage('choosing a format keeps what was pasted, and so does undoing a sample', {}, async page => {
  await page.getByLabel('Example', {exact: true}).fill('port = 1');
  await page.getByLabel('Config', {exact: true}).fill('prot = 2');
  await page.getByLabel('Format').selectOption('toml');
  await listed(page, 'config.toml:1:1');
  assert.equal(await configOf(page), 'prot = 2');
  await page.getByRole('button', {name: 'Load a sample'}).click();
  assert.notEqual(await configOf(page), 'prot = 2');
  await page.getByRole('button', {name: 'Undo'}).click();
  assert.equal(await configOf(page), 'prot = 2');
});

const linkTo = state => `#${new URLSearchParams({format: 'yaml', ...state})}`;

onPage('empty editors say what to paste', {hash: linkTo({example: '', config: ''})}, async page => {
  assert.match(await page.locator('#list').innerText(), /^Paste an example[^]*Paste the config/);
});

onPage(
  'Fix says what it made, and what it left and why',
  {
    hash: linkTo({
      example: 'port: 1\nhost: a\nname: a',
      config: 'port: "1"\nhots: a\nname: a\nName: b',
      guess: false,
    }),
  },
  async page => {
    await page.getByRole('button', {name: 'Fix', exact: true}).click();
    await page.waitForTimeout(300);
    assert.match(
      await page.locator('#status').innerText(),
      /^Made 1 edit\. Left \d edits? unmade\. Still there: .*2 warnings/,
    );
    assert.match(
      await page.locator('#skipped').innerText(),
      /line 2: Rename "hots" to "host"\. It is a guess/,
    );
    assert.equal(await page.locator('#fix + #undo').isVisible(), true);
  },
);

const many = Array.from({length: 130}, (_, index) => `key${index}: 1`).join('\n');
onPage('a list that is cut says so', {hash: linkTo({example: 'a: 1', config: many})}, page =>
  listed(page, 'And 30 more'),
);

onPage('its links lead to the install steps and the manual', {}, async page => {
  const links = await page.locator('header a').evaluateAll(all => all.map(({href}) => href));
  assert.deepEqual(
    links.map(link => existsSync(fileURLToPath(link))),
    [true, true],
  );
});

onPage('keyboard: it passes the editors, and works the tabs and the issues', {}, async page => {
  for (let presses = 0; presses < 10; presses++) await page.keyboard.press('Tab');
  for (const words of [
    /"\$schema"/,
    /### `db\.timeout`/,
    /^port: 8080/m,
    /"prot" is not in the example/,
  ]) {
    await page.keyboard.press('ArrowRight');
    assert.match(await page.getByRole('tabpanel').innerText(), words);
  }
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.keyboard.type('x');
  assert.match(await configOf(page), /^xprot/);
});

for (const [name, config] of [
  ['names with no hint', 'zebra: 1\nprot: 1\ndb:\n  host: !secret db\n  timeout: "5"\n'],
  ['a repair that the example confirms', 'db:\n    host: a\n  timeout: 5\n'],
]) {
  const example = 'port: 80\ndb:\n  host: a\n  timeout: 1\n';
  const hash = `#${new URLSearchParams({format: 'yaml', example, config})}`;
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
    const rows = await page.locator('#list button').allTextContents();
    assert.equal(rows.join('\n'), lines.map(line => line.trim()).join('\n'));
    assert.equal(await page.locator('#status').innerText(), count);
  });
}

const MARKUP = '<img src=x onerror=alert(1)></script>';
const hostile = new URLSearchParams({
  format: '__proto__',
  example: `a: 1\n# ${MARKUP}\nb: 1`,
  config: `"${MARKUP}": 1\nB: "${MARKUP}"\nA: 1`,
});
onPage('linked text stays text', {hash: `#${hostile}`}, async page => {
  await listed(page, MARKUP);
  await page.getByRole('button', {name: 'Fix', exact: true}).click();
  for (const name of ['JSON Schema', 'Docs', 'Sample']) await page.getByRole('tab', {name}).click();
  await page.evaluate(() => (location.hash = '#format=toml&config=%'));
  await page.getByText('config.toml', {exact: true}).waitFor();
  assert.equal(await page.locator('img[src]').count(), 0);
});

onPage(
  'phone, dark: nothing runs off the side',
  {viewport: {width: 360, height: 740}, colorScheme: 'dark'},
  async page => {
    await page.getByLabel('with guesses').uncheck();
    await page.getByRole('button', {name: 'Fix', exact: true}).click();
    assert.deepEqual(
      await page.evaluate(() => [
        document.documentElement.scrollWidth,
        getComputedStyle(document.body).backgroundColor,
      ]),
      [360, 'rgb(13, 17, 23)'],
    );
  },
);
