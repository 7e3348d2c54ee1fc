import {existsSync, readdirSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {ROOT} from '../support';

const SOURCE = path.join(ROOT, 'src');

function importsOf(file) {
  const text = readFileSync(path.join(SOURCE, file), 'utf8');
  return [...text.matchAll(/from '(\.[^']*)'/g)].map(([, name]) => {
    const stem = path.join(path.dirname(file), name);
    return existsSync(path.join(SOURCE, `${stem}.ts`)) ? `${stem}.ts` : path.join(stem, 'index.ts');
  });
}

test('no module leads back to itself, not even by a type', () => {
  const files = readdirSync(SOURCE, {recursive: true}).filter(file => file.endsWith('.ts'));
  const imports = new Map(files.map(file => [file, importsOf(file)]));
  const isInCircle = file => {
    const reached = new Set(imports.get(file));
    for (const one of reached) for (const next of imports.get(one)) reached.add(next);
    return reached.has(file);
  };
  expect(imports.get('index.ts')).toContain(path.join('core', 'validate.ts'));
  expect(files.filter(isInCircle)).toEqual([]);
});
