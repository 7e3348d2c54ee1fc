// A tool's options hold plugins, loggers and instances, which are no JSON.
import {
  check,
  defaults,
  listOf,
  mapOf,
  multipleValidOptions,
  option,
  parse,
  renamedTo,
} from 'config-by-example';
import {checkLayers, fromEnv} from 'config-by-example/layers';
import {brief, issuesOf, node, run, SILENT} from '../../support';

class Client {
  #calls = 0;
  proxy = null;
  host = 'a';
  call() {
    return ++this.#calls;
  }
}

const LIVE = [
  ['a method', () => ({hasWarned: false, warn() {}})],
  ['an accessor', () => Object.defineProperty({}, 'level', {get: () => 1, enumerable: true})],
  ['a symbol key', () => ({name: 'a', [Symbol('id')]: 1})],
  ['a key that is not enumerable', () => Object.defineProperty({name: 'a'}, 'id', {value: 1})],
  ['an inherited method', () => Object.create({warn() {}})],
  ['a class', () => new Client()],
  ['a toStringTag', () => console],
];

describe.each(LIVE)('an object with %s', (_, make) => {
  const live = make();

  test.each([
    ['{}', {}],
    ['mapOf()', mapOf()],
    ['option({})', option({}, {description: 'a'})],
    ['alternatives', multipleValidOptions(false, {})],
  ])('comes back as itself against %s', (_, logger) => {
    expect(parse({logger: live}, {exampleConfig: {logger}}).logger).toBe(live);
    expect(run({logger: live}, {logger})).toEqual(SILENT);
  });

  test('comes back as itself in a list', () => {
    for (const plugins of [listOf({}), [{}]])
      expect(parse({plugins: [live]}, {exampleConfig: {plugins}}).plugins[0]).toBe(live);
  });

  test('is shared as a default', () => {
    const exampleConfig = {logger: option({}, {default: live}), all: option([], {default: [live]})};
    const {logger, all} = parse({}, {exampleConfig});
    expect(logger).toBe(live);
    expect(all[0]).toBe(live);
  });

  test('is not merged with another layer', () => {
    const loggerOf = (...loggers) =>
      checkLayers(
        loggers.map(logger => ({config: {logger}})),
        {exampleConfig: {logger: {}}},
      ).config.logger;
    expect(loggerOf({level: 1}, live)).toBe(live);
    expect(loggerOf(live, {level: 1})).toEqual({level: 1});
  });
});

test('a plugin whose hooks are objects comes back as itself', () => {
  const plugin = {name: 'a', load: {filter: /a/, handler() {}}};
  expect(parse({plugin}, {exampleConfig: {plugin: {}}}).plugin).toBe(plugin);
});

test('plain data is still copied', () => {
  const env = {A: '1'};
  const parsed = parse({env}, {exampleConfig: {env: {}}}).env;
  expect(parsed).toEqual(env);
  expect(parsed).not.toBe(env);
});

test('a built-in class is still no group', () => {
  for (const logger of [new Map(), Promise.resolve(), new URL('http://a'), []])
    expect(brief(issuesOf({logger}, {logger: {}}))).toEqual(['type logger']);
});

test('a null is no reason to copy an instance, at any depth', () => {
  const client = Object.assign(new Client(), {tls: {ca: null}});
  const example = {proxy: 'a', host: 'a', tls: {ca: 'a'}};
  for (const one of [example, multipleValidOptions(example, {other: 1})]) {
    const parsed = parse({client}, {exampleConfig: {client: one}}).client;
    expect(parsed).toBe(client);
  }
});

