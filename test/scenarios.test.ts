import { describeLive, JDKS, juc } from './support/tools.js';

if (JDKS.length === 0)
  console.warn('No JDK was found: the scenarios are checked against their recorded outcomes only.');

test('the port gives the recorded outcomes of every shipped scenario, with no JDK', () => {
  const { status, stdout, stderr } = juc(['check', '--recorded'], { env: { JUC_JDKS: '' } });
  expect(stdout + stderr).toMatch(/^\d{3,} scenarios, \d+ steps, 0 differences, 0 skipped.*no JDK run\)\n$/);
  expect(status).toBe(0);
});

describeLive('on the newest JDK', () => {
  test('every shipped scenario agrees', () => {
    const { status, stdout, stderr } = juc(['check']);
    expect(stdout + stderr).toMatch(/^\d{3,} scenarios, \d+ steps, 0 differences/);
    expect(status).toBe(0);
  });
});
