interface Traceable {
  stack?: string;
  cause?: unknown;
  getSuppressed?(): unknown[];
}

/** Any thrown value, laid out as Java's `printStackTrace` lays it out. */
export function stackTraceOf(thrown: unknown, indent = '', seen = new Set<unknown>()): string {
  if (seen.has(thrown)) return `[CIRCULAR REFERENCE: ${String(thrown)}]`;
  seen.add(thrown);
  const { stack, cause, getSuppressed } = Object(thrown) as Traceable;
  let trace = String(thrown);
  for (const frame of stack?.match(/(?<=^ +)at .*/gm) ?? []) trace += `\n${indent}\t${frame}`;
  for (const other of getSuppressed?.call(thrown) ?? []) {
    trace += `\n${indent}\tSuppressed: ${stackTraceOf(other, `${indent}\t`, seen)}`;
  }
  return cause == null ? trace : `${trace}\n${indent}Caused by: ${stackTraceOf(cause, indent, seen)}`;
}
