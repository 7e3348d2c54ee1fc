// Builds dist/module/: real ES modules for bundlers, which then keep only the calls that a host makes.
import {mkdirSync, readFileSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {build} from 'esbuild';
import {builtinModule} from './builtins.mjs';
import {BUNDLES} from './bundles.mjs';
import {VENDORED, vendorFile} from './vendor.mjs';

const REQUIRE = /require\('([^']+)'\)/g;
/** esbuild keeps the order of chunks with these, and none of ours does anything when it loads. */
const BARE_IMPORT = /import\s*"\.\/[\w-]+\.mjs";/g;

const loaderOf = library => `load-${library.split('/').at(-1)}.cjs`;

/** Our own modules are imported. A library is still required late, so that a valid config runs none of it. */
function withImports(source) {
  const imports = [];
  const code = source.replace(REQUIRE, (_, name) => {
    const local = `required${imports.length}`;
    const isOwn = name.startsWith('.');
    imports.push(
      isOwn ? `import * as ${local} from '${name}';` : `import ${local} from 'loader:${name}';`,
    );
    return isOwn ? local : `${local}()`;
  });
  return imports.join('') + code;
}

const PLUGIN = {
  name: 'modules',
  setup(plugin) {
    plugin.onLoad({filter: /\.ts$/}, ({path: file}) => ({
      contents: withImports(readFileSync(file, 'utf8')),
      loader: 'ts',
    }));
    plugin.onResolve({filter: /^loader:/}, ({path: name}) => ({
      path: `./${loaderOf(name.slice('loader:'.length))}`,
      external: true,
      sideEffects: false,
    }));
    plugin.onResolve({filter: /^node:/}, ({path: name}) => ({
      path: name,
      namespace: 'builtin',
      sideEffects: false,
    }));
    plugin.onLoad({filter: /./, namespace: 'builtin'}, ({path: name}) => ({
      contents: builtinModule(name, `import {load} from '#builtins';`),
    }));
  },
};

/** @param finish Makes a file of esbuild's fit to ship. */
export async function buildModules(root, options, finish) {
  const folder = path.join(root, 'dist/module');
  // Each module that loads late starts a chunk, so that a bundler can drop it whole.
  const late = Object.values(BUNDLES).flatMap(bundle => bundle.late ?? []);
  const entries = Object.entries(BUNDLES).flatMap(([name, {entry}]) =>
    entry ? [[name, entry]] : [],
  );
  const modules = new Set([
    ...entries.map(([, entry]) => entry),
    ...late.filter(one => !one.startsWith('command/')),
  ]);
  const fileOf = module => module.replaceAll('/', '-');
  const {outputFiles} = await build({
    ...options,
    entryPoints: Object.fromEntries(
      [...modules].map(module => [`of-${fileOf(module)}`, `src/${module}.ts`]),
    ),
    outdir: folder,
    outExtension: {'.js': '.mjs'},
    format: 'esm',
    splitting: true,
    external: [...options.external, '#builtins'],
    define: {...options.define, module: 'undefined', 'require.cache': 'undefined'},
    plugins: [PLUGIN],
  });

  mkdirSync(folder, {recursive: true});
  const write = (name, text) => writeFileSync(path.resolve(folder, name), text);
  const isNeeded = file =>
    outputFiles.some(({text}) => text.includes(path.basename(file))) ||
    entries.some(([, entry]) => file.endsWith(`of-${fileOf(entry)}.mjs`));
  for (const {path: file, text} of outputFiles)
    if (isNeeded(file)) write(file, finish(text).replace(BARE_IMPORT, ''));
  for (const [name, entry] of entries) {
    const from = `from './of-${fileOf(entry)}.mjs';\n`;
    write(`${name}.mjs`, `import * as api ${from}export * ${from}export default api;\n`);
  }
  for (const name of [...Object.keys(VENDORED), 'chalk'])
    write(
      loaderOf(name),
      `module.exports = () => require('${name in VENDORED ? `../${vendorFile(name)}.js` : name}');\n`,
    );
}
