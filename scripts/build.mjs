// Builds dist/: CommonJS bundles, a small ES module beside each public one, and the types of both.
import {execFileSync} from 'node:child_process';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {build} from 'esbuild';
import {licencesOf, VENDORED, vendorEntry, vendorFile} from './vendor.mjs';

const require = createRequire(import.meta.url);
const root = fileURLToPath(new URL('..', import.meta.url));
const inSource = file => path.join(root, 'src', file);
const inDist = file => path.join(root, 'dist', file);
const {dependencies} = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));

/** Each file costs start-up time, so a bundle holds all that is needed at one moment. */
const PUBLIC_BUNDLES = {
  index: 'index',
  files: 'files/index',
  fix: 'fix/index',
  layers: 'layers/index',
  schema: 'schema/index',
};
const PRIVATE_BUNDLES = {
  detours: 'calls/detours-bundle',
  flags: 'calls/flags-bundle',
  messages: 'calls/messages-bundle',
  reader: 'files/reader',
  explain: 'files/explain-bundle',
  code: 'files/code-bundle',
  example: 'files/example-bundle',
  fixer: 'fix/file',
  'print-config': 'layers/explain',
  command: 'command/index',
};
const NEEDS_NODE = ['files', 'fix', 'layers'];

/** These stay in their own bundle: to load late, or so that there is one ValidationError. */
const HOMES = new Map([
  ...Object.entries(PRIVATE_BUNDLES).map(([name, entry]) => [inSource(entry), name]),
  [inSource('schema'), 'schema'],
  ...['config', 'flags', 'messages', 'validation-error'].map(file => [
    inSource(`calls/${file}`),
    'index',
  ]),
]);

// A host's ESM bundle has no `require` for Node's built-ins. From Node 20.16 on, `process` gives
// them. Before that, our ES modules leave `node:module` here.
const BUILTINS = `exports.load = name =>
  process.getBuiltinModule?.(name) ??
  (exports.Module ?? require('node:module')).createRequire(process.execPath)(name);
`;

/** As an ES module, of which only the names in use are kept. Wrapping all of `fs` takes a millisecond. */
function builtinModule(specifier) {
  const names = Object.getOwnPropertyNames(require(specifier)).filter(
    name => /^[a-z]\w+$/.test(name) && name !== 'prototype',
  );
  return `const builtin = require('builtins').load('${specifier}');
const get = name => builtin[name];
export default builtin;
${names.map(name => `export const ${name} = /* @__PURE__ */ get('${name}');`).join('\n')}`;
}

function linker(name) {
  const beside = home => ({path: `${name.includes('/') ? '..' : '.'}/${home}.js`, external: true});
  const homeOf = ({path: specifier, resolveDir}) => {
    if (specifier in VENDORED) return vendorFile(specifier);
    return HOMES.get(path.resolve(resolveDir, specifier));
  };
  return {
    name: 'linker',
    setup(plugin) {
      plugin.onResolve({filter: /^(?:node:|(?:fs|module|path|url)$)/}, ({path: specifier}) => ({
        path: specifier,
        namespace: 'builtin',
      }));
      plugin.onLoad({filter: /./, namespace: 'builtin'}, ({path: specifier}) => ({
        contents: builtinModule(specifier),
      }));
      plugin.onResolve({filter: /./}, request => {
        if (request.namespace === 'builtin') return beside('builtins');
        if (request.path.endsWith('package.json') && name === 'command')
          return {path: '../package.json', external: true};
        const home = homeOf(request);
        return home && home !== name ? beside(home) : undefined;
      });
    },
  };
}

const inputs = [];

async function compile(name, options) {
  const {outputFiles, metafile} = await build({
    absWorkingDir: root,
    outfile: inDist(`${name}.js`),
    bundle: true,
    external: Object.keys(dependencies),
    // Neutral, so that a library gives its portable ES module, from which unused code can be dropped.
    platform: 'neutral',
    mainFields: ['module', 'main'],
    format: 'cjs',
    target: 'node18',
    plugins: [linker(name)],
    minify: true,
    // Short lines keep Node's excerpt above an uncaught error short.
    lineLimit: 100,
    // Some bundlers indent our lines, so no string may run over two of them.
    supported: {'template-literal': false},
    legalComments: 'none',
    logLevel: 'warning',
    define: {
      // A library that makes a `require` of this only probes for optional packages with it.
      'import.meta.url': 'process.execPath',
      // A browser has no `process`.
      'process.env.NODE_ENV': '"production"',
    },
    write: false,
    metafile: true,
    ...options,
  });
  inputs.push(...Object.keys(Object.values(metafile.outputs)[0].inputs));
  return {code: outputFiles[0].text, names: Object.values(metafile.outputs)[0].exports.join(', ')};
}

async function bundle(name, options) {
  const {code} = await compile(name, options);
  const ready = code
    .replaceAll('\\\n', '')
    // A config is found at run time. Minifying drops the comments that tell bundlers so.
    .replace(/(?<=await\s+)import\(/g, 'import(/* webpackIgnore: true */ /* @vite-ignore */ ');
  writeFileSync(inDist(`${name}.js`), ready);
}

const from = contents => ({stdin: {contents, resolveDir: inSource('.')}});

rmSync(inDist('.'), {recursive: true, force: true});
mkdirSync(inDist('vendor'), {recursive: true});
writeFileSync(inDist('builtins.js'), BUILTINS);

for (const [name, entry] of Object.entries(PUBLIC_BUNDLES)) {
  const {names} = await compile(name, {entryPoints: [inSource(`${entry}.ts`)], format: 'esm'});
  // A plain object with no __esModule mark, so that a default import works under every transpiler.
  const contents = `import {${names}} from './${entry}.ts';
    module.exports = {${names}};
    Object.defineProperty(module.exports, 'default', {value: module.exports});`;
  await bundle(name, {...from(contents), banner: {js: '"use strict";'}});
  // Node scans an imported CommonJS file for its exports. This one-line file spares it the bundle.
  writeFileSync(
    inDist(`${name}.bridge.js`),
    `const api = require('./${name}.js');\nmodule.exports = api;\n`,
  );
  const handsOver = NEEDS_NODE.includes(name)
    ? `import Module from 'node:module';\nimport builtins from './builtins.js';\nbuiltins.Module = Module;\n`
    : '';
  writeFileSync(
    inDist(`${name}.mjs`),
    `${handsOver}import api from './${name}.bridge.js';\nexport const {${names}} = api;\nexport default api;\n`,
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

for (const name of Object.keys(VENDORED)) await bundle(vendorFile(name), from(vendorEntry(name)));
writeFileSync(inDist('vendor/LICENSES.txt'), licencesOf(root, inputs));

const tsc = require.resolve('typescript/bin/tsc');
const typesOnly = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly'];
execFileSync(process.execPath, [tsc, ...typesOnly, '--outDir', inDist('types')], {
  cwd: root,
  stdio: 'inherit',
});

// Only the declarations that the public ones lead to are shipped.
const reached = new Set(Object.values(PUBLIC_BUNDLES).map(entry => inDist(`types/${entry}.d.ts`)));
for (const file of reached) {
  for (const [, name] of readFileSync(file, 'utf8').matchAll(/(?:from |import\()["'](\.[^"']*)/g)) {
    const stem = path.resolve(path.dirname(file), name);
    reached.add([`${stem}.d.ts`, path.join(stem, 'index.d.ts')].find(existsSync));
  }
}
for (const name of readdirSync(inDist('types'), {recursive: true})) {
  const file = inDist(`types/${name}`);
  if (file.endsWith('.d.ts') && !reached.has(file)) rmSync(file);
}
