// Builds dist/module: an ES module for each source file, from which a host's bundler keeps only the
// calls that the host makes. It has no `require`, so what loads late in Node is imported here.
import {writeFileSync} from 'node:fs';
import path from 'node:path';
import {bundle, reExports, withDefault} from './bundle.mjs';
import {ENTRIES, inDist, inSource, moduleOf} from './layout.mjs';
import {VENDORED, vendorFile} from './vendor.mjs';

/** A line of CommonJS for each library, so that a valid config still runs none. */
const loaderOf = library =>
  inDist(`module/load-${path.basename(library, '.js').replace('#', '')}.cjs`);

/** The walk's modules import each other, of which Rollup would warn every host. So they are one file. */
function fileOf(id) {
  if (id.startsWith('\0node-')) return id.slice(1);
  return id.endsWith('.ts') ? moduleOf(id).replace(/^core\/walk\/.*/, 'core/walk/all') : null;
}

export async function buildModules() {
  const entries = Object.entries(ENTRIES).map(([name, one]) => [
    `${name}.entry`,
    withDefault(inSource(one)),
  ]);
  await bundle({
    entries: {...Object.fromEntries(entries), 'file-system': reExports(['layers/file-system'])},
    rewrite: ({name, module, imported}) =>
      module || name === '#files' ? imported(name) : `${imported(loaderOf(name), '')}()`,
    isCompact: true,
    external: id => id === '#files' || id.endsWith('.cjs'),
    makeAbsoluteExternalsRelative: false,
    transform: {target: 'node20', define: {module: 'undefined', 'require.cache': 'undefined'}},
    output: {
      dir: inDist('module'),
      codeSplitting: {
        includeDependenciesRecursively: false,
        groups: [{name: fileOf, debugName: 'modules'}],
      },
      entryFileNames: '[name].mjs',
      chunkFileNames: '[name].mjs',
      minifyInternalExports: false,
      hoistTransitiveImports: false,
    },
    plugins: [
      {
        name: 'loaders',
        renderChunk: (code, {fileName}) =>
          code.replace(
            /(?<=from ")[^"]*(?=load-[\w-]+\.cjs")/g,
            './' + '../'.repeat(fileName.split('/').length - 1),
          ),
      },
    ],
  });
  for (const library of [...Object.keys(VENDORED), '#colour', 'leven']) {
    const file = library in VENDORED ? `../${vendorFile(library)}` : library;
    writeFileSync(loaderOf(library), `module.exports = () => require('${file}');\n`);
  }
}
