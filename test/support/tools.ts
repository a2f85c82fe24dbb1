import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { findJdks, jdkTool } from '../../conformance/jvm/jdks.js';

export const ROOT = join(__dirname, '../..');
export const JDKS = findJdks();

/** For tests that need a JDK. Without one they are skipped, except in CI, where they fail. */
export const describeLive = JDKS.length > 0 || process.env.CI ? describe : describe.skip;

export function run(command, args, { env = {}, cwd = ROOT, timeout = 500_000 } = {}) {
  const options = { cwd, env: { ...process.env, ...env }, timeout, maxBuffer: 2 ** 28 };
  const { status, stdout, stderr, error } = spawnSync(command, args, { ...options, encoding: 'utf8' });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** Runs a command that must succeed, and gives its output. */
export function output(command, args, options = {}) {
  const { status, stdout, stderr } = run(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} ended with ${status}:\n${stdout}\n${stderr}`);
  return stdout;
}

export function juc(args, options = {}) {
  return run(process.execPath, [join(ROOT, 'dist/juc.js'), ...args], options);
}

export function javac(classes, ...sources) {
  output(jdkTool(JDKS.at(-1), 'javac'), ['-d', classes, ...sources]);
}

/** A folder that is removed after the tests of the file. */
export function scratchFolder(parent = tmpdir()) {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'juc-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const write = (name, contents) => {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, contents);
    return path;
  };
  return { folder, write };
}
