// The child process that holds a JVM. java-bridge allows one JVM a process and never lets it go, so each lives here,
// where it can be killed. The first message says how to start it; each later one is a request for juc.Runner.
import { messageOf } from '../errors.js';

export interface HostOptions {
  readonly library: string;
  readonly flags: string[];
  readonly classes: string;
}

/** The part of java-bridge that is used. It is optional, so its typings may be absent. */
interface Bridge {
  ensureJvm(options: { libPath: string; opts: string[]; classpath: string[] }): void;
  importClass(name: string): { handleSync(request: string): string };
}

process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
process.once('message', ({ library, flags, classes }: HostOptions) => {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    const bridge = require('java-bridge') as Bridge;
    bridge.ensureJvm({ libPath: library, opts: flags, classpath: [classes] });
    const runner = bridge.importClass('juc.Runner');
    process.on('message', (request: string) => process.send!(runner.handleSync(request)));
    process.send!('{}');
  } catch (error) {
    const cause = messageOf(error).split('\n')[0];
    process.send!(
      JSON.stringify({
        failure: `java-bridge did not start (${cause}). It is an optional dependency: npm install java-bridge@2.8.0`,
      }),
    );
  }
});
