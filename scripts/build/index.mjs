// Builds dist/. docs/architecture.md says what is in it, and why.
import {chmodSync, rmSync, writeFileSync} from 'node:fs';
import {PLATFORM_FILES} from './platforms.mjs';
import {buildChunks} from './chunks.mjs';
import {ENTRIES, inDist, inSource} from './layout.mjs';
import {buildModules} from './modules.mjs';
import {buildTypes} from './types.mjs';
import {buildVendor} from './vendor.mjs';

const write = (file, ...lines) => writeFileSync(inDist(file), `${lines.join('\n')}\n`);

/** The files that pass an entry's names on: to `import`, to a bundler and to the compiler. */
function writeEntry(name, {module, needsNode, typedAs}, names) {
  const handOver = [
    `import Module from './node-module.mjs';`,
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
for (const [name, text] of Object.entries(PLATFORM_FILES)) writeFileSync(inDist(name), text);
for (const [name, entry] of Object.entries(ENTRIES))
  writeEntry(name, entry, exportsOf.get(inSource(entry.module)).join(', '));
chmodSync(inDist('command.js'), 0o755);
buildTypes(Object.values(ENTRIES).flatMap(({module, typedAs}) => (typedAs ? [] : module)));
