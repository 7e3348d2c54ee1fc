// Programs keep working: the packed package against the first release, built from git history.
import assert from 'node:assert/strict';
import {spawnSync} from 'node:child_process';
import {createRequire} from 'node:module';
import path from 'node:path';
import {before, describe, test} from 'node:test';
import {inspect, isDeepStrictEqual} from 'node:util';
import {generate} from '../../__tests__/support/examples.js';
import {randomFrom} from '../../__tests__/support/random.js';
import {Project, ROOT, TARBALL} from './project.mjs';

const FIRST_RELEASE = 'e7bcc20';
const SEED = Number(process.env.SEED ?? 11);
const EXAMPLES = Number(process.env.EXAMPLES ?? 1500);

const hasHistory = spawnSync('git', ['cat-file', '-e', FIRST_RELEASE], {cwd: ROOT}).status === 0;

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

describe('beside the first release', {skip: !hasHistory && 'this clone lacks its commit'}, () => {
  let first, current;

  before(() => {
    const old = new Project('first-release');
    old.succeed(
      'git',
      '-C',
      ROOT,
      'archive',
      '--output',
      path.join(old.folder, 'source.tar'),
      FIRST_RELEASE,
    );
    old.succeed('tar', '-xf', 'source.tar');
    old.succeed('npm', 'ci', '--no-audit', '--no-fund');
    first = createRequire(path.join(old.folder, 'host.js'))('config-by-example');
    const host = new Project('current').install({
      dependencies: {'config-by-example': `file:${TARBALL}`},
    });
    current = createRequire(path.join(host.folder, 'host.js'))('config-by-example');
  });

  test('every export is still there', () => {
    for (const name of Object.keys(first))
      assert.equal(typeof current[name], typeof first[name], name);
  });

  for (const maker of ['first', 'current']) {
    test(`both judge alike, with markers made by the ${maker} one`, () => {
      const random = randomFrom(SEED + maker.length);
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
      assert.ok(text.includes(issue.message) && text.includes('app.json:3:4'), text);
    }
  });
});
