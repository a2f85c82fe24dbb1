import { runNode } from '../threads/support.js';

test('removed elements, dropped snapshots, finished threads and cancelled tasks can be collected', async () => {
  const stdout = 'an object that is held, to show that the check can fail';
  expect(await runNode('--expose-gc', 'test/memory/collectable.js')).toEqual({ code: 0, stdout, stderr: '' });
});
