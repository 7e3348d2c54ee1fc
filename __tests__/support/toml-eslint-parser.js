// The real package. It is an ES module, which Node's require loads and Jest's does not.
module.exports = globalThis.nativeRequire('toml-eslint-parser');
