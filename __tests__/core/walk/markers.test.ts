import {
  check,
  defaults,
  listOf,
  mapOf,
  multipleValidOptions as M,
  oneOf,
  option,
  parse,
  tupleOf,
} from 'config-by-example';
import * as v from 'valibot';
import {z} from 'zod';
import {brief, deepFreeze, issuesOf, run, textOf} from '../../support';

const parsed = (config, exampleConfig, options = {}) =>
  parse(deepFreeze(config), {exampleConfig, ...options});

describe.each([
  // marker, accepted, rejected, the issue, its message
  [
    'oneOf',
    oneOf('v8', 'babel'),
    'v8',
    'bable',
    'value a',
    'must be one of "v8" or "babel", but is "bable". Did you mean "babel"?',
  ],
  ['oneOf of another type', oneOf(80, 443), 80, '80', 'value a', 'but is "80". Did you mean 80?'],
  ['oneOf of one', oneOf(1), 1, 2, 'value a', 'must be 1, but is 2.'],
  [
    'listOf',
    listOf({name: 'web'}),
    [{name: 'a'}],
    [{}, {}, {name: 1}],
    'type a.2.name',
    'Option "a[2].name" must be of type',
  ],
  ['listOf, not a list', listOf('x'), [], 'x', 'type a', 'Write: "a": ["x"]'],
  ['listOf, with null', listOf('x'), ['a'], [null], 'type a.0', 'but instead received:\n    null'],
  [
    'listOf, naming null',
    listOf(oneOf('x', null)),
    [null],
    [undefined],
    'value a.0',
    'one of "x" or null',
  ],
  [
    'tupleOf',
    tupleOf('plugin', {debug: true}),
    ['p'],
    ['p', {debug: 1}],
    'type a.1.debug',
    '[\n      "plugin",\n      {\n        "debug": true',
  ],
  [
    'tupleOf, too long',
    tupleOf('p'),
    [],
    ['p', 'q'],
    'value a',
    'must have at most 1 element, but has 2.',
  ],
  [
    'tupleOf, too short',
    tupleOf(option('p', {required: true}), 1),
    ['p'],
    [],
    'missing a.0',
    'Option "a[0]" is required',
  ],
  [
    'mapOf',
    mapOf(1),
    {x: 1, maxWorkers: 2},
    {maxWorkers: 's'},
    'type a.maxWorkers',
    '"maxWorkers": 1',
  ],
  [
    'mapOf, with known keys',
    mapOf(1, {name: 's'}),
    {name: 'n', x: 2},
    {name: 1},
    'type a.name',
    '"name": "s"',
  ],
  ['mapOf, of anything', mapOf(), {x: [null]}, [], 'type a', '"a": {}'],
  ['mapOf, not a map', mapOf(oneOf('on')), {}, 1, 'type a', '"<name>": "on"'],
  ['alternatives', M(oneOf('auto'), listOf(1)), [1], true, 'type a', '"auto" or array'],
  [
    'oneOf beside a type',
    M(oneOf('auto'), 1),
    2,
    'atuo',
    'value a',
    'must be "auto", or of type number, but is "atuo". Did you mean "auto"?',
  ],
  [
    'a built-in object for a group',
    option({x: 1}),
    {},
    new URL('http://a'),
    'type a',
    'but instead received:\n    URL',
  ],
  [
    'alternatives of oneOf',
    M(oneOf('on'), oneOf('off', 0)),
    0,
    'of',
    'value a',
    'one of "on", "off" or 0',
  ],
  [
    'alternatives of oneOf, another type',
    M(oneOf('on'), oneOf('off')),
    'off',
    1,
    'value a',
    'one of "on" or "off"',
  ],
  [
    'required',
    option('x', {required: true}),
    'y',
    null,
    'missing a',
    'Option "a" is required, but is not set.\n  For example:',
  ],
  [
    'required oneOf',
    option(oneOf('x', 'y'), {required: true}),
    'y',
    undefined,
    'missing a',
    'It must be one of "x" or "y".',
  ],
  [
    'description',
    option(1, {description: 'The port.'}),
    2,
    's',
    'type a',
    '    string\n\n  The port.\n\n  Example:',
  ],
  ['min', option(5, {min: 1}), 1, 0, 'value a', 'must be at least 1, but is 0.'],
  ['max', option(5, {max: 9}), 9, 10, 'value a', 'must be at most 9, but is 10.'],
  ['NaN', option(5, {max: 9}), -Infinity, NaN, 'value a', 'but is NaN'],
  ['bigint bounds', option(5n, {min: 1}), 1n, 0n, 'value a', 'but is 0n'],
  [
    'integer',
    option(5, {integer: true, min: 1, max: 9}),
    2,
    1.5,
    'value a',
    'must be a whole number from 1 to 9, but is 1.5.',
  ],
  [
    'length in code points',
    option('ab', {min: 2, max: 2}),
    '😀😀',
    '😀',
    'value a',
    'must have exactly 2 characters',
  ],
  [
    'length of a list',
    option(['x'], {min: 1}),
    ['y'],
    [],
    'value a',
    'must have at least 1 element, but has 0.',
  ],
  [
    'pattern',
    option('a1', {pattern: /^a\d$/g}),
    'a2',
    'b2',
    'value a',
    'must match /^a\\d$/g, but is "b2".',
  ],
  [
    'rules over alternatives',
    option(M(1, 'xx'), {min: 2}),
    'ab',
    true,
    'type a',
    '"a": 1\n  }\n\n  or\n\n  {\n    "a": "xx"',
  ],
  ['nested option', option(option(5, {min: 1}), {max: 9}), 5, 0, 'value a', 'at least 1'],
  [
    'test, false',
    option(2, {test: n => n % 2 === 0}),
    4,
    3,
    'value a',
    'with value 3 is not valid.\n  For example:',
  ],
  [
    'test, a string',
    option(2, {test: n => n > 0 || 'Be positive.'}),
    4,
    -1,
    'value a',
    'is not valid:\n    Be positive.',
  ],
  [
    'test, a throw',
    option('{}', {test: text => Boolean(JSON.parse(text))}),
    '1',
    '{',
    'value a',
    'JSON',
  ],
  [
    'test, a path',
    option({x: 1, y: 1}, {test: ({x, y}) => !(x && y) || {message: 'Not both.', path: ['y']}}),
    {x: 1},
    {x: 1, y: 2},
    'value a.y',
    'Not both.',
  ],
  [
    'test, a dotted path',
    option({x: {y: 1}}, {test: ({x}) => !x || {message: 'No.', path: 'x.y'}}),
    {},
    {x: {}},
    'value a.x.y',
    'No.',
  ],
  [
    'test, zod',
    option({to: ['a@b.co']}, {test: z.object({to: z.array(z.email())})}),
    {to: ['c@d.co']},
    {to: ['nope']},
    'value a.to.0',
    'Invalid email',
  ],
  [
    'test, valibot',
    option({to: 'a@b.co'}, {test: v.object({to: v.pipe(v.string(), v.email())})}),
    {to: 'c@d.co'},
    {to: 'nope'},
    'value a.to',
    'Invalid email',
  ],
])('%s', (_, marker, accepted, rejected, issue, message) => {
  test('accepts', () => {
    expect(parsed({a: accepted}, {a: marker})).toEqual({a: accepted});
    expect(run({a: accepted}, {a: marker})).toMatchObject({result: {isValid: true}, warnings: []});
  });

  test('rejects, in validate() too', () => {
    const {error} = run({a: rejected}, {a: marker});
    expect(brief(error.issues)).toEqual([issue]);
    expect(issuesOf({a: rejected}, {a: marker})).toEqual(error.issues);
    expect(error.message).toContain(message);
    expect(error.message).not.toMatch(/Symbol|"rules"|"example"|"values"/);
  });
});

