// The packed package in place of jest-validate, inside real Jest and Metro.
import assert from 'node:assert/strict';
import test from 'node:test';
import {Project, TARBALL} from './project.mjs';

function swappedInto(name, dependencies) {
  const project = new Project(name).install({
    devDependencies: {...dependencies, 'jest-validate': `file:./${TARBALL}`},
    overrides: {'jest-validate': '$jest-validate'},
  });
  const copies = JSON.parse(
    project.succeed('npm', 'query', '[name=jest-validate], [name=config-by-example]'),
  );
  assert.deepEqual(
    copies.map(({location, bin}) => [location, Object.keys(bin ?? {})]),
    [['node_modules/jest-validate', ['config-by-example']]],
  );
  return project;
}

const OUR_WORDS = /Warning|Error|Unrecognized|CLI Parameter/;

for (const version of [30, 29]) {
  test(`inside Jest ${version}`, () => {
    const project = swappedInto(`jest-${version}`, {jest: String(version)});
    project.write({'a.test.js': "test('foo', () => expect(1).toBe(1));"});
    const jest = (config, line = '') => {
      project.write({'jest.config.json': config});
      return project.run(
        'node',
        'node_modules/jest/bin/jest.js',
        ...line.split(' ').filter(Boolean),
      );
    };
    const expectRun = ({status, output}, wantedStatus, pattern) => {
      assert.match(output, pattern);
      assert.equal(status, wantedStatus, output);
    };

    const ordinary = [
      '',
      '-t foo',
      '-u',
      '-w 2',
      '--no-cache',
      '--coverage=false',
      '--env=node',
      '--run-in-band',
      '-iu',
      '--slowTestThreshold=99',
      '--workerIdleMemoryLimit=512MB',
      '--bail=1',
      '--color=always',
      '--watchAll=false --ci',

      '--reporters=default --reporters default',
      '--testNamePattern= --no-coverage',
      'a.test.js',
    ];
    for (const line of ordinary) {
      const result = jest({testEnvironment: 'node', bail: 1}, line);
      expectRun(result, 0, /1 passed/);
      assert.doesNotMatch(result.output, OUR_WORDS, line);
    }
    expectRun(
      jest({moduleNameMapping: {}}),
      0,
      /Unknown option "moduleNameMapping" with value \{\} was found\. Did you mean "moduleNameMapper"\?/,
    );
    expectRun(
      jest({projects: [{rootDri: '.'}, {displayName: 'b'}]}),
      0,
      /Did you mean "rootDir"\?/,
    );
    expectRun(
      jest({bail: 'yes', verbose: 1}),
      1,
      /"bail" must be of type:\s+boolean or number[^]*"verbose" must be of type/,
    );
    expectRun(
      jest({testURL: 'http://localhost'}),
      0,
      /Deprecation Warning:\s+Option "testURL" was replaced/,
    );
    expectRun(jest({}, '--wacth'), 1, /Unrecognized option "wacth"\. Did you mean "watch"\?/);
    expectRun(jest({}, '--testTimeot=5'), 0, /Type --testTimeout in place of --testTimeot/);
    expectRun(jest({}, '-runInBand'), 0, /"-runInBand"\. Did you mean "--runInBand"\?/);
  });
}

test('inside metro-config', () => {
  const project = swappedInto('metro', {'metro-config': '0.83'});
  const metro = config => {
    project.write({'metro.config.js': `module.exports = ${JSON.stringify(config)};`});
    return project.run(
      'node',
      '-e',
      "require('metro-config').loadConfig({cwd: process.cwd()}).catch(error => console.error(error.message))",
    ).output;
  };
  assert.equal(metro({server: {port: 8082}, resolver: {anything: true}}), '');
  assert.match(
    metro({server: {prot: 8082}}),
    /Unknown option "server\.prot" with value 8082 was found\. Did you mean "port"\?/,
  );
  assert.match(metro({server: {port: '8082'}}), /Option "server\.port" must be of type:\s+number/);
  assert.match(metro({blacklistRE: 'x'}), /Deprecation Warning:[^]*blockList/);
});
