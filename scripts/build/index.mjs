// Builds dist/. docs/architecture.md says what is in it, and why.
import {chmodSync, rmSync, writeFileSync} from 'node:fs';
import {BUILTIN_FILES} from './builtins.mjs';
import {buildChunks} from './chunks.mjs';
import {chunkFile, chunkStartedBy, ENTRIES, inDist, inSource, MANIFEST} from './layout.mjs';
import {buildModules} from './modules.mjs';
import {buildTypes} from './types.mjs';
import {buildVendor} from './vendor.mjs';

const write = (file, ...lines) => writeFileSync(inDist(file), `${lines.join('\n')}\n`);

/** A chunk also exports what later chunks need. These small files give a host the public names alone. */
function writeEntry(name, {module, needsNode, typedAs}, names) {
  write(
    `${name}.js`,
    `const {${names}} = require('./${chunkFile(chunkStartedBy(inSource(module)))}');`,
    // A plain object with no __esModule mark, so that a default import works under every transpiler.
    `module.exports = {${names}};`,
    `Object.defineProperty(module.exports, 'default', {value: module.exports});`,
  );
  const handOver = [
    `import Module from 'node:module';`,
    `import builtins from './builtins.js';`,
    `builtins.Module = Module;`,
  ];
  write(
    `${name}.mjs`,
    ...(needsNode ? handOver : []),
    `import api from './${name}.js';`,
    `export const {${names}} = api;`,
    `export default api;`,
  );
  const withDefault = file => [
    `import * as api from '${file}';`,
    `export * from '${file}';`,
    `export default api;`,
  ];
  write(`module/${name}.entry.mjs`, ...withDefault(`./${module}.mjs`));
  if (typedAs) return;
  write(`${name}.d.ts`, `export * from './types/${module}';`);
  write(`${name}.d.mts`, ...withDefault(`./${name}.js`));
}

rmSync(inDist('.'), {recursive: true, force: true});
const [exportsOf] = await Promise.all([buildChunks(), buildModules(), buildVendor()]);
for (const [name, text] of Object.entries(BUILTIN_FILES)) writeFileSync(inDist(name), text);
for (const [name, entry] of Object.entries(ENTRIES))
  writeEntry(name, entry, exportsOf.get(inSource(entry.module)).join(', '));
write(
  'command.js',
  '#!/usr/bin/env node',
  `require('./${chunkFile('command')}').main('${MANIFEST.version}');`,
);
chmodSync(inDist('command.js'), 0o755);
buildTypes(Object.values(ENTRIES).flatMap(({module, typedAs}) => (typedAs ? [] : module)));
