/** Runs every action. The first failure is thrown at the end, with the later ones suppressed. */
export function runAll(actions: (() => void)[]): void {
  const failures: unknown[] = [];
  for (const action of actions) {
    try {
      action();
    } catch (failure) {
      const [first] = failures as ({ addSuppressed?(other: unknown): void } | undefined)[];
      if (first !== failure) first?.addSuppressed?.(failure);
      failures.push(failure);
    }
  }
  if (failures.length > 0) throw failures[0];
}
