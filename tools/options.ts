// Options that several commands share.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { STEP_TIMEOUT, type SessionOptions } from '../conformance/session.js';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function seconds(text: string): number {
  if (!/^\d*\.?\d+$/.test(text)) throw new InvalidArgumentError('It takes a number of seconds.');
  return Number(text);
}

export function wholeNumber(text: string): number {
  if (!/^-?\d[\d_]*$/.test(text)) throw new InvalidArgumentError('It takes a whole number.');
  return Number(text.replaceAll('_', ''));
}

function jdkOption(): Option {
  return new Option('--jdk <home>', 'the JDK to run on; may be repeated (default: the newest installed)').argParser(
    collect,
  );
}

export function formatOption(...others: string[]): Option {
  return new Option('--format <format>', 'the form of the output').choices(['text', ...others]).default('text');
}

/** The flags of {@link addSessionOptions}. */
export interface SessionFlags extends Omit<SessionOptions, 'jdks'> {
  readonly jdk?: string[];
}

export function addSessionOptions(command: Command): Command {
  return command
    .addOption(jdkOption())
    .option('--classpath <path>', 'folders and jars with your Java classes; may be repeated', collect)
    .option('--port <module>', 'your port (ESM, CommonJS or TypeScript); exports match Java classes by simple name')
    .addOption(
      new Option('--longs <form>', 'how your port is handed a long (default: a number where that is exact)').choices([
        'number',
        'bigint',
      ]),
    )
    .option('--timeout <seconds>', 'the most that one step may take', seconds, STEP_TIMEOUT);
}

export function sessionOptions({ jdk, classpath, port, longs, timeout }: SessionFlags): SessionOptions {
  return { jdks: jdk, classpath, port, longs, timeout };
}
