// Generated calls, run against jest-validate as a black box. The generators steer clear of the rows
// of docs/jest-validate.md where they can. The rest are allowed for, each with a comment.
import {stripVTControlCharacters} from 'node:util';
import chalk from 'chalk';
import * as ours from 'config-by-example';
import fc from 'fast-check';

import {capture} from '../../support';
import {randomFrom} from '../../support/random';

let theirs;

/** jest-validate paints its default titles once, as it loads, so it has to load at each level. */
function useColour(level) {
  chalk.level = level;
  jest.isolateModules(() => {
    require('chalk').level = level;
    theirs = require('jest-validate');
  });
}
beforeEach(() => useColour(0));

const NAMES = ['port', 'host', 'bail', 'roots', 'db', 'cache', 'maxWorkers', 'x', 'a b', 'naïve'];
const STRAYS = ['prot', 'hosts', 'zzzzzz', 'q', 'old', 'legacy', 'free', '0', 'say "hi"'];
const LEAVES = [
  'text',
  'quote " \\',
  '',
  0,
  -0,
  42,
  1.5,
  NaN,
  true,
  false,
  [],
  ['a', 1],
  [{k: [1]}],
  new Date(0),
  () => 1,
  async function named() {},
];

/** A plan for an example. Each library builds its own from it, with its own `multipleValidOptions`. */
function planExample(random, depth) {
  const names = random.shuffle(random.some(NAMES, 0.45));
  return Object.fromEntries(
    (names.length > 0 ? names : ['port']).map(name => {
      if (depth < 3 && random.chance(0.25)) return [name, {group: planExample(random, depth + 1)}];
      if (random.chance(0.2))
        return [
          name,
          {alternatives: [random.pick(LEAVES), ...random.some([...LEAVES, null, {k: 1}], 0.15)]},
        ];
      return [name, {leaf: random.chance(0.03) ? undefined : random.pick(LEAVES)}];
    }),
  );
}

function buildExample(plan, library) {
  const build = ({group, alternatives, leaf}) =>
    group
      ? buildExample(group, library)
      : alternatives
        ? library.multipleValidOptions(...alternatives)
        : leaf;
  return Object.fromEntries(Object.entries(plan).map(([name, one]) => [name, build(one)]));
}

function makeConfig(random, plan, faults, depth = 0) {
  const anything = () =>
    random.pick([...LEAVES, {b: 1, a: 'two'}, {z: {y: []}}, new Map([[1, 2]]), /re/]);
  const entries = random
    .some(Object.entries(plan), 0.7)
    .map(([name, {group, alternatives, leaf}]) => {
      if (name === 'maxWorkers' && !random.chance(faults)) return [name, random.pick([2, '50%'])];
      if (name !== 'maxWorkers' && random.chance(0.08))
        return [name, random.pick([null, undefined])];
      // jest-validate goes on into an object of the wrong type, where a handler lets it.
      if (random.chance(faults))
        return [name, group || leaf instanceof Date ? random.pick(['text', 1, true]) : anything()];
      const value = group
        ? makeConfig(random, group, faults, depth + 1)
        : alternatives
          ? random.pick(alternatives)
          : leaf;
      return [name, name === 'maxWorkers' ? (value ?? 1) : value];
    });
  for (const name of random.some(STRAYS, faults / 2))
    entries.push([name, random.chance(0.1) ? null : anything()]);
  if (depth === 0 && random.chance(0.1)) entries.push(['//', 'a comment']);
  const config = Object.fromEntries(random.shuffle(entries));
  return random.chance(0.05) ? Object.create(config) : config;
}

