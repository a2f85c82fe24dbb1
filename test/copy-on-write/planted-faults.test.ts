import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { check, formatReport } from '../../conformance/index.js';
import { CopyOnWriteArrayList } from '../../src/index.js';
import { FAULTS, withFault } from '../support/planted-faults.js';

const folder = join(__dirname, '../../conformance/scenarios/java/util/concurrent');

function checkRecorded(subject) {
  const files = readdirSync(folder).filter((name) => name.startsWith(subject));
  return check({ files: files.map((name) => join(folder, name)), recorded: true });
}

test.each(FAULTS)('the recorded scenarios catch it when $title', async (fault) => {
  expect((await withFault(fault, () => checkRecorded(fault.subject))).ok).toBe(false);
});

test('they pass once the faults are out again', async () => {
  expect((await checkRecorded('CopyOnWrite')).ok).toBe(true);
});

test('a method that never returns is a difference, and the process lives on', async () => {
  const endless = {
    type: CopyOnWriteArrayList,
    method: 'size',
    wrong() {
      for (;;);
    },
  };
  const source = 'new CopyOnWriteArrayList<String>().size(); // => 0';
  const report = await withFault(endless, () => check({ source, recorded: true, timeout: 0.1 }));
  expect(formatReport(report)).toContain('hangs: it still ran after 0.1 s');
});
