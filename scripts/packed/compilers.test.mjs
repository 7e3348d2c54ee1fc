// The tests of the types, on the other compilers that the manual names.
import path from 'node:path';
import {test} from 'node:test';
import {Project, ROOT} from './project.mjs';

for (const version of ['5.4', '5.8', '7']) {
  test(`the types hold on TypeScript ${version}`, () => {
    const project = new Project(`typescript-${version}`).install({
      devDependencies: {typescript: version},
    });
    for (const config of ['tsconfig.json', 'tsconfig.loose.json', 'tsconfig.exact.json'])
      project.succeed('npx', 'tsc', '-p', path.join(ROOT, '__tests__', 'types', config));
  });
}