/** The options for one library. Each handler writes what it was given to the log. */
function makeOptions(seed, plan, library, log) {
  const random = randomFrom(seed);
  const options = {exampleConfig: buildExample(plan, library)};
  const show = value =>
    theirs
      .format(Array.isArray(value) ? [...value] : value)
      .replace(/, Symbol\([^)]*\): true/g, '');
  const showOptions = given =>
    Object.entries(given).map(
      ([name, value]) => `${name}: ${typeof value === 'function' ? 'function' : show(value)}`,
    );
  const handler =
    (name, answer) =>
    (...args) => {
      log.push([name, ...args.map(arg => (arg?.exampleConfig ? showOptions(arg) : show(arg)))]);
      return answer(...args);
    };
  const maybe = (probability, name, value) => {
    if (random.chance(probability)) options[name] = random.chance(0.06) ? undefined : value;
  };
  const deprecated = random.some(['old', 'legacy', 'bail', 'db'], 0.4);
  maybe(
    0.5,
    'deprecatedConfig',
    Object.fromEntries(
      deprecated.map(name => [
        name,
        handler(`message of ${name}`, () => `  ${chalk.bold(name)} is gone.\n  Sorry.`),
      ]),
    ),
  );
  maybe(
    0.3,
    'recursiveDenylist',
    random.some(['db', 'cache', 'free', 'db.cache', 'db.free', 'cache.x'], 0.4),
  );
  maybe(0.15, 'recursive', random.chance(0.3));
  maybe(0.3, 'comment', random.pick(['', '  See the docs.', `  ${chalk.bold('Docs')}:\n  here\n`]));
  maybe(
    0.3,
    'title',
    Object.fromEntries(
      random.some(['error', 'warning', 'deprecation'], 0.5).map(kind => [kind, `My ${kind}`]),
    ),
  );
  maybe(
    0.2,
    'condition',
    handler(
      'condition',
      random.pick([
        () => true,
        (value, example) => typeof value === typeof example,
        value => value !== 42,
      ]),
    ),
  );
  const stop = () => {
    throw new RangeError('from the handler');
  };
  maybe(0.2, 'error', handler('error', random.pick([() => {}, stop])));
  // With no error handler at all, we still ask the condition for a verdict.
  if ('error' in options && !options.error) delete options.condition;
  maybe(0.2, 'unknown', handler('unknown', random.pick([() => {}, () => {}, stop])));
  maybe(0.2, 'deprecate', handler('deprecate', random.pick([() => true, () => false, () => {}])));
  return options;
}

function observe(call) {
  const log = [];
  const spy = jest
    .spyOn(console, 'warn')
    .mockImplementation(text => log.push(['warn', withoutHint(text)]));
  try {
    return {log, result: call(log)};
  } catch (error) {
    return {log, error};
  } finally {
    spy.mockRestore();
  }
}

/** The hint is ours to choose, and so is the advice below it. */
function withoutHint(text) {
  const lines = text.split('\n');
  const start = lines.findIndex(line => line.includes(' was found.'));
  if (start < 0) return text;
  const end = lines.findIndex(
    (line, index) => index > start && stripVTControlCharacters(line) === '',
  );
  return [
    ...lines.slice(0, start),
    lines[start].replace(/ was found\..*/, ''),
    ...lines.slice(end),
  ].join('\n');
}

/** The example is the same, but for the groups around it. */
function withoutNesting(text, path) {
  const [before, example = ''] = text.split('Example:');
  const squeeze = part => part.replace(/[\s{}]/g, '');
  const groups = squeeze(
    path
      .slice(0, -1)
      .map(key => `"${key}":`)
      .join(''),
  );
  const blocks = stripVTControlCharacters(example).split('\n  or\n').map(squeeze);
  expect(blocks.filter(block => example && !block.startsWith(groups))).toEqual([]);
  return before + blocks.map(block => block.slice(groups.length)).join(' or ');
}

afterEach(() => {
  chalk.level = 0;
});