describe('alternatives', () => {
  const output = M(
    {type: oneOf('file'), path: option('a.log', {required: true})},
    {type: oneOf('http'), url: 'u', retries: option(1, {default: 3})},
  );

  test("report the closest one's issues, and fill its defaults", () => {
    expect(brief(issuesOf({output: {type: 'file'}}, {output: option(output)}))).toEqual([
      'missing output.path',
    ]);
    expect(brief(issuesOf({output: {type: 'http', url: 1}}, {output}))).toEqual([
      'type output.url',
    ]);
    expect(parsed({output: {type: 'http'}}, {output})).toEqual({
      output: {type: 'http', retries: 3},
    });
  });

  test('give a result that parses to itself, though dropping a null makes another the closest', () => {
    const example = {a: M({x: option(1, {default: 2})}, {y: 1})};
    const once = parsed({a: {y: null}}, example);
    expect(parsed(once, example)).toEqual(once);
  });

  test('a test can tell them apart', () => {
    const example = {
      a: M(option(1, {test: n => n < 0}), option(1, {test: n => n > 9 || 'Too small.'})),
    };
    expect([-1, 10, 5].map(a => issuesOf({a}, example).length)).toEqual([0, 0, 1]);
  });

  test('suggest a name inside them, as inside lists and maps', () => {
    const example = {
      list: listOf({name: 'a'}),
      map: mapOf({size: 1}),
      either: M({host: 'a'}, {path: 'b'}),
      pair: tupleOf('a', {debug: true}),
    };
    const config = {
      list: [{}, {nmae: 'b'}],
      map: {k: {szie: 1}},
      either: {paht: 'c'},
      pair: ['a', {debgu: true}],
    };
    expect(issuesOf(config, example).map(({suggestion}) => suggestion.join('.'))).toEqual([
      'list.1.name',
      'map.k.size',
      'either.path',
      'pair.1.debug',
    ]);
  });
});

