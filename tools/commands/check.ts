import type { Command } from 'commander';
import { formatJunit, formatReport } from '../../conformance/report.js';
import { addSessionOptions, formatOption, sessionOptions, type SessionFlags } from '../options.js';
import { withProgress } from '../progress.js';

interface Flags extends SessionFlags {
  readonly record?: boolean;
  readonly recorded?: boolean;
  readonly format: 'text' | 'json' | 'junit';
}

async function run(files: string[], flags: Flags): Promise<void> {
  const { check } = await import('../../conformance/check.js');
  const { record, recorded, format } = flags;
  const report = await withProgress((show) => {
    show('Reading scenarios');
    const onProgress = (done: number, total: number): void => show(`Checking: ${Math.floor((100 * done) / total)}%`);
    return check({ ...sessionOptions(flags), files, record, recorded, onProgress });
  });
  console.log(
    format === 'json' ? JSON.stringify(report, null, 2) : (format === 'junit' ? formatJunit : formatReport)(report),
  );
  process.exitCode = report.ok ? 0 : 1;
}

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('run scenarios on the JDK and on the port, and show where they differ')
    .argument('[files...]', '.jsh files, or folders of them (default: the scenarios in this package)')
    .option('--record', "write the JDK's outcomes into the files")
    .option('--recorded', 'check against the outcomes in the files, with no JVM');
  addSessionOptions(command).addOption(formatOption('json', 'junit')).action(run);
}
