// Builds the CommonJS that Node runs, with each module in one file.
import path from 'node:path';
import {build} from 'rolldown';
import {builtinsPlugin} from './builtins.mjs';
import {
  CHUNKS,
  ENTRIES,
  fileStartedBy,
  READABLE,
  inDist,
  inSource,
  MANIFEST,
  ROOT,
} from './layout.mjs';
import {VENDORED, vendorFile} from './vendor.mjs';

const START = '\0start:';

/**
 * Gives each chunk an entry, which exports all that the modules it starts from do. One that starts
 * from none gets it too, since rolldown would otherwise write a getter for each export, which is slow.
 */
const startsPlugin = {
  name: 'starts',
  resolveId: id => (id.startsWith(START) ? id : null),
  load(id) {
    if (!id.startsWith(START)) return null;
    const files = (CHUNKS[id.slice(START.length)].starts ?? []).map(inSource);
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
    return {id: `./${fileStartedBy(id)}`, external: true};
  },
};

function groupOf([name, {starts = [], holds = []}], index, all) {
  const ids = new Set([START + name, ...[...starts, ...holds].map(inSource)]);
  return {name: `${name}.chunk`, test: id => ids.has(id), priority: all.length - index};
}

function footerOf({name}) {
  if (name === 'command') return `exports.main('${MANIFEST.version}');`;
  // With no __esModule mark beside it, a default import works under every transpiler.
  return name in ENTRIES ? `Object.defineProperty(exports, 'default', {value: exports});` : '';
}

/** Gives the names that each source file exports. */
export async function buildChunks() {
  const exportsOf = new Map();
  const entries = Object.entries(ENTRIES).map(([name, {module}]) => [name, inSource(module)]);
  const chunks = Object.keys(CHUNKS).map(name => [`${name}.chunk`, START + name]);
  await build({
    cwd: ROOT,
    input: {
      ...Object.fromEntries([...entries, ...chunks]),
      command: inSource('command/index'),
    },
    external: [...Object.keys(MANIFEST.dependencies), '#colour'],
    platform: 'node',
    transform: {target: 'node18'},
    experimental: {attachDebugInfo: 'none'},
    preserveEntrySignatures: 'allow-extension',
    treeshake: {moduleSideEffects: false},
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
      postBanner: ({name}) => (name === 'command' ? '#!/usr/bin/env node' : ''),
      postFooter: footerOf,
      codeSplitting: {groups: Object.entries(CHUNKS).map(groupOf)},
      minify: READABLE,
      // Others are for a host's bundler, such as `webpackIgnore`.
      comments: {jsdoc: false},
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
