// How time and memory grow with size, and how long odd input takes. docs/benchmarks.md gives the method.
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import path from 'node:path';
import {spawnSync} from 'node:child_process';
import {fileURLToPath} from 'node:url';
import {keys, ODD_FILES, ODD_JOBS, oddCases} from '../__tests__/support/odd-cases.js';
import {sourceFile} from '../dist/files.mjs';
import {fixConfigFile} from '../dist/fix.mjs';
import library, {
  check,
  listOf,
  multipleValidOptions,
  oneOf,
  option,
  renamedTo,
} from '../dist/index.mjs';
import {checkLayers, fromEnv} from '../dist/layers.mjs';
import {toMarkdown, toSampleFile} from '../dist/schema.mjs';
import {interleave, median, printMachine, printTable} from './measure.mjs';

const self = fileURLToPath(import.meta.url);
const inProject = file => fileURLToPath(new URL(`../${file}`, import.meta.url));

const range = count => Array.from({length: count}, (_, index) => index);

const FIXES = 'fixes in one file';
const RENAMES = 'fixes in one file, past the limit on issues';
const CONTROL = 'for scale: copying that config by hand';

/** Each has its smaller size, and makes a config and its options of any size, and the call if that is not `check`. */
const SHAPES = {
  'options in a config': [
    10_000,
    size => [keys(size, 'option', 1), {exampleConfig: keys(size, 'option', option(1, {min: 0}))}],
  ],
  [CONTROL]: [10_000, size => [keys(size, 'option', 1)]],
  'elements in a list': [
    10_000,
    size => [
      {list: range(size).map(id => ({id}))},
      {exampleConfig: {list: listOf({id: 1, on: option(true, {default: true})})}},
    ],
  ],
  'names in the example, with one typo': [
    5000,
    size => [{optoin77: 1}, {exampleConfig: keys(size, 'option', 1)}],
  ],
  'unknown keys': [100, size => [keys(size, 'stray', 1), {exampleConfig: keys(100, 'option', 1)}]],
  'unknown keys, past the limit': [
    10_000,
    size => [keys(size, 'stray', 1), {exampleConfig: keys(100, 'option', 1)}],
  ],
  'issues placed in one file': [
    100,
    size => {
      const config = keys(size, 'option', 'text');
      return [
        config,
        {
          exampleConfig: keys(size, 'option', 1),
          source: sourceFile('a.json', {text: JSON.stringify(config, null, 2)}),
        },
      ];
    },
  ],
  [FIXES]: [
    100,
    size => {
      const mistakes = [
        '  - Run: a\n',
        '  - retries: "1"\n',
        '  - name: a\n    # Why.\n    seconds: 1\n',
      ];
      return [
        `jobs:\n${range(size)
          .map(index => mistakes[index % 3])
          .join('')}`,
        {
          exampleConfig: {jobs: [{name: 'a', run: 'a', retries: 1, limits: {ms: 1}}]},
          deprecatedConfig: {
            'jobs.seconds': renamedTo('jobs.limits.ms', seconds => seconds * 1000, 1),
          },
        },
      ];
    },
  ],
  [RENAMES]: [
    500,
    size => [
      range(size)
        .map(index => `OPTION${index}: 1\n`)
        .join(''),
      {exampleConfig: keys(size, 'option', 1)},
    ],
  ],
  'levels of nested alternatives': [
    15,
    size => {
      const [left, right] = [{kind: oneOf('left')}, {kind: oneOf('right')}];
      left.next = right.next = multipleValidOptions(left, right);
      return [range(size).reduce(next => ({next, kind: 'right'}), {}), {exampleConfig: right}];
    },
  ],
  'levels of nested alternatives, with a typo on each': [
    15,
    size => {
      const [left, right] = [
        {kind: oneOf('left'), label: 'a'},
        {kind: oneOf('right'), label: 'a'},
      ];
      left.next = right.next = multipleValidOptions(left, right);
      return [
        range(size).reduce(next => ({next, kind: 'right', lable: 'a'}), {}),
        {exampleConfig: right},
      ];
    },
  ],
  'mistyped names in an object': [
    30,
    size => [keys(size, 'optoin', 1), {exampleConfig: keys(500, 'option', 1)}],
  ],
  'the same as variables': [
    30,
    size => [
      keys(size, 'A_OPTOIN', '1'),
      {exampleConfig: keys(500, 'option', 1)},
      (env, options) => checkLayers([fromEnv({prefix: 'A_', env})], options),
    ],
  ],
  'kinds of step that each have a next step, listed': [
    3,
    size => {
      const kinds = range(size).map(index => ({type: oneOf(`kind${index}`)}));
      const step = multipleValidOptions(...kinds);
      for (const kind of kinds) kind.next = step;
      return [{}, {exampleConfig: {step}}, listInEveryWay];
    },
  ],
  'levels of alternatives that share an example, listed': [
    2,
    size => {
      const level = inner =>
        multipleValidOptions({type: oneOf('a'), inner}, {type: oneOf('b'), inner});
      return [{}, {exampleConfig: {top: range(size).reduce(level, 1)}}, listInEveryWay];
    },
  ],
  'levels of one object used twice': [
    15,
    size => {
      const tree = {};
      Object.assign(tree, {a: tree, b: tree});
      return [range(size).reduce(inner => ({a: inner, b: inner}), {}), {exampleConfig: tree}];
    },
  ],
};

