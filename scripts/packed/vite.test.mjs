// A tool's real objects and types, through the packed package.
import assert from 'node:assert/strict';
import {readFileSync} from 'node:fs';
import path from 'node:path';
import test from 'node:test';
import {Project, ROOT, TARBALL} from './project.mjs';

const project = new Project('vite').install({
  type: 'module',
  dependencies: {
    'config-by-example': `file:./${TARBALL}`,
    '@types/node': '20',
    '@vitejs/plugin-react': '5',
    vite: '7',
  },
});

test("Vite's logger and a real plugin come through parse as themselves", () => {
  project.write({
    'objects.js': `
      import assert from 'node:assert/strict';
      import react from '@vitejs/plugin-react';
      import {asIs, listOf, parse} from 'config-by-example';
      import {createLogger} from 'vite';
      for (const exampleConfig of [
        {logger: {}, plugins: listOf({})},
        {logger: asIs(console), plugins: listOf(asIs({name: 'react'}))},
      ]) {
        const given = {logger: createLogger('warn', {console: {warn() {}}}), plugins: react()};
        const {logger, plugins} = parse(given, {exampleConfig, strict: true});
        given.logger.warn('A warning.');
        assert.ok(logger === given.logger && logger.hasWarned);
        assert.ok(plugins.length > 1 && plugins.every((one, index) => one === given.plugins[index]));
        assert.throws(() => parse({plugins: [react]}, {exampleConfig}), /been called/);
        assert.throws(() => parse({plugins: [react()]}, {exampleConfig}), /been spread/);
      }`,
  });
  project.succeed('node', 'objects.js');
});

test('the example of a plugin runs in a Vite build', () => {
  const buildWith = options => {
    project.write({
      'banner.mjs': readFileSync(path.join(ROOT, 'examples/plugin/banner.mjs'), 'utf8'),
      'main.js': 'export const one = 1;',
      'vite.config.js': `import {createLogger} from 'vite';
        import banner from './banner.mjs';
        export default {plugins: [banner(${options})], build: {lib: {entry: 'main.js', formats: ['es'], fileName: 'out'}}};`,
    });
    return project.run('npx', '--no', '--', 'vite', 'build');
  };
  assert.match(
    buildWith(`{text: 'Ours', logger: createLogger()}`).output,
    /Added the banner to out/,
  );
  assert.match(project.succeed('cat', 'dist/out.js'), /^\/\*! Ours \*\//);
  const {status, output} = buildWith(`{text: 'Ours', raw: true}`);
  assert.equal(status, 1);
  assert.match(output, /banner: invalid options:\s+Option "raw" was removed/);
});

for (const strict of [true, false]) {
  test(`a host with Vite's types compiles with no cast, and strict: ${strict}`, () => {
    project.write({
      'host.ts': `
        import {asIs, listOf, option, parse, type Matches} from 'config-by-example';
        import {build, createLogger, type Logger, type Plugin} from 'vite';
        interface Options {root?: string; plugins?: Plugin[]; logger?: Logger}
        export const exampleConfig = {
          root: option('.', {default: '.'}),
          plugins: option(listOf(asIs<Plugin>({name: 'react'})), {default: []}),
          logger: asIs<Logger>(createLogger()),
        };
        true satisfies Matches<typeof exampleConfig, Options>;
        type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
        export function run(given: Options) {
          const {root, plugins, logger} = parse(given, {exampleConfig});
          const isExact: Same<typeof plugins, Plugin[]> = true;
          return isExact && build({root, plugins, customLogger: logger});
        }`,
      'tsconfig.json': {
        compilerOptions: {
          strict,
          module: 'nodenext',
          declaration: true,
          noEmit: true,
          skipLibCheck: true,
        },
        files: ['host.ts'],
      },
    });
    project.succeed('node', path.join(ROOT, 'node_modules/typescript/bin/tsc'));
  });
}
