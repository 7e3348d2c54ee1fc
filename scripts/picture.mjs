// Prints the README's picture: the command's real output, as an SVG. `npm run picture` saves it.
import {spawnSync} from 'node:child_process';
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {fileURLToPath} from 'node:url';

const ARGS = ['check', 'app.yaml', '--example', 'app.example.yaml'];
const COLOURS = {31: '#ff8e87', 33: '#e3b341', 39: '#e6edf3'};
// eslint-disable-next-line no-control-regex -- it is what starts a colour
const COLOUR_CODE = /\u001b\[(\d+)m/;
const [CELL, ROW, MARGIN] = [8.45, 18, 16];

const cwd = mkdtempSync(path.join(tmpdir(), 'picture-'));
writeFileSync(path.join(cwd, 'app.example.yaml'), 'version: "1.0"\ndb:\n  host: localhost\n');
writeFileSync(path.join(cwd, 'app.yaml'), 'version: 1.10\ndb:\n  hots: db.local\n');
const command = fileURLToPath(new URL('../dist/command.js', import.meta.url));
const {stdout} = spawnSync(process.execPath, [command, ...ARGS], {
  cwd,
  env: {FORCE_COLOR: '1'},
  encoding: 'utf8',
});
rmSync(cwd, {recursive: true});

const lines = `$ config-by-example ${ARGS.join(' ')}\n${stdout}`
  .trimEnd()
  .split('\n')
  .map(line => line.split(COLOUR_CODE));
const rows = lines.map((parts, row) => {
  let [fill, weight] = [COLOURS[39], 'normal'];
  const spans = parts.map((part, index) => {
    if (index % 2 === 0)
      return (
        part &&
        `<tspan fill="${fill}" font-weight="${weight}">${part.replace(/[&<>]/g, one => `&#${one.charCodeAt(0)};`)}</tspan>`
      );
    fill = COLOURS[part] ?? fill;
    weight = {1: 'bold', 22: 'normal'}[part] ?? weight;
    return '';
  });
  return `<text x="${MARGIN}" y="${MARGIN + ROW * (row + 0.75)}" xml:space="preserve">${spans.join('')}</text>`;
});
const columns = Math.max(
  ...lines.map(parts => parts.filter((_, index) => index % 2 === 0).join('').length),
);
const [width, height] = [Math.ceil(columns * CELL), lines.length * ROW].map(
  size => size + 2 * MARGIN,
);
console.log(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14">
<rect width="100%" height="100%" rx="8" fill="#0d1117"/>
${rows.join('\n')}
</svg>`);
