/** Work with no result. A thread or an executor awaits a Promise that it returns. A function, or an object with `run`. */
export type Runnable = (() => unknown) | { run(): unknown };
