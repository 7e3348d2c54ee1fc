// asIs, open, removed and the rules that are false, each in every output.
import Ajv from 'ajv';
import {
  asIs,
  check,
  checkCLIOptions,
  defaults,
  listOf,
  mapOf,
  multipleValidOptions,
  oneOf,
  option,
  parse,
  removed,
} from 'config-by-example';
import {sourceFile} from 'config-by-example/files';
import {fixConfigFile} from 'config-by-example/fix';
import {checkLayers, explainLayers, fromEnv, fromFlags, toHelp} from 'config-by-example/layers';
import {toJSONSchema, toMarkdown, toSampleFile} from 'config-by-example/schema';
import {brief, issuesOf, node, run, SILENT, textOf} from '../../support';

const messages = ({issues}) => issues.map(({severity, message}) => `${severity}: ${message}`);
const schemaTakes = (options, config) => new Ajv().validate(toJSONSchema(options), config);
const help = exampleConfig =>
  toHelp([fromEnv({prefix: 'A_', env: {}}), fromFlags([])], {exampleConfig});

describe('asIs', () => {
  const exampleConfig = {plugins: listOf(asIs({name: 'react'})), agent: asIs(new Map())};

  test.each([[{other: null}], [new (class {})()], [new Date()], [console], [Object.create(null)]])(
    'takes any object, and gives the very same: %#',
    value => {
      const result = check({plugins: [value], agent: value}, {exampleConfig, strict: true});
      expect(result.issues).toEqual([]);
      expect(result.config.plugins[0]).toBe(value);
      expect(result.config.agent).toBe(value);
    },
  );

  test('checks the JavaScript type', () => {
    const example = {a: asIs({}), b: asIs([1]), c: asIs(() => {}), d: asIs('x'), e: asIs({})};
    expect(issuesOf({a: {}, b: ['x'], c: class {}, d: ''}, example)).toEqual([]);
    expect(brief(issuesOf({a: 'x', b: {}, c: {}, d: 1, e: []}, example))).toHaveLength(5);
    expect(textOf({a: 1}, example, {layout: 'compact'})).toContain('must be an object, but');
  });

  test('reads nothing inside it', () => {
    const agent = {
      get name() {
        throw new Error('read');
      },
    };
    expect(issuesOf({agent}, exampleConfig)).toEqual([]);
  });

  test('is not copied as a default, nor merged', () => {
    const [one, other] = [{a: 1}, {b: 1}];
    const example = {
      agent: option(asIs({}), {default: one}),
      all: option(listOf(asIs({})), {default: [one]}),
    };
    const {agent, all} = parse({}, {exampleConfig: example});
    expect([agent === one, all[0] === one]).toEqual([true, true]);
    const layers = [{config: {agent: one}}, {config: {agent: other}}];
    expect(checkLayers(layers, {exampleConfig: example}).config.agent).toBe(other);
  });

  test('works among alternatives, and under a test', () => {
    const logger = {info() {}};
    const example = {
      a: multipleValidOptions(false, asIs(logger)),
      b: option(asIs(logger), {test: one => one === logger || 'Not ours.'}),
    };
    expect(issuesOf({a: new Map(), b: logger}, example)).toEqual([]);
    expect(brief(issuesOf({a: 1, b: {}}, example))).toEqual(['type a', 'value b']);
  });

  test('is any object in a schema, and has no place in the help, like a function', () => {
    expect(schemaTakes({exampleConfig, strict: true}, {plugins: [{x: 1}], agent: {}})).toBe(true);
    expect(schemaTakes({exampleConfig}, {plugins: ['x']})).toBe(false);
    expect(toMarkdown({exampleConfig})).toContain('list of object');
    const either = multipleValidOptions('a', () => {});
    expect(help({...exampleConfig, hook() {}, either})).toBe(
      'Options:\n  --either <text>  (env: A_EITHER)\n',
    );
  });

  test("with no plain example is the host's mistake", () => {
    for (const example of [undefined, null, oneOf('a')])
      expect(() => asIs(example)).toThrow('asIs() needs a plain example');
  });
});