describe('an option that is set by a hidden key', () => {
  class Settings {
    #port;
    constructor(port) {
      this.#port = port;
    }
    get port() {
      return this.#port;
    }
  }
  const required = {port: option(80, {required: true})};

  test('is checked', () => {
    const hidden = Object.defineProperty({}, 'port', {value: 'eighty'});
    for (const config of [new Settings('eighty'), hidden]) {
      expect(brief(issuesOf(config, required))).toEqual(['type port']);
      expect(run(config, required).error.message).toContain('"port" must be of type');
    }
    expect(brief(issuesOf(new Settings('eighty'), {port: 80}))).toEqual(['type port']);
    expect(brief(issuesOf(new Settings(undefined), required))).toEqual(['missing port']);
  });

  test('is left alone by validate with a plain example, as by jest-validate', () => {
    expect(run(new Settings('eighty'), {port: 80})).toEqual(SILENT);
  });

  test('is in a copy that has to be made', () => {
    const exampleConfig = defaults({port: 80, host: 'a'});
    expect({...parse(new Settings(1), {exampleConfig})}).toEqual({port: 1, host: 'a'});
  });

  test('is kept when another option is renamed', () => {
    const config = Object.assign(new Settings(1), {old: 'a'});
    const deprecatedConfig = {old: renamedTo('host')};
    const result = check(config, {exampleConfig: {...required, host: 'a'}, deprecatedConfig});
    expect([result.isValid, {...result.config}]).toEqual([true, {port: 1, host: 'a'}]);
  });

  test.each([
    ['a getter', () => new Settings(1)],
    ['a field', () => Object.assign(new (class {})(), {port: 1})],
    ['a prototype', () => Object.create({port: 1})],
  ])('stays among layers, from %s', (_, make) => {
    const group = {port: 80, host: 'a'};
    const env = fromEnv({prefix: '', env: {HOST: 'b', DB_HOST: 'b'}});
    expect(checkLayers([{config: make()}, env], {exampleConfig: group})).toMatchObject({
      issues: [],
      config: {port: 1, host: 'b'},
    });
    const nested = checkLayers([{config: {db: make()}}, env], {exampleConfig: {db: group}});
    expect(nested.config).toEqual({db: {port: 1, host: 'b'}});
  });
});

test('a key on Object.prototype is no option', () => {
  const script = `
    const {check, option, renamedTo} = require('config-by-example');
    Object.prototype.should = {a: 1};
    const exampleConfig = {db: {host: 'a'}, env: {}, tags: option({}, {default: {a: 1}})};
    const config = {db: Object.create({host: 'b'}), env: {A: '1'}};
    const results = [check(config, {exampleConfig}), check({old: {}}, {exampleConfig, deprecatedConfig: {old: renamedTo('db')}})];
    console.log(JSON.stringify(results.map(({issues, config}) => [issues.map(({code}) => code), config])));`;
  expect(JSON.parse(node(['-e', script]).stdout)).toEqual([
    [[], {db: {host: 'b'}, env: {A: '1'}, tags: {a: 1}}],
    [['deprecated'], {db: {}, tags: {a: 1}}],
  ]);
});

describe('the methods of a filled instance', () => {
  const sizes = new WeakMap();
  class Pool {
    #open = [1, 2];
    constructor() {
      sizes.set(this, {most: 9});
    }
    label() {
      return `a.#b ${this.size}`;
    }
    get most() {
      return sizes.get(this).most;
    }
    async count() {
      return this.#open.length;
    }
    *[Symbol.iterator]() {
      yield* this.#open;
    }
    async refuse(calls) {
      calls.push(this.size);
      throw new TypeError('fetch failed');
    }
  }
  const filled = () => parse(new Pool(), {exampleConfig: defaults({size: 5})});

  test('see the defaults, whatever their source says', () => {
    expect(filled().label()).toBe('a.#b 5');
  });

  test('reach what only the original has', async () => {
    const pool = filled();
    expect([pool.most, await pool.count(), [...pool], {...pool}]).toEqual([
      9,
      2,
      [1, 2],
      {size: 5},
    ]);
  });

  test('run once where they fail for a reason of their own', async () => {
    const calls = [];
    await expect(filled().refuse(calls)).rejects.toThrow('fetch failed');
    expect(calls).toEqual([5]);
  });
});
