// Drives the built page in Chromium, found on PATH or named by CHROMIUM. SCREENSHOTS=<folder> saves pictures.
/* global document */
import assert from 'node:assert/strict';
import {once} from 'node:events';
import {existsSync, readFileSync} from 'node:fs';
import {createServer} from 'node:http';
import path from 'node:path';
import test, {after} from 'node:test';
import {chromium} from 'playwright-core';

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

/** Resolves to the server and its address. */
export async function serve(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1').unref();
  await once(server, 'listening');
  return {server, url: `http://127.0.0.1:${server.address().port}/`};
}

export const DIST = new URL('../dist/', import.meta.url);
const TYPES = {'.html': 'text/html', '.svg': 'image/svg+xml'};

// Under a folder, as Pages serves it, and with nothing else of the project beside it.
const site = await serve(({url}, response) => {
  const file = new URL(url.replace('/project/', '') || 'index.html', DIST);
  if (!url.startsWith('/project/') || !existsSync(file)) return response.writeHead(404).end();
  response.setHeader('content-type', TYPES[path.extname(file.pathname)] ?? 'text/plain');
  response.end(readFileSync(file));
});
export const PAGE = `${site.url}project/`;

const SCREENS = {
  desktop: {viewport: {width: 1200, height: 800}},
  phone: {viewport: {width: 360, height: 740}, hasTouch: true},
};

/** A test on each screen. It also fails on an error, a dialog, a request elsewhere or a page too wide. */
export function onPage(name, {url = PAGE, hash = '', logsErrors = false, ...settings}, body) {
  for (const [screen, device] of Object.entries(SCREENS))
    test(`${screen}: ${name}`, async t => {
      const page = await browser.newPage({...device, ...settings});
      t.after(() => page.close());
      const surprises = [];
      page.setDefaultTimeout(20_000);
      page.on('pageerror', error => surprises.push(error.message));
      page.on('dialog', dialog => surprises.push(dialog.message()));
      if (!logsErrors) {
        page.on('console', one => one.type() === 'error' && surprises.push(one.text()));
        page.on('request', request => {
          const isOurs = [url, 'data:', 'blob:'].some(start => request.url().startsWith(start));
          if (!isOurs) surprises.push(request.url());
        });
      }
      await page.goto(url + hash);
      await body(page);
      if (process.env.SCREENSHOTS) {
        const file = `${screen}-${name.slice(0, 30).replace(/\W+/g, '-')}.png`;
        await page.screenshot({path: path.join(process.env.SCREENSHOTS, file), fullPage: true});
      }
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      assert.deepEqual([surprises, width], [[], device.viewport.width]);
    });
}

export const linkTo = state => `#${new URLSearchParams({format: 'yaml', ...state})}`;
export const editor = (page, label) => page.getByRole('textbox', {name: label, exact: true});
export const textOf = async (page, label) =>
  (await editor(page, label).locator('.cm-line').allTextContents()).join('\n');
export const press = (page, name) => page.getByRole('button', {name, exact: true}).click();
export const choose = (page, format) =>
  page.getByLabel('Format of the config').selectOption(format);
export const shows = (page, selector, hasText) => page.locator(selector, {hasText}).waitFor();
export const listed = (page, text) => shows(page, '#list', text);
export const underlined = (page, id) => page.locator(`#${id} .cm-lintRange`).allInnerTexts();

export async function tabShows(page, name, text) {
  await page.getByRole('tab', {name}).click();
  await shows(page, '#output', text);
}
