// A host that ships bundled: each bundler as its own manual sets it up, and the bundle run on its own.
import assert from 'node:assert/strict';
import {cpSync, statSync} from 'node:fs';
import path from 'node:path';
import test from 'node:test';
import vm from 'node:vm';
import {PARSERS_OR_NODE, Project, TARBALL} from './project.mjs';

const HOST = `
  import {check, formatIssues} from 'config-by-example';
  import {readConfigFile, readExampleFile} from 'config-by-example/files';
  import {fixConfigFile} from 'config-by-example/fix';
  import {checkLayers, explainLayers, fromEnv, fromFlags} from 'config-by-example/layers';
  import {toJSONSchema, toMarkdown, toSampleFile} from 'config-by-example/schema';
  const options = {exampleConfig: {port: 1}};
  (async () => {
    for (const file of process.argv.slice(2)) {
      console.log(await readConfigFile(file).then(
        ({config, source}) => formatIssues(check(config, {...options, source}).issues),
        error => error.message,
      ));
    }
    console.log(toJSONSchema(options).$schema);
    console.log((await fixConfigFile('a.yaml', options, {text: 'Port: "1"'})).diff);
    console.log(explainLayers([fromFlags(['--port', '2'])], options));
    const example = await readExampleFile('example.yaml');
    console.log(toMarkdown(example), toSampleFile(example, {format: 'toml'}));
    const {issues} = checkLayers([fromEnv({prefix: 'A_', env: {A_PROT: '1', A_DB_HOST: 'a', A_PORT: 'x'}})], example);
    console.log(formatIssues(issues, {layout: 'compact'}));
    for (const [name, text] of [['a.yaml', '# Why.\\nhost: 1.10\\n port: "1"'], ['a.json', "{host: 'a' port: 1}"], ['a.toml', 'host: a']])
      console.log(await fixConfigFile(name, example, {text, guess: true}));
  })();`;

const CONFIGS = {
  'a.yaml': '# 設定\nprot: [{}]\n',
  'a.toml': '# A typo.\nprot = [{}]\n',
  'a.json': '{\n"prot": [{}]}',
  'a.mjs': 'export default {\nprot: [{}]};',
  'a.cjs': 'module.exports = {\nprot: [{}]};',
};

const FILES = {
  ...CONFIGS,
  'broken.yaml': 'a: 1\nb: "\n',
  'example.yaml': 'port: 1 # Ours.\n# db:\n#   host: a\n',
};
const ARGS = [...Object.keys(CONFIGS), 'broken.yaml'];

const rollup = format => `
  import commonjs from '@rollup/plugin-commonjs';
  import {nodeResolve} from '@rollup/plugin-node-resolve';
  export default {input: 'host.mjs', plugins: [nodeResolve(), commonjs()], output: {format: '${format}', file: 'out/host.${format === 'es' ? 'mjs' : 'cjs'}'}};`;

const viteForPage = (name, more = '') =>
  `export default {${more} build: {lib: {entry: '${name}.mjs', formats: ['iife'], name: 'page', fileName: '${name}'}, outDir: 'out'}};`;

const ENV_HOST = `
    const layers = [fromEnv({prefix: 'A_', env: {A_PROT: '1', A_PORT: '2'}})];
    console.log(JSON.stringify(parseLayers(layers, {exampleConfig: {port: 1}})));`;

/** No platform's defaults, and so no `module` condition either. */
const NEUTRAL = '--platform=neutral --main-fields=module,main';

const project = new Project('bundlers').install({
  dependencies: {
    'config-by-example': `file:./${TARBALL}`,
    '@rollup/plugin-commonjs': '29.1.2',
    '@rollup/plugin-node-resolve': '16.1.0',
    '@vercel/ncc': '0.45.0',
    '@vercel/nft': '1.11.23',
    esbuild: '0.28.2',
    rollup: '4.71.1',
    vite: '7.3.8',
    webpack: '5.114.2',
    'webpack-cli': '7.3.3',
  },
});
project.write({
  ...FILES,
  'host.mjs': HOST,
  'page.mjs': `import {validate} from 'config-by-example'; validate({prot: [{}]}, {exampleConfig: {port: 1}});`,
  'env.mjs': `import {fromEnv, parseLayers} from 'config-by-example/layers';${ENV_HOST}`,
  'es.config.mjs': rollup('es'),
  'cjs.config.mjs': rollup('cjs'),
  'node.config.mjs': `export default {ssr: {noExternal: true}, build: {ssr: 'host.mjs', outDir: 'out'}};`,
  'page.config.mjs': viteForPage('page'),
  'env.config.mjs': viteForPage('env'),
  'browser.config.mjs': viteForPage('env', `resolve: {conditions: ['browser']},`),
  'required.cjs': `const {fromEnv, parseLayers} = require('config-by-example/layers');${ENV_HOST}`,
});

function bundleWith(line) {
  project.succeed('rm', '-rf', 'out');
  const {status, output} = project.run('npx', '--no', '--', ...line.split(' '));
  assert.equal(status, 0, output);
  assert.doesNotMatch(output, /warning|\(!\)/i);
}

