// Whole jobs, from loading to the answer, beside the peers. docs/benchmarks.md gives the method.
import {spawnSync} from 'node:child_process';
import {mkdirSync, rmSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {install, installed, OURS} from './install.mjs';
import {interleave, lowerQuartile, printMachine, printTable} from './measure.mjs';
import {DATA, hasData} from './typo-score.js';

const ROUNDS = 31;
const folder = installed('.jobs');
const range = count => Array.from({length: count}, (_, index) => index);
const json = JSON.stringify;

const EXAMPLE = {
  name: 'shop',
  port: 8080,
  debug: false,
  tags: ['web', 'eu'],
  db: {host: 'db.local', port: 5432, pool: 5},
  log: {level: 'info', json: true},
};
const YAML = `# The shop.
name: shop
port: 8080
debug: false
tags:
  - web
  - eu
db:
  host: db.local
  port: 5432
  pool: 5
log:
  level: info
  json: true
`;
/** Ten are set in the environment, and ten in a .env file. */
const SETTINGS = Object.fromEntries(
  range(20).map(index => [`option${'abcdefghijklmnopqrst'[index]}`, ['text', 7, true][index % 3]]),
);
const variableOf = name => `APP_${name.toUpperCase()}`;
const variables = Object.entries(SETTINGS).map(([name, value]) => [
  variableOf(name),
  String(value),
]);

const isGroup = value => typeof value === 'object' && !Array.isArray(value);
const mapValues = (group, map) =>
  Object.fromEntries(Object.entries(group).map(([name, value]) => [name, map(value, name)]));
const convictSchema = group =>
  mapValues(group, value => (isGroup(value) ? convictSchema(value) : {default: value}));
const jsonSchema = value =>
  isGroup(value)
    ? {type: 'object', properties: mapValues(value, jsonSchema), additionalProperties: false}
    : Array.isArray(value)
      ? {type: 'array', items: jsonSchema(value[0])}
      : {type: typeof value};

function write(name, text) {
  mkdirSync(path.dirname(path.join(folder, name)), {recursive: true});
  writeFileSync(path.join(folder, name), text);
  return path.join(folder, name);
}

function report(title, times) {
  const rows = Object.entries(times).map(([name, time]) => [
    name,
    time.toFixed(1),
    (time / times[OURS]).toFixed(2),
  ]);
  printTable(title, ['library', 'ms', 'times ours'], rows);
}

/** Each program leaves a value of its config in `answer`. */
function compareStarts(title, programs, answer, environment = []) {
  if (process.argv[2] && !title.includes(process.argv[2])) return;
  const scripts = mapValues(programs, (program, name) => [
    write(
      `${name.replace(/\W/g, '-')}.cjs`,
      `process.chdir(__dirname);
      for (const [name, value] of ${json(environment)}) process.env[name] = value;
      require('first-package');
      require('second-package');
      const now = () => Number(process.hrtime.bigint()) / 1e6;
      (async start => {
        ${program}
        const time = now() - start;
        if (answer !== ${json(answer)}) throw new Error('${name} misread the config');
        console.log(JSON.stringify([time]));
      })(now());`,
    ),
  ]);
  report(
    title,
    mapValues(interleave(scripts, ROUNDS), ([time]) => time),
  );
}

/** Whole processes, Node's own start included. */
function compareCommands(title, files, rounds) {
  if (process.argv[2] && !title.includes(process.argv[2])) return;
  const commands = {
    [OURS]: [
      installed(OURS, 'dist', 'command.js'),
      'check',
      files,
      '--example',
      'example.json',
      '--strict',
    ],
    'ajv-cli': [
      installed('ajv-cli', 'dist', 'index.js'),
      'validate',
      '-s',
      'schema.json',
      '-d',
      files,
    ],
  };
  const runs = range(rounds).map(() =>
    mapValues(commands, (args, name) => {
      const start = performance.now();
      if (spawnSync(process.execPath, args, {cwd: folder}).status !== 0)
        throw new Error(`${name} refused ${files}`);
      return performance.now() - start;
    }),
  );
  report(
    title,
    mapValues(commands, (_, name) => lowerQuartile(runs.map(run => run[name]))),
  );
}

install();
printMachine();
rmSync(folder, {recursive: true, force: true});
write('app.yaml', YAML);
write(
  '.env',
  variables
    .slice(10)
    .map(pair => `${pair.join('=')}\n`)
    .join(''),
);
write('example.json', json(EXAMPLE, null, 2));
write('schema.json', json(jsonSchema(EXAMPLE)));
for (const index of range(1000)) write(`many/${index}.yaml`, YAML.replace('8080', index));

compareStarts(
  'Start: read a 14-line YAML file, and get its config',
  {
    [OURS]: `const {parse} = require('${OURS}');
      const {config, source} = await require('${OURS}/files').readConfigFile('app.yaml');
      const answer = parse(config, {exampleConfig: ${json(EXAMPLE)}, source, strict: true}).db.pool;`,
    'convict, js-yaml': `const convict = require('convict');
      convict.addParser({extension: 'yaml', parse: require('js-yaml').load});
      const answer = convict(${json(convictSchema(EXAMPLE))}).loadFile('app.yaml').validate({allowed: 'strict'}).getProperties().db.pool;`,
  },
  5,
);

const VALIDATORS = {string: 'str', number: 'num', boolean: 'bool'};
const ENV_PROGRAMS = {
  [OURS]: `const {fromEnv, parseLayers} = require('${OURS}/layers');
    const answer = parseLayers([fromEnv({prefix: 'APP_', files: ['.env']})], {exampleConfig: ${json(SETTINGS)}}).optiont;`,
  'dotenv, envalid': `require('dotenv').config({quiet: true});
    const {cleanEnv, str, num, bool} = require('envalid');
    const answer = cleanEnv(process.env, {${Object.entries(SETTINGS).map(([name, value]) => `${variableOf(name)}: ${VALIDATORS[typeof value]}()`)}}).APP_OPTIONT;`,
  'dotenv, convict': `require('dotenv').config({quiet: true});
    const schema = ${json(mapValues(SETTINGS, (value, name) => ({default: typeof value === 'number' ? 0 : value, env: variableOf(name)})))};
    const answer = require('convict')(schema).validate({allowed: 'strict'}).getProperties().optiont;`,
};
const unrelated = range(2000).map(index => [`OTHER_${index}`, 'value']);
compareStarts(
  'Start: 20 variables, half of them in a .env file',
  ENV_PROGRAMS,
  7,
  variables.slice(0, 10),
);
compareStarts('Start: the same with 2,000 unrelated variables', ENV_PROGRAMS, 7, [
  ...variables.slice(0, 10),
  ...unrelated,
]);
compareCommands('The command on one file', 'app.yaml', 15);
compareCommands('The command on 1,000 files', 'many/*.yaml', 9);

/** What it costs the command that files have issues, against a large example. */
function compareWithIssues(title) {
  const example = path.join(DATA, 'pairs/kube-prometheus-stack/example.yaml');
  if (process.argv[2] && !title.includes(process.argv[2])) return;
  if (!hasData)
    return console.log(`\nSkipped: "${title}" needs ../shared/data, which is not here.`);
  const right = index =>
    `grafana:\n  enabled: true\nprometheus:\n  prometheusSpec:\n    replicas: ${index}\n`;
  for (const index of range(300)) {
    write(`right/${index}.yaml`, right(index));
    write(
      `unknown/${index}.yaml`,
      `${right(index)}    retension${index}: 10d\nextraThing${index}: a\n`,
    );
  }
  const timeOf = name => {
    const args = [
      installed(OURS, 'dist', 'command.js'),
      'check',
      `${name}/*.yaml`,
      '--example',
      example,
    ];
    const start = performance.now();
    if (spawnSync(process.execPath, args, {cwd: folder}).status !== 0)
      throw new Error(`${name} was refused`);
    return performance.now() - start;
  };
  const runs = range(5).map(() => ['right', 'unknown'].map(timeOf));
  const [clean, flawed] = [0, 1].map(index => lowerQuartile(runs.map(run => run[index])));
  printTable(
    title,
    ['files', 'ms', 'times the right ones'],
    [
      ['right', clean.toFixed(0), '1.00'],
      ['two unknown names each', flawed.toFixed(0), (flawed / clean).toFixed(2)],
    ],
  );
}

compareWithIssues("The command on 300 files, against kube-prometheus-stack's example");
