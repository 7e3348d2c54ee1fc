// Builds the CommonJS that Node runs, with each module in one file.
import path from 'node:path';
import {build} from 'rolldown';
import {builtinsPlugin} from './builtins.mjs';
import {chunkFile, CHUNKS, chunkStartedBy, inDist, inSource, MANIFEST, ROOT} from './layout.mjs';
import {VENDORED, vendorFile} from './vendor.mjs';

const START = '\0start:';

/** Gives each chunk an entry, which exports all that the modules it starts from do. */
const startsPlugin = {
  name: 'starts',
  resolveId: id => (id.startsWith(START) ? id : null),
  load(id) {
    if (!id.startsWith(START)) return null;
    const files = CHUNKS[id.slice(START.length)].starts.map(inSource);
    return files.map(file => `export * from ${JSON.stringify(file)};`).join('\n');
  },
};

/** A `require` in the source stays one, of the file that has its module, so that it loads late. */
const lateLoadingPlugin = {
  name: 'late-loading',
  async resolveId(name, importer, {kind}) {
    if (name in VENDORED) return {id: `./${vendorFile(name)}`, external: true};
    if (kind !== 'require-call' || !name.startsWith('.')) return null;
    // A file that the build writes itself.
    if (path.extname(name)) return {id: name, external: true};
    const {id} = await this.resolve(name, importer);
    return {id: `./${chunkFile(chunkStartedBy(id))}`, external: true};
  },
};

function groupOf([name, {starts = [], holds = []}], index, all) {
  const ids = new Set([START + name, ...[...starts, ...holds].map(inSource)]);
  return {name, test: id => ids.has(id), priority: all.length - index};
}

/** Gives the names that each source file exports. */
export async function buildChunks() {
  const exportsOf = new Map();
  const started = Object.keys(CHUNKS).filter(name => CHUNKS[name].starts);
  await build({
    cwd: ROOT,
    input: Object.fromEntries(started.map(name => [name, START + name])),
    external: Object.keys(MANIFEST.dependencies),
    platform: 'node',
    transform: {target: 'node18'},
    experimental: {attachDebugInfo: 'none'},
    preserveEntrySignatures: 'allow-extension',
    plugins: [
      startsPlugin,
      builtinsPlugin(
        `const load = name => process.getBuiltinModule?.(name) ?? require('./builtins.js').load(name);`,
      ),
      lateLoadingPlugin,
      {name: 'exports', moduleParsed: ({id, exports}) => void exportsOf.set(id, exports)},
    ],
    output: {
      dir: inDist('.'),
      format: 'cjs',
      strict: true,
      esModule: false,
      generatedCode: {symbols: false},
      entryFileNames: chunkFile('[name]'),
      chunkFileNames: chunkFile('[name]'),
      codeSplitting: {groups: Object.entries(CHUNKS).map(groupOf)},
      // Line breaks stay, since Node prints the whole line above an uncaught error.
      minify: {compress: true, mangle: true, codegen: {removeWhitespace: false}},
      comments: {jsdoc: false},
      // The maps lead to src/, which is in the package.
      sourcemap: true,
      sourcemapExcludeSources: true,
    },
  });
  assertNamesDiffer(exportsOf);
  return exportsOf;
}

/** `export *` would drop, in silence, a name that two of its modules have. */
function assertNamesDiffer(exportsOf) {
  for (const [chunk, {starts = []}] of Object.entries(CHUNKS)) {
    const names = starts.flatMap(module => exportsOf.get(inSource(module)));
    const twice = names.find((name, index) => names.indexOf(name) < index);
    if (twice) throw new Error(`The chunk ${chunk} starts from two modules that export ${twice}.`);
  }
}
