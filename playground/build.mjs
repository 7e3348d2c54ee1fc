// Writes playground/dist: index.html, which works alone and with no server, and the manual that it links to.
import {createHash} from 'node:crypto';
import {readFileSync, rmSync, writeFileSync} from 'node:fs';
import {fileURLToPath} from 'node:url';
import {build} from 'esbuild';
import {licencesOf} from '../scripts/build/vendor.mjs';
import {writeManual} from './manual.mjs';

const here = name => fileURLToPath(new URL(name, import.meta.url));

const inputs = new Set();

async function bundle(entry, define) {
  const {outputFiles, metafile} = await build({
    absWorkingDir: here('..'),
    entryPoints: [here(entry)],
    bundle: true,
    // jsonc-parser's `main` loads its parts in a way that no bundler can follow.
    mainFields: ['browser', 'module', 'main'],
    define,
    minify: true,
    legalComments: 'none',
    write: false,
    metafile: true,
  });
  for (const input of Object.keys(Object.values(metafile.outputs)[0].inputs)) inputs.add(input);
  return outputFiles[0].text;
}

const [frame, worker] = [await bundle('frame.ts'), await bundle('worker.ts')];
const main = await bundle('main.ts', {
  FRAME_CODE: JSON.stringify(frame),
  WORKER_CODE: JSON.stringify(worker),
});
// Inside a script, this would change how the browser looks for the script's end.
const script = main.replaceAll('<!--', '\\x3c!--');
const hashOf = code => `'sha256-${createHash('sha256').update(code).digest('base64')}'`;
// The browser itself then refuses any request. The frame inherits this, and its worker runs from blobs.
const policy = `default-src 'none'; script-src ${hashOf(script)} ${hashOf(frame)} blob:; worker-src blob:; style-src 'unsafe-inline'; img-src data:`;
const licences = licencesOf(here('..'), [...inputs]).replace(/-{2,}/g, '=');

const page = readFileSync(here('index.html'), 'utf8')
  .replace(
    '<!-- head -->',
    () =>
      `<meta http-equiv="Content-Security-Policy" content="${policy}" />\n<style>${readFileSync(here('style.css'), 'utf8')}</style>`,
  )
  .replace('<!-- script -->', () => `<script>${script}</script>\n<!--\n${licences}-->`);
rmSync(here('dist'), {recursive: true, force: true});
writeManual(here('..'), here('dist'), readFileSync(here('style.css'), 'utf8'));
writeFileSync(here('dist/index.html'), page);
