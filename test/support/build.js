const { execFileSync } = require('node:child_process');
const { readdirSync, statSync } = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '../..');
const changedAt = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Builds `dist`, which the JVM host and the tests that start a process run from, unless it is newer than its sources. */
module.exports = function build() {
  const sources = ['src', 'conformance', 'tools', 'scripts'].flatMap((folder) =>
    ['', ...readdirSync(join(root, folder), { recursive: true })].map((name) => join(folder, name)),
  );
  const builtAt = changedAt('dist/reference/index.json');
  if ([...sources, 'package.json'].every((path) => changedAt(path) < builtAt)) return;
  execFileSync(process.execPath, [join(root, 'scripts/build.mjs')], { stdio: 'inherit' });
};
