import type { Command } from 'commander';
import { formatFuzzReport } from '../../conformance/fuzz/report.js';
import { addSessionOptions, formatOption, sessionOptions, wholeNumber, type SessionFlags } from '../options.js';
import { withProgress } from '../progress.js';

interface Flags extends SessionFlags {
  readonly seed?: number;
  readonly runs?: number;
  readonly steps?: number;
  readonly format: 'text' | 'json';
}

async function run(classes: string[], flags: Flags): Promise<void> {
  const { fuzz } = await import('../../conformance/fuzz/fuzz.js');
  const { seed = Math.floor(Math.random() * 2 ** 31), runs, steps, format } = flags;
  const report = await withProgress((show) => {
    const onProgress = (className: string, done: number): void =>
      show(`Fuzzing ${className} with seed ${seed}: ${done} steps`);
    return fuzz({ ...sessionOptions(flags), classes, seed, runs, steps, onProgress });
  });
  console.log(format === 'json' ? JSON.stringify(report, null, 2) : formatFuzzReport(report));
  process.exitCode = report.ok ? 0 : 1;
}

export function addFuzz(program: Command): void {
  const command = program
    .command('fuzz')
    .description('run random calls on the JDK and on the port, and shrink a difference to a short scenario')
    .argument('[classes...]', "Java classes (default: the library's collections, atomics and synchronizers)")
    .option('--seed <number>', 'makes the run repeatable (default: a new one, which is printed)', wholeNumber)
    .option(
      '--runs <count>',
      'sequences of up to 40 steps for each class (default: 2500, or 100 with no class named)',
      wholeNumber,
    )
    .option('--steps <count>', 'go on until this many steps have run for each class', wholeNumber);
  addSessionOptions(command).addOption(formatOption('json')).action(run);
}
