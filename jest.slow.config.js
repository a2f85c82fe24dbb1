// The tests that install the package, drive a browser or fuzz at length. They need what .ci/run installs.
module.exports = {
  ...require('./jest.config.js'),
  roots: ['<rootDir>/test/slow'],
  testPathIgnorePatterns: [],
  testTimeout: 600_000,
};