function listInEveryWay(env, options) {
  checkLayers([fromEnv({prefix: 'A_', env})], options);
  toMarkdown(options);
  toSampleFile(options, {format: 'yaml'});
}

function copy(config) {
  const result = {};
  for (const name in config) result[name] = config[name];
  return result;
}

/** Milliseconds for a call once warm, and the kilobytes that it allocates. */
async function measureOne(name, size) {
  const [config, options, call = check] = SHAPES[name][1](size);
  const samples = [];
  while (samples.length < 25) {
    globalThis.gc();
    const [start, heap] = [performance.now(), process.memoryUsage().heapUsed];
    if (name === CONTROL) copy(config);
    else if (typeof config !== 'string') call(config, options);
    else if ((await fixConfigFile('a.yaml', options, {text: config})).fixes.length !== size)
      throw new Error('Not all was fixed.');
    samples.push([performance.now() - start, (process.memoryUsage().heapUsed - heap) / 1024]);
  }
  console.log(
    JSON.stringify([0, 1].map(index => median(samples.slice(-9).map(sample => sample[index])))),
  );
}

function printGrowth() {
  // A young generation this large is never collected within a call, so the heap's growth is what was allocated.
  const flags = ['--expose-gc', '--min-semi-space-size=512', '--max-semi-space-size=512'];
  const rows = Object.entries(SHAPES).map(([name, [size]]) => {
    const {small, large} = interleave(
      {small: [...flags, self, name, size], large: [...flags, self, name, size * 10]},
      3,
    );
    return [
      name,
      `${size} → ${size * 10}`,
      `${small[0].toFixed(2)} → ${large[0].toFixed(2)}`,
      ...[0, 1].map(index => (large[index] / small[index]).toFixed(1)),
    ];
  });
  printTable(
    'At ten times the size',
    ['what grows', 'size', 'ms', 'times the time', 'times the memory'],
    rows,
  );
}

function printOddInput() {
  const folder = mkdtempSync(path.join(tmpdir(), 'growth-'));
  writeFileSync(path.join(folder, 'example.json'), '{"name": "a"}');
  const runs = [
    ...Object.keys(oddCases(library)).map(name => [
      name,
      [inProject('__tests__/support/run-odd-case.js'), name],
    ]),
    ...Object.entries(ODD_FILES).map(([name, make]) => {
      writeFileSync(path.join(folder, name), make()[0]);
      return [name, [inProject('dist/command.js'), 'check', name, '--example', 'example.json']];
    }),
    ...Object.entries(ODD_JOBS).map(([name, make]) => {
      const [line, files] = make();
      return [name, [inProject('dist/command.js'), ...line.split(' ')], files];
    }),
  ];
  const times = runs.map(([name, args, files = {}]) => {
    for (const [file, text] of Object.entries(files)) writeFileSync(path.join(folder, file), text);
    const start = performance.now();
    const {status} = spawnSync(process.execPath, ['--max-old-space-size=256', ...args], {
      cwd: folder,
      stdio: 'ignore',
    });
    if (![0, 1, 2].includes(status)) throw new Error(`${name} ended with ${status}`);
    return [name, Math.round(performance.now() - start)];
  });
  rmSync(folder, {recursive: true});
  printTable(
    'Long jobs, as whole processes',
    ['job', 'ms'],
    times.filter(([name]) => name in ODD_JOBS),
  );
  printTable(
    `The slowest of ${times.length} odd inputs, as whole processes`,
    ['input', 'ms'],
    times.sort((a, b) => b[1] - a[1]).slice(0, 8),
  );
}

if (process.argv[2]) {
  await measureOne(process.argv[2], Number(process.argv[3]));
} else {
  printMachine();
  printGrowth();
  printOddInput();
}
