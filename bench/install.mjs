import {cpSync, mkdirSync, rmSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';

export const OURS = 'config-by-example';

const here = path.dirname(fileURLToPath(import.meta.url));
export const installed = (...names) => path.join(here, 'node_modules', ...names);

/** Ours is copied in, so that it is found the way the peers are. */
export function install() {
  rmSync(installed(OURS), {recursive: true, force: true});
  for (const file of ['dist', 'package.json'])
    cpSync(path.join(here, '..', file), installed(OURS, file), {recursive: true});
  for (const name of ['empty-package', 'first-package', 'second-package', '.scripts']) {
    mkdirSync(installed(name), {recursive: true});
    const exports = {import: './index.mjs', require: './index.js'};
    writeFileSync(installed(name, 'package.json'), JSON.stringify({name, exports}));
    writeFileSync(installed(name, 'index.js'), 'exports.nothing = true;\n');
    writeFileSync(installed(name, 'index.mjs'), 'export const nothing = true;\n');
  }
}