describe('deprecated', () => {
  test('warns, and still checks the value', () => {
    const example = {a: option(1, {deprecated: 'Use b.'})};
    expect(run({a: 2}, example)).toEqual({
      result: {hasDeprecationWarnings: true, isValid: true},
      warnings: ['● Deprecation Warning:\n\n  Option "a" is deprecated.\n  Use b.\n'],
    });
    expect(brief(issuesOf({a: 's'}, example))).toEqual(['deprecated a', 'type a']);
    expect(issuesOf({a: null}, example)).toEqual([]);
  });

  test('on one alternative covers just its values, which are not offered', () => {
    const example = {a: M(oneOf('modern'), option(oneOf('legacy'), {deprecated: 'Use modern.'}))};
    expect(issuesOf({a: 'modern'}, example)).toEqual([]);
    expect(issuesOf({a: 'legacy'}, example)[0].message).toBe(
      'Option "a" with value "legacy" is deprecated. Use modern.',
    );
    expect(issuesOf({a: 'legaci'}, example)[0].message).toBe(
      'Option "a" must be "modern", but is "legaci".',
    );
    expect(
      brief(issuesOf({a: 'old'}, {a: M('any', option(oneOf('old'), {deprecated: 'No.'}))})),
    ).toEqual(['deprecated a']);
  });
});

