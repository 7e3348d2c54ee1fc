// What a visitor does around the check: reloads, goes back, undoes, shares a link and reads the manual.
/* global document, getComputedStyle */
import assert from 'node:assert/strict';
import {
  choose,
  DIST,
  editor,
  linkTo,
  listed,
  onPage,
  PAGE,
  press,
  shows,
  tabShows,
  textOf,
} from './browser.mjs';

const pickerOf = page => page.getByLabel('Format of the config').inputValue();

onPage('a reload and Back keep what was pasted, and the picker agrees', {}, async page => {
  await choose(page, 'toml');
  await editor(page, 'Config').fill('nmae = "mine"');
  await page.reload();
  await listed(page, 'Did you mean "name"?');
  await page.getByRole('link', {name: 'the manual'}).click();
  await page.locator('article').waitFor();
  await page.goBack();
  await listed(page, 'config.toml:1:1');
  assert.deepEqual([await textOf(page, 'Config'), await pickerOf(page)], ['nmae = "mine"', 'toml']);

  await page.goto(PAGE + linkTo({example: 'port: 1', config: 'prot: 1'}));
  await listed(page, 'config.yaml:1:1');
  assert.equal(await pickerOf(page), 'yaml');
  await page.goBack();
  await listed(page, 'config.toml:1:1');
  assert.deepEqual([await textOf(page, 'Config'), await pickerOf(page)], ['nmae = "mine"', 'toml']);
});

onPage(
  'Undo goes back through each fix, and the typing between them',
  {hash: linkTo({example: 'port: 1\nhost: a', config: 'prot: 1'})},
  async page => {
    await press(page, 'Fix');
    await shows(page, '#status', 'Made 1 edit.');
    await editor(page, 'Config').fill('port: 1\nhots: b');
    await press(page, 'Fix');
    await shows(page, '#config', 'host: b');
    for (const text of ['port: 1\nhots: b', 'port: 1', 'prot: 1']) {
      await press(page, 'Undo');
      assert.equal(await textOf(page, 'Config'), text);
    }
    assert.equal(await page.locator('#undo').isVisible(), false);
  },
);

onPage('Undo brings back what a sample replaced, also after a reload', {}, async page => {
  await editor(page, 'Config').fill('export default {mine: 1};');
  await press(page, 'Load a sample');
  await shows(page, '#config', 'minfy');
  await page.reload();
  await press(page, 'Undo');
  assert.equal(await textOf(page, 'Config'), 'export default {mine: 1};');
});

onPage('after Fix and Ctrl+Z, there is nothing to undo', {}, async page => {
  await press(page, 'Fix');
  await shows(page, '#status', 'Made');
  await editor(page, 'Config').press('Control+z');
  await page.locator('#undo').waitFor({state: 'hidden'});
  assert.match(await textOf(page, 'Config'), /minfy/);
});

onPage('Ctrl+Z takes back typing, and never the text that was loaded', {}, async page => {
  const loaded = await textOf(page, 'Config');
  assert.match(loaded, /minfy/);
  await editor(page, 'Config').press('Control+z');
  assert.equal(await textOf(page, 'Config'), loaded);
  await editor(page, 'Config').fill('x');
  for (let times = 0; times < 2; times++) await editor(page, 'Config').press('Control+z');
  assert.equal(await textOf(page, 'Config'), loaded);
});

onPage('a link brings back the texts and the view, or says that it was cut', {}, async page => {
  await choose(page, 'yaml');
  await page.getByLabel('Format of the example').selectOption('file');
  await editor(page, 'Config').fill('port:80\ndebug: true');
  await listed(page, 'a space is missing after the colon');
  await page.getByLabel('with guesses').uncheck();
  await page.getByRole('tab', {name: 'Markdown'}).click();
  assert.equal(page.url(), PAGE);
  await press(page, 'Copy link');
  await shows(page, '#copied', 'secrets too');
  const link = page.url();

  const follow = async url => {
    await page.goto('about:blank');
    await page.goto(url);
    await page.locator('#list li').first().waitFor();
    return page.getByText('This link was cut short').isVisible();
  };
  assert.equal(await follow(link), false);
  await shows(page, '#output', /^# Configuration/);
  assert.equal(await textOf(page, 'Config'), 'port:80\ndebug: true');
  assert.equal(await page.getByLabel('with guesses').isChecked(), false);
  for (const end of [-1, link.indexOf('&config'), link.indexOf('&example') + 20])
    assert.equal(await follow(link.slice(0, end)), true);
  await editor(page, 'Config').fill('port: 80');
  await page.locator('#cut').waitFor({state: 'hidden'});
  assert.equal(page.url(), PAGE);
});

onPage('the links of the header, and of each page that they lead to, work', {}, async page => {
  const links = new Set([PAGE]);
  const pages = new Map();
  for (const link of links) {
    const [address, anchor] = link.split('#');
    if (!pages.has(address)) {
      assert.equal((await page.request.get(address)).status(), 200, link);
      if (address !== PAGE && !address.endsWith('.html')) continue;
      await page.goto(address);
      const found = await page.evaluate(() => ({
        ids: [...document.querySelectorAll('[id]')].map(({id}) => id),
        links: [...document.querySelectorAll('a[href], img[src]')].map(one => one.href ?? one.src),
        width: document.documentElement.scrollWidth,
      }));
      assert.equal(found.width, page.viewportSize().width, link);
      const ways = [`${PAGE}index.html`, `${PAGE}docs/README.html`];
      if (!found.ids.includes('fix')) assert.deepEqual(found.links.slice(0, 2), ways);
      pages.set(address, found.ids);
      for (const next of found.links) if (!next.startsWith('https:')) links.add(next);
    }
    if (anchor) assert.ok(pages.get(address).includes(anchor), link);
  }
  assert.ok(links.has(`${PAGE}README.html#install`) && links.has(`${PAGE}docs/validate.html`));
});

onPage(
  'it works from a file, and in the dark',
  {url: new URL('index.html', DIST).href, colorScheme: 'dark'},
  async page => {
    await listed(page, 'Did you mean "minify"?');
    const colour = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    assert.equal(colour, 'rgb(13, 17, 23)');
  },
);

onPage('the keyboard passes the editors, and works the messages and the tabs', {}, async page => {
  await listed(page, 'Did you mean');
  await editor(page, 'Config').focus();
  for (const key of ['Tab', 'Enter', 'x']) await page.keyboard.press(key);
  assert.match(await textOf(page, 'Config'), /xminfy/);
  await tabShows(page, 'Parsed', '"jobs": 4');
  for (const words of ['Usage:', '"$schema"', '# Configuration', '"minify": false', 'xminfy']) {
    await page.keyboard.press('ArrowRight');
    await shows(page, '#output', words);
  }
});
