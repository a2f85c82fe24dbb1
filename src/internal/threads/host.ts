// What threads need from Node. Its modules are fetched on first use and never imported, so that a browser bundle
// neither sees nor misses them.
import type * as AsyncHooks from 'node:async_hooks';
import type * as Os from 'node:os';
import type * as V8 from 'node:v8';

/** `require` in the Node bundle, where the build defines it. Node before 20.16 has no `process.getBuiltinModule`. */
declare const BUNDLE_REQUIRE: ((name: string) => unknown) | undefined;

interface Modules {
  async_hooks: typeof AsyncHooks;
  os: typeof Os;
  v8: typeof V8;
}

/** @internal One of Node's modules, or `undefined` in a browser. */
export function nodeModule<Name extends keyof Modules>(name: Name): Modules[Name] | undefined {
  const load = globalThis.process?.getBuiltinModule ?? (typeof BUNDLE_REQUIRE === 'function' ? BUNDLE_REQUIRE : null);
  return load?.(`node:${name}`) as Modules[Name] | undefined;
}

/** Calls `action` once the microtasks have run dry, before any timer or I/O. A browser can only offer a microtask. */
export function afterMicrotasks(action: () => void): void {
  void Promise.resolve().then(() => (globalThis.process?.nextTick ? globalThis.process.nextTick(action) : action()));
}

/** Calls `action` after timers and I/O have had a turn. */
export function afterEvents(action: () => void): void {
  (globalThis.setImmediate ?? setTimeout)(action);
}

/** Prints a warning in the host's way. */
export function warn(message: string, code: string): void {
  if (globalThis.process?.emitWarning) globalThis.process.emitWarning(message, { code });
  else console.warn(message);
}
