// `npm run guava`: the arguments, the report and the exit code.
import { resolve } from 'node:path';
import { Command, CommanderError, Option } from 'commander';
import { InputError } from '../errors.js';
import { chooseJdks } from '../jvm/jdks.js';
import { packagePath } from '../package-root.js';
import { runGuava, type ClassResult, type Failure } from './run.js';

const FAILURES_SHOWN = 10;

type Counts = Pick<ClassResult, 'tests' | 'passed' | 'failed' | 'leftOut'>;

function countsText({ tests, passed, failed, leftOut }: Counts): string {
  return `${tests} tests, ${passed} passed, ${failed} failed, ${leftOut} left out because the JDK fails them`;
}

/** One fault fails the same test method in many derived suites, so each method is shown once. */
function printClass(result: ClassResult): void {
  console.log(`${result.failed > 0 ? 'FAIL' : 'ok  '} ${result.class}: ${countsText(result)}`);
  const byMethod = new Map<string, Failure>();
  for (const failure of result.failures) {
    const [method] = failure.test.split('[');
    if (!byMethod.has(method)) byMethod.set(method, failure);
  }
  const shown = [...byMethod.values()].slice(0, FAILURES_SHOWN);
  for (const { test, message } of shown) console.log(`  ${test}\n${message.replace(/^/gm, '    ')}`);
  const hidden = result.failures.length - shown.length;
  if (hidden > 0) console.log(`  and ${hidden} more; --format json lists them all`);
}

async function main(): Promise<number> {
  const command = new Command('npm run guava --')
    .description("Runs Guava testlib's generated suites against the port's collections.")
    .argument('[Class...]', 'the classes to test (default: all)')
    .option('--jdk <HOME>', 'the JDK to run on (default: the newest installed)')
    .option('--port <MODULE>', 'a module to test in place of src/index.ts, with the same exports')
    .addOption(new Option('--format <FORMAT>', 'how to report').choices(['text', 'json']).default('text'))
    .exitOverride()
    .parse();
  const options = command.opts<{ jdk?: string; port?: string; format: string }>();
  const [jdk] = chooseJdks(options.jdk === undefined ? [] : [options.jdk]);
  const asJson = options.format === 'json';
  const classes = await runGuava({
    jdk,
    classes: command.args,
    port: options.port === undefined ? packagePath('src/index.ts') : resolve(options.port),
    onResult: asJson ? () => {} : printClass,
  });
  const sum = (key: keyof Counts): number => classes.reduce((total, result) => total + result[key], 0);
  const totals = { tests: sum('tests'), passed: sum('passed'), failed: sum('failed'), leftOut: sum('leftOut') };
  const subject = `${classes.length} ${classes.length === 1 ? 'class' : 'classes'} on JDK ${jdk.release}`;
  console.log(
    asJson ? JSON.stringify({ jdk: jdk.release, ...totals, classes }, null, 2) : `${subject}: ${countsText(totals)}`,
  );
  return totals.failed > 0 ? 1 : 0;
}

// Leaving through `exit` lets the run stop its JVM and remove its scratch folder.
process.once('SIGINT', () => process.exit(130)).once('SIGTERM', () => process.exit(143));

main().then(
  (code) => (process.exitCode = code),
  (error: unknown) => {
    if (!(error instanceof CommanderError))
      console.error(error instanceof InputError ? `guava: ${error.message}` : error);
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
  },
);
