// What the installed jest-config passes to validate(), taken at run time. Tests use it too.
const Module = require('node:module');

/** @param library The validator whose `multipleValidOptions` builds the example. */
async function captureJestOptions(library) {
  const load = Module._load;
  let captured;
  const spy = {
    ...library,
    validate(config, options) {
      captured = options;
      return {hasDeprecationWarnings: false, isValid: true};
    },
  };
  Module._load = (request, ...rest) => (request === 'jest-validate' ? spy : load(request, ...rest));
  try {
    const entry = require.resolve('jest-config', {paths: [require.resolve('jest')]});
    delete require.cache[entry];
    await require(entry).normalize({rootDir: __dirname}, {});
  } finally {
    Module._load = load;
  }
  return captured;
}

module.exports = {captureJestOptions};
