// Bundles the libraries that we use into dist/vendor, a file each, with their licences. One file
// loads faster than a package, and none of them then needs anything from a host's bundler.
import {readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {isBuiltin} from 'node:module';
import path from 'node:path';
import {build} from 'rolldown';
import {inDist, ROOT} from './layout.mjs';

/** By package: the exports that the source uses. `default` stands for the whole module. */
export const VENDORED = {
  '@exodus/bytes/encoding-lite.js': 'getBOMEncoding',
  '@sveltejs/acorn-typescript': 'tsPlugin',
  acorn: '*',
  camelcase: 'default',
  'fast-string-width': 'default',
  'js-yaml':
    'parseEvents, getScalarValue, CORE_SCHEMA, YAML11_SCHEMA, EVENT_ID, SCALAR_STYLE, COLLECTION_STYLE, NOT_RESOLVED',
  'jsonc-parser': 'printParseErrorCode, visit',
  'pretty-format': 'format',
  tinyglobby: 'globSync',
  'toml-eslint-parser': 'parseTOML',
};

export const vendorFile = name => `vendor/${path.basename(name, '.js')}.js`;

/** By package: the dependencies that only features which we never turn on would call. */
const UNUSED = {'pretty-format': /^(?:@jest\/react-is-\d+|ansi-styles)$/};

/** Each of pretty-format's plugins, for React and the like, is a part of its one file. */
const PLUGIN =
  /^\/\*{3}\/ "\.\/src\/plugins\/[^]*?^\/\*{3}\/ \},?$|__webpack_require__\("\.\/src\/plugins\/.*?"\)/gm;

const ENTRY = '\0entry';
const EMPTY = '\0empty';

function entryOf(name) {
  const names = VENDORED[name];
  if (names === 'default') return `module.exports = require('${name}');`;
  return `export ${names === '*' ? names : `{${names}}`} from '${name}';`;
}

/** Gives the files that went into it. */
async function buildLibrary(name) {
  const {output} = await build({
    cwd: ROOT,
    input: ENTRY,
    // Neutral, so that a library gives its portable ES module, from which unused code can be dropped.
    platform: 'neutral',
    resolve: {mainFields: ['module', 'main']},
    transform: {
      target: 'node20',
      define: {
        // A library that makes a `require` of this only probes for optional packages with it.
        'import.meta.url': 'process.execPath',
        // A browser has no `process`.
        'process.env.NODE_ENV': '"production"',
      },
    },
    plugins: [
      {
        name: 'entry',
        resolveId: id => (id === ENTRY ? id : null),
        load: id => (id === ENTRY ? entryOf(name) : null),
      },
      {
        name: 'unused',
        resolveId: id => (UNUSED[name]?.test(id) ? EMPTY : null),
        load: id => (id === EMPTY ? 'module.exports = {};' : null),
        transform: code => code.replace(PLUGIN, part => (part.startsWith('/') ? '' : '{}')),
      },
      // The TypeScript plugin shares our one copy of acorn.
      {
        name: 'acorn',
        resolveId: id =>
          id === 'acorn' && name !== id ? {id: './acorn.js', external: true} : null,
      },
    ],
    external: isBuiltin,
    output: {
      file: inDist(vendorFile(name)),
      format: 'cjs',
      minify: true,
      comments: false,
    },
  });
  return output[0].moduleIds;
}

export async function buildVendor() {
  const inputs = await Promise.all(Object.keys(VENDORED).map(buildLibrary));
  writeFileSync(inDist('vendor/LICENSES.txt'), licencesOf(ROOT, inputs.flat()));
}

/** The licence, and any notice, of each package that these bundled files come from. */
export function licencesOf(root, inputs) {
  const folders = inputs.flatMap(input => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []);
  const sections = [...new Set(folders)].sort().map(folder => {
    const read = name => readFileSync(path.resolve(root, folder, name), 'utf8').trim();
    const {name, version, license} = JSON.parse(read('package.json'));
    const texts = readdirSync(path.resolve(root, folder)).filter(one =>
      /^(?:licen[cs]e|notice)/i.test(one),
    );
    if (texts.length === 0) throw new Error(`${name} comes with no licence text.`);
    return [`${name} ${version} (${license})`, ...texts.map(read)].join('\n\n');
  });
  return `${sections.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}
