// Builds dist/: CommonJS bundles, a small ES module beside each public one, and the types of both.
import {execFileSync} from 'node:child_process';
import {chmodSync, rmSync, writeFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {build} from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));
const inSource = file => path.join(root, 'src', file);
const inDist = file => path.join(root, 'dist', file);

/** Each file costs start-up time, so a bundle holds all that is needed at one moment. */
const PUBLIC_BUNDLES = {index: 'index', files: 'files/index', schema: 'schema/index'};
const PRIVATE_BUNDLES = {
  engine: 'engine',
  late: 'late',
  reader: 'files/reader',
  command: 'command/index',
};

/** These stay in their own bundle: to load late, or so that there is one ValidationError. */
const HOMES = new Map([
  [inSource('engine'), './engine.js'],
  [inSource('late'), './late.js'],
  [inSource('files/reader'), './reader.js'],
  [inSource('schema'), './schema.js'],
  [inSource('../package.json'), '../package.json'],
  ...['flags', 'messages', 'validate', 'validation-error'].map(file => [
    inSource(file),
    './index.js',
  ]),
]);

function bundle(name, options) {
  const keepApart = plugin =>
    plugin.onResolve({filter: /^\./}, ({path: specifier, resolveDir}) => {
      const home = HOMES.get(path.resolve(resolveDir, specifier));
      // Even the late bundle asks for itself by name, or esbuild would wrap each of its modules.
      const isApart = home && (home !== `./${name}.js` || name === 'late');
      return isApart ? {path: home, external: true} : undefined;
    });
  return build({
    absWorkingDir: root,
    outfile: inDist(`${name}.js`),
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'cjs',
    target: 'node18',
    plugins: [{name: 'keep-apart', setup: keepApart}],
    // Less text is less to parse at start-up. Short lines keep Node's excerpt above an error short.
    minify: true,
    lineLimit: 100,
    logLevel: 'warning',
    ...options,
  });
}

async function exportsOf(name, entry) {
  const {metafile} = await bundle(name, {
    entryPoints: [inSource(entry)],
    format: 'esm',
    write: false,
    metafile: true,
  });
  return Object.values(metafile.outputs)[0].exports.join(', ');
}

rmSync(inDist('.'), {recursive: true, force: true});

for (const [name, entry] of Object.entries(PUBLIC_BUNDLES)) {
  const names = await exportsOf(name, `${entry}.ts`);
  // A plain object with no __esModule mark, so that a default import works under every transpiler.
  const contents = `import {${names}} from './${entry}.ts';
    module.exports = {${names}};
    Object.defineProperty(module.exports, 'default', {value: module.exports});`;
  await bundle(name, {stdin: {contents, resolveDir: inSource('.')}, banner: {js: '"use strict";'}});
  // Node scans an imported CommonJS file for its exports. This one-line file spares it the bundle.
  writeFileSync(
    inDist(`${name}.bridge.js`),
    `const api = require('./${name}.js');\nmodule.exports = api;\n`,
  );
  writeFileSync(
    inDist(`${name}.mjs`),
    `import api from './${name}.bridge.js';\nexport const {${names}} = api;\nexport default api;\n`,
  );
  writeFileSync(inDist(`${name}.d.ts`), `export * from './types/${entry}';\n`);
  writeFileSync(
    inDist(`${name}.d.mts`),
    `import * as api from './${name}.js';\nexport * from './${name}.js';\nexport default api;\n`,
  );
}

for (const [name, entry] of Object.entries(PRIVATE_BUNDLES)) {
  await bundle(name, {entryPoints: [inSource(`${entry}.ts`)]});
}
chmodSync(inDist('command.js'), 0o755);

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const typesOnly = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly'];
execFileSync(process.execPath, [tsc, ...typesOnly, '--outDir', inDist('types')], {
  cwd: root,
  stdio: 'inherit',
});
