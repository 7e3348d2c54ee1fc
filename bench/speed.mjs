// Start-up and per-call cost beside the peers. docs/benchmarks.md gives the method.
import {writeFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {install, installed, OURS} from './install.mjs';
import {captureJestOptions} from './jest-options.js';
import {interleave, printMachine, printTable} from './measure.mjs';
import {describe, jestPrograms, MARKER_PROGRAMS} from './programs.mjs';

const COLD_ROUNDS = 31;
const WARM_ROUNDS = 11;

const VALID = {
  bail: 1,
  clearMocks: true,
  collectCoverage: true,
  collectCoverageFrom: ['src/**/*.ts'],
  coverageDirectory: 'coverage',
  coverageProvider: 'v8',
  coverageThreshold: {global: {branches: 90, lines: 90}},
  displayName: 'web',
  fakeTimers: {enableGlobally: true, timerLimit: 500},
  maxWorkers: '50%',
  moduleFileExtensions: ['ts', 'js'],
  moduleNameMapper: {'^@/(.*)$': '<rootDir>/src/$1'},
  preset: 'ts-jest',
  rootDir: '.',
  setupFilesAfterEnv: ['./setup.ts'],
  testEnvironment: 'node',
  testMatch: ['**/*.test.ts'],
  testTimeout: 10000,
  transform: {'\\.ts$': 'ts-jest'},
  verbose: false,
};
const jestWorkload = config => ({
  config: JSON.stringify(config),
  wrong: JSON.stringify({...VALID, testTimeout: 'long'}),
});
const serverWorkload = routes => ({
  config: `{name: 'api', port: 8080, headers: {a: 'b'}, db: {pool: 2},
    routes: Array.from({length: ${routes}}, (_, index) => ({path: '/' + index, method: 'GET', weight: index}))}`,
  wrong: `{name: 'api', level: 'loud'}`,
});

let scripts = 0;
function script(name, program, {config, wrong}, {byImport = false, isWarm = false, warns = false}) {
  const load = target => (byImport ? `await import('${target}')` : `require('${target}')`);
  const code = `
    ${load('first-package')};
    ${load('second-package')};
    const config = ${config};
    let warnings = 0;
    const warn = console.warn;
    console.warn = text => (warnings++, warn(text));
    const now = () => Number(process.hrtime.bigint()) / 1e6;
    now();
    const start = now();
    const lib = ${load(name)};
    ${program}
    const isAccepted = accepts(config);
    let time = now() - start;
    if (!isAccepted || warnings !== ${Number(warns)}) throw new Error('${name} misjudged the config');
    if (${isWarm}) {
      const perCall = duration => {
        const from = now();
        let calls = 0;
        for (let batch = 1; now() - from < duration; batch *= 2) {
          for (let call = 0; call < batch; call++, calls++) if (!accepts(config)) throw new Error('rejected');
        }
        return (now() - from) / calls;
      };
      perCall(150);
      time = perCall(150) * 1000;
    }
    if (${name !== 'empty-package'} && accepts(${wrong})) throw new Error('${name} accepted a wrong config');
    console.log(JSON.stringify([time]));`;
  const file = installed('.scripts', `${scripts++}.${byImport ? 'mjs' : 'cjs'}`);
  writeFileSync(file, code);
  return [file];
}

function compare(title, programs, workload, settings = {}) {
  if (process.argv[2] && !title.includes(process.argv[2])) return;
  const all =
    settings.isWarm || settings.warns
      ? programs
      : {'empty-package': 'const accepts = () => true;', ...programs};
  const files = Object.entries(all).map(([name, program]) => [
    name,
    script(name, program, workload, settings),
  ]);
  const times = interleave(Object.fromEntries(files), settings.isWarm ? WARM_ROUNDS : COLD_ROUNDS);
  const rows = Object.entries(times).map(([name, [time]]) => [
    name,
    time.toFixed(time < 1000 ? 2 : 0),
    (time / times[OURS][0]).toFixed(2),
  ]);
  printTable(title, ['library', settings.isWarm ? 'µs per call' : 'ms', 'times ours'], rows);
}

install();
printMachine();
const marked = new Set();
const options = await captureJestOptions({
  ...createRequire(import.meta.url)('jest-validate'),
  multipleValidOptions: (...examples) => (marked.add(examples), examples),
});
const shape = describe(options.exampleConfig, {
  isAlternatives: example => marked.has(example),
  denylist: options.recursiveDenylist,
});
console.log(
  `Jest's example has ${shape.options.length} options, and the config ${Object.keys(VALID).length}.`,
);

const programs = jestPrograms(shape, options);
const byExample = {[OURS]: programs[OURS], 'jest-validate': programs['jest-validate']};
compare('Cold, valid config, by require', programs, jestWorkload(VALID));
compare('Cold, valid config, by import', programs, jestWorkload(VALID), {byImport: true});
compare('Warm, valid config', programs, jestWorkload(VALID), {isWarm: true});
const withMarker = Object.fromEntries(
  Object.entries(byExample).map(([name, program]) => {
    const changed = program.replace(
      /"maxWorkers": "50%"/,
      `"maxWorkers": lib.multipleValidOptions('50%', 2)`,
    );
    if (changed === program) throw new Error("Jest's example of maxWorkers has changed.");
    return [name, changed];
  }),
);
compare('Cold, valid config, maxWorkers as alternatives', withMarker, jestWorkload(VALID));
compare('Warm, valid config, maxWorkers as alternatives', withMarker, jestWorkload(VALID), {
  isWarm: true,
});
compare(
  'Cold, one typo with a scalar value, message printed',
  byExample,
  jestWorkload({...VALID, cacheDirectoy: 'tmp'}),
  {warns: true},
);
compare(
  'Cold, one typo with a list value, message printed',
  byExample,
  jestWorkload({...VALID, setupFile: ['a.js']}),
  {warns: true},
);
compare('Cold, markers and defaults', MARKER_PROGRAMS, serverWorkload(3));
compare('Warm, markers and defaults', MARKER_PROGRAMS, serverWorkload(3), {isWarm: true});
compare('Warm, a list of 10,000 objects', MARKER_PROGRAMS, serverWorkload(10_000), {isWarm: true});
compare('Warm, a list of 100,000 objects', MARKER_PROGRAMS, serverWorkload(100_000), {
  isWarm: true,
});