describe('what is left out', () => {
  const db = {host: option('h', {required: true}), port: option(1, {default: 5432})};

  test('is missing after its siblings, also when its group is left out', () => {
    expect(
      brief(issuesOf({db: {x: 1}, b: 's'}, {a: option(1, {required: true}), db, b: 1})),
    ).toEqual(['unknown db.x', 'missing db.host', 'type b', 'missing a']);
    expect(brief(issuesOf({}, {db, map: mapOf(1, {db})}))).toEqual([
      'missing db.host',
      'missing map.db.host',
    ]);
  });

  test('demands and fills nothing in an all-or-nothing group, a list, a map or an alternative', () => {
    const example = {
      tls: option(db, {required: false}),
      list: listOf(db),
      map: mapOf(db),
      either: M(db, 1),
    };
    expect(parsed({}, example)).toEqual({});
    expect(
      brief(issuesOf({tls: {}, list: [{}], map: {k: {}, unset: null}, either: {}}, example)),
    ).toEqual([
      'missing tls.host',
      'missing list.0.host',
      'missing map.k.host',
      'missing either.host',
    ]);
  });

  test('demands nothing of a reference back to an enclosing example', () => {
    const project = {name: option('a', {required: true}), size: option(1, {default: 1})};
    Object.assign(project, {parent: project, projects: listOf(project)});
    expect(parsed({name: 'a', projects: [{name: 'b'}]}, project)).toEqual({
      name: 'a',
      size: 1,
      projects: [{name: 'b', size: 1}],
    });
    expect(brief(issuesOf({name: 'a', parent: {}}, project))).toEqual(['missing parent.name']);
    expect(textOf({name: 'a', projects: 1}, project)).toContain(
      '"projects": [\n      {\n        "name": "a",\n        "size": 1\n      }\n    ]',
    );
  });

  test('under partial is left as it is', () => {
    expect(
      parsed(
        {db: {port: null}, t: []},
        {db, a: option(1, {default: 1}), t: tupleOf(option(1, {required: true}))},
        {partial: true},
      ),
    ).toEqual({db: {port: null}, t: []});
  });

  test('includes null, unless the example names it', () => {
    const example = {
      a: 1,
      b: option(1, {default: 0}),
      c: option(oneOf('x', null), {default: 'x'}),
      d: null,
      maxWorkers: M(1, null),
    };
    expect(parsed({a: null, b: null, c: null, d: null, maxWorkers: null}, example)).toStrictEqual({
      b: 0,
      c: null,
      d: null,
      maxWorkers: null,
    });
  });
});

describe('defaults', () => {
  test('create the group that holds them, and fill those inside a default', () => {
    const example = {
      a: {b: {c: option(1, {default: 2, required: true})}},
      g: option({x: option(1, {default: 3})}, {default: {}}),
      t: tupleOf('a', option(1, {default: 4})),
    };
    expect(parsed({t: ['x']}, example)).toEqual({a: {b: {c: 2}}, g: {x: 3}, t: ['x', 4]});
    expect(parsed({t: []}, example).t).toEqual([]);
  });

  test.each([
    [[{a: []}]],
    [{a: {}}],
    [new Map([[1, {}]])],
    [new Set([1])],
    [new Date(1)],
    [/a/g],
    [new URL('http://a')],
    [Buffer.from('a')],
  ])('are copied for each result: %p', value => {
    const exampleConfig = {a: option(null, {default: value})};
    const [first, second] = [parse({}, {exampleConfig}).a, parse({}, {exampleConfig}).a];
    expect(first).toEqual(value);
    expect(new Set([first, second, value]).size).toBe(3);
  });

  test('may be functions or instances, which are not called or copied', () => {
    const [fn, instance] = [jest.fn(), new (class {})()];
    const result = parse(
      {},
      {
        exampleConfig: {
          fn: option(() => {}, {default: fn}),
          instance: option(null, {default: instance}),
        },
      },
    );
    expect([result.fn === fn, result.instance === instance, fn.mock.calls]).toEqual([
      true,
      true,
      [],
    ]);
  });

  test("that break their own rules are the host's mistake", () => {
    const example = {db: {port: option(1, {default: 0, min: 1})}};
    for (const error of [run({}, example).error, run({}, example, {deep: true}).error]) {
      expect(error).toBeInstanceOf(TypeError);
      expect(error.message).toContain(
        'the default of "db.port" breaks its own rules. Option "db.port" must be at least 1',
      );
    }
    const endless = {};
    endless.next = option(endless, {default: {}});
    expect(() => check({}, {exampleConfig: endless})).toThrow(/breaks its own rules/);
  });
});

