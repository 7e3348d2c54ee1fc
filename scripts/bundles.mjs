// What goes into which file of dist/. Each file costs start-up time, so a bundle holds all that is
// needed at one moment.

const WORDS = ['messages', 'places'];
const READING = ['text', 'reader'];

/**
 * `entry` is a bundle's public module, `script` one to run, and `late` those that others `require` on demand.
 * It takes from the bundles that it `uses` whatever they have, and loads those that it takes from. The rest it copies.
 * A bundle comes after those that it uses.
 */
export const BUNDLES = {
  index: {entry: 'index'},
  rules: {late: ['core/walk/rules'], uses: ['index']},
  detours: {
    late: ['core/walk/alternatives', 'core/walk/notes', 'core/walk/renames'],
    uses: ['index'],
  },
  flags: {late: ['core/flags/index'], uses: ['index']},
  messages: {late: ['core/report/index'], uses: ['index']},
  'flag-messages': {late: ['core/report/flags'], uses: ['index', 'flags', 'messages']},
  files: {entry: 'files/index', needsNode: true},
  text: {late: ['files/data-file', 'syntax/formats/env/index'], uses: ['index']},
  reader: {late: ['files/reader', 'syntax/formats/index'], uses: ['index', 'text']},
  places: {late: ['syntax/frames/index', 'layers/notes'], uses: ['index', 'text', 'messages']},
  layers: {entry: 'layers/index', uses: ['index'], needsNode: true},
  mistakes: {
    late: ['code', 'env', 'json', 'toml', 'yaml'].map(format => `syntax/formats/${format}/editing`),
    uses: ['index', ...READING],
  },
  diagnosis: {late: ['files/diagnosis'], uses: ['index', ...READING, ...WORDS, 'mistakes']},
  code: {late: ['files/run-code'], uses: ['index', ...READING]},
  example: {
    late: ['files/example-file/index', 'core/walk/file-facts'],
    uses: ['index', ...READING, ...WORDS],
  },
  schema: {entry: 'schema/index', late: ['schema/index'], uses: ['index', 'messages', 'detours']},
  help: {late: ['layers/help'], uses: ['index', 'messages', 'layers']},
  'print-config': {late: ['layers/explain'], uses: ['index', ...WORDS, 'layers']},
  fix: {
    entry: 'fix/index',
    uses: ['index', ...READING, ...WORDS, 'layers', 'mistakes', 'diagnosis'],
    needsNode: true,
  },
  'fix-command': {late: ['command/fix'], uses: ['index', ...READING, ...WORDS, 'diagnosis', 'fix']},
  command: {script: 'command/index', uses: ['index', ...READING, 'messages', 'layers']},
};
