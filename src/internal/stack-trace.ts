interface Traceable {
  stack?: string;
  cause?: unknown;
  getSuppressed?(): unknown[];
}

/** The lines of a thrown value's `stack`, without their `at`. */
export function framesOf(thrown: unknown): string[] {
  return (Object(thrown) as Traceable).stack?.match(/(?<=^ +at ).*/gm) ?? [];
}

/** Any thrown value, laid out as Java's `printStackTrace` lays it out. */
export function stackTraceOf(thrown: unknown, indent = '', seen = new Set<unknown>()): string {
  if (seen.has(thrown)) return `[CIRCULAR REFERENCE: ${String(thrown)}]`;
  seen.add(thrown);
  const { cause, getSuppressed } = Object(thrown) as Traceable;
  let trace = String(thrown);
  for (const frame of framesOf(thrown)) trace += `\n${indent}\tat ${frame}`;
  for (const other of getSuppressed?.call(thrown) ?? []) {
    trace += `\n${indent}\tSuppressed: ${stackTraceOf(other, `${indent}\t`, seen)}`;
  }
  return cause == null ? trace : `${trace}\n${indent}Caused by: ${stackTraceOf(cause, indent, seen)}`;
}
