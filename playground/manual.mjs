// The README and the manual as pages beside the playground, so that its links work wherever it is served.
import {cpSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {Marked} from 'marked';

const markdown = new Marked({
  walkTokens(token) {
    if (token.type === 'link' && !token.href.includes('://'))
      token.href = token.href.replace(/\.md(?=#|$)/, '.html');
  },
  renderer: {
    heading({text, tokens, depth}) {
      // The anchor that GitHub gives it.
      const id = text
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-');
      return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
  },
});

export function writeManual(root, folder, style) {
  for (const name of ['docs', 'examples', 'README.md', 'CHANGELOG.md', 'CONTRIBUTING.md'])
    cpSync(path.join(root, name), path.join(folder, name), {recursive: true});
  for (const name of readdirSync(folder, {recursive: true}).filter(one => one.endsWith('.md'))) {
    const file = path.join(folder, name);
    const body = markdown.parse(readFileSync(file, 'utf8'));
    const title = /<h1.*?>(.*)<\/h1>/.exec(body)[1].replace(/<.*?>/g, '');
    const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><meta name="color-scheme" content="light dark"><link rel="icon" href="data:,">`;
    const top = '../'.repeat(name.split(path.sep).length - 1);
    const nav = `<nav><a href="${top}index.html">Playground</a> · <a href="${top}docs/README.html">Manual</a></nav>`;
    writeFileSync(
      file.replace(/\.md$/, '.html'),
      `<!doctype html><html lang="en">${head}<title>${title}</title><style>${style}</style><article>${nav}${body}</article></html>`,
    );
    rmSync(file);
  }
}
