import { readEntry, readIndex } from '../../tools/reference/entries.js';
import { surface } from '../../tools/surface/surface.js';
import { juc } from '../support/tools.js';

const catalog = readIndex().map(readEntry);
const withStatus = (types, wanted) =>
  types.flatMap(({ name, members }) =>
    members.filter(({ status }) => status === wanted).map(({ signature }) => `${name}: ${signature}`),
  );

test('the package is whole: 86 types, and a reason for each member that is left out', () => {
  const { concurrent, types } = surface([], catalog);
  expect(concurrent).toMatchObject({ types: 86, typesPresent: 86 });
  expect(concurrent.namesPresent / concurrent.names).toBeGreaterThanOrEqual(0.99);
  expect(
    withStatus(
      types.filter(({ name }) => name.includes('.concurrent.')),
      'missing',
    ),
  ).toEqual([]);
});

test('scenarios reach every overload of the copy-on-write classes', () => {
  expect(withStatus(surface(['CopyOnWriteArrayList', 'CopyOnWriteArraySet'], catalog).types, 'unreached')).toEqual([]);
});

test('the command lists a class member by member', () => {
  const { status, stdout } = juc(['surface', 'thread']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^ {2}reached +void start\(\)$/m);
  expect(stdout).toMatch(/^ {2}omitted +ThreadGroup getThreadGroup\(\) +\(\w/m);
});
