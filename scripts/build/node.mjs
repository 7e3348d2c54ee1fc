// Builds what Node runs: all of the code as CommonJS, and what a valid start needs as ES modules too.
import {bundle, reExports} from './bundle.mjs';
import {
  chunkName,
  CHUNKS,
  ENTRIES,
  fileStartedBy,
  inDist,
  inSource,
  MANIFEST,
  MARKERS,
} from './layout.mjs';
import {VENDORED, vendorFile} from './vendor.mjs';

const mapEntries = (object, map) => Object.fromEntries(Object.entries(object).map(map));

/** One small function of it is used, at each start that reads a file. */
const INLINED = '@exodus/bytes/encoding-lite.js';

function lateFile({name, module}) {
  return module ? fileStartedBy(module) : name in VENDORED ? `./${vendorFile(name)}` : name;
}

const keepsRequires = {
  name: 'keeps-requires',
  resolveId: (id, _, {kind}) => (kind === 'require-call' ? {id, external: true} : null),
};

function groupOf([name, {starts = [], holds = []}], index, all) {
  const ids = [`\0entry-${chunkName(name)}`, ...[...starts, ...holds].map(inSource)];
  return {name: chunkName(name), test: id => ids.includes(id), priority: all.length - index};
}

const LATE_MARKERS = Object.keys(MARKERS).map(
  name => `export function ${name}(...parts) { return markers().${name}(...parts); }`,
);

/** With no __esModule mark beside it, a default import works under every transpiler. */
const AS_DEFAULT = `Object.defineProperty(module.exports, 'default', {value: module.exports});`;

/** The other chunks find the root's insides on its prototype, where they are no part of its keys. */
function footerOf({name, exports}) {
  const own = publicAmong(exports).map(one => `${one}: exports.${one}`);
  const hiding = name === 'index' ? `module.exports = {__proto__: exports, ${own}};` : '';
  return name in ENTRIES ? hiding + AS_DEFAULT : '';
}

/** rolldown gives an inner export a name of one or two letters. */
export const publicAmong = exports => exports.filter(name => name.length > 2);

export function buildCommonJs() {
  return bundle({
    entries: {
      ...mapEntries(ENTRIES, ([name, module]) => [name, reExports([module])]),
      // A chunk with no entry would get a getter for each export, which is slow.
      ...mapEntries(CHUNKS, ([name, {starts = []}]) => [chunkName(name), reExports(starts)]),
      index: `${reExports(['index'])} ${LATE_MARKERS.join('')}
        let loaded; const markers = () => (loaded ??= require('./markers.chunk.js'));`,
      'no-file-system': reExports(['layers/no-file-system']),
      command: `import {main} from ${JSON.stringify(inSource('command/index'))}; main('${MANIFEST.version}');`,
    },
    rewrite: call =>
      call.name === INLINED ? call.imported(INLINED) : `require('${lateFile(call)}')`,
    plugins: [keepsRequires],
    output: {
      dir: inDist('.'),
      format: 'cjs',
      strict: true,
      esModule: false,
      postBanner: ({name}) => (name === 'command' ? '#!/usr/bin/env node' : ''),
      postFooter: footerOf,
      codeSplitting: {groups: Object.entries(CHUNKS).map(groupOf)},
    },
  });
}

/**
 * A bundler that gets this file follows only a plain `require`, and a tracer such as Vercel's only one
 * that `createRequire` has given a name. This runs after the minifier, which would drop that name.
 */
const requiresLate = {
  name: 'requires-late',
  generateBundle(_, files) {
    const [file] = Object.values(files);
    const own = `($loaded[$1] ??= (() => { const load = createRequire(import.meta.url); return load($1); })())`;
    file.code = `import {createRequire} from 'node:module';
const $loaded = {}, $isOwnFile = import.meta.url?.includes('/dist/${file.fileName}');
${file.code.replace(/requireLate\(([^)]+)\)/g, `($isOwnFile ? ${own} : require($1))`)}`;
  },
};

/** One file with all that an entry needs until it has something to say. The rest is the CommonJS. */
export function buildStart(entry, names) {
  const from = JSON.stringify(inSource(ENTRIES[entry]));
  return bundle({
    entries: {
      [entry]: `import {${names}} from ${from}; export {${names}}; export default {${names}};`,
    },
    rewrite(call) {
      if (call.name === '#files') return call.imported(inSource('layers/file-system'));
      return call.name === INLINED ? call.imported(INLINED) : `requireLate('${lateFile(call)}')`;
    },
    plugins: [requiresLate],
    output: {file: inDist(`${entry}.mjs`)},
  });
}
