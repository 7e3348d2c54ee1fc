// What the three builds of the source share.
import {createRequire} from 'node:module';
import {build} from 'rolldown';
import {Visitor} from 'rolldown/utils';
import {inSource, moduleOf, ROOT} from './layout.mjs';

/** A browser has no built-ins, and a host's ESM bundle no `require` for them. */
const LOAD_BUILTIN = `const refuse = () => {
  throw new TypeError('config-by-example: files can be read only where there is a file system.');
};
const load = name => globalThis.process?.getBuiltinModule?.(name) ?? new Proxy({}, {get: () => refuse});`;

/** Only the names in use are kept. Node's own ES module of `fs` takes a millisecond to set up. */
function builtinModule(specifier) {
  const names = Object.keys(createRequire(import.meta.url)(specifier));
  return `${LOAD_BUILTIN}
const builtin = /* @__PURE__ */ load('${specifier}');
const get = name => builtin[name];
${names.map(name => `export const ${name} = /* @__PURE__ */ get('${name}');`).join('\n')}`;
}

const virtualPlugin = modules => ({
  name: 'virtual',
  resolveId: id => (id in modules || id.startsWith('node:') ? `\0${id.replace(':', '-')}` : null),
  load(id) {
    if (id.startsWith('\0node-')) return builtinModule(id.slice(1).replace('-', ':'));
    return id.startsWith('\0') ? modules[id.slice(1)] : null;
  },
});

/** Each `require` in the source marks code that loads late. `rewrite` gives what stands in its place. */
const latePlugin = rewrite => ({
  name: 'late',
  async transform(source, id) {
    if (!id.endsWith('.ts')) return null;
    const calls = [];
    new Visitor({
      CallExpression: call => void (call.callee.name === 'require' && calls.push(call)),
    }).visit(this.parse(source, {lang: 'ts'}));
    let code = source;
    // From the end, so that the offsets of the other calls still hold.
    for (const {
      arguments: [{value: name}],
      start,
      end,
    } of calls.reverse()) {
      const module = name.startsWith('.') && moduleOf((await this.resolve(name, id)).id);
      const imported = (from, what = '* as') => {
        code += `\nimport ${what} late${start} from ${JSON.stringify(from)};`;
        return `late${start}`;
      };
      const used = rewrite({name, module, imported});
      code = code.slice(0, start) + used + code.slice(end);
    }
    return code;
  },
});

export const reExports = modules =>
  modules.map(module => `export * from ${JSON.stringify(inSource(module))};`).join('\n');

export function withDefault(file) {
  const from = JSON.stringify(file);
  return `import * as api from ${from}; export * from ${from}; export default api;`;
}

/** @param entries The code of each entry, by the name of its file. */
export function bundle({entries, rewrite, isCompact = false, plugins = [], output, ...options}) {
  const ids = Object.keys(entries).map(name => [name, `entry-${name}`]);
  const modules = Object.fromEntries(ids.map(([name, id]) => [id, entries[name]]));
  return build({
    cwd: ROOT,
    input: Object.fromEntries(ids),
    platform: 'neutral',
    transform: {target: 'node20'},
    experimental: {attachDebugInfo: 'none'},
    preserveEntrySignatures: 'allow-extension',
    treeshake: {moduleSideEffects: false},
    plugins: [...plugins, virtualPlugin(modules), latePlugin(rewrite)],
    ...options,
    output: {
      polyfillRequire: false,
      generatedCode: {symbols: false},
      // Functions keep their names, and what Node runs keeps its lines, so that a stack trace reads.
      minify: {
        compress: {keepNames: {function: true, class: true}},
        mangle: {keepNames: true},
        codegen: {removeWhitespace: isCompact},
      },
      // Others are for a host's bundler, such as `webpackIgnore`.
      comments: {jsdoc: false},
      ...output,
    },
  });
}