describe('test', () => {
  test('runs only on a value that is otherwise valid, and sees it parsed', () => {
    const test = jest.fn(() => true);
    const example = option(
      {a: option(1, {default: 2}), b: 1, unset: option({c: 1}, {test})},
      {test},
    );
    run({b: 's'}, example);
    run({b: null}, example);
    expect(test.mock.calls).toEqual([[{a: 2}]]);
  });

  test.each([
    [async () => true],
    [() => Promise.reject(new Error())],
    [z.string().refine(async () => true)],
    [
      v.pipeAsync(
        v.string(),
        v.checkAsync(async () => true),
      ),
    ],
  ])("that is async is the host's mistake: %#", test => {
    expect(() => check({a: 's'}, {exampleConfig: {a: option('s', {test})}})).toThrow(
      /test of "a" is async/,
    );
  });
});

describe('a secret', () => {
  const secret = (example, rules = {}) => option(example, {secret: true, ...rules});
  const thrower = () => JSON.parse('xyzzy');

  test.each([
    ['that breaks a rule', {pin: 'xyzzy'}, {pin: secret('s', {min: 9})}],
    ['that is a number', {pin: 918273}, {pin: secret(1, {max: 9})}],
    ['that is not among the choices', {pin: 'xyzzy'}, {pin: secret(oneOf('xyzzy1'))}],
    ['under a mistyped name', {pni: 'xyzzy'}, {pin: secret('s')}],
    ['in the wrong place', {pin: 918273}, {db: {pin: secret(1)}}],
    ['under a flat dotted name', {'db.pin': 'xyzzy'}, {db: {pin: secret('s')}}],
    ['in a mistyped group', {database: {pin: 'xyzzy'}}, {db: {pin: secret('s')}}],
    ['in a mistyped list', {pinz: ['xyzzy']}, {pins: listOf(secret('s'))}],
    ['in a secret group', {vault: {other: ['xyzzy']}}, {vault: secret({a: 1})}],
    [
      'in a complaint',
      {pin: 'xyzzy'},
      {pin: secret('s', {test: pin => `${pin} and ${pin.toUpperCase()} are weak`})},
    ],
    [
      "in a group's complaint",
      {pin: 'xyzzy'},
      option({pin: secret('s')}, {test: all => JSON.stringify(all)}),
    ],
    [
      "in valibot's complaint",
      {pin: 'xyzzy'},
      {pin: secret('s', {test: v.pipe(v.string(), v.email())})},
    ],
    ['in what a test throws', {pin: 'xyzzy, and more'}, {pin: secret('s', {test: thrower})}],
    ['as its default', {pin: 1}, {pin: secret('xyzzy', {default: 'xyzzy'})}],
    [
      "as its group's default",
      {db: 1},
      {db: option({pin: secret('xyzzy'), tags: ['a']}, {default: {pin: 'xyzzy', tags: []}})},
    ],
  ])('%s shows nowhere', (_, config, example) => {
    const issues = issuesOf(config, example);
    expect(issues).toHaveLength(1);
    expect(JSON.stringify(issues) + textOf(config, example)).not.toMatch(/xyzzy|918273/i);
  });

  test('too short to mask takes the complaint with it', () => {
    expect(issuesOf({pin: '12'}, {pin: secret('s', {test: pin => `Not ${pin}.`})})[0].message).toBe(
      'Option "pin" with value "***" is not valid.',
    );
  });
});

