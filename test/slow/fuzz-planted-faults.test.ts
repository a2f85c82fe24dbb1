// Needs a JDK.
import { check, fuzz } from '../../conformance/index.js';
import { FAULTS, withFault } from '../support/planted-faults.js';

test.each(FAULTS)('within 200,000 steps, the fuzzer shows in six or fewer that $title', async (fault) => {
  const report = await withFault(fault, () => fuzz({ classes: [fault.subject], seed: 1, steps: 200_000 }));
  expect(report.ok).toBe(false);
  const source = report.classes[0].scenario;
  expect(source.split('\n').filter((line) => line && !line.startsWith('//')).length).toBeLessThanOrEqual(6);
  // What it found is this fault, and no other difference.
  expect((await withFault(fault, () => check({ source }))).ok).toBe(false);
  expect((await check({ source })).ok).toBe(true);
});
