// Node's built-ins. A host's ESM bundle has no `require` for them, and a browser has none at all.
import {createRequire} from 'node:module';

const require = createRequire(import.meta.url);

/** As an ES module, of which only the names in use are kept. Wrapping all of `fs` takes a millisecond. */
function builtinModule(specifier, load) {
  const names = Object.getOwnPropertyNames(require(specifier)).filter(
    name => /^[a-z]\w+$/.test(name) && name !== 'prototype',
  );
  return `${load}
const builtin = /* @__PURE__ */ load('${specifier}');
const get = name => builtin[name];
export default builtin;
${names.map(name => `export const ${name} = /* @__PURE__ */ get('${name}');`).join('\n')}`;
}

const BUILTIN = '\0builtin-';

/** @param load Code that defines `load(name)`. */
export function builtinsPlugin(load) {
  return {
    name: 'builtins',
    resolveId: name =>
      name.startsWith('node:')
        ? {id: name.replace('node:', BUILTIN), moduleSideEffects: false}
        : null,
    load: id => (id.startsWith(BUILTIN) ? builtinModule(id.replace(BUILTIN, 'node:'), load) : null),
  };
}
