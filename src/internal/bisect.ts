/**
 * Binary search of `from..to`, with Java's probes and Java's result. `orderAt` compares the element at an index with the
 * key.
 */
export function bisect(from: number, to: number, orderAt: (index: number) => number): number {
  let low = from;
  for (let high = to - 1; low <= high;) {
    const middle = (low + high) >>> 1;
    const order = orderAt(middle);
    if (order < 0) low = middle + 1;
    else if (order > 0) high = middle - 1;
    else return middle;
  }
  return -low - 1;
}
