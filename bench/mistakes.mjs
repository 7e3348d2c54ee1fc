// What is said of files that people really broke, and what is made of them. docs/benchmarks.md gives the method.
import {jsonrepair} from 'jsonrepair';
import {load} from 'js-yaml';
import {parse as parseToml} from 'smol-toml';
import * as files from '../dist/files.mjs';
import * as fix from '../dist/fix.mjs';
import * as root from '../dist/index.mjs';
import {figuresOf, ours, scoreBroken} from './broken-score.js';
import {printTable} from './measure.mjs';
import {hasData} from './typo-score.js';

if (!hasData) {
  console.log('Skipped: this benchmark needs the real files in ../shared/data, which is not here.');
  process.exit(0);
}

function orElse(call, onError) {
  try {
    return call();
  } catch (error) {
    return onError(error);
  }
}

const parser = (pattern, parse, lineIn) => ({
  takes: name => pattern.test(name),
  lineOf: (_, text) =>
    orElse(
      () => void parse(text),
      error => lineIn(error, text),
    ),
});
/** Node 20 gives no position for some of its errors. */
const lineOfJsonError = ({message}, text) =>
  /position \d/.test(message)
    ? text.slice(0, /position (\d+)/.exec(message)[1]).split('\n').length
    : undefined;

const us = ours(root, files, fix);
const scored = await scoreBroken(us, us.dataOf);
const PEERS = {
  JSON: {
    'JSON.parse': parser(/\.json$/, JSON.parse, lineOfJsonError),
    jsonrepair: {
      takes: name => /\.json$/.test(name),
      lineOf: () => undefined,
      fixers: {
        sure: (_, text) =>
          orElse(
            () => jsonrepair(text),
            () => text,
          ),
      },
    },
  },
  YAML: {'js-yaml': parser(/\.ya?ml$/, load, ({mark}) => mark?.line + 1)},
  TOML: {'smol-toml': parser(/\.toml$/, parseToml, ({line}) => line)},
};

const percent = share => `${(100 * share).toFixed(0)}%`;
function row(format, name, rows, way) {
  const {files: count, near, mended, wrong} = figuresOf(rows, way);
  const edits = rows[0][way] ? [percent(mended), wrong] : ['', ''];
  return [format, name, count, rows.some(({line}) => line) ? percent(near) : '', ...edits];
}
const ourRows = (format, rows) => [
  row(format, 'config-by-example', rows, 'sure'),
  row(format, '… with guesses', rows, 'guess'),
];

const table = ourRows('All', scored);
for (const [format, peers] of Object.entries(PEERS)) {
  const [{takes}] = Object.values(peers);
  table.push(
    ...ourRows(
      format,
      scored.filter(({name}) => takes(name)),
    ),
  );
  for (const [name, peer] of Object.entries(peers))
    table.push(row(format, name, await scoreBroken(peer, us.dataOf), 'sure'));
}
printTable(
  'Files that people broke',
  ['format', 'tool', 'files', 'within a line', 'mended', 'wrong edits'],
  table,
);
