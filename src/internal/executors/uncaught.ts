import { Thread } from '../../java/lang/Thread.js';
import { toFunction } from '../arguments.js';
import { stackTraceOf } from '../stack-trace.js';
import { currentStrand } from '../threads/context.js';

/** Hands an exception that nobody can catch to the running thread's handler. The thread goes on. */
export async function reportUncaught(thrown: unknown): Promise<void> {
  const thread = Thread.of(currentStrand());
  const handler = thread.getUncaughtExceptionHandler();
  try {
    if (handler) await toFunction(handler, 'uncaughtException')(thread, thrown);
    else console.error(stackTraceOf(thrown));
  } catch (second) {
    console.error(stackTraceOf(second));
  }
}
