const { execFileSync } = require('node:child_process');
const { join } = require('node:path');

/** Builds `dist`, which the JVM host and the tests that start a process run from. */
module.exports = function build() {
  execFileSync(process.execPath, [join(__dirname, '../../scripts/build.mjs'), '--quick'], { stdio: 'inherit' });
};