describe('open', () => {
  const use = option({baseURL: 'a', headless: true}, {open: true});
  const environment = option(oneOf('node', 'jsdom'), {open: true});
  const options = {exampleConfig: {use, environment}, strict: true};

  test('other names and strings are fine, and stay', () => {
    const config = {use: {fixture: {a: 1}, baseURLSuffix: 'b'}, environment: 'happy-dom'};
    expect(check(config, options)).toEqual({isValid: true, issues: [], config});
    expect(run(config, options.exampleConfig)).toEqual(SILENT);
    expect(schemaTakes(options, config)).toBe(true);
  });

  test('a near slip warns, also under strict', () => {
    const config = {use: {baseUrl: 'b', headles: false}, environment: 'jsdon'};
    const result = check(config, options);
    expect(messages(result)).toEqual([
      'warning: Unknown option "use.baseUrl". Did you mean "baseURL"?',
      'warning: Unknown option "use.headles". Did you mean "headless"?',
      'warning: Option "environment" is "jsdon", which is not one of its known values. Did you mean "jsdom"?',
    ]);
    expect(result).toMatchObject({isValid: true, config});
    expect(result.issues.map(({suggestion}) => suggestion)).toEqual([
      ['use', 'baseURL'],
      ['use', 'headless'],
      'jsdom',
    ]);
  });

  test('but not of an option that is set too, or is deprecated', () => {
    expect(check({use: {baseURL: 'a', baseUrl: 'b'}}, options).issues).toEqual([]);
    const deprecatedConfig = {'use.headless': removed('Gone.')};
    expect(check({use: {headles: true}}, {...options, deprecatedConfig}).issues).toEqual([]);
  });

  test('what it names is still checked, and what is inside that is closed', () => {
    const exampleConfig = {a: option({b: {c: 1}, d: 1}, {open: true}), environment};
    const config = {a: {b: {x: 1}, d: 'x'}, environment: 1};
    expect(brief(issuesOf(config, exampleConfig))).toEqual([
      'unknown a.b.x',
      'type a.d',
      'type environment',
    ]);
  });

  test('the same example may be open in one place and closed in another', () => {
    const group = {a: 1};
    const both = {exampleConfig: {open: option(group, {open: true}), closed: group}, strict: true};
    const value = Object.fromEntries(Array.from({length: 80}, (_, index) => [`key${index}`, 1]));
    const first = {...both, exampleConfig: {first: {}, ...both.exampleConfig}};
    expect(check({first: value, open: value, closed: value}, first).isValid).toBe(false);
    expect([schemaTakes(both, {open: value}), schemaTakes(both, {closed: value})]).toEqual([
      true,
      false,
    ]);
  });

  test('in a map, the other entries are still checked', () => {
    const limits = option(mapOf(1, {global: 1}), {open: true});
    expect(brief(issuesOf({limits: {src: 'x', globl: 2}}, {limits}))).toEqual([
      'type limits.src',
      'unknown limits.globl',
    ]);
  });

  test('an open oneOf is no tag that could hide an error', () => {
    const store = multipleValidOptions({type: environment, a: 1}, {type: oneOf('disk'), b: 1});
    expect(brief(issuesOf({store: {type: 'other', a: 'x'}}, {store}))).toEqual(['type store.a']);
  });

  test('a slip is never a sure fix', async () => {
    const text = '{"use": {"baseUrl": "a"}, "environment": "JSDOM"}';
    expect((await fixConfigFile('a.json', options, {text})).text).toBe(text);
    expect((await fixConfigFile('a.json', options, {text, guess: true})).fixes).toHaveLength(2);
  });

  test('the other outputs say so', () => {
    expect(toMarkdown(options)).toMatch(/takes other names too[^]*`"jsdom"` or any other string/);
    expect(toSampleFile(options, {format: 'yaml'})).toContain('such as "node", "jsdom"');
    expect(help({environment})).toContain('<node|jsdom|text>');
    const layers = [{config: {use: {fixture: 1}}}, fromFlags(['--environment', 'edge'])];
    expect(explainLayers(layers, options)).toMatch(/use\.fixture +1[^]*"edge"/);
  });

  test.each([
    ['a'],
    [['a']],
    [listOf({})],
    [mapOf(1)],
    [oneOf('a', 1)],
    [asIs({})],
    [multipleValidOptions({}, 1)],
  ])("on any other example is the host's mistake: %#", example =>
    expect(() => option(example, {open: true})).toThrow('the rule "open" is for'),
  );
});

describe('removed', () => {
  const options = {
    exampleConfig: {port: 1, server: {legacyMode: true}, db: {host: 'a'}, env: {}},
    deprecatedConfig: {legacyMode: removed('It is always off.')},
  };

  test('setting it is an error with the message', () => {
    expect(check({legacyMode: false}, options).issues).toMatchObject([
      {
        code: 'deprecated',
        severity: 'error',
        message: 'Option "legacyMode" was removed. It is always off.',
      },
    ]);
    expect(run({legacyMode: true}, options.exampleConfig, options).error.message).toMatch(
      /Validation Error:\n\n {2}Option "legacyMode" was removed.\n {2}It is always off./,
    );
    expect(
      brief(checkLayers([fromEnv({prefix: '', env: {LEGACY_MODE: '1'}})], options).issues),
    ).toEqual(['deprecated legacyMode']);
    const flags = {old: {}, deprecationEntries: {old: removed('Gone.')}};
    expect(messages(checkCLIOptions({old: true}, flags, ['--old']))).toEqual([
      'error: Option --old was removed. Gone.',
    ]);
  });

  test.each([
    [{legacyMode: true}, false],
    [{db: {legacyMode: true}}, false],
    [{legacyMode: null}, true],
    [{server: {legacyMode: true}}, true],
    [{env: {legacyMode: true}}, true],
  ])('%j is valid: %s, in the schema too', (config, isValid) => {
    expect([check(config, options).isValid, schemaTakes(options, config)]).toEqual([
      isValid,
      isValid,
    ]);
  });

  test('the name is never offered, even if the example still has it', () => {
    const still = {...options, exampleConfig: {legacyMode: true, port: 1}};
    expect(check({legacyMod: true}, still).issues[0].suggestion).toBeUndefined();
    expect(toSampleFile(still, {format: 'yaml'}) + toHelp([fromFlags([])], still)).not.toMatch(
      /legacy/i,
    );
    expect(toMarkdown(still)).toContain('**Removed.** It is always off.');
  });
});

