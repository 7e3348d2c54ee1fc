// Examples and configs in JavaScript, and what that code can't do.
/* global document, location */
import assert from 'node:assert/strict';
import {readFileSync} from 'node:fs';
import {
  editor,
  linkTo,
  listed,
  onPage,
  press,
  serve,
  shows,
  tabShows,
  textOf,
  underlined,
} from './browser.mjs';

onPage('it opens on the options of a small tool, and on two mistakes', {}, async page => {
  await listed(page, 'Did you mean "minify"?');
  await listed(page, '"timeoutMs"');
  assert.deepEqual(await underlined(page, 'config'), ['minfy', 'timeout']);
  assert.match(await textOf(page, 'Example'), /defaults\([^]*oneOf\([^]*renamedTo\(/);
  await tabShows(page, 'Parsed', 'parse() throws');
  await editor(page, 'Config').fill('export default {timeout: 5};');
  await tabShows(page, 'Parsed', /"timeoutMs": 5000[^]*"format": "esm"/);
  await tabShows(page, 'Help', /-j, --jobs/);
  await tabShows(page, 'JSON Schema', /"minimum": 1/);
  await tabShows(page, 'Markdown', /`minify`[^]*Make it small\./);
  await tabShows(page, 'Sample', /"jobs": 4/);
});

onPage('both sides are run, however they export', {}, async page => {
  for (const [example, config, size] of [
    ['const exampleConfig = {size: option(1, {max: 5})};', 'export default {size: 3 + 3};', 6],
    ['export default {size: option(1, {max: 5})};', 'module.exports = {size: 3 + 4};', 7],
    ['{size: option(1, {max: 5})}', '{size: 4 + 4}', 8],
    [
      "import {option} from 'config-by-example';\nexport const exampleConfig = {size: option(1, {max: 5})};",
      'const size = 4 + 5;\nexport default {size};',
      9,
    ],
  ]) {
    await editor(page, 'Example').fill(example);
    await editor(page, 'Config').fill(config);
    await listed(page, new RegExp(`"size" must be .*5.*${size}`));
  }
  await shows(page, '#output', 'parse() throws');
});

onPage('a syntax error and a misused marker are on the side of the example', {}, async page => {
  await editor(page, 'Example').fill('const exampleConfig = {\n  a: 1\n  b: 2,\n};');
  await listed(page, /^config\.example\.js:[23]:\d+ error/);
  await editor(page, 'Example').fill('const exampleConfig = {\n\n\n  mode: oneOf(),\n};');
  await listed(page, /^config\.example\.js:4:9 error: TypeError: .*oneOf/);
  assert.deepEqual(await underlined(page, 'example'), ['oneOf()']);
  assert.deepEqual(await underlined(page, 'config'), []);
});

onPage('an error at run time is told at its own line', {}, async page => {
  const opening = await textOf(page, 'Config');
  await editor(page, 'Config').fill(opening.replace('  minfy', '  format: esm,\n  minfy'));
  await listed(page, /^config\.js:4:11 error: .*esm is not defined/);
  await editor(page, 'Example').fill("export default {\n  mode: oneof('a'),\n};");
  await listed(page, /^config\.example\.js:2:9 error: .*oneof is not defined/);
});

onPage('each way to import works, and so does a program of the README', {}, async page => {
  const readme = readFileSync(new URL('../../README.md', import.meta.url), 'utf8');
  await editor(page, 'Config').fill("export default {format: 'ems'};");
  for (const [example, choice] of [
    ["import * as c from 'config-by-example';\nexport default {format: c.oneOf('esm', 'a')};", 'a'],
    [
      "import {oneOf as o} from 'config-by-example';\nconst all = {format: o('esm', 'b')};\nexport {all as default};",
      'b',
    ],
    [/```js\n([^]*?)```/.exec(readme)[1], 'cjs'],
  ]) {
    await editor(page, 'Example').fill(example);
    await listed(page, new RegExp(`^config\\.js:1:25 .*"${choice}"[^]*Did you mean "esm"`));
  }
});

onPage('JSON that is pasted as the config gets its lines and its fix', {}, async page => {
  await editor(page, 'Config').fill('{\n  "minfy": true,\n  "jobs": "2"\n}');
  await listed(page, /config\.js:2:3[^]*config\.js:3:11/);
  assert.deepEqual(await underlined(page, 'config'), ['"minfy"', '"2"']);
  await press(page, 'Fix');
  await shows(page, '#status', /^Made 2 edits\.$/);
  assert.equal(await textOf(page, 'Config'), '{\n  "minify": true,\n  "jobs": 2\n}');
});

onPage(
  "the visitor's own code needs no consent, and a link's still does after Ctrl+Z",
  {hash: linkTo({format: 'js', config: 'export default {linked: 1};'})},
  async page => {
    await listed(page, 'Nothing is checked until you run the code.');
    await editor(page, 'Config').fill('({}, 0); module.exports = {jobs: 2}');
    await listed(page, 'No issues.');
    await editor(page, 'Config').press('Control+z');
    await listed(page, 'Nothing is checked until you run the code.');
  },
);

onPage('an endless loop is stopped, and the page goes on', {}, async page => {
  await editor(page, 'Config').fill('while (true);');
  await page.locator('#list[aria-busy=true]').waitFor({state: 'attached'});
  await listed(page, 'config.js was stopped after 4 seconds');
  await editor(page, 'Config').fill('export default {jobs: 2};');
  await listed(page, 'No issues.');
});

const example = 'export default {port: 1};';
onPage(
  'code in a link runs only after the visitor agrees',
  {hash: linkTo({format: 'js', example, config: 'console.log("ran"); export default {prot: 1};'})},
  async page => {
    const logs = [];
    page.on('console', message => logs.push(message.text()));
    // None of these is an agreement.
    await page.reload();
    await press(page, 'Fix');
    await page.getByRole('tab', {name: 'Help'}).click();
    await editor(page, 'Example').fill(`${example}\n`);
    await page.waitForTimeout(1000);
    await listed(page, 'Nothing is checked until you run the code.');
    assert.deepEqual(logs, []);

    await press(page, 'Run the code');
    await listed(page, 'Did you mean "port"?');
    assert.deepEqual(logs, ['ran']);
    // The next link is asked about again.
    const next = linkTo({format: 'js', example, config: 'export default {}'});
    await page.evaluate(hash => (location.hash = hash), next);
    await listed(page, 'Nothing is checked until you run the code.');
  },
);

const requestsTo = url => `
  const url = '${url}';
  for (const request of [
    () => { const one = new XMLHttpRequest(); one.open('GET', url, false); one.send(); },
    () => importScripts(url),
    () => fetch(url, {mode: 'no-cors'}).catch(() => {}),
    () => import(url).catch(() => {}),
    () => new WebSocket(url.replace('http', 'ws')),
    () => new EventSource(url),
    () => new FontFace('a', 'url(' + url + ')').load().catch(() => {}),
    () => new Worker(url),
  ]) try { request(); } catch {}
  // The worker ends with its job, so this gives the requests time to leave.
  for (const start = Date.now(); Date.now() - start < 500; );`;

// The browser logs each request that it refuses.
onPage('the code reaches no server', {logsErrors: true}, async page => {
  const {server, url} = await serve((_, response) => response.end());
  let connections = 0;
  server.on('connection', () => connections++);
  await editor(page, 'Example').fill(`${requestsTo(url)}\nexport default {reached: true};`);
  await tabShows(page, 'Help', '--reached');
  assert.equal(connections, 0);

  // The same code does reach it from a page with no such policy.
  await page.goto('about:blank');
  await page.goto((await serve((_, response) => response.end('A page.'))).url);
  await page.evaluate(`{${requestsTo(url)}}`);
  assert.notEqual(connections, 0);
  server.close().closeAllConnections();
});

onPage('the code reaches neither the page nor its storage', {}, async page => {
  await page.evaluate(() => localStorage.setItem('kept', 'secret'));
  await editor(page, 'Example').fill(`
    const found = Object.entries({
      itself: () => self,
      document: () => document.title,
      parent: () => parent.document.title,
      localStorage: () => localStorage.getItem('kept'),
      indexedDB: () => indexedDB.open('kept'),
      caches: () => caches,
      origin: () => origin !== 'null',
    }).filter(([, reach]) => { try { return reach(); } catch {} });
    export default defaults({found: found.map(([name]) => name).join()});`);
  await editor(page, 'Config').fill('export default {};');
  await shows(page, '#output', '"found": "itself",');
});

onPage('what the code sends in the name of the check stays text', {}, async page => {
  await editor(page, 'Config').fill('postMessage({analysis: {issues: 1}}); while (true);');
  await listed(page, 'The code has interfered with the check.');
  await editor(page, 'Config').fill('throw new Error("<img src=x onerror=alert(1)>");');
  await listed(page, '<img src=x');
  assert.equal(await page.evaluate(() => document.querySelector('img[src]')), null);
});
