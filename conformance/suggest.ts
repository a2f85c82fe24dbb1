// Near names, for a name that is misspelt.

/** How many insertions, deletions, replacements and swaps of neighbours turn one word into the other. */
function editDistance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const replaced = rows[row - 1][column - 1] + Number(from[row - 1] !== to[column - 1]);
      const swapped = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1] && row > 1;
      current.push(
        Math.min(
          rows[row - 1][column] + 1,
          current[column - 1] + 1,
          swapped ? rows[row - 2][column - 2] + 1 : replaced,
        ),
      );
    }
    rows.push(current);
  }
  return rows[from.length][to.length];
}

/** The candidates that are close to `name` in any letter case, closest first. */
export function nearNames(name: string, candidates: Iterable<string>): string[] {
  const limit = Math.min(3, Math.ceil(name.length / 4));
  return [...new Set(candidates)]
    .filter((candidate) => Math.abs(candidate.length - name.length) <= limit)
    .map((candidate) => ({ candidate, distance: editDistance(name.toLowerCase(), candidate.toLowerCase()) }))
    .filter(({ distance }) => distance <= limit)
    .sort((left, right) => left.distance - right.distance)
    .map(({ candidate }) => candidate);
}

/** The end of a message that offers the closest candidate, or the empty string. */
export function suggestion(name: string, candidates: Iterable<string>): string {
  const [closest] = nearNames(name, candidates);
  return closest ? `. Did you mean ${closest}?` : '';
}
