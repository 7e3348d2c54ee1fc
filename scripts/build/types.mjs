// Builds dist/types: the declarations that the public ones lead to.
import {execFileSync} from 'node:child_process';
import {existsSync, readdirSync, readFileSync, rmSync} from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {inDist, ROOT} from './layout.mjs';

const require = createRequire(import.meta.url);

export function buildTypes(publicModules) {
  const typesOnly = [
    '--noEmit',
    'false',
    '--declaration',
    '--emitDeclarationOnly',
    '--stripInternal',
  ];
  const tsc = require.resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, ...typesOnly, '--outDir', inDist('types')], {
    cwd: ROOT,
    stdio: 'inherit',
  });

  const {preProcessFile} = require('typescript');
  const reached = new Set(publicModules.map(module => inDist(`types/${module}.d.ts`)));
  for (const file of reached) {
    for (const {fileName} of preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
      if (!fileName.startsWith('.')) continue;
      const stem = path.resolve(path.dirname(file), fileName);
      reached.add([`${stem}.d.ts`, path.join(stem, 'index.d.ts')].find(existsSync));
    }
  }
  for (const name of readdirSync(inDist('types'), {recursive: true})) {
    const file = inDist(`types/${name}`);
    if (file.endsWith('.d.ts') && !reached.has(file)) rmSync(file);
  }
}
