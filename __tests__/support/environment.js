const {TestEnvironment} = require('jest-environment-node');

/** Gives tests Node's own `require`, for what Jest's can't load. */
module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.nativeRequire = require;
  }
};
