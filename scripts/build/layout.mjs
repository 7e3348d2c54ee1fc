// What goes into which file of dist/.
import {readFileSync} from 'node:fs';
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

const FORMATS = ['code', 'env', 'json', 'toml', 'yaml'];

/**
 * The code that Node runs. Each file that a start loads costs time, and so does each byte,
 * so a chunk holds what is needed at one moment.
 *
 * A chunk has the modules that it `starts` from, which are entries or are loaded by `require`, and
 * those that it `holds`. With them comes all that they import, unless an earlier chunk has it. So a
 * chunk imports only from earlier ones, and no two need each other.
 *
 * Metro and wrangler bundle these files too, and follow every `require`. So no chunk that the root,
 * schema or portable entry leads to may also hold code that leads to a parser or to Node.
 */
export const CHUNKS = {
  core: {
    starts: ['index'],
    holds: ['core/shape/bounds', 'core/shape/navigate', 'core/flags/spellings', 'files/arguments'],
  },
  // What messages need, and valid layers too.
  shared: {
    holds: [
      ...['catalogue', 'routes', 'tags'].map(name => `core/shape/${name}`),
      'core/issues/text',
      'core/support/data',
      'syntax/text/file-facts',
      'syntax/text/source',
      'syntax/text/spelt-names',
    ],
  },
  flags: {starts: ['core/flags/index']},
  slips: {starts: ['core/suggest/near-slip']},
  messages: {starts: ['core/report/index']},
  'flag-messages': {starts: ['core/report/flags']},
  // What reading a file and placing an issue both need. It has no parser and no module of Node's.
  text: {
    holds: [
      ...['env', 'json', 'toml', 'yaml'].map(format => `syntax/formats/${format}/notation`),
      'syntax/mistakes/mistake',
      'syntax/text/parse',
      'syntax/text/width',
      'syntax/text/booleans',
    ],
  },
  frames: {starts: ['syntax/frames/index']},
  'layer-notes': {starts: ['layers/notes']},
  merging: {holds: ['layers/calls']},
  'layers-portable': {starts: ['layers/portable']},
  layers: {starts: ['layers/index']},
  files: {starts: ['files/index']},
  'data-file': {starts: ['files/data-file', 'syntax/formats/env/index']},
  reader: {starts: ['files/reader', 'syntax/formats/index']},
  mistakes: {starts: FORMATS.map(format => `syntax/formats/${format}/editing`)},
  diagnosis: {starts: ['files/diagnosis']},
  'run-code': {starts: ['files/run-code']},
  'example-file': {starts: ['files/example-file/index']},
  help: {starts: ['layers/help']},
  explain: {starts: ['layers/explain']},
  schema: {starts: ['schema/index']},
  'inspect-file': {holds: ['layers/inspect-file']},
  fix: {starts: ['fix/index']},
  command: {starts: ['command/index']},
  'command-fix': {starts: ['command/fix']},
};

/** Beside the entries, since a folder of their own would cost Node another search for package.json. */
export const chunkFile = name => `${name}.chunk.js`;

/** The name of the chunk that starts from a source file. */
export function chunkStartedBy(file) {
  const name = Object.keys(CHUNKS).find(one => CHUNKS[one].starts?.map(inSource).includes(file));
  if (!name) throw new Error(`${file} is loaded by require(), so a chunk must start from it.`);
  return name;
}
