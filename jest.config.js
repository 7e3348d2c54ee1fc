module.exports = {
  testEnvironment: '<rootDir>/__tests__/support/environment.js',
  testMatch: ['<rootDir>/__tests__/**/*.test.ts', '!**/*.slow.test.ts'],
  maxWorkers: '100%',
  roots: ['<rootDir>/src', '<rootDir>/__tests__'],
  transform: {'\\.ts$': ['ts-jest', {diagnostics: false}]},
  // Tests import the package by its public names, and get the source so that it can be covered.
  moduleNameMapper: {
    '^#colour$': 'chalk',
    '^#files$': '<rootDir>/src/layers/file-system.ts',
    '^config-by-example$': '<rootDir>/src/index.ts',
    '^config-by-example/(files|fix|layers|schema)$': '<rootDir>/src/$1/index.ts',
    '^(?:@.*/)?(acorn-typescript|encoding-lite|fast-string-width|toml-eslint-parser)(?:\\.js)?$':
      '<rootDir>/__tests__/support/$1.js',
  },
  testTimeout: 60_000,
  collectCoverageFrom: ['src/**/*.ts'],
  coverageReporters: ['text-summary'],
  coverageThreshold: {global: {lines: 95, branches: 95}},
};
