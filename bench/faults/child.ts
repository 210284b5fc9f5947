import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

const living = new Set<ChildProcessWithoutNullStreams>();
process.on('exit', () => living.forEach((child) => child.kill('SIGKILL')));

/** A process that never outlives the benchmark. */
export class Child {
  private constructor(
    private readonly child: ChildProcessWithoutNullStreams,
    private readonly exited: Promise<unknown>,
    /** What the first group of `ready` matched. */
    readonly said: string,
  ) {}

  /** Resolves once it has printed a line that matches `ready`. */
  static async start(
    [command, ...args]: string[],
    env: NodeJS.ProcessEnv,
    ready: RegExp,
    log: (line: string) => void,
  ): Promise<Child> {
    const child = spawn(command, args, { env });
    living.add(child);
    const exited = once(child, 'exit').finally(() => living.delete(child));
    let last = '';
    createInterface(child.stderr).on('line', (line) => log((last = line)));
    const said = await new Promise<string>((resolve, reject) => {
      createInterface(child.stdout).on('line', (line) => {
        const match = ready.exec(line);
        if (match) resolve(match[1]);
      });
      exited.then(() => reject(new Error(`${[command, ...args].join(' ')} did not start: ${last}`)), reject);
    });
    return new Child(child, exited, said);
  }

  signal(signal: NodeJS.Signals): void {
    this.child.kill(signal);
  }

  /** Resolves to its exit status. */
  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
    this.signal(signal);
    await this.exited;
    return this.child.exitCode;
  }
}
