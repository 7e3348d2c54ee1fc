// The runtimes with no file system, each built by its own tool.
import assert from 'node:assert/strict';
import {readdirSync, readFileSync} from 'node:fs';
import path from 'node:path';
import test from 'node:test';
import vm from 'node:vm';
import {PARSERS_OR_NODE, Project, TARBALL} from './project.mjs';

const OURS = {'config-by-example': `file:./${TARBALL}`};

const SETTINGS = `
  import {option, validate} from 'config-by-example';
  import {checkLayers, fromEnv} from 'config-by-example/layers';
  export function summary() {
    const options = {exampleConfig: {port: 1, host: option('a', {default: 'b'})}};
    const {config, issues} = checkLayers([fromEnv({prefix: 'A_', env: {A_PROT: '1', A_PORT: '2'}})], options);
    return [validate(config, options).isValid, config.host, config.port, issues[0].message].join(' ');
  }`;
const SUMMARY = 'true b 2 Unknown variable A_PROT. Did you mean A_PORT?';

function scriptsIn(folder) {
  return readdirSync(folder, {recursive: true})
    .filter(name => name.endsWith('.js'))
    .map(name => readFileSync(path.join(folder, name), 'utf8'));
}

test('next build, with an edge route and a client component', context => {
  const project = new Project('next').install({
    dependencies: {...OURS, next: '16', react: '19', 'react-dom': '19'},
  });
  project.write({
    'app/settings.js': SETTINGS,
    'app/layout.js': `export default ({children}) => <html><body>{children}</body></html>;`,
    'app/page.js': `'use client';
      import {summary} from './settings';
      export default function Page() { return <p>{summary()}</p>; }`,
    'app/edge/route.js': `import {summary} from '../settings';
      export const runtime = 'edge';
      const text = summary();
      export const GET = () => new Response(text);`,
    'serve.cjs': `const app = require('next')({dev: false});
      app.prepare().then(() => {
        const server = require('node:http').createServer(app.getRequestHandler());
        server.listen(0, '127.0.0.1', async () => {
          for (const route of ['edge', ''])
            console.log(await (await fetch('http://127.0.0.1:' + server.address().port + '/' + route)).text());
          process.exit();
        });
      });`,
  });
  project.succeed('npx', '--no', '--', 'next', 'build');
  const [edge, page] = project.succeed('node', 'serve.cjs').trim().split('\n').slice(-2);
  assert.equal(edge, SUMMARY);
  assert.ok(page.includes(SUMMARY), page);

  for (const folder of ['static', 'server/edge']) {
    const ours = scriptsIn(path.join(project.folder, '.next', folder)).filter(script =>
      script.includes('config-by-example'),
    );
    assert.ok(ours.length > 0);
    context.diagnostic(
      `${ours.join('').length} bytes in the chunks of ${folder} that have our code`,
    );
    for (const script of ours) assert.doesNotMatch(script, PARSERS_OR_NODE);
  }
});

test("Metro, under React Native's conditions", () => {
  const project = new Project('react-native').install({
    dependencies: {...OURS, metro: '0.83', '@react-native/metro-config': '0.81'},
  });
  project.write({
    'settings.js': SETTINGS,
    'by-import.js': `import {summary} from './settings'; console.log(summary());`,
    'by-require.js': `const {fromFlags, parseLayers} = require('config-by-example/layers');
      require('config-by-example/schema');
      console.log(parseLayers([fromFlags(['--port=3'])], {exampleConfig: {port: 1}}).port);`,
    'babel.config.js': `module.exports = {presets: ['module:@react-native/babel-preset']};`,
    // All of React Native's settings, but for those that start React Native itself.
    'metro.config.js': `const {resolver, transformer} = require('@react-native/metro-config').getDefaultConfig(__dirname);
      module.exports = {resolver: {...resolver, useWatchman: false}, transformer, cacheStores: []};`,
  });
  for (const [entry, expected] of [
    ['by-import.js', SUMMARY],
    ['by-require.js', 3],
  ]) {
    project.succeed('npx', '--no', '--', 'metro', 'build', entry, '-p', 'ios', '-O', 'out.js');
    const bundle = readFileSync(path.join(project.folder, 'out.js'), 'utf8');
    const printed = [];
    vm.runInNewContext(bundle, {console: {log: text => printed.push(text)}});
    assert.deepEqual(printed, [expected]);
    assert.doesNotMatch(bundle, PARSERS_OR_NODE);
  }
});
