// Builds dist/module: an ES module for each source file, from which a host's bundler keeps only the
// calls that the host makes.
import {writeFileSync} from 'node:fs';
import path from 'node:path';
import {build} from 'rolldown';
import {Visitor} from 'rolldown/utils';
import {builtinsPlugin} from './builtins.mjs';
import {ENTRIES, inDist, inSource, READABLE, ROOT} from './layout.mjs';
import {VENDORED, vendorFile} from './vendor.mjs';

const LOADER = 'loader:';
const plainName = library => path.basename(library, '.js').replace('#', '');
const loaderFile = library => inDist(`module/load-${plainName(library)}.cjs`);

function requireCallsIn(program) {
  const calls = [];
  new Visitor({
    CallExpression: call => void (call.callee.name === 'require' && calls.push(call)),
  }).visit(program);
  return calls;
}

/**
 * An ES module has no `require`. So `require('./rules')` becomes an import, and `require('leven')` a
 * call into a line of CommonJS, so that a valid config still runs no library.
 */
const importsPlugin = {
  name: 'imports',
  transform(source, id) {
    if (!id.endsWith('.ts')) return null;
    let code = source;
    // From the end, so that the offsets of the other calls still hold.
    for (const call of requireCallsIn(this.parse(source, {lang: 'ts'})).reverse()) {
      const name = call.arguments[0].value;
      const local = `${plainName(name).replaceAll('-', '_')}_${call.start}`;
      const [imported, used] = name.startsWith('.')
        ? [`import * as ${local} from '${name}';`, local]
        : [`import ${local} from '${LOADER}${name}';`, `${local}()`];
      code = `${code.slice(0, call.start)}${used}${code.slice(call.end)}\n${imported}`;
    }
    return code;
  },
  resolveId(name, importer) {
    if (!name.startsWith(LOADER)) return null;
    const built = inDist(`module/${path.relative(path.join(ROOT, 'src'), importer)}`);
    const way = path.relative(path.dirname(built), loaderFile(name.slice(LOADER.length)));
    return {id: way.replaceAll(path.sep, '/'), external: 'absolute', moduleSideEffects: false};
  },
};

/** The walk's modules import each other, of which Rollup would warn every host. So they are one file. */
function fileOf(id) {
  if (!id.endsWith('.ts')) return null;
  const module = path
    .relative(path.join(ROOT, 'src'), id)
    .replaceAll(path.sep, '/')
    .slice(0, -'.ts'.length);
  return module.startsWith('core/walk/') ? 'core/walk/all' : module;
}

export async function buildModules() {
  await build({
    cwd: ROOT,
    input: Object.fromEntries(Object.values(ENTRIES).map(({module}) => [module, inSource(module)])),
    external: ['#builtins'],
    platform: 'neutral',
    preserveEntrySignatures: 'allow-extension',
    experimental: {attachDebugInfo: 'none'},
    treeshake: {moduleSideEffects: false},
    transform: {target: 'node18', define: {module: 'undefined', 'require.cache': 'undefined'}},
    plugins: [builtinsPlugin(`import {load} from '#builtins';`), importsPlugin],
    output: {
      dir: inDist('module'),
      codeSplitting: {
        includeDependenciesRecursively: false,
        groups: [{name: fileOf, debugName: 'modules'}],
      },
      chunkFileNames: '[name].mjs',
      minifyInternalExports: false,
      hoistTransitiveImports: false,
      entryFileNames: '[name].mjs',
      generatedCode: {symbols: false},
      minify: READABLE,
      comments: {jsdoc: false},
    },
  });

  for (const library of [...Object.keys(VENDORED), '#colour', 'leven']) {
    const file = library in VENDORED ? `../${vendorFile(library)}` : library;
    writeFileSync(loaderFile(library), `module.exports = () => require('${file}');\n`);
  }
}
