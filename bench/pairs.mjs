// What is said of working configs, against their programs' own example files. docs/benchmarks.md gives the method.
import {spawnSync} from 'node:child_process';
import {fileURLToPath} from 'node:url';
import * as files from '../dist/files.mjs';
import {fixConfigFile} from '../dist/fix.mjs';
import {check} from '../dist/index.mjs';
import {printTable} from './measure.mjs';
import {figuresOfPairs, issuesByCommand, scorePairs} from './pairs-score.js';
import {hasData} from './typo-score.js';

if (!hasData) {
  console.log('Skipped: this benchmark needs the real files in ../shared/data, which is not here.');
  process.exit(0);
}

const command = fileURLToPath(new URL('../dist/command.js', import.meta.url));
const run = args =>
  spawnSync(process.execPath, [command, ...args], {encoding: 'utf8', maxBuffer: 1e8}).stdout;
const scored = await scorePairs({...files, check, fixConfigFile, issuesOf: issuesByCommand(run)});
const figures = figuresOfPairs(scored);
printTable(
  `${scored.length} working configs`,
  ['what', 'count'],
  [
    ['Right configs with no issue', `${figures.silent} of ${figures.right}`],
    ['False issues', figures.falseIssues],
    ['… that are errors', figures.falseErrors],
    ['… that have a hint', figures.falseHints],
    ['Harmful sure edits', figures.harmfulEdits],
    ['Harmful guesses', figures.harmfulGuesses],
    ['Real mistakes found', `${figures.found} of ${figures.mistakes}`],
    ['One-letter slips with the right hint', `${figures.caught} of ${figures.slips}`],
  ],
);
