// Real configs and real mistakes. They are read where they lie, and skipped where they are absent.
import {readdirSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {check} from 'config-by-example';
import {readConfigFile} from 'config-by-example/files';
import {realFiles} from '../../bench/damage';
import {scoreSlips} from '../../bench/slips';
import {DATA, hasData, readExamples, readLines, score} from '../../bench/typo-score';
import {fileWith, node} from '../support';
import {issuesOfFile} from '../support/mistakes';
import {expectEveryOptionPlaced} from '../support/placing';

if (!hasData) {
  process.stderr.write(
    'Skipping the tests on real configs and typos: ../shared/data is not here.\n',
  );
}

(hasData ? describe : describe.skip)('with ../shared/data', () => {
  test("on real Jest configs, under Jest's own options, the verdict is jest-validate's and no warning is new", () => {
    const script = `
      const {captureJestOptions} = require('./bench/jest-options');
      const configs = require('./bench/typo-score').readLines('jest-configs.jsonl');
      (async () => {
        const outcomes = [];
        for (const library of [require('jest-validate'), require('config-by-example')]) {
          const options = await captureJestOptions(library);
          outcomes.push(configs.map(({config}) => {
            const warnings = [];
            console.warn = text => warnings.push(text.split(' was found.')[0]);
            try { return {...library.validate(config, options), warnings}; } catch { return {threw: true}; }
          }));
        }
        console.log(JSON.stringify(outcomes));
      })();`;
    const [theirs, ours] = JSON.parse(node(['-e', script]).stdout);
    expect(ours).toHaveLength(readLines('jest-configs.jsonl').length);
    expect(ours).toEqual(theirs);
  });

  test('real mistakes get the right hint, and names that meant nothing get none', () => {
    const {right, wrong, missed, falseHint} = score(
      (config, exampleConfig) => check(config, {exampleConfig}).issues[0].suggestion,
    );
    expect(right.length / (right.length + wrong.length + missed.length)).toBeGreaterThanOrEqual(
      0.85,
    );
    expect(wrong.length).toBeLessThanOrEqual(2);
    expect(falseHint.length).toBeLessThanOrEqual(2);
  });

  test('one-letter slips lead back to their name (every 15th name; the benchmark does all)', () => {
    const {right, wrong, missed} = scoreSlips(check, readExamples(), 15);
    expect(right / (right + wrong + missed)).toBeGreaterThanOrEqual(0.98);
  });

  test('every shared mistake is explained at its line, in our own words', async () => {
    const exampleConfig = JSON.parse(
      readFileSync(path.join(DATA, 'mistakes.example.json'), 'utf8'),
    );
    for (const {file, text, line} of readLines('mistakes.jsonl')) {
      const [{location, message}] = await issuesOfFile(file, text, {exampleConfig});
      expect([text, location.line]).toEqual([text, line]);
      expect(message).not.toMatch(/Unexpected|mapping|implicit|Running it failed|received \w+\.$/);
    }
  });

  test('no real file gets a false alarm', async () => {
    for (const {name, text} of realFiles()) {
      const {config} = await readConfigFile(fileWith(name, text));
      expect(await issuesOfFile(name, text, {exampleConfig: config})).toEqual([]);
    }
  });

  test('every option of the real files is placed', async () => {
    for (const name of readdirSync(path.join(DATA, 'files'))) {
      await expectEveryOptionPlaced(name, readFileSync(path.join(DATA, 'files', name), 'utf8'));
    }
  });
});