test('a marker may be the whole example', () => {
  expect(brief(issuesOf([{a: 's'}], listOf({a: 1})))).toEqual(['type 0.a']);
  expect(issuesOf('text', listOf(1))[0].message).toBe(
    'The config must be an array, but a string was found.',
  );
  expect(issuesOf({}, option({a: 1}, {test: () => 'Empty.'}))[0].message).toBe(
    'The config is not valid: Empty.',
  );
  expect(brief(issuesOf({x: 's'}, mapOf(1)))).toEqual(['type x']);
  expect(issuesOf({b: 1}, M({a: 1}, {b: 1}))).toEqual([]);
});

test('markers from another copy of the package work', () => {
  const other = globalThis.nativeRequire('../../dist');
  const example = {
    a: other.option(other.multipleValidOptions(other.oneOf('x'), other.listOf(1)), {
      required: true,
    }),
  };
  expect([{a: [1]}, {a: 'y'}, {}].map(config => brief(issuesOf(config, example)))).toEqual([
    [],
    ['value a'],
    ['missing a'],
  ]);
});

describe("the parts of Jest's config that Jest leaves unchecked", () => {
  const threshold = {branches: option(80, {max: 100}), functions: 80, lines: 80, statements: 80};
  const plugin = M('module', tupleOf(option('module', {required: true}), {}));
  const project = {
    testMatch: ['**/*.test.js'],
    testRegex: M('\\.test\\.js$', ['\\.test\\.js$']),
    transform: mapOf(plugin),
  };
  const notBoth = {
    test: ({testMatch, testRegex}) =>
      !(testMatch && testRegex) || {
        message: 'It can not be used with testMatch.',
        path: ['testRegex'],
      },
  };
  const example = option(
    {
      ...project,
      coverageThreshold: mapOf(threshold, {global: threshold}),
      reporters: listOf(plugin),
      projects: listOf(M('packages/*', option(project, notBoth))),
    },
    notBoth,
  );

  test('accept a real config', () => {
    const config = {
      coverageThreshold: {global: {lines: 90}, './src/': {statements: -10}},
      transform: {'\\.js$': 'babel-jest', '\\.ts$': ['ts-jest', {isolatedModules: true}]},
      reporters: ['default', ['jest-junit', {outputName: 'junit.xml'}]],
      projects: ['a', {testRegex: 'b'}],
    };
    expect(check(config, {exampleConfig: example})).toEqual({isValid: true, issues: [], config});
  });

  test.each([
    [{coverageThreshold: {global: {line: 90}}}, 'unknown coverageThreshold.global.line'],
    [{coverageThreshold: {'./src/': {branches: 101}}}, 'value coverageThreshold../src/.branches'],
    [{coverageThreshold: {lines: 90}}, 'type coverageThreshold.lines'],
    [{transform: {ts: ['ts-jest', 'x']}}, 'type transform.ts.1'],
    [{reporters: [[]]}, 'missing reporters.0.0'],
    [{projects: ['a', {testMatch: ['a'], testRegex: 'b'}]}, 'value projects.1.testRegex'],
    [{testMatch: ['a'], testRegex: 'b'}, 'value testRegex'],
  ])('reject %j', (config, issue) => {
    expect(brief(issuesOf(config, example))).toEqual([issue]);
  });
});

test('in defaults(), a default that is undefined leaves the option with none', () => {
  const exampleConfig = defaults({url: option('sample', {default: undefined}), port: 1});
  expect(parse({}, {exampleConfig})).toEqual({port: 1});
});

test('a marker or a rename that brings no behaviour is refused by name', () => {
  const old = {[Symbol.for('config-by-example.marker')]: 'oneOf', values: ['a']};
  expect(() => parse({a: 'a'}, {exampleConfig: {a: old}})).toThrow(
    'a marker comes from version 0.1',
  );
  const was = Object.assign(() => '', {[Symbol.for('config-by-example.rename')]: {target: 'a'}});
  expect(() => parse({}, {exampleConfig: {a: 1}, deprecatedConfig: {was}})).toThrow('version 0.1');
});