describe('secret: false', () => {
  const address = '0x52908400098527886E0F7030069857D2E4169EE7';
  const tokenAddress = option('0x00', {secret: false, max: 9});

  test('the value is shown, whatever its name and its look', () => {
    const source = sourceFile('a.yaml', {text: `tokenAddress: "${address}"\n`});
    const text = textOf({tokenAddress: address}, {tokenAddress}, {source, layout: 'compact'});
    expect(text.split(address)).toHaveLength(3);
    expect(text).not.toContain('***');
    const layers = [fromEnv({prefix: '', env: {TOKEN_ADDRESS: address}})];
    const exampleConfig = {tokenAddress: option('0x00', {secret: false, env: 'TOKEN_ADDRESS'})};
    expect(explainLayers(layers, {exampleConfig})).toContain(address);
  });

  test('so is its default', () => {
    const exampleConfig = defaults({tokens: {password: option('words', {secret: false})}});
    const outputs = [
      JSON.stringify(toJSONSchema({exampleConfig})),
      toMarkdown({exampleConfig}),
      toSampleFile({exampleConfig}, {format: 'toml'}),
      help(exampleConfig),
    ];
    for (const text of outputs) expect(text).toMatch(/default\W+words/i);
  });

  test('secret: true wins, above it and inside it', () => {
    const hidden = option('a', {secret: true, max: 1});
    const exampleConfig = {
      above: option({tokenAddress}, {secret: true}),
      outer: option({pin: hidden, token: option('a', {max: 1})}, {secret: false}),
    };
    const config = {
      above: {tokenAddress: address},
      outer: {pin: 'one', pni: 'two', token: 'three'},
    };
    const {warnings, error} = run(config, exampleConfig);
    const texts = [...warnings, ...error.issues.map(({message}) => message)];
    expect(texts.map(text => text.includes('***'))).toEqual([true, true, true, false]);
  });
});

describe('flag: false and env: false', () => {
  const exampleConfig = {
    key: option('a', {flag: false, required: true}),
    db: option({host: option('a', {env: 'HOST'})}, {env: false}),
    inner: option({level: 1}, {env: false, flag: false}),
  };
  const checkWith = (env, args) =>
    checkLayers([fromEnv({prefix: 'A_', env}), fromFlags(args)], {exampleConfig});

  test('the option, with all inside it, has no such name, and gets no hint', () => {
    const env = {A_KEY: 'k', A_DB_HOST: 'x', A_DB__HOST: 'x', HOST: 'x', A_INNER: '{}'};
    const {config, issues} = checkWith(env, ['--key=x', '--inner.level=1', '--db.host=h']);
    expect(config).toEqual({key: 'k', db: {host: 'h'}});
    expect(issues.map(({code, suggestion}) => [code, suggestion])).toEqual(
      Array(5).fill(['unknown', undefined]),
    );
  });

  test('nothing names it', () => {
    expect(checkWith({}, []).issues[0].message).toMatch(/Set it as A_KEY\.$/);
    expect(help(exampleConfig)).toBe(
      'Options:\n  --db.host <text>\n\nVariables:\n  A_KEY <text>  (required)\n',
    );
    const docs = toMarkdown({exampleConfig}, {envPrefix: 'A_'});
    const sample = toSampleFile({exampleConfig}, {format: 'env', envPrefix: 'A_'});
    for (const text of [docs, sample]) expect(text.match(/A_\w+|HOST/g)).toEqual(['A_KEY']);
  });
});

describe('version', () => {
  const runWith = (example, ...args) =>
    node([
      '-e',
      `const {fromFlags, parseLayers} = require('config-by-example/layers');
      const layers = [fromFlags(${JSON.stringify(args)}, {usage: 'tool', version: '1.2.3'})];
      console.log(parseLayers(layers, {exampleConfig: ${JSON.stringify(example)}}));`,
    ]);

  test('--version prints it and exits, whatever else is wrong', () => {
    expect(runWith({port: 1}, '--port=x', '--version')).toMatchObject({
      status: 0,
      stdout: '1.2.3\n',
      stderr: '',
    });
    expect(runWith({port: 1}, '--help').stdout).toMatch(/--version +Print the version\./);
    expect(runWith({port: 1}, '--verison').stderr).toContain('Did you mean --version?');
  });

  test("an option's own --version wins", () => {
    expect(runWith({version: 'a'}, '--version', '2').stdout).toBe("{ version: '2' }\n");
    expect(runWith({version: 'a'}, '--help').stdout).not.toContain('Print the version');
  });
});
