// What goes into which file of dist/.
import {readdirSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const MANIFEST = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8'));

export const inSource = module => path.join(ROOT, 'src', `${module}.ts`);
export const inDist = file => path.join(ROOT, 'dist', file);

/** What a host can import, by its name in dist/. */
export const ENTRIES = {
  index: {module: 'index'},
  files: {module: 'files/index', needsNode: true},
  fix: {module: 'fix/index', needsNode: true},
  layers: {module: 'layers/index', needsNode: true},
  'layers-portable': {module: 'layers/portable', typedAs: 'layers'},
  schema: {module: 'schema/index'},
};

const modulesIn = folder =>
  readdirSync(path.join(ROOT, 'src', folder)).map(file => `${folder}/${path.parse(file).name}`);
const isWords = module => module.endsWith('words');

const MARKERS = modulesIn('core/markers').filter(module => !isWords(module));
/** What a marker brings for its findings. */
const WORDS = ['core/markers', 'core/renames', 'core/jest-compat']
  .flatMap(modulesIn)
  .filter(isWords);
const FORMATS = ['code', 'env', 'json', 'toml', 'yaml'];

/**
 * The code that Node runs. Each file that a start loads costs time, and so does each byte,
 * so a chunk holds what is needed at one moment. What only one entry needs is in that entry's file.
 *
 * A chunk has the modules that it `starts` from, which are loaded by `require`, and those that it
 * `holds`. With them comes all that they import, unless an earlier chunk has it. So a chunk imports
 * only from earlier ones, and no two need each other.
 *
 * Metro and wrangler bundle these files too, and follow every `require`. So the chunks down to
 * `frames`, which the portable entries lead to, must not lead to a parser or to Node.
 */
export const CHUNKS = {
  core: {
    holds: [
      ...['format', 'validate', 'validate-cli-options'].map(name => `core/${name}`),
      ...MARKERS,
      'core/renames/renamed-to',
      'core/flags/spellings',
      'files/arguments',
    ],
  },
  flags: {starts: ['core/flags/index']},
  // What messages need, and valid layers and open examples too.
  names: {
    starts: ['core/suggest/near-slip'],
    holds: [
      'core/shape/catalogue',
      'core/issues/text',
      'core/support/data',
      'layers/settable',
      'syntax/text/file-facts',
      'syntax/text/source',
    ],
  },
  messages: {
    starts: ['core/report/index', 'core/report/flags', ...WORDS],
    holds: ['layers/published'],
  },
  // What reading a file and placing an issue both need.
  text: {
    holds: [
      ...['env', 'json', 'toml', 'yaml'].map(format => `syntax/formats/${format}/notation`),
      ...['booleans', 'parse', 'width'].map(name => `syntax/text/${name}`),
      'syntax/mistakes/mistake',
    ],
  },
  layers: {holds: ['layers/calls']},
  frames: {starts: ['syntax/frames/index', 'layers/notes', 'layers/explain', 'layers/help']},
  'data-file': {starts: ['files/data-file', 'syntax/formats/env/index']},
  reader: {starts: ['files/reader', 'files/run-code', 'syntax/formats/index']},
  mistakes: {
    starts: ['files/diagnosis', ...FORMATS.map(format => `syntax/formats/${format}/editing`)],
  },
  'example-file': {starts: ['files/example-file/index']},
  fix: {holds: ['fix/file', 'fix/diff', 'files/write']},
};

/** Beside the entries, since a folder of their own would cost Node another search for package.json. */
export const chunkFile = name => `${name}.chunk.js`;

/** The file of dist/ that a `require` of a source file loads. */
export function fileStartedBy(file) {
  const entry = Object.keys(ENTRIES).find(name => inSource(ENTRIES[name].module) === file);
  const chunk = Object.keys(CHUNKS).find(name => CHUNKS[name].starts?.map(inSource).includes(file));
  if (!entry && !chunk)
    throw new Error(`${file} is loaded by require(), so a chunk must start from it.`);
  return entry ? `${entry}.js` : chunkFile(chunk);
}

/** Local names are shortened. Functions keep theirs, and lines stay apart, so that a stack trace reads. */
export const READABLE = {
  compress: {keepNames: {function: true, class: true}},
  mangle: {keepNames: true},
  codegen: {removeWhitespace: false},
};
