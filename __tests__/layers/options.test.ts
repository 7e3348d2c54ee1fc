// `coerce` and `strict` on one layer.
import {Command} from 'commander';
import {asIs, mapOf, multipleValidOptions, oneOf, renamedTo} from 'config-by-example';
import {checkLayers, fromEnv, fromFile, fromFlags} from 'config-by-example/layers';
import {deepFreeze, fileWith} from '../support';

const gradesOf = ({issues}) => issues.map(({severity, path}) => `${severity} ${path.join('.')}`);

describe('coerce', () => {
  const read = (config, exampleConfig, more = {}) =>
    checkLayers([{config: deepFreeze(config), coerce: true}], {exampleConfig, ...more});

  test.each([
    ['5007', 80, 5007],
    ['true', false, true],
    ['a, b', ['a'], ['a', 'b']],
    [['80', 443], [1], [80, 443]],
    [[{b: '2'}], [{b: 1}], [{b: 2}]],
    [{b: '2'}, mapOf(1), {b: 2}],
    ['{"b": 2}', {b: 1}, {b: 2}],
    ['5', multipleValidOptions(oneOf('auto'), 1), 5],
    ['5007', 'a', '5007'],
    ['5007', multipleValidOptions(1, 'a'), '5007'],
    ['5007', null, '5007'],
    [{b: '2'}, {}, {b: '2'}],
    [{b: '2'}, asIs({b: 1}), {b: '2'}],
  ])('%j against %j is %j', (typed, example, meant) => {
    expect(read({a: typed}, {a: example})).toEqual({isValid: true, issues: [], config: {a: meant}});
  });

  test.each(['80x', '', '0640', '9876543210987654321'])('%j is no number', a => {
    expect(gradesOf(read({a}, {a: 1}))).toEqual(['error a']);
  });

  test('it is for its own layer, and a file keeps its lines', () => {
    const file = fileWith('a.json', '{\n"port": "5007",\n"jobs": "many"}');
    const layers = [fromFile(file, {coerce: true}), {config: {size: '1'}}];
    const {issues, config} = checkLayers(layers, {exampleConfig: {port: 1, jobs: 1, size: 1}});
    expect(issues.map(({path, location}) => [path, location?.line])).toEqual([
      [['jobs'], 3],
      [['size'], undefined],
    ]);
    expect(config.port).toBe(5007);
  });

  test('an old name is read as its own example', () => {
    const deprecatedConfig = {
      insecure: renamedTo('tls', isOn => (isOn ? 'off' : 'verify'), false),
      'old.size': renamedTo('size'),
    };
    const example = {tls: oneOf('off', 'verify'), size: 1};
    const {config} = read({insecure: 'false', old: {size: '2'}}, example, {deprecatedConfig});
    expect(config).toMatchObject({tls: 'verify', size: 2});
  });

  test('a circular config ends in an error', () => {
    const [example, config] = [{a: 1}, {a: '1'}].map(one => Object.assign(one, {b: one, c: one}));
    expect(checkLayers([{config, coerce: true}], {exampleConfig: example}).isValid).toBe(false);
  });

  test("it reads commander's strings", () => {
    const program = new Command().option('--port <number>').parse(['--port', '80'], {from: 'user'});
    expect(read(program.opts(), {port: 1}).config).toEqual({port: 80});
  });
});

describe('strict', () => {
  const exampleConfig = {port: 1, db: {host: 'a'}};

  test.each([
    ['a file', strict => fromFile(fileWith('a.yaml', 'db:\n  zebra: 1'), {strict})],
    ['an object', strict => ({config: {zebra: {a: 1}}, strict})],
    ['a variable', strict => fromEnv({prefix: 'A_', env: {A_ZEBRA: '1'}, strict})],
    ["a variable's JSON", strict => fromEnv({prefix: 'A_', env: {A_DB: '{"zebra": 1}'}, strict})],
    ['a flag', strict => fromFlags(['--zebra'], {strict})],
    ['a whole command line', strict => fromFlags(['--zebra'], {usage: 'a', strict})],
  ])("on %s overrides the call's", (_, layer) => {
    for (const strict of [true, false]) {
      const {issues} = checkLayers([layer(strict)], {exampleConfig, strict: !strict});
      expect(issues.map(({severity}) => severity)).toEqual([strict ? 'error' : 'warning']);
    }
  });

  test('a lax layer does not hide the name of a strict one, and keeps its own', () => {
    const layers = [
      {config: {zebra: 1, group: {a: 1}}, strict: true},
      {config: {zebra: 2, group: {b: 1}, other: 1}},
    ];
    expect(gradesOf(checkLayers(layers, {exampleConfig}))).toEqual([
      'error zebra',
      'error group',
      'warning other',
    ]);
  });

  test('a near slip is an error all the same', () => {
    const layers = [fromEnv({prefix: 'A_', env: {A_PROT: '1'}, strict: false})];
    expect(checkLayers(layers, {exampleConfig}).isValid).toBe(false);
  });
});
