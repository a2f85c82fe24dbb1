// The parser takes every `>>` for a shift, also the one that ends `List<List<String>>`. So it is given a text in which
// those brackets stand apart, and its positions are mapped back.

/** A quote, or what may be type arguments: they follow a class's name or a dot. */
const QUOTE_OR_ARGUMENTS = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|<(?<=(?:\b[A-Z][\w$]*|\.)\s*<)[\w$.,?[\]\s<>]*/g;

export interface SpacedCode {
  readonly code: string;
  /** Where a position of `code` stands in the file. */
  readonly placeOf: (position: number) => number;
}

/** Spaces a stretch of a file, which starts at `offset`. */
export function spaceTypeArguments(stretch: string, offset: number): SpacedCode {
  const spaces: number[] = [];
  const code = stretch.replace(QUOTE_OR_ARGUMENTS, (text, from: number) => {
    if (!text.startsWith('<')) return text;
    let depth = 0;
    return text.replace(/[<>]/g, (bracket, index: number) => {
      depth += bracket === '<' ? 1 : -1;
      if (bracket === '<' || depth < 1 || text[index + 1] !== '>') return bracket;
      spaces.push(from + index + 1 + spaces.length);
      return '> ';
    });
  });
  const placeOf = (position: number): number => {
    let [low, high] = [0, spaces.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (spaces[middle] < position) low = middle + 1;
      else high = middle;
    }
    return offset + position - low;
  };
  return { code, placeOf };
}
