// The packed package in place of jest-validate, inside real Jest.
import assert from 'node:assert/strict';
import test from 'node:test';
import {swappedInto} from './project.mjs';

const OUR_WORDS = /Warning|Error|Unrecognized|CLI Parameter/;

for (const version of [30, 29]) {
  test(`inside Jest ${version}`, () => {
    const project = swappedInto(`jest-${version}`, {
      jest: String(version),
      'jest-environment-jsdom': String(version),
    });
    project.write({'a.test.js': "test('foo', () => expect(1).toBe(1));"});
    const jest = (config, line = '') => {
      project.write({'jest.config.json': config});
      return project.run(
        'node',
        '--experimental-vm-modules',
        '--no-warnings',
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
    // jsdom sets the condition `browser`, and a test there still has to read files.
    const reads = `test('reads', () => expect(parseLayers([fromFile('app.yaml')], {exampleConfig: {port: 1}})).toEqual({port: 2}));`;
    project.write({
      'app.yaml': 'port: 2\n',
      'b.dom.cjs': `const {fromFile, parseLayers} = require('jest-validate/layers'); ${reads}`,
      'c.dom.mjs': `import {fromFile, parseLayers} from 'jest-validate/layers'; ${reads}`,
    });
    expectRun(
      jest({testEnvironment: 'jsdom', testRegex: 'dom', transform: {}}),
      0,
      /Tests: +2 passed/,
    );
    // A host's own tests hear our warnings, which only code inside Jest's sandbox can give them.
    const hears = `test('hears', () => {
      const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
      validate({prot: 1}, {exampleConfig: {port: oneOf(1)}});
      expect(warn.mock.calls[0][0]).toContain('Did you mean');
      expect(() => validate({port: 2}, {exampleConfig: {port: oneOf(1)}})).toThrow(ValidationError);
    });`;
    const names = 'oneOf, validate, ValidationError';
    project.write({
      'd.own.cjs': `const {${names}} = require('jest-validate'); const {fromFile, parseLayers} = require('jest-validate/layers'); ${hears} ${reads}`,
      'e.own.mjs': `import {jest} from '@jest/globals'; import {${names}} from 'jest-validate'; import {fromFile, parseLayers} from 'jest-validate/layers'; ${hears} ${reads}`,
    });
    expectRun(jest({testRegex: 'own\\.', transform: {}}), 0, /Tests: +4 passed/);
    expectRun(jest({}, '--wacth'), 1, /Unrecognized option "wacth"\. Did you mean "watch"\?/);
    expectRun(jest({}, '--testTimeot=5'), 0, /Type --testTimeout in place of --testTimeot/);
    expectRun(jest({}, '-runInBand'), 0, /"-runInBand"\. Did you mean "--runInBand"\?/);
  });
}
