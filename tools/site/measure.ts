// `npm run parity [Class…]`: runs the scenarios, Guava's suites and a long fuzz on fresh seeds, stores their figures and
// writes the parity page. With classes, it runs the suites and the fuzz of those alone, and keeps the other figures.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { text } from 'node:stream/consumers';
import { canBlock } from '../../conformance/fuzz/members.js';
import { formatFuzzReport, type FuzzReport } from '../../conformance/fuzz/report.js';
import { defaultSubjects } from '../../conformance/fuzz/subjects.js';
import type { ClassResult } from '../../conformance/guava/run.js';
import { packagePath } from '../../conformance/package-root.js';
import { Port } from '../../conformance/port/port.js';
import { formatReport, type CheckReport } from '../../conformance/report.js';
import { Classes, type JavaClass } from '../../conformance/typing/classes.js';
import { shortName } from '../../conformance/typing/types.js';
import { readResults, RESULTS_FILE, type Results } from './results.js';

const classes = new Classes();

/** Most sequences on a synchronizer wait for threads to settle, which makes its steps ten times as slow. */
function stepsFor(subject: JavaClass): number {
  if (subject.name.includes('.CopyOnWrite')) return 1_000_000;
  const holdsValues = ['java.util.Collection', 'java.util.concurrent.CompletionStage'].some((type) =>
    subject.ancestors.has(type),
  );
  return canBlock(subject, classes) && !holdsValues ? 30_000 : 200_000;
}

/** Runs a tool that prints JSON. Exit code 1 only says that it found a difference. */
async function report<T>(...args: string[]): Promise<T> {
  const child = spawn(process.execPath, [...args, '--format', 'json'], {
    cwd: packagePath(),
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [output, [code]] = await Promise.all([text(child.stdout), once(child, 'close')]);
  if (code !== 0 && code !== 1) process.exit(2);
  if (code === 1) process.exitCode = 1;
  return JSON.parse(output) as T;
}

async function runGuava(results: Results, names: readonly string[]): Promise<void> {
  const suites = await report<{ classes: ClassResult[] }>('scripts/run.mjs', 'conformance/guava/cli.ts', ...names);
  for (const { class: name, passed, failed, leftOut } of suites.classes) {
    results.guava[name] = { passed, failed, leftOut };
    if (failed > 0) console.log(`Guava's suites fail. See: npm run guava -- ${name}`);
  }
}

async function runFuzz(results: Results, subject: JavaClass): Promise<void> {
  const fuzzed = await report<FuzzReport>('dist/juc.js', 'fuzz', subject.name, '--steps', String(stepsFor(subject)));
  results.fuzz[subject.name] = { steps: fuzzed.steps, seed: fuzzed.seed, differs: !fuzzed.ok };
  console.log(formatFuzzReport(fuzzed));
}

function store({ jdk, scenarios, guava, fuzz }: Results): void {
  const sorted = Object.fromEntries(Object.entries(fuzz).sort());
  writeFileSync(RESULTS_FILE, `${JSON.stringify({ jdk, scenarios, guava, fuzz: sorted }, null, 2)}\n`);
}

async function measure(wanted: readonly string[]): Promise<void> {
  const subjects = defaultSubjects(classes, new Port(classes));
  const unknown = wanted.find((name) => !subjects.some((subject) => shortName(subject.name) === name));
  if (unknown) {
    console.error(`${unknown} is not the simple name of a class that is fuzzed.`);
    process.exit(2);
  }
  const checked = await report<CheckReport>('dist/juc.js', 'check');
  console.log(formatReport(checked));
  const { scenarios, steps, differences } = checked.counts;
  const kept = wanted.length > 0 ? readResults() : { guava: {}, fuzz: {} };
  const results: Results = { ...kept, jdk: checked.jdks[0], scenarios: { scenarios, steps, differences } };
  const chosen = subjects.filter(({ name }) => wanted.length === 0 || wanted.includes(shortName(name)));
  const suites = chosen.map(({ name }) => name).filter((name) => name in results.guava);
  const jobs = [
    ...(wanted.length === 0 || suites.length > 0 ? [() => runGuava(results, suites)] : []),
    ...chosen.map((subject) => () => runFuzz(results, subject)),
  ];
  const work = async (): Promise<void> => {
    for (let job = jobs.shift(); job; job = jobs.shift()) {
      await job();
      store(results);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  execFileSync(process.execPath, ['scripts/run.mjs', 'tools/site/generate.ts'], { cwd: packagePath() });
}

void measure(process.argv.slice(2));
