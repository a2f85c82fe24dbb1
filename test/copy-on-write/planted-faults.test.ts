import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { check } from '../../conformance/index.js';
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
