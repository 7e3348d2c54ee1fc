// The small files that differ by platform. package.json picks among them, by `imports` and by `browser`.

const LOAD_IN_BROWSER = `name => {
  try {
    // Next.js has this function in its edge runtime, and it throws.
    const builtin = globalThis.process?.getBuiltinModule?.(name);
    if (builtin) return builtin;
  } catch {}
  const refuse = () => {
    throw new TypeError('config-by-example: files can be read only where there is a file system.');
  };
  return new Proxy({}, {get: () => refuse});
}`;

export const PLATFORM_FILES = {
  // From Node 20.16 on, `process` gives its built-ins. Before that, the .mjs entries leave `node:module` here.
  'builtins.js': `exports.load = name => (exports.Module ?? require('node:module')).createRequire(process.execPath)(name);\n`,
  'builtins-browser.js': `exports.load = ${LOAD_IN_BROWSER};\n`,
  'node-module.mjs': `export {default} from 'node:module';\n`,
  'node-module-browser.mjs': `export default undefined;\n`,
  'module/node.mjs': `import Module from 'node:module';
export const load = name => process.getBuiltinModule?.(name) ?? Module.createRequire(process.execPath)(name);
`,
  'module/browser.mjs': `export const load = ${LOAD_IN_BROWSER};\n`,

  'colour.js': `module.exports = require('chalk');\n`,
  'no-colour.js': `module.exports = {};\n`,

  // Jest's jsdom sets the condition `browser` too, and has to get Node's entry. Only bundlers read the
  // field `browser`, and some apply it only to a relative path, which this file gives them.
  'layers-browser.js': `module.exports = require('./layers.js');\n`,
};
