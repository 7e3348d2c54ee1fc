// The tests that take minutes. They start processes of their own, so they get only half the cores.
module.exports = {
  ...require('./jest.config'),
  testMatch: ['<rootDir>/__tests__/**/*.slow.test.ts'],
  maxWorkers: '50%',
};
