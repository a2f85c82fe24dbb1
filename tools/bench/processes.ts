// Starting the contenders, each in a process of its own.
import { execFileSync } from 'node:child_process';
import { build } from 'esbuild';
import { compileJava } from '../../conformance/jvm/compile.js';
import { jdkTool, type Jdk } from '../../conformance/jvm/jdks.js';
import { packagePath } from '../../conformance/package-root.js';
import type { Job, Measurement } from './contender.js';
import { JDK } from './workload.js';

const CONTENDER = packagePath('build', 'bench', 'contender.js');

/** Bundles the contenders so that they load the library as it is published. */
export async function prepare(): Promise<void> {
  await build({
    entryPoints: [packagePath('tools', 'bench', 'contender.ts')],
    outfile: CONTENDER,
    bundle: true,
    platform: 'node',
    target: 'es2022',
    packages: 'external',
    plugins: [
      {
        name: 'published',
        setup: (bundler) =>
          bundler.onResolve({ filter: /\/src\/index\.js$/ }, () => ({ path: 'juc-ts', external: true })),
      },
    ],
  });
}

export function measure(job: Job, jdk: Jdk): Measurement {
  const [command, ...args] =
    job.contender === JDK && 'workload' in job
      ? [
          jdkTool(jdk, 'java'),
          '-cp',
          compileJava(jdk, packagePath('tools', 'bench', 'java')),
          'Bench',
          job.workload,
          String(job.size),
        ]
      : [process.execPath, '--expose-gc', CONTENDER, JSON.stringify(job)];
  return JSON.parse(execFileSync(command, args, { encoding: 'utf8' })) as Measurement;
}

/** How many milliseconds longer a process takes that loads the package root: the median of alternating runs. */
export function loadingTime(): number {
  const run = (script: string): number => {
    const start = performance.now();
    execFileSync(process.execPath, ['-e', script], { cwd: packagePath() });
    return performance.now() - start;
  };
  const extras = Array.from({ length: 21 }, () => run("require('juc-ts')") - run('0'));
  return extras.sort((left, right) => left - right)[10];
}
