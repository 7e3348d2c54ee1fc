// Programs keep working: the packed package against each release, built from git history.
import assert from 'node:assert/strict';
import {spawnSync} from 'node:child_process';
import {createRequire} from 'node:module';
import path from 'node:path';
import {before, describe, test} from 'node:test';
import {inspect, isDeepStrictEqual} from 'node:util';
import {generate} from '../../__tests__/support/examples.js';
import {randomFrom} from '../../__tests__/support/random.js';
import {generateYaml} from '../../__tests__/support/yaml-texts.js';
import {Project, ROOT, TARBALL} from './project.mjs';

const RELEASES = [
  {commit: 'e7bcc20', entries: ['', '/files', '/schema']},
  {commit: 'a795c60', entries: ['', '/files', '/schema', '/fix', '/layers']},
  {commit: '0c54514', entries: ['', '/files', '/schema', '/fix', '/layers']},
  {commit: '293900e', entries: ['', '/files', '/schema', '/fix', '/layers']},
];
const SEED = Number(process.env.SEED ?? 11);
const EXAMPLES = Number(process.env.EXAMPLES ?? 600);

const isInHistory = commit =>
  spawnSync('git', ['cat-file', '-e', commit], {cwd: ROOT}).status === 0;

/** All that a program can see of one config, apart from the words. */
function observe(library, config, options, isAlternative) {
  const calls = [];
  const note = (path, ...call) => isAlternative(path) || calls.push([path, ...call]);
  const attempt = call => {
    try {
      return call();
    } catch (error) {
      return error instanceof library.ValidationError ? 'invalid' : error.name;
    }
  };
  const quiet = {...options, onWarning: (_, {path, code}) => note(path, code)};
  const handled = {
    ...quiet,
    unknown: (holder, _, name, __, path) => note([...path, name], 'unknown', holder),
    error: (name, value, _, __, path) => note([...path, name], 'error', value),
    deprecate: (_, name) => (note(['deprecate'], name), true),
  };
  const checked = attempt(() => library.check(config, options));
  const issues = checked.issues
    ?.filter(({path}) => !isAlternative(path))
    .map(({code, severity, path}) => [code, severity, path]);
  const withHandlers = attempt(() => library.validate(config, handled));
  return {
    check: checked.issues ? {...checked, issues} : checked,
    parse: attempt(() => library.parse(config, quiet)),
    validate: attempt(() => library.validate(config, quiet)),
    // Which errors the handler can take over depends on what is said of alternatives.
    withHandlers: isAlternative.isMet ? undefined : withHandlers,
    calls: calls.filter(([[name]]) => name !== 'deprecate' || !isAlternative.isMet),
  };
}

/** Tells whether a path leads into a value that more than one alternative could be meant for. */
function alternativesIn(exampleConfig) {
  const KIND = Symbol.for('config-by-example.marker');
  const unwrap = example => (example?.[KIND] === 'option' ? unwrap(example.example) : example);
  const leadsInto = (wrapped, path) => {
    const example = unwrap(wrapped);
    if (typeof example !== 'object' || example === null) return false;
    if (Array.isArray(example)) {
      const holders = example.filter(one => typeof one === 'object' && one !== null);
      if (holders.length > 1) return true;
      return leadsInto(holders[0], example[KIND] ? path : path.slice(1));
    }
    if (path.length === 0) return false;
    const [key, ...rest] = path;
    const named = example[KIND] ? (example.known ?? example.examples ?? {}) : example;
    return leadsInto(
      Object.hasOwn(named, key) ? named[key] : example[KIND] && example.example,
      rest,
    );
  };
  // A renamed option may land anywhere.
  const isAlternative = path => {
    const is = leadsInto(exampleConfig, path) || (path[0] === 'was' && path.length > 1);
    isAlternative.isMet ||= is;
    return is;
  };
  return isAlternative;
}

/** All of a package's entries as one object. */
function load(folder, entries) {
  const require = createRequire(path.join(folder, 'host.js'));
  return Object.assign({}, ...entries.map(entry => require(`config-by-example${entry}`)));
}

/** A config as variables and as flags, with each option in the text that a user would type. */
function spelt(config, words = []) {
  return Object.entries(config ?? {}).flatMap(([name, value]) => {
    const own = [...words, name.replace(/(?<=[a-z])(?=[A-Z])/g, '-')];
    if (value?.constructor === Object) return spelt(value, own);
    const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
    const variable = `APP_${own.join('_').replaceAll('-', '_').toUpperCase()}`;
    return [{variable, flag: `--${own.join('.').toLowerCase()}=${text}`, text}];
  });
}

let host;

for (const release of RELEASES) {
  const skip = !isInHistory(release.commit) && 'this clone lacks its commit';
  describe(`beside the release ${release.commit}`, {skip}, () => holdTo(release));
}

