// A process may have two copies of the built package: one by `import`, and one by `require`.
import {folderWith, node} from '../support';

const PRELUDE = `
  import {createRequire} from 'node:module';
  const require = createRequire(process.cwd() + '/');
  const names = ['', '/files', '/fix', '/layers', '/schema'].map(one => 'config-by-example' + one);
  const imported = async () => Object.assign({}, ...(await Promise.all(names.map(one => import(one)))));
  const required = () => Object.assign({}, ...names.map(one => require(one)));`;

function resultOf(code) {
  const {stdout, stderr} = node(['--input-type=module', '-e', PRELUDE + code]);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

test('each entry has the same names in both', () => {
  const [imported, required] = resultOf(`
    console.log(JSON.stringify([await imported(), {...required(), default: 1}].map(all => Object.keys(all).sort())));`);
  expect(imported).toEqual(required);
});

test('a valid start by import loads no CommonJS, with markers and a .env file too', () => {
  const folder = folderWith({'.env': 'A_PORT=2'});
  expect(
    resultOf(`
      const {option, parse} = await import('config-by-example');
      const {fromEnv, parseLayers} = await import('config-by-example/layers');
      const options = {exampleConfig: {port: option(1, {default: 3})}};
      const layer = fromEnv({prefix: 'A_', files: [${JSON.stringify(`${folder}/.env`)}]});
      console.log(JSON.stringify([parse({}, options), parseLayers([layer], options), require.cache]));`),
  ).toEqual([{port: 3}, {port: 2}, {}]);
});

test("an error of either is an instance of the other's class, and not of a subclass", () => {
  expect(
    resultOf(`
      const copies = [await imported(), required()];
      class Own extends copies[0].ValidationError {}
      const thrownBy = call => { try { call(); } catch (error) { return error; } };
      const errors = copies.flatMap(({parse, parseLayers}) => [
        thrownBy(() => parse({a: 1}, {exampleConfig: {a: 'a'}})),
        thrownBy(() => parseLayers([{config: {a: 1}}], {exampleConfig: {a: 'a'}})),
      ]);
      const classes = [...copies.map(one => one.ValidationError), Own];
      const rows = [...errors, new Own('a', 'b'), new Error(), null];
      console.log(JSON.stringify(rows.map(error => classes.map(one => Number(error instanceof one)).join(''))));`),
  ).toEqual(['110', '110', '110', '110', '111', '000', '000']);
});

test('markers, sources and layers of either give the same in the calls of either', () => {
  const folder = folderWith({
    'a.yaml':
      'prot: 1\nmode: b\nold: 2\nuse: {type: y, size: "1"}\npair: [1, 2]\ntoken: 5\ngone: 1',
    'b.yaml': 'a: "\n',
    'example.yaml': 'port: 1\nmode: a\n',
    '.env': 'A_PROT=1\nA_SIZE=a#b\nA_MODE="a',
  });
  const results = resultOf(`
    const copies = [await imported(), required()];
    process.chdir(${JSON.stringify(folder)});
    const results = [];
    for (const m of copies) for (const s of copies) for (const call of copies) {
      const options = {
        exampleConfig: m.defaults({
          port: 1, size: 1, mode: m.oneOf('a'), pair: m.tupleOf(1), list: m.listOf(m.asIs({})), map: m.mapOf(1),
          token: m.option('a', {secret: true, required: true}),
          use: m.multipleValidOptions({type: m.oneOf('x')}, {type: m.oneOf('y'), size: 1}),
        }),
        deprecatedConfig: {old: m.renamedTo('size'), gone: m.removed('Drop it.')},
      };
      const {config, source} = await s.readConfigFile('a.yaml');
      const layers = [
        s.fromFile('a.yaml'), s.fromFile('b.yaml'), {config, source: s.sourceFile('a.yaml')},
        s.fromEnv({prefix: 'A_', files: ['.env']}), s.fromFlags(['--sise', '--port', 'x']),
      ];
      results.push([
        call.check(config, {...options, source}),
        call.check(config, {...(await m.readExampleFile('example.yaml')), source}),
        call.formatIssues(call.checkLayers(layers, options).issues),
        call.explainLayers(layers, options),
        call.toJSONSchema(options),
        (await call.fixConfigFile('a.yaml', options, {guess: true})).diff,
      ]);
    }
    console.log(JSON.stringify(results));`);
  expect(results[0][0].issues).toHaveLength(7);
  expect(results).toEqual(Array(8).fill(results[7]));
});
