/** Runs `work`, which may show a line of progress. The line appears only on a terminal, and is gone at the end. */
export async function withProgress<T>(work: (show: (line: string) => void) => Promise<T>): Promise<T> {
  const { stderr } = process;
  let shownAt = 0;
  try {
    return await work((line) => {
      if (!stderr.isTTY || Date.now() - shownAt < 100) return;
      shownAt = Date.now();
      stderr.write(`\r\x1b[K${line.slice(0, (stderr.columns || 80) - 1)}`);
    });
  } finally {
    if (shownAt > 0) stderr.write('\r\x1b[K');
  }
}
