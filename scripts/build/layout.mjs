// What goes into which file of dist/.
import {readdirSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const MANIFEST = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8'));

export const inSource = module => path.join(ROOT, 'src', `${module}.ts`);
export const inDist = file => path.join(ROOT, 'dist', file);
export const moduleOf = file =>
  path.relative(path.join(ROOT, 'src'), file).replaceAll(path.sep, '/').replace(/\.ts$/, '');

/** What a host can import, by its name in dist/. */
export const ENTRIES = {
  index: 'index',
  files: 'files/index',
  fix: 'fix/index',
  layers: 'layers/index',
  schema: 'schema/index',
};

/** By `require`, these load on their first call. */
export const MARKERS = {
  asIs: 'core/markers/as-is',
  defaults: 'core/markers/defaults',
  listOf: 'core/markers/list-of',
  mapOf: 'core/markers/map-of',
  oneOf: 'core/markers/one-of',
  option: 'core/markers/option',
  removed: 'core/markers/removed',
  renamedTo: 'core/renames/renamed-to',
  tupleOf: 'core/markers/tuple-of',
};

const WORDS = readdirSync(path.join(ROOT, 'src'), {recursive: true})
  .filter(file => /(?:markers|renames|compat).*words\.ts$/.test(file))
  .map(file => moduleOf(path.join(ROOT, 'src', file)));
const FORMATS = ['code', 'env', 'json', 'toml', 'yaml'];

/**
 * The CommonJS that Node runs. Each file that a start loads costs time, and so does each byte, so a
 * chunk holds what is needed at one moment. It has the modules that it `starts` from, which are loaded
 * by `require`, and those that it `holds`. With them comes all that they import, unless an earlier
 * chunk has it. So no two chunks need each other.
 *
 * Some bundlers take these files too, and follow every `require`. So the chunks down to `frames` must
 * lead to a parser or to Node only by way of `#files`.
 */
export const CHUNKS = {
  index: {holds: ['core/flags/spellings', 'files/arguments']},
  flags: {starts: ['core/flags/index']},
  markers: {starts: Object.values(MARKERS)},
  // What messages need, and valid layers, files and open examples too.
  names: {
    starts: ['core/suggest/near-slip'],
    holds: [
      'core/secrets/plain',
      'core/support/data',
      'core/shape/catalogue',
      'syntax/text/limits',
    ],
  },
  messages: {starts: ['core/report/index', ...WORDS]},
  'flag-words': {starts: ['core/report/flags']},
  // What reading a file and placing an issue both need.
  text: {
    holds: [
      ...['env', 'json', 'toml', 'yaml'].map(format => `syntax/formats/${format}/notation`),
      'syntax/mistakes/mistake',
      ...['booleans', 'notation', 'parse', 'tree', 'write'].map(name => `syntax/text/${name}`),
    ],
  },
  layers: {holds: ['layers/calls', 'layers/data']},
  frames: {starts: ['syntax/frames/index', 'layers/notes', 'layers/explain', 'layers/help']},
  'data-file': {starts: ['layers/file-system']},
  reader: {starts: ['files/reader', 'files/run-code', 'syntax/formats/index']},
  locator: {starts: ['syntax/frames/locator']},
  mistakes: {
    starts: ['files/diagnosis', ...FORMATS.map(format => `syntax/formats/${format}/editing`)],
  },
  'example-file': {starts: ['files/example-file/index']},
  fix: {holds: ['fix/file', 'fix/diff', 'files/write']},
};

/** The root entry is a chunk itself, which spares each start a file. */
export const chunkName = name => (name === 'index' ? name : `${name}.chunk`);

/** The file of dist/ that a `require` of a module loads. */
export function fileStartedBy(module) {
  const entry = Object.keys(ENTRIES).find(name => ENTRIES[name] === module);
  const chunk = Object.keys(CHUNKS).find(name => CHUNKS[name].starts?.includes(module));
  if (!entry && !chunk)
    throw new Error(`${module} is loaded by require(), so a chunk must start from it.`);
  return entry ? `./${entry}.js` : `./${chunk}.chunk.js`;
}
