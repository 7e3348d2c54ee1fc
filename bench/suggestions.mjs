// Scores the hints of this package and of jest-validate. docs/benchmarks.md gives the method.
import {createRequire} from 'node:module';
import {stripVTControlCharacters} from 'node:util';
import {check} from '../dist/index.mjs';
import {printTable} from './measure.mjs';
import {scoreSlips} from './slips.js';
import {hasData, readExamples, score} from './typo-score.js';

if (!hasData) {
  console.log('Skipped: this benchmark needs the real typos in ../shared/data, which is not here.');
  process.exit(0);
}

const jestValidate = createRequire(new URL('../package.json', import.meta.url))('jest-validate');

function jestValidateHint(config, exampleConfig, at) {
  let printed = '';
  const {warn} = console;
  console.warn = text => (printed += stripVTControlCharacters(text));
  jestValidate.validate(config, {exampleConfig});
  console.warn = warn;
  const name = /Did you mean "(.*)"\?/.exec(printed)?.[1];
  return name && [...at, name];
}

const ourHint = (config, exampleConfig) => check(config, {exampleConfig}).issues[0].suggestion;
const BOTH = ['typos.jsonl', 'more-typos.jsonl'];
const scores = {
  'config-by-example': score(ourHint, BOTH),
  '  on the rows that the rules were written on': score(ourHint, BOTH.slice(0, 1)),
  '  on the others': score(ourHint, BOTH.slice(1)),
  'jest-validate': score(jestValidateHint, BOTH),
};
printTable(
  'Real mistakes',
  ['library', 'right', 'wrong', 'no hint', 'false hint where nothing was meant'],
  Object.entries(scores).map(([name, {right, wrong, missed, falseHint, silent}]) => [
    name,
    `${right.length} of ${right.length + wrong.length + missed.length}`,
    wrong.length,
    missed.length,
    `${falseHint.length} of ${falseHint.length + silent.length}`,
  ]),
);
console.log();
for (const verdict of ['wrong', 'missed', 'falseHint']) {
  for (const {typed, meant, hint} of scores['config-by-example'][verdict]) {
    console.log(
      `${verdict}: ${typed} (meant ${meant?.join('.') ?? 'nothing'}, hint ${hint ?? 'none'})`,
    );
  }
}

const {right, wrong, missed} = scoreSlips(check, readExamples());
const total = right + wrong + missed;
const share = count => `${((count / total) * 100).toFixed(2)}%`;
printTable(
  'One-letter slips',
  ['slips', 'right', 'wrong', 'no hint'],
  [[total, share(right), share(wrong), share(missed)]],
);