for (const [index, [line, bundle]] of [
  ['esbuild host.mjs --bundle --platform=node --outfile=out/host.cjs', 'host.cjs'],
  ['esbuild host.mjs --bundle --platform=node --format=esm --outfile=out/host.mjs', 'host.mjs'],
  // With a condition of its own, esbuild takes the files that are built for Node.
  ['esbuild host.mjs --bundle --platform=node --conditions=own --outfile=out/host.cjs', 'host.cjs'],
  [
    'esbuild host.mjs --bundle --platform=node --conditions=own --format=esm --outfile=out/host.mjs',
    'host.mjs',
  ],
  ['rollup -c es.config.mjs', 'host.mjs'],
  ['rollup -c cjs.config.mjs', 'host.cjs'],
  ['vite build -c node.config.mjs', 'host.mjs'],
  ['webpack ./host.mjs --target node --mode production --output-path out', 'main.js'],
  ['ncc build host.mjs -o out', 'index.mjs'],
].entries()) {
  test(line, () => {
    bundleWith(line);
    const alone = new Project(`bundle-${index}`);
    cpSync(path.join(project.folder, 'out'), alone.folder, {recursive: true});
    alone.write(FILES);
    const printed = alone.succeed('node', bundle, ...ARGS);
    // A minifier can change what code does, and not only whether it loads.
    assert.equal(printed, project.succeed('node', 'host.mjs', ...ARGS));
    for (const name of Object.keys(CONFIGS)) assert.ok(printed.includes(`${name}:2:1`), printed);
    assert.equal(printed.split('"prot" was found. Did you mean "port"?').length, 6);
    assert.match(printed, /broken\.yaml:2:[^]*draft-07[^]*\+ port: 1[^]*flag --port/);
  });
}

test('the files that a tracer finds are enough', () => {
  const trace = `require('@vercel/nft').nodeFileTrace(['host.mjs']).then(({fileList}) => console.log([...fileList].join()))`;
  const alone = new Project('traced');
  for (const file of project.succeed('node', '-e', trace).trim().split(','))
    cpSync(path.join(project.folder, file), path.join(alone.folder, file));
  alone.write(FILES);
  assert.equal(
    alone.succeed('node', 'host.mjs', ...ARGS),
    project.succeed('node', 'host.mjs', ...ARGS),
  );
});

/** Runs a bundle where there is nothing but the language and a console. */
function printedByPage(bundle) {
  const printed = [];
  const print = text => printed.push(text);
  vm.runInNewContext(project.succeed('cat', `out/${bundle}`), {console: {warn: print, log: print}});
  return printed;
}

test('vite build, for a browser', () => {
  bundleWith('vite build -c page.config.mjs');
  assert.match(
    printedByPage('page.iife.js').join(),
    /with value \[\{\}\] was found\. Did you mean "port"\?/,
  );
});

const PRINTING = /FORCE_COLOR|printBasicPrototype|must be of type|Validation Warning/;
const WALK = /is required, but is not set|This is probably|breaks its own rules|droppedNulls/;
const FILE_CODE = /Save it as UTF-8|BEGIN |no-break|lineStarts|is indented/;

for (const [names, most, lacks, flags = '--platform=node', entry = ''] of [
  ['check, option, oneOf', 77_500, PRINTING],
  ['parse, defaults, option, oneOf, listOf', 114_000, /printBasicPrototype/],
  ['validate', 112_000, /is required, but is not set|was renamed to/],
  ['validate', 90_000, /FORCE_COLOR=|color-name/, '--platform=browser'],
  ['validateCLIOptions', 86_000, /droppedNulls/],
  ['ValidationError', 25_000, WALK],
  ['fromEnv, parseLayers', 133_000, FILE_CODE, `${NEUTRAL} --conditions=workerd`, '/layers'],
  ['fromEnv, parseLayers', 133_000, FILE_CODE, `${NEUTRAL} --conditions=react-native`, '/layers'],
  ['fromEnv, parseLayers', 200_000, /tag:yaml|TOMLTopLevelTable/, '--platform=node', '/layers'],
]) {
  test(`${names}, minified by esbuild ${flags}, is at most ${most} bytes`, context => {
    project.write({'size.mjs': `export {${names}} from 'config-by-example${entry}';`});
    bundleWith(`esbuild size.mjs ${flags} --format=esm --bundle --minify --outfile=out/a.js`);
    const {size} = statSync(path.join(project.folder, 'out/a.js'));
    context.diagnostic(`${size} bytes`);
    assert.ok(size <= most, `${size} bytes`);
    assert.equal(lacks.exec(project.succeed('cat', 'out/a.js'))?.[0], undefined);
  });
}

for (const [line, bundle] of [
  ['esbuild env.mjs --bundle --outfile=out/env.js', 'env.js'],
  // What wrangler sets. Giving any condition makes esbuild drop `module`.
  ['esbuild env.mjs --bundle --conditions=workerd,worker,browser --outfile=out/env.js', 'env.js'],
  ['esbuild env.mjs --bundle --conditions=development --outfile=out/env.js', 'env.js'],
  ['esbuild required.cjs --bundle --conditions=development --outfile=out/env.js', 'env.js'],
  [
    `esbuild env.mjs --bundle ${NEUTRAL} --format=iife --conditions=edge-light --outfile=out/env.js`,
    'env.js',
  ],
  ['vite build -c env.config.mjs', 'env.iife.js'],
  ['vite build -c browser.config.mjs', 'env.iife.js'],
  ['webpack ./env.mjs --mode production --output-path out', 'main.js'],
]) {
  test(`${line}, with no Node`, () => {
    bundleWith(line);
    assert.deepEqual(printedByPage(bundle), [
      'environment variable A_PROT warning: unknown variable\n  Did you mean A_PORT?\n',
      '{"port":2}',
    ]);
    assert.doesNotMatch(project.succeed('cat', `out/${bundle}`), PARSERS_OR_NODE);
  });
}
