import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { jdkTool } from '../conformance/jvm/jdks.js';
import { describeLive, javac, JDKS, output, ROOT, scratchFolder } from './support/tools.js';

// Inside the checkout, so that 'juc-ts' resolves to this package.
const { folder } = scratchFolder(join(ROOT, 'build'));
const example = (...parts) => join(ROOT, 'examples', ...parts);

describeLive('the examples print the same in Java and in TypeScript', () => {
  test.each(readdirSync(example()).filter((name) => existsSync(example(name, 'Main.java'))))('%s', (name) => {
    const outfile = join(folder, name, 'main.mjs');
    javac(join(folder, name), example(name, 'Main.java'));
    buildSync({ entryPoints: [example(name, 'main.ts')], outfile, target: 'es2022' });
    const java = output(jdkTool(JDKS[0], 'java'), ['-cp', join(folder, name), 'Main']);
    expect(java).not.toBe('');
    expect(output(process.execPath, [outfile])).toBe(java);
  });
});
