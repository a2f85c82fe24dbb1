const { execFileSync } = require('node:child_process');
const { mkdtempSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { assertAgrees, fuzz } = require('juc-ts/conformance');

test('Tally behaves like its Java original', async () => {
  const classpath = mkdtempSync(join(tmpdir(), 'tally-'));
  try {
    execFileSync('javac', ['-d', classpath, join(__dirname, 'demo/Tally.java')]);
    assertAgrees(await fuzz({ classes: ['demo.Tally'], classpath, port: require('./tally.cjs'), seed: 1, runs: 200 }));
  } finally {
    rmSync(classpath, { recursive: true });
  }
}, 60_000);
