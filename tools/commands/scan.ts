import type { Command } from 'commander';
import { chooseJdks } from '../../conformance/jvm/jdks.js';
import { formatOption } from '../options.js';
import { withProgress } from '../progress.js';
import { readClasses } from '../scan/disassemble.js';
import { formatScan } from '../scan/format.js';
import { scan } from '../scan/scan.js';

interface Flags {
  readonly jdk?: string;
  readonly all?: boolean;
  readonly format: 'text' | 'json';
}

async function run(paths: string[], { jdk, all = false, format }: Flags): Promise<void> {
  const [newest] = chooseJdks(jdk === undefined ? [] : [jdk]);
  const classes = await withProgress((show) =>
    readClasses(newest, paths, (done, total) => show(`Reading classes: ${done} of ${total}`)),
  );
  const report = scan(classes);
  console.log(format === 'json' ? JSON.stringify(report, null, 2) : formatScan(report, all));
}

export function addScan(program: Command): void {
  program
    .command('scan')
    .description('read compiled Java, and report what of it the port has and where porting will need care')
    .argument('<paths...>', 'jars, class files, or folders of either')
    .option('--jdk <home>', 'the JDK whose javap reads them (default: the newest installed)')
    .option('--all', 'list every row, not only the first of each section')
    .addOption(formatOption('json'))
    .action(run);
}
