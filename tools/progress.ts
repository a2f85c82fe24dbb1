import { Console } from 'node:console';

/**
 * Runs `work`, which may show a line of progress. The line appears only on a terminal, and is gone at the end. What a
 * port prints meanwhile goes to standard error, so that standard output holds only the report.
 */
export async function withProgress<T>(work: (show: (line: string) => void) => Promise<T>): Promise<T> {
  const { stderr } = process;
  const original = console;
  let shownAt = 0;
  globalThis.console = new Console(stderr);
  try {
    return await work((line) => {
      if (!stderr.isTTY || Date.now() - shownAt < 100) return;
      shownAt = Date.now();
      stderr.write(`\r\x1b[K${line.slice(0, (stderr.columns || 80) - 1)}`);
    });
  } finally {
    globalThis.console = original;
    if (shownAt > 0) stderr.write('\r\x1b[K');
  }
}
