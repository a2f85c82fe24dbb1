// Which thread is running. A Flow travels with the code through an AsyncLocalStorage, which is made only when a Thread
// starts or an owned lock is taken, because on Node 20 it slows every await in the process. Until then, and always in
// a browser, all code is `main`.
import type { AsyncLocalStorage } from 'node:async_hooks';
import { InterruptedException } from '../../java/lang/InterruptedException.js';
import { UnsupportedOperationException } from '../../java/lang/UnsupportedOperationException.js';
import { nodeModule } from './host.js';
import { Strand, strands } from './Strand.js';

/** A mark on the code that holds a lock. It is live while its count is positive. */
export interface Tag {
  readonly lock: object;
  readonly count: number;
}

/** A thread, and a list of the holds that this line of its code is known to have. */
export interface Flow {
  readonly strand: Strand;
  readonly hold: Tag | null;
  readonly outer: Flow | null;
}

/** The values of the program's own AsyncLocalStorages at some moment. */
export interface Context {
  runInAsyncScope<T>(action: () => T): T;
}

let storage: AsyncLocalStorage<Flow> | undefined;
let main: Strand | undefined;
let asyncHooks: ReturnType<typeof nodeModule<'async_hooks'>> | null = null;

function hooks(): typeof asyncHooks {
  if (asyncHooks === null) asyncHooks = nodeModule('async_hooks');
  return asyncHooks;
}

/** The thread of all code outside any Thread. */
export function mainStrand(): Strand {
  if (!main) {
    main = new Strand('main', false);
    main.phase = 'alive';
    main.hasManyFlows = true;
    strands.add(main);
  }
  return main;
}

/** The running flow. */
export function currentFlow(): Flow {
  return storage?.getStore() ?? mainStrand().flow;
}

/** The running thread. */
export function currentStrand(): Strand {
  return storage?.getStore()?.strand ?? main ?? mainStrand();
}

/** Whether the host can tell threads apart. A browser cannot. */
export function hasThreads(): boolean {
  return hooks() !== undefined;
}

/** Refuses `feature` in a host that cannot tell threads apart. */
export function requireThreads(feature: string): void {
  if (storage || hasThreads()) return;
  throw new UnsupportedOperationException(
    `${feature} needs thread identity, which a host without AsyncLocalStorage, such as a browser, does not have. ` +
      'Semaphore, latches and queues work without it.',
  );
}

/** Throws InterruptedException, and clears the flag, if the running thread has been interrupted. */
export function checkInterrupt(): void {
  if (currentStrand().takeInterrupt()) throw new InterruptedException();
}

/** Runs `action`, and all that it starts, in `flow`. Pass `strand.flow` to act as a thread. */
export function runIn<T>(flow: Flow, action: () => T): T {
  if (flow === currentFlow()) return action();
  storage ??= new (hooks()!.AsyncLocalStorage)();
  return storage.run(flow, action);
}

/** Switches the storage on, so that promises made from now on can be given a flow. */
export function startStorage(): void {
  if (!storage) runIn({ ...currentFlow() }, () => {});
}

/** Makes `flow` that of the running code, from here until it returns to the event loop. */
export function enterFlow(flow: Flow): void {
  startStorage();
  storage!.enterWith(flow);
}

/** Makes `flow` that of the promise reaction which is about to run. Only for a `before` promise hook. */
export function enterReaction(promise: object, flow: (inherited: Flow) => Flow): void {
  // Before Node 24 the value lives on the promise. There `enterWith` is right only if Node's own hook has run before
  // ours, which stops being so when the program enables an async hook.
  const key = (storage as { kResourceStore?: symbol }).kResourceStore;
  const resource = promise as Record<symbol, Flow | undefined>;
  if (key) resource[key] = flow(resource[key] ?? mainStrand().flow);
  else storage!.enterWith(flow(currentFlow()));
}

/** Takes the caller's context, for {@link runInContext}. It is null in a browser. */
export function captureContext(): Context | null {
  const module = hooks();
  return module ? new module.AsyncResource('juc-ts') : null;
}

/** Runs `action` in a captured context, but as `strand`: a pool's thread runs a task in the submitter's context. */
export function runInContext<T>(context: Context | null, action: () => T, strand = currentStrand()): T {
  return context ? context.runInAsyncScope(() => runIn(strand.flow, action)) : action();
}
