/** Where something stands in a scenario file. */
export interface Location {
  readonly file: string;
  readonly line: number;
}

/**
 * Bad usage, input or set-up: the check could not be made. The `juc` command prints the message and exits with 2.
 * A difference between the JDK and the port is never reported this way.
 */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(cause: string, where?: Location) {
    super(where ? `${where.file}:${where.line}: ${cause}` : cause);
  }
}

/** The message of anything thrown. */
export function messageOf(thrown: unknown): string {
  return String((thrown as Error | null)?.message ?? thrown);
}
