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

test('modules that lead back to each other, if only by a type, are in one folder', () => {
  const files = readdirSync(SOURCE, {recursive: true}).filter(file => file.endsWith('.ts'));
  const imports = new Map(files.map(file => [file, importsOf(file)]));
  const leadsTo = (from, to) => {
    const reached = new Set([from]);
    for (const one of reached) for (const next of imports.get(one)) reached.add(next);
    return reached.has(to);
  };
  const circles = files.flatMap(file =>
    imports
      .get(file)
      .filter(other => path.dirname(other) !== path.dirname(file) && leadsTo(other, file))
      .map(other => `${file} imports ${other}`),
  );
  expect(imports.get('index.ts')).toContain(path.join('core', 'validate.ts'));
  expect(circles).toEqual([]);
});
