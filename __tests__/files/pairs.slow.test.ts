// Working configs of public programs, against each program's own example file.
import {readFileSync, writeFileSync} from 'node:fs';
import {check} from 'config-by-example';
import {readConfigFile, readExampleFile} from 'config-by-example/files';
import {fixConfigFile} from 'config-by-example/fix';
import {figuresOfPairs, readPairs, scorePairs} from '../../bench/pairs-score';
import {hasData} from '../../bench/typo-score';
import {run} from '../../src/command/run';
import {fileWith} from '../support';

(hasData ? describe : describe.skip)('with ../shared/data', () => {
  const jsonOf = async (...args) =>
    JSON.parse((await run([...args, '--format', 'json'], '0')).stdout);

  test('working configs get few false errors and hints, and no harmful sure edit', async () => {
    const issuesOf = async ({config, example}) =>
      (await jsonOf('check', config, '--example', example))[0].issues;
    const rows = readPairs().filter(({example}) => !example.includes('kube-prometheus-stack'));
    const figures = figuresOfPairs(
      await scorePairs({check, readConfigFile, readExampleFile, fixConfigFile, issuesOf}, rows),
    );
    expect(figures).toMatchObject({falseErrors: 0, harmfulEdits: 0});
    expect(figures.falseHints).toBeLessThanOrEqual(rows.length / 50);
    expect(figures.found / figures.mistakes).toBeGreaterThanOrEqual(0.9);
    expect(figures.caught / figures.slips).toBeGreaterThanOrEqual(0.95);
  });

  test('for every program, its findings as a second example make a gate that a new typo fails', async () => {
    const rows = readPairs().filter(({config}) => !config.includes('e2e-cloud-storage'));
    for (const example of new Set(rows.map(row => row.example))) {
      const configs = rows.filter(row => row.example === example).map(({config}) => config);
      const also = fileWith(
        'also.yaml',
        (await run(['check', ...configs, '--example', example, '--format', 'example'], '0')).stdout,
      );
      const gate = ['--example', example, '--also', also, '--strict'];
      const left = (await jsonOf('check', ...configs, ...gate)).flatMap(({issues}) =>
        issues.map(({message}) => message),
      );
      expect([example, left]).toEqual([example, []]);

      const typo = fileWith(example.includes('.env') ? '.env' : 'a.json', '');
      writeFileSync(
        typo,
        example.includes('.env') ? `${readFileSync(configs[0])}\nNEW_TPYO=1` : '{"newTpyo": 1}',
      );
      expect((await run(['check', typo, ...gate], '0')).exitCode).toBe(1);
    }
  });
});