describe.each([0, 1])('at colour level %i', level => {
  test('4,000 calls of validate() match', () => {
    useColour(level);
    const random = randomFrom(1 + level);
    const seen = {silent: 0, warned: 0, thrown: 0, sameBytes: 0};
    for (let round = 0; round < 4000; round++) {
      const plan = planExample(random, 0);
      const config = makeConfig(random, plan, random.pick([0, 0.1, 0.25]));
      const seed = random.below(2 ** 31);
      let options;
      const expected = observe(log =>
        theirs.validate(config, makeOptions(seed, plan, theirs, log)),
      );
      const actual = observe(log =>
        ours.validate(config, (options = makeOptions(seed, plan, ours, log))),
      );

      if (expected.error instanceof theirs.ValidationError) {
        seen.thrown++;
        // We go on where jest-validate stops, and a later handler may then throw first.
        expect(actual.log.slice(0, expected.log.length)).toEqual(expected.log);
        if (actual.error instanceof RangeError) continue;
        const {issues, message, stack} = actual.error;
        expect(stack).toBe(message);
        const first =
          'error' in options ? issues.find(({path}) => path.at(-1) === 'maxWorkers') : issues[0];
        const alone = issues.length === 1 ? message : ours.formatIssues([first], options);
        if (first.path.length === 1) seen.sameBytes++;
        if (first.path.length === 1) expect(alone).toBe(expected.error.message);
        else
          expect(withoutNesting(alone, first.path)).toBe(
            withoutNesting(expected.error.message, []),
          );
      } else {
        seen[expected.log.length > 0 ? 'warned' : 'silent']++;
        expect(actual.log).toEqual(expected.log);
        expect(actual.error?.message).toBe(expected.error?.message);
        // An error that a handler swallows still makes the config invalid.
        const isSwallowed =
          expected.log.some(([name]) => name === 'error') || ('error' in options && !options.error);
        expect(actual.result).toEqual(
          expected.result && {
            ...expected.result,
            isValid: isSwallowed ? actual.result.isValid : true,
          },
        );
      }
    }
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(300);
  });

  test('1,000 calls of validateCLIOptions() match', () => {
    useColour(level);
    const random = randomFrom(3 + level);
    const seen = {passed: 0, warned: 0, thrown: 0};
    for (let round = 0; round < 1000; round++) {
      const declared = random.some(['watch', 'coverage', 'outDir', 'silent'], 0.7);
      const table = Object.fromEntries(
        declared.map(name => [name, name === 'watch' ? {alias: 'w'} : {description: name}]),
      );
      const deprecated = random.some(['silent', 'coverage', 'removed'], 0.3);
      const strays = random.some(['wtch', 'covrage', 'qqqqq', 'y', 'kkk'], 0.15);
      if (deprecated.length > 0)
        table.deprecationEntries = Object.fromEntries(
          deprecated.map(name => [name, argv => `${name}: ${Object.keys(argv)}`]),
        );
      const typed = random.shuffle([
        ...random.some([...declared, 'help'], 0.5),
        ...random.some(['removed'], 0.1),
        ...strays,
      ]);
      const argv = {_: [], ...Object.fromEntries(typed.map(name => [name, true])), $0: 'tool'};
      if (argv.outDir && random.chance(0.5)) argv['out-dir'] = true;
      const rawArgv = random.chance(0.5) ? typed : undefined;

      const expected = capture(() => theirs.validateCLIOptions(argv, table, rawArgv));
      const actual = capture(() => ours.validateCLIOptions(argv, table, rawArgv));
      // jest-validate can crash while it looks for a hint.
      if (expected.error instanceof TypeError) continue;
      seen[expected.error ? 'thrown' : expected.warnings.length > 0 ? 'warned' : 'passed']++;
      // Several unknown flags get a hint each. And a hint must be a likely one.
      const withoutHints = text => {
        const lines = (text ?? '').split('\n');
        const list = lines.findIndex(line => line.includes('["'));
        const hints = lines.filter(
          (line, index) => list >= 0 && index > list && line.includes('Did you mean'),
        ).length;
        if (hints > 0) lines.splice(list + 1, hints + 1);
        return lines.map(line => line.replace(/ Did you mean.*\?/, '')).join('\n');
      };
      expect(actual.result).toBe(expected.result);
      expect(actual.warnings).toEqual(expected.warnings);
      expect(withoutHints(actual.error?.message)).toBe(withoutHints(expected.error?.message));
    }
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(30);
  });

  test('the helpers print the same bytes', () => {
    useColour(level);
    for (const comment of [undefined, null, '', 'a\ncomment']) {
      const [mine, other] = [ours, theirs].map(library => {
        const error = new library.ValidationError('Title', 'line\nline', comment);
        const {warnings} = capture(() =>
          library.logValidationWarning('Title', 'line\nline', comment),
        );
        return [
          error.name,
          error.message,
          String(error),
          Object.keys(error),
          warnings,
          library.createDidYouMeanMessage('wtch', ['watch']),
        ];
      });
      expect(mine).toEqual(other);
    }
  });
});

test('format() matches for any value', () => {
  const anything = fc.anything({
    maxDepth: 2,
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withSparseArray: true,
    withNullPrototype: true,
    withBoxedValues: true,
  });
  fc.assert(
    fc.property(anything, value => void expect(ours.format(value)).toBe(theirs.format(value))),
    {seed: 5, numRuns: 2000},
  );
});

test('what jest-validate lets pass in a call, we let pass', () => {
  for (const options of [
    {},
    {exampleConfig: null},
    {exampleConfig: 'text'},
    {exampleConfig: {a: 1}, recursiveDenylist: null},
    {exampleConfig: {a: 1}, recursiveDenylist: new Set(['b'])},
  ]) {
    const [mine, other] = [ours, theirs].map(library =>
      capture(() => library.validate({a: 1}, options)),
    );
    expect(mine.result).toEqual(other.result);
  }
});
