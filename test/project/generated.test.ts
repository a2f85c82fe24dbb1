import { run } from '../support/tools.js';

test('the API report, the parity page and the list of differences agree with the code', () => {
  expect(run(process.execPath, ['scripts/run.mjs', 'tools/site/generate.ts', '--check'])).toMatchObject({
    stderr: '',
    status: 0,
  });
});
