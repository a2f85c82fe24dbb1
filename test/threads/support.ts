import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';

/** Runs Node in the project's folder, where `juc-ts` is the built package. JUC_TEST_NODE names another Node. */
export function runNode(...args) {
  const options = { cwd: join(__dirname, '../..'), timeout: 60_000 };
  return new Promise((resolve) => {
    execFile(process.env.JUC_TEST_NODE ?? process.execPath, args, options, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout: stdout.trim(), stderr: stderr.trim() }),
    );
  });
}

/** Runs the body of an async function in a process of its own, with the library's exports in scope. */
export function runProgram(body) {
  return runNode('-e', `Object.assign(globalThis, require('juc-ts')); void (async () => { ${body} })();`);
}

/** Lets every thread run until it waits. */
export const settle = () => setImmediate();
