// Examples that come round, and configs that throw when they are read.
import {
  asIs,
  check,
  multipleValidOptions as M,
  oneOf,
  option,
  parse,
  tupleOf,
} from 'config-by-example';
import {checkLayers, explainLayers, fromEnv, fromFlags, toHelp} from 'config-by-example/layers';
import {toMarkdown, toSampleFile} from 'config-by-example/schema';
import {brief, fileWith} from '../support';

const range = count => Array.from({length: count}, (_, index) => index);
const fromVariables = env => fromEnv({prefix: 'A_', env});

describe('listing', () => {
  function steps(count, isShared) {
    const kinds = range(count).map(index => ({type: oneOf(`kind${index}`)}));
    const step = M(...kinds);
    for (const kind of kinds) kind.next = isShared ? step : M(...kinds);
    return {step};
  }
  const shared = range(18).reduce(
    inner => M({type: oneOf('a'), inner}, {type: oneOf('b'), inner}),
    1,
  );

  test.each([
    ['twelve kinds of step', steps(12, true)],
    ['the same, each with alternatives of its own', steps(12, false)],
    ['alternatives that share an example', {step: shared}],
  ])('%s are listed in every way', (_, exampleConfig) => {
    const [options, layers] = [{exampleConfig}, [fromVariables({}), fromFlags([])]];
    const texts = [
      toMarkdown(options),
      toHelp(layers, options),
      explainLayers(layers, options),
      ...['yaml', 'env'].map(format => toSampleFile(options, {format})),
    ];
    for (const text of texts)
      expect([/type/i.test(text), text.length < 50_000]).toEqual([true, true]);
  });

  test('a group that is an alternative at each level has its names at each', () => {
    const off = {reason: 'a'};
    const exampleConfig = ['c', 'b', 'a'].reduce((inner, name) => ({[name]: M(inner, off)}), {
      size: 1,
    });
    const {config} = checkLayers([fromVariables({A_A_B_C_REASON: 'x'})], {exampleConfig});
    expect(config).toEqual({a: {b: {c: {reason: 'x'}}}});
  });

  test('a name of its own is given once, though its group refers to itself', () => {
    const proxy = {port: option(1, {env: 'PORT'})};
    proxy.next = proxy;
    const exampleConfig = {via: M(proxy, {socket: 'a'})};
    const {config} = checkLayers([fromVariables({PORT: '2'})], {exampleConfig});
    expect(config).toEqual({via: {port: 2}});
  });

  test('the names end where a group repeats, and JSON sets the rest', () => {
    const checked = env => checkLayers([fromVariables(env)], {exampleConfig: steps(2, true)});
    expect(checked({A_STEP_TYPE: 'kind0', A_STEP_NEXT: '{"type": "kind1"}'})).toMatchObject({
      issues: [],
      config: {step: {type: 'kind0', next: {type: 'kind1'}}},
    });
    expect(brief(checked({A_STEP_NEXT_TYPE: 'kind0'}).issues)).toEqual([
      'unknown A_STEP_NEXT_TYPE',
    ]);
  });

  test('the help of kinds that each branch is short', () => {
    const kinds = range(12).map(index => ({type: oneOf(`kind${index}`)}));
    for (const kind of kinds) Object.assign(kind, {then: M(...kinds), else: M(...kinds)});
    expect(toHelp([fromFlags([])], {exampleConfig: {step: M(...kinds)}}).length).toBeLessThan(1000);
  });
});

