// Scores a validator's hints on the shared typos. The suggestion tests use it too.
const {existsSync, readFileSync} = require('node:fs');
const path = require('node:path');

const DATA = path.join(__dirname, '..', '..', 'shared', 'data');
const hasData = existsSync(DATA);

const readLines = name =>
  readFileSync(path.join(DATA, name), 'utf8')
    .trim()
    .split('\n')
    .map(line => JSON.parse(line));

/** Each tool's option names as an example. No values were recorded, so every option is `null`. */
function readExamples() {
  const text = readFileSync(path.join(DATA, 'vocabularies.json'), 'utf8');
  return JSON.parse(text, (name, value) => (value === true ? null : value));
}

function configWith(at, name) {
  return [...at, name].reduceRight((value, key) => ({[key]: value}), null);
}

/** @param hintOf Gives the full path that a validator suggests for a config's one unknown name. */
function score(hintOf, files = ['typos.jsonl']) {
  const examples = readExamples();
  const rows = {right: [], wrong: [], missed: [], falseHint: [], silent: []};
  for (const typo of files.flatMap(readLines)) {
    const hint = hintOf(configWith(typo.at, typo.typed), examples[typo.tool], typo.at)?.join('.');
    const meant = typo.meant?.join('.');
    const verdict = meant
      ? hint
        ? hint === meant
          ? 'right'
          : 'wrong'
        : 'missed'
      : hint
        ? 'falseHint'
        : 'silent';
    rows[verdict].push({...typo, hint});
  }
  return rows;
}

module.exports = {DATA, hasData, configWith, readExamples, readLines, score};
