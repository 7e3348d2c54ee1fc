// Writes playground/dist/index.html: one file, which works with no server.
import {createHash} from 'node:crypto';
import {mkdirSync, readFileSync, writeFileSync} from 'node:fs';
import {fileURLToPath} from 'node:url';
import {build} from 'esbuild';
import {licencesOf} from '../scripts/build/vendor.mjs';

const here = name => fileURLToPath(new URL(name, import.meta.url));

const {outputFiles, metafile} = await build({
  absWorkingDir: here('..'),
  entryPoints: [here('main.ts')],
  bundle: true,
  // jsonc-parser's `main` loads its parts in a way that no bundler can follow.
  mainFields: ['browser', 'module', 'main'],
  minify: true,
  legalComments: 'none',
  write: false,
  metafile: true,
});
// Inside a script, this would change how the browser looks for the script's end.
const script = outputFiles[0].text.replaceAll('<!--', '\\x3c!--');
const hash = createHash('sha256').update(script).digest('base64');
// The browser itself then refuses any request, and any code but this.
const policy = `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data:`;
const licences = licencesOf(
  here('..'),
  Object.keys(Object.values(metafile.outputs)[0].inputs),
).replace(/-{2,}/g, '=');

const page = readFileSync(here('index.html'), 'utf8')
  .replace(
    '<!-- head -->',
    () =>
      `<meta http-equiv="Content-Security-Policy" content="${policy}" />\n<style>${readFileSync(here('style.css'), 'utf8')}</style>`,
  )
  .replace('<!-- script -->', () => `<script>${script}</script>\n<!--\n${licences}-->`);
mkdirSync(here('dist'), {recursive: true});
writeFileSync(here('dist/index.html'), page);
