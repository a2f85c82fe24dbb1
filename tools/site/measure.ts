// The first half of `npm run parity`: runs the scenarios, Guava's suites and a long fuzz on a fresh seed, and stores
// their figures.
import { spawn } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import type { ClassResult } from '../../conformance/guava/run.js';
import { formatFuzzReport, type FuzzReport } from '../../conformance/fuzz/report.js';
import { packagePath } from '../../conformance/package-root.js';
import { formatReport, type CheckReport } from '../../conformance/report.js';
import { RESULTS_FILE, type Results } from './results.js';

const STEPS = 200_000;
const COPY_ON_WRITE_STEPS = 1_000_000;

/** Runs a tool that prints JSON. Exit code 1 only says that it found a difference. */
async function report<T>(...args: string[]): Promise<T> {
  console.error(args.join(' '));
  const child = spawn(process.execPath, [...args, '--format', 'json'], {
    cwd: packagePath(),
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [output, [code]] = await Promise.all([text(child.stdout), once(child, 'close')]);
  if (code !== 0 && code !== 1) process.exit(2);
  return JSON.parse(output) as T;
}

async function measure(): Promise<void> {
  const seed = randomInt(2 ** 31);
  const fuzz = (steps: number, ...classes: string[]): Promise<FuzzReport> =>
    report('dist/juc.js', 'fuzz', ...classes, '--steps', String(steps), '--seed', String(seed));
  const checked = await report<CheckReport>('dist/juc.js', 'check');
  const [all, [guava, copyOnWrite]] = await Promise.all([
    fuzz(STEPS),
    report<{ jdk: string; classes: ClassResult[] }>('scripts/run.mjs', 'conformance/guava/cli.ts').then(
      async (suites) =>
        [suites, await fuzz(COPY_ON_WRITE_STEPS, 'CopyOnWriteArrayList', 'CopyOnWriteArraySet')] as const,
    ),
  ]);
  const { scenarios, steps, differences } = checked.counts;
  const results: Results = {
    jdk: guava.jdk,
    scenarios: { scenarios, steps, differences },
    guava: Object.fromEntries(
      guava.classes.map(({ class: name, passed, failed, leftOut }) => [name, { passed, failed, leftOut }]),
    ),
    seed,
    fuzz: Object.fromEntries(
      [...all.classes, ...copyOnWrite.classes].map((one) => [
        one.className,
        { steps: one.steps, differs: !!one.difference },
      ]),
    ),
  };
  writeFileSync(RESULTS_FILE, `${JSON.stringify(results, null, 2)}\n`);
  if (!checked.ok) console.log(formatReport(checked));
  for (const fuzzed of [all, copyOnWrite]) if (!fuzzed.ok) console.log(formatFuzzReport(fuzzed));
  const failing = guava.classes.filter(({ failed }) => failed > 0).map((one) => one.class);
  if (failing.length > 0) console.log(`Guava's suites fail. See: npm run guava -- ${failing.join(' ')}`);
  process.exitCode = checked.ok && all.ok && copyOnWrite.ok && failing.length === 0 ? 0 : 1;
}

void measure();
