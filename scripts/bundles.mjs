// What goes into which file of dist/. Each file costs start-up time, so a bundle holds all that is
// needed at one moment.

/**
 * `entry` is a bundle's public module, `script` one to run, and `late` those that others `require` on demand.
 * It takes from the bundles that it `uses` whatever they have, and so loads them. The rest it copies.
 * A bundle comes after those that it uses.
 */
export const BUNDLES = {
  index: {entry: 'index'},

  rules: {late: ['walk/rules-bundle'], uses: ['index']},
  detours: {late: ['walk/detours-bundle'], uses: ['index']},
  learned: {late: ['walk/learned'], uses: ['index']},
  flags: {late: ['flags/index'], uses: ['index']},
  messages: {late: ['calls/messages-bundle'], uses: ['index']},
  'flag-messages': {late: ['calls/flag-messages'], uses: ['index', 'flags', 'messages']},
  files: {entry: 'files/index', needsNode: true},
  reader: {late: ['files/reader', 'formats/index'], uses: ['index']},
  layers: {entry: 'layers/index', uses: ['index'], needsNode: true},
  mistakes: {
    late: ['code', 'env', 'json', 'toml', 'yaml'].map(format => `formats/${format}/editing`),
    uses: ['index', 'reader'],
  },
  diagnosis: {late: ['files/diagnosis'], uses: ['index', 'messages', 'reader', 'mistakes']},
  code: {late: ['files/run-code'], uses: ['index', 'reader']},
  example: {late: ['example-file/index'], uses: ['index', 'messages', 'reader']},
  schema: {entry: 'schema/index', late: ['schema/index'], uses: ['index', 'messages']},
  help: {late: ['guides/help'], uses: ['index', 'messages', 'layers']},
  'print-config': {late: ['layers/explain'], uses: ['index', 'messages', 'layers']},
  fix: {
    entry: 'fix/index',

    uses: ['index', 'messages', 'reader', 'layers', 'mistakes', 'diagnosis'],
    needsNode: true,
  },
  'fix-command': {late: ['command/fix'], uses: ['index', 'messages', 'reader', 'diagnosis', 'fix']},
  command: {script: 'command/index', uses: ['index', 'messages', 'reader', 'layers']},
};
