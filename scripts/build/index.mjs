// Builds dist/. docs/architecture.md says what is in it, and why.
import {chmodSync, rmSync, writeFileSync} from 'node:fs';
import {withDefault} from './bundle.mjs';
import {ENTRIES, inDist} from './layout.mjs';
import {buildModules} from './modules.mjs';
import {buildCommonJs, buildStart, publicAmong} from './node.mjs';
import {buildTypes} from './types.mjs';
import {buildVendor} from './vendor.mjs';

const write = (file, ...lines) => writeFileSync(inDist(file), `${lines.join('\n')}\n`);

rmSync(inDist('.'), {recursive: true, force: true});
const [{output}] = await Promise.all([buildCommonJs(), buildModules(), buildVendor()]);
chmodSync(inDist('command.js'), 0o755);

for (const [name, module] of Object.entries(ENTRIES)) {
  const own = `./${name}.js`;
  const names = publicAmong(output.find(({fileName}) => fileName === `${name}.js`).exports);
  // These two are not for a start, and need most of the code.
  if (name === 'fix' || name === 'schema')
    write(
      `${name}.mjs`,
      `import api from '${own}';`,
      `export const {${names}} = api;`,
      `export default api;`,
    );
  else await buildStart(name, names);
  write(`${name}.d.ts`, `export * from './types/${module}';`);
  write(`${name}.d.mts`, withDefault(own));
  write(`module/${name}.entry.d.mts`, withDefault(`../${name}.js`));
}

// package.json picks among these, by `imports` and by `browser`. Some bundlers apply that field only
// to a name that a file requires, and not to what an entry of `imports` gives.
write('colour.js', `module.exports = require('chalk');`);
write('no-colour.js', `module.exports = {};`);
write('any-file-system.js', `module.exports = require('./file-system.js');`);
write('file-system.js', `module.exports = require('./data-file.chunk.js');`);
write(
  'module/any-file-system.mjs',
  `export {readEnvLayer, readFileLayer, readValueFile} from './file-system.mjs';`,
);

buildTypes(Object.values(ENTRIES));
