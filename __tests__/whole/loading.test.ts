// What the built package loads, and how it behaves once a host has bundled it.
import {readdirSync, readFileSync} from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import {buildSync} from 'esbuild';
import {fileWith, node, ROOT} from '../support';

function filesLoadedBy(code) {
  const script = `
    const fs = require('node:fs');
    const api = require('config-by-example');
    const example = {port: 1, tags: ['a'], bail: api.multipleValidOptions(false, 1), db: {host: 'a'}};
    const config = {port: 2, tags: ['b'], bail: 3, db: {host: 'b'}};
    const reads = [];
    for (const name of ['statSync', 'readFileSync']) {
      const original = fs[name];
      fs[name] = (file, ...rest) => (/app\\.yaml/.test(file) && name === 'readFileSync' && reads.push('app.yaml'), original(file, ...rest));
    }
    ${code};
    const names = Object.keys(require.cache).map(file => /node_modules.([^\\\\/]+)/.exec(file)?.[1] ?? require('node:path').basename(file));
    console.log(JSON.stringify([...new Set(names), ...reads]));`;
  const names = JSON.parse(node(['-e', script]).stdout);
  return names.map(name => name.replace('.chunk.js', ''));
}

test('a valid config or command line loads one file and no dependency', () => {
  expect(
    filesLoadedBy(`
      for (const call of [api.validate, api.parse, api.check]) call(config, {exampleConfig: example, deprecatedConfig: {old: () => ''}});
      `),
  ).toEqual(['index.js']);
});

test('with markers, renames or dotted flags it loads still no words', () => {
  expect(
    filesLoadedBy(`
      const exampleConfig = {...example, web: {size: api.option(1, {default: 2, test: () => true})}, mode: api.oneOf('a')};
      api.parse({...config, web: {size: 3}, mode: 'a'}, {exampleConfig, deprecatedConfig: {size: api.renamedTo('web.size')}});
      api.validateCLIOptions({server: {port: 1}, extra: true}, {'server.port': {}}, ['--server.port=1', '--extra'], {allow: ['extra']});`),
  ).toEqual(['index.js', 'markers', 'flags']);
});

test('another name in an open group loads no words and no dependency', () => {
  expect(
    filesLoadedBy(`api.parse({fixture: 1}, {exampleConfig: api.option(example, {open: true})})`),
  ).toEqual(['index.js', 'markers', 'names']);
});

test('a source file is read once there is an issue, once for all of them, and with its own parser alone', () => {
  const source = `require('config-by-example/files').sourceFile(${JSON.stringify(fileWith('app.yaml', 'a: 1\nb: 2\n'))})`;
  expect(
    filesLoadedBy(`api.validate(config, {exampleConfig: example, source: ${source}})`),
  ).toEqual(['index.js', 'files.js']);
  expect(
    filesLoadedBy(`api.check({a: 1, b: 2}, {exampleConfig: example, source: ${source}})`).sort(),
  ).toEqual([
    'app.yaml',
    'data-file',
    'files.js',
    'flag-words',
    'flags',
    'frames',
    'index.js',
    'js-yaml.js',
    'layers',
    'locator',
    'markers',
    'messages',
    'names',
    'reader',
    'text',
  ]);
});

test('valid layers load no words, and no parser but those of their files', () => {
  const layers =
    files => `const {fromEnv, fromFile, fromFlags, parseLayers} = require('config-by-example/layers');
    parseLayers([${files}, fromFlags(['--port', '1'])], {exampleConfig: example})`;
  const env = `fromEnv({prefix: 'APP_', files: [${JSON.stringify(fileWith('.env', '# A note.\nAPP_DB_HOST="a"'))}]})`;
  const yaml = `fromFile(${JSON.stringify(fileWith('a.yaml', '# A note.\ntags:\n  - a # One.\ndb:\n  host: http://a:80\n'))})`;
  const base = ['index.js', 'layers', 'layers.js', 'markers', 'names'];
  expect(filesLoadedBy(layers(`fromEnv({prefix: 'APP_'})`)).sort()).toEqual(base);
  expect(filesLoadedBy(layers(env)).sort()).toEqual([...base, 'data-file', 'text'].sort());
  expect(filesLoadedBy(layers(yaml)).sort()).toEqual(
    [...base, 'data-file', 'js-yaml.js', 'reader', 'text'].sort(),
  );
});

test('a valid config in code loads no words', () => {
  const file = JSON.stringify(fileWith('a.cjs', 'module.exports = {port: 1};'));
  const script = `require('config-by-example/files').readConfigFile(${file})
    .then(() => console.log(Object.keys(require.cache).join()))`;
  const {stdout} = node(['-e', script]);
  expect([stdout.includes('reader.chunk'), /messages|frames/.test(stdout)]).toEqual([true, false]);
});

test('a stack trace names our functions, and Node quotes a short line above it', () => {
  const {stderr} = node(['-e', "require('config-by-example').parse({})"]);
  expect(stderr).toMatch(/at hostMistake .*\n.*\n +at settingsOf .*\n +at \S*parse /);
  expect(stderr.split('\n')[1].length).toBeLessThan(200);
});

test('a function is in only one chunk', () => {
  const dist = path.join(ROOT, 'dist');
  const scripts = readdirSync(dist).filter(name => name.endsWith('.js'));
  const holders = scripts.filter(name =>
    readFileSync(path.join(dist, name), 'utf8').includes('function hostMistake('),
  );
  expect(holders).toEqual(['index.js']);
});

test.each(['', '/files', '/fix', '/layers', '/schema'])(
  'the built entry "%s" has the public names and no others',
  entry => {
    const name = `config-by-example${entry}`;
    const {stdout} = node(['-p', `JSON.stringify(Object.keys(require('${name}')).sort())`]);
    expect(JSON.parse(stdout)).toEqual(Object.keys(require(name)).sort());
  },
);

const HOST = `
  import {validate} from 'config-by-example';
  try { validate({prot: [{}], port: 'x'}, {exampleConfig: {port: 1}, source: SOURCE}); } catch (error) { console.warn(error.message); }`;
const bundle = (contents, options) =>
  buildSync({stdin: {contents, resolveDir: ROOT}, bundle: true, write: false, ...options})
    .outputFiles[0].text;

test('the root entry bundles for a browser, and prints there with no Node and no eval', () => {
  const printed = [];
  const page = vm.createContext(
    {console: {warn: text => printed.push(text)}, SOURCE: 'form'},
    {codeGeneration: {strings: false}},
  );
  vm.runInContext(bundle(HOST, {platform: 'browser'}), page);
  expect(printed).toEqual([
    expect.stringContaining('with value [{}] was found. Did you mean "port"?'),
    expect.stringContaining('must be of type'),
  ]);
});

test("inside a host's ESM bundle for Node, messages are plain text and name the file", () => {
  const code = bundle(
    `import {sourceFile} from 'config-by-example/files'; const SOURCE = sourceFile('app.json');${HOST}`,
    {platform: 'node', format: 'esm'},
  );
  const file = fileWith('host.mjs', code);
  const {stderr, status} = node([file], {cwd: path.dirname(file), env: {FORCE_COLOR: '1'}});
  expect([stderr, status]).toEqual([
    expect.stringMatching(/^● Validation Warning:[^]*In app\.json[^]*must be of type/),
    0,
  ]);
});
