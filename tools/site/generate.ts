// `npm run generate`: writes the generated files that are committed. With --check it only names those that are stale.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { packagePath } from '../../conformance/package-root.js';
import type { Mark } from '../reference/coverage.js';
import { readDeclarations, readGenerated } from '../reference/declarations.js';
import { readEntry, readIndex } from '../reference/entries.js';
import { apiReport } from './api-report.js';
import { differencesPage } from './differences-page.js';
import { parityPage } from './parity-page.js';
import { readResults } from './results.js';

function read(path: string): string {
  return existsSync(packagePath(path)) ? readFileSync(packagePath(path), 'utf8').replaceAll('\r\n', '\n') : '';
}

const types = readIndex().map(readEntry);
const marks = readGenerated<Mark[]>('marks');
const files = [
  ...apiReport(readDeclarations()),
  ['docs/parity.md', parityPage(types, marks, readResults())],
  ['docs/differences.md', differencesPage(read('docs/differences.md'), types, marks)],
];
for (const [path, text] of files.filter(([path, text]) => read(path) !== text)) {
  if (process.argv.includes('--check')) {
    console.error(`${path} disagrees with the code. If the change is meant, run: npm run generate`);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(packagePath(path)), { recursive: true });
    writeFileSync(packagePath(path), text);
  }
}
