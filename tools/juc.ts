#!/usr/bin/env node
// The juc command. Exit codes: 0 agreement, 1 a difference, 2 bad usage, input or set-up.
import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { InputError } from '../conformance/errors.js';
import { packagePath } from '../conformance/package-root.js';
import { printable } from '../conformance/report.js';
import { addApi } from './commands/api.js';
import { addCheck } from './commands/check.js';
import { addFuzz } from './commands/fuzz.js';
import { addScan } from './commands/scan.js';
import { addSurface } from './commands/surface.js';

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
    return;
  }
  console.error(error instanceof InputError ? `juc: ${printable(error.message)}` : error);
  process.exitCode = 2;
}

/** Leaves once the output is written, whatever threads or timers a scenario or a port has left behind. */
function leave(): void {
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}

const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string };
const program = new Command('juc')
  .description('Checks that TypeScript ports behave like the JDK.')
  .version(version)
  .addHelpText('after', '\nExit codes: 0 agreement, 1 a difference, 2 bad usage, input or set-up.')
  .showHelpAfterError('(juc --help shows the usage)')
  .exitOverride();
addCheck(program);
addFuzz(program);
addSurface(program);
addApi(program);
addScan(program);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit());
program.parseAsync().catch(fail).finally(leave);
