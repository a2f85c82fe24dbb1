import { describeLive, JDKS, juc } from '../support/tools.js';

// The port follows JDK 25, and only a scenario can record where an older JDK goes another way.
const describeOnReference = JDKS[0]?.version < 25 ? describe.skip : describeLive;

describeOnReference('a short seeded fuzz', () => {
  test('reaches every member of the copy-on-write classes, and finds no difference', () => {
    const { status, stdout } = juc([
      'fuzz',
      'CopyOnWriteArrayList',
      'CopyOnWriteArraySet',
      '--seed',
      '1',
      '--runs',
      '500',
    ]);
    expect(stdout).toMatch(
      /^.*List on .* (\d+) of \1 members reached\n.*Set on .* (\d+) of \2 members reached\n.*0 differences, seed 1 /,
    );
    expect(status).toBe(0);
  });

  test('finds no difference on any other class', () => {
    const { status, stdout } = juc(['fuzz', '--seed', '1', '--runs', '8']);
    expect(stdout).not.toContain('differs');
    expect(status).toBe(0);
  });
});

test.each([
  [['--seed', 'x'], /whole number/],
  [['--runs', '0'], /above 0/],
])('fuzz refuses %j', (args, message) => {
  expect(juc(['fuzz', ...args])).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
