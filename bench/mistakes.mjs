// How often a syntax mistake is blamed on its own line. docs/benchmarks.md gives the method.
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {readConfigFile} from '../dist/files.mjs';
import {damagedFiles} from './damage.js';
import {printTable} from './measure.mjs';
import {hasData} from './typo-score.js';

if (!hasData) {
  console.log('Skipped: this benchmark needs the real files in ../shared/data, which is not here.');
  process.exit(0);
}

const folder = mkdtempSync(path.join(tmpdir(), 'mistakes-'));
const refused = [];
for (const {name, kind, line, text} of damagedFiles()) {
  const file = path.join(folder, name);
  writeFileSync(file, text);
  const [issue] = await readConfigFile(file).then(
    () => [],
    ({issues}) => issues,
  );
  if (issue) refused.push({kind, isBlamed: issue.location.line === line});
  if (issue && issue.location.line !== line && process.argv.includes('--misses'))
    console.log(
      `${name}:${line} ${text.split('\n')[line - 1]}\n  ${issue.location.line}: ${issue.message.split('read. ')[1]}`,
    );
}
rmSync(folder, {recursive: true});

const row = (label, cases) => [
  label,
  cases.length,
  `${((100 * cases.filter(({isBlamed}) => isBlamed).length) / cases.length).toFixed(1)}%`,
];
printTable(
  'Damaged files that no longer parse',
  ['damage', 'files', 'blamed on that line'],
  [
    ...[...new Set(refused.map(({kind}) => kind))].map(kind =>
      row(
        kind,
        refused.filter(one => one.kind === kind),
      ),
    ),
    row('all', refused),
  ],
);
