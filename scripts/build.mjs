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
import {parse, tokTypes} from 'acorn';
import {build} from 'esbuild';
import {BUILTIN_FILES} from './builtins.mjs';
import {BUNDLES} from './bundles.mjs';
import {Linker} from './linker.mjs';
import {buildModules} from './modules.mjs';
import {licencesOf, VENDORED, vendorEntry, vendorFile} from './vendor.mjs';

const require = createRequire(import.meta.url);
const root = fileURLToPath(new URL('..', import.meta.url));
const inSource = file => path.join(root, 'src', file);
const inDist = file => path.join(root, 'dist', file);
const moduleAt = file => /^src\/(.*)\.ts$/.exec(file)?.[1];
const {dependencies} = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));

async function exportsOfModules() {
  const {metafile} = await build({
    absWorkingDir: root,
    entryPoints: ['src/**/*.ts'],
    format: 'esm',
    outdir: 'dist',
    logLevel: 'error',
    write: false,
    metafile: true,
  });
  return new Map(
    Object.values(metafile.outputs).map(one => [moduleAt(one.entryPoint), one.exports]),
  );
}

const linker = new Linker(inSource('.'), await exportsOfModules());
const inputs = [];

const OPTIONS = {
  absWorkingDir: root,
  bundle: true,
  external: Object.keys(dependencies),
  // Neutral, so that a library gives its portable ES module, from which unused code can be dropped.
  platform: 'neutral',
  mainFields: ['module', 'main'],
  target: 'node18',
  minify: true,
  // Short lines keep Node's excerpt above an uncaught error short.
  lineLimit: 200,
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
};

function finish(code) {
  // Some bundlers indent our lines, so no string may run over two of them.
  let [made, offset] = ['', 0];
  const onToken = ({type, start, end}) => {
    if (type !== tokTypes.string && type !== tokTypes.template) return;
    const text = code
      .slice(start, end)
      .replace(/\\[^]|\n/g, one => ({'\\\n': '', '\n': '\\n'})[one] ?? one);
    made += code.slice(offset, start) + text;
    offset = end;
  };
  parse(code, {ecmaVersion: 'latest', sourceType: 'module', allowHashBang: true, onToken});
  // A config is found at run time. Minifying drops the comments that tell bundlers so.
  return (made + code.slice(offset)).replace(
    /(?<=await\s+)import\(/g,
    'import(/* webpackIgnore: true */ /* @vite-ignore */ ',
  );
}

async function compile(name, contents, banner = '') {
  const {outputFiles, metafile} = await build({
    ...OPTIONS,
    stdin: {contents, resolveDir: inSource('.')},
    banner: {js: banner},
    outfile: inDist(`${name}.js`),
    format: 'cjs',
    plugins: [linker.plugin(name)],
  });
  const parts = Object.entries(Object.values(metafile.outputs)[0].inputs);
  inputs.push(...parts.map(([file]) => file));
  const modules = parts
    .filter(([, part]) => part.bytesInOutput > 0)
    .map(([file]) => moduleAt(file));
  return {code: finish(outputFiles[0].text), modules: new Set(modules)};
}

function compileBundle(name) {
  const {entry, script} = BUNDLES[name];
  const names = linker.exportsOf.get(entry);
  const own = [
    script && `import './${script}.ts';`,
    // A plain object with no __esModule mark, so that a default import works under every transpiler.
    entry &&
      `import {${names}} from './${entry}.ts';
      module.exports = {${names}};
      Object.defineProperty(module.exports, 'default', {value: module.exports});`,
    linker.handOut(name),
  ];
  const banner = `${script ? '#!/usr/bin/env node\n' : ''}"use strict";`;
  return compile(name, own.filter(Boolean).join('\n'), banner);
}

rmSync(inDist('.'), {recursive: true, force: true});
mkdirSync(inDist('vendor'), {recursive: true});
await buildModules(root, OPTIONS, finish);
for (const [name, text] of Object.entries(BUILTIN_FILES)) writeFileSync(inDist(name), text);

// One pass finds what each bundle has. The next goes backwards, since the later ones ask the earlier for it.
for (const [name, {late = []}] of Object.entries(BUNDLES)) {
  for (const module of late) linker.positionOf(name, `${module}:*`);
  linker.modules.set(name, (await compileBundle(name)).modules);
}
for (const name of Object.keys(BUNDLES).reverse())
  writeFileSync(inDist(`${name}.js`), linker.withLinks((await compileBundle(name)).code));
chmodSync(inDist('command.js'), 0o755);

const PUBLIC = Object.entries(BUNDLES).filter(([, {entry}]) => entry);
for (const [name, {entry, needsNode}] of PUBLIC) {
  const names = linker.exportsOf.get(entry).join(', ');
  // Node scans an imported CommonJS file for its exports. This one-line file spares it the bundle.
  writeFileSync(
    inDist(`${name}.bridge.js`),
    `const api = require('./${name}.js');\nmodule.exports = api;\n`,
  );
  const handsOver = needsNode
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

for (const name of Object.keys(VENDORED)) {
  const {code} = await compile(vendorFile(name), vendorEntry(name));
  writeFileSync(inDist(`${vendorFile(name)}.js`), code);
}
writeFileSync(inDist('vendor/LICENSES.txt'), licencesOf(root, inputs));

const tsc = require.resolve('typescript/bin/tsc');
const typesOnly = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly'];
execFileSync(process.execPath, [tsc, ...typesOnly, '--outDir', inDist('types')], {
  cwd: root,
  stdio: 'inherit',
});

// Only the declarations that the public ones lead to are shipped.
const reached = new Set(PUBLIC.map(([, {entry}]) => inDist(`types/${entry}.d.ts`)));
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