describe('a config that throws', () => {
  const {proxy: revoked, revoke} = Proxy.revocable({}, {});
  revoke();
  const broken = {
    get host() {
      throw new Error('No luck.');
    },
  };
  const exampleConfig = {host: 'a', db: {host: 'a'}, mode: option(oneOf('a'), {open: true})};

  test.each([
    ['a getter', broken, 'value host'],
    ['a nested getter', {db: broken}, 'value db.host'],
    ['a revoked proxy', {db: revoked}, 'value db'],
    ['one under an open oneOf', {mode: revoked}, 'value mode'],
    ['one as the whole config', revoked, 'value'],
  ])('%s is an issue, in layers as in check', (_, config, issue) => {
    expect(brief(check(config, {exampleConfig}).issues)).toEqual([issue]);
    const layers = [{config: {db: {host: 'b'}}}, {config}, {config: {db: {}}}];
    expect(brief(checkLayers(layers.slice(0, 2), {exampleConfig}).issues)).toEqual([issue]);
    expect(explainLayers(layers, {exampleConfig})).toMatch(/db\.host|unreadable/);
  });

  test('asIs takes a proxy that throws on each key that it lacks', () => {
    const env = new Proxy(
      {A: 1},
      {
        get(target, key) {
          if (key in target) return target[key];
          throw new Error('No such key.');
        },
      },
    );
    expect(parse({env}, {exampleConfig: {env: asIs(env)}}).env === env).toBe(true);
  });
});

test('an instance with private fields gets its default, and its methods keep working', () => {
  // The source as a host's own compiler leaves it.
  const {Pool} = nativeRequire(
    fileWith(
      'pool.js',
      `
    class Counter { #count = 0; get count() { return this.#count; } add() { return ++this.#count; } }
    exports.Pool = class extends Counter { add() { return super.add(); } label() { return this.size + ' ' + this.count; } };`,
    ),
  );
  const given = new Pool();
  const {pool} = parse({pool: given}, {exampleConfig: {pool: {size: option(1, {default: 5})}}});
  expect([pool instanceof Pool, pool.add(), pool.label(), given.size]).toEqual([
    true,
    1,
    '5 1',
    undefined,
  ]);
});

test('a .env sample with a required tuple and a required group passes its own check', () => {
  const required = example => option(example, {required: true});
  const options = {
    exampleConfig: {pair: required(tupleOf('a', 1)), db: required({pool: {size: 1}, host: 'a'})},
  };
  const file = fileWith('.env', toSampleFile(options, {format: 'env', envPrefix: 'A_'}));
  expect(checkLayers([fromEnv({prefix: 'A_', env: {}, files: [file]})], options)).toEqual({
    isValid: true,
    issues: [],
    config: {pair: ['a', 1], db: {pool: {size: 1}}},
  });
});

test('a .env sample says which group is required', () => {
  const exampleConfig = {db: option({host: 'a'}, {required: true}), log: {level: 'a'}};
  expect(toSampleFile({exampleConfig}, {format: 'env'})).toContain(
    '\n\n# The group "db"\n# (required)\n\nDB_HOST=a\n\n# LOG_LEVEL=a\n',
  );
});

test('an open group takes other flags and variables, and a closed one inside it does not', () => {
  const options = {
    exampleConfig: {use: option({url: 'a', view: {width: 1}}, {open: true})},
    strict: true,
  };
  const layers = [fromVariables({A_USE_MY_FIXTURE: 'a'}), fromFlags(['--use.mine=b', '--use.on'])];
  expect(checkLayers(layers, options)).toEqual({
    isValid: true,
    issues: [],
    config: {use: {myFixture: 'a', mine: 'b', on: true}},
  });
  expect(
    checkLayers([fromVariables({A_USE_VIEW_MINE: 'a'}), fromFlags(['--use.view.mine=b'])], options)
      .issues,
  ).toMatchObject([{severity: 'error'}, {severity: 'error'}]);
});

test("an option with no flag or no variable is an error when its group's JSON sets it", () => {
  const options = {
    exampleConfig: {
      db: {host: 'a', key: option('a', {flag: false}), user: option('a', {env: false})},
    },
    strict: true,
  };
  const json = '{"host": "b", "key": "b", "user": "b"}';
  const {isValid, issues} = checkLayers(
    [fromVariables({A_DB: json}), fromFlags([`--db=${json}`])],
    options,
  );
  expect([isValid, brief(issues)]).toEqual([false, ['value db.user', 'value db.key']]);
});