function holdTo({commit, entries}) {
  let first, current;
  // Each release gets other cases, so that together they cover more.
  const seed = SEED + 100 * RELEASES.findIndex(one => one.commit === commit);

  before(() => {
    const old = new Project(commit);
    old.succeed(
      'git',
      '-C',
      ROOT,
      'archive',
      '--output',
      path.join(old.folder, 'source.tar'),
      commit,
    );
    old.succeed('tar', '-xf', 'source.tar');
    old.succeed('npm', 'ci', '--prefer-offline', '--no-audit', '--no-fund');
    host ??= new Project('current').install({
      dependencies: {'config-by-example': `file:${TARBALL}`},
    });
    [first, current] = [old, host].map(({folder}) => load(folder, entries));
  });

  test('every export is still there', () => {
    for (const name of Object.keys(first))
      assert.equal(typeof current[name], typeof first[name], name);
  });

  // The second release misread some of these.
  if (commit !== 'a795c60')
    test('generated YAML that it read gives the same config', async () => {
      const random = randomFrom(seed);
      const file = path.join(host.folder, 'config.yaml');
      let compared = 0;
      for (let round = 0; round < EXAMPLES; round++) {
        const text = generateYaml(random);
        host.write({'config.yaml': text});
        const expected = await first.readConfigFile(file).catch(() => undefined);
        if (!expected) continue;
        const actual = await current.readConfigFile(file).catch(({message}) => ({config: message}));
        assert.deepEqual([text, actual.config], [text, expected.config]);
        compared++;
      }
      assert.ok(compared > EXAMPLES / 2);
    });

  if (entries.includes('/layers'))
    test('both merge and judge layers alike', () => {
      const random = randomFrom(seed);
      const verdicts = {true: 0, false: 0};
      for (let round = 0; round < EXAMPLES; round++) {
        const {options, makeConfig} = generate(random, current);
        const [config, variables, flags] = [makeConfig(), spelt(makeConfig()), spelt(makeConfig())];
        const env = Object.fromEntries(variables.map(({variable, text}) => [variable, text]));
        const [actual, expected] = [current, first].map(({checkLayers, fromEnv, fromFlags}) => {
          const layers = [
            {config},
            fromEnv({prefix: 'APP_', env}),
            fromFlags(flags.map(({flag}) => flag)),
          ];
          try {
            const {issues, ...result} = checkLayers(layers, options);
            return {
              ...result,
              // The text `null` gets a warning that the releases lack.
              issues: issues
                .filter(
                  one =>
                    one.code !== 'value' ||
                    !/a script writes/.test(one.message) ||
                    one.severity === 'error',
                )
                .map(one => [one.code, one.severity, one.path, one.location]),
            };
          } catch (error) {
            return {thrown: error.name};
          }
        });
        assert.deepEqual(
          actual,
          expected,
          inspect({options, config, env, flags, actual, expected}, {depth: 12}),
        );
        verdicts[Boolean(expected.isValid)]++;
      }
      assert.ok(Math.min(verdicts.true, verdicts.false) > EXAMPLES / 20);
    });

  for (const maker of ['first', 'current']) {
    test(`both judge alike, with markers made by the ${maker === 'first' ? 'older' : maker} one`, () => {
      const random = randomFrom(seed + maker.length);
      const verdicts = {true: 0, false: 0};
      for (let round = 0; round < EXAMPLES; round++) {
        const {options, makeConfig} = generate(random, {first, current}[maker]);
        for (const config of Array.from({length: 8}, makeConfig)) {
          const isAlternative = alternativesIn(options.exampleConfig);
          observe(first, config, options, isAlternative);
          const [actual, expected] = [current, first].map(library =>
            observe(library, config, options, isAlternative),
          );
          if (!isDeepStrictEqual(actual, expected))
            assert.fail(
              inspect(
                {options, config, actual, expected},
                {depth: 12, breakLength: 200, compact: 12},
              ),
            );
          verdicts[Boolean(expected.check.isValid)]++;
        }
      }
      assert.ok(Math.min(verdicts.true, verdicts.false) > EXAMPLES);
    });
  }

  test('an issue that it saved as JSON prints with its message and place', () => {
    const exampleConfig = {port: 1, db: {host: 'a'}, mode: first.oneOf('dev')};
    const source = {'~open': () => ({file: 'app.json', at: []})};
    const {issues} = first.check({port: 'x', db: {hots: 1}, mode: 'dve'}, {exampleConfig, source});
    assert.equal(issues.length, 3);
    for (const issue of JSON.parse(JSON.stringify(issues))) {
      const text = current.formatIssues([
        {...issue, location: {...issue.location, line: 3, column: 4}},
      ]);
      // The first release's layout is no longer known, so its message is printed in its place.
      const words = commit === 'e7bcc20' ? issue.message : `"${issue.path.join('.')}"`;
      assert.ok(text.includes(words) && text.includes('app.json:3:4'), text);
    }
  });
}
