const { availableParallelism } = require('node:os');

/** @type {import('jest').Config} */
module.exports = {
  roots: ['<rootDir>/test'],
  testPathIgnorePatterns: ['<rootDir>/test/slow/'],
  testMatch: ['**/*.test.ts'],
  globalSetup: '<rootDir>/test/support/build.js',
  // Tests are transpiled, not type-checked: tsconfig.json sets isolatedModules.
  transform: { '\\.ts$': ['ts-jest', { tsconfig: 'tsconfig.json' }] },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  // Many tests wait for a child process, so two workers pay even on two cores.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  testTimeout: 120_000,
};
