import { spawn, type SpawnOptions } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { OPTIMIZE_LATE } from './optimizer.js';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));

/** Holds the bundle, and whatever else is made once for each build. */
export const CACHE = process.env.RIG_CACHE!;

/** Node's arguments for the `highball` command, from the bundle. */
export const HIGHBALL = [...OPTIMIZE_LATE, `${CACHE}/main.mjs`];

/** A real process, in a group of its own as under a terminal. */
export class Launched {
  stdout = '';
  stderr = '';
  /** Its status, or the signal that killed it. */
  readonly exited: Promise<number | string>;
  private readonly child;
  private done = false;

  constructor(command: string, args: string[], options: SpawnOptions = {}) {
    const inherited = Object.entries(process.env).filter(([name]) => !/^(DATABASE_URL|REDIS_URL|HIGHBALL_)/.test(name));
    const env = { ...Object.fromEntries(inherited), ...options.env };
    this.child = spawn(command, args, { cwd: ROOT, ...options, env, detached: true, stdio: 'pipe' });
    this.child.stdout.setEncoding('utf8').on('data', (text) => (this.stdout += text));
    this.child.stderr.setEncoding('utf8').on('data', (text) => (this.stderr += text));
    this.exited = new Promise((resolve, reject) => {
      this.child.on('error', reject).on('close', (status, signal) => {
        this.done = true;
        resolve(status ?? signal!);
      });
    });
  }

  prints(pattern: RegExp): Promise<RegExpExecArray> {
    return new Promise((resolve, reject) => {
      const look = () => {
        const match = pattern.exec(this.stdout);
        if (match) resolve(match);
      };
      this.child.stdout.on('data', look);
      look();
      this.exited.then((status) => reject(new Error(`Exited with ${status}:\n${this.stdout}${this.stderr}`)), reject);
    });
  }

  /** Signals the whole group, as Ctrl-C does. */
  signal(signal: NodeJS.Signals) {
    if (!this.done && this.child.exitCode === null && !this.child.signalCode) process.kill(-this.child.pid!, signal);
  }

  stop(signal: NodeJS.Signals = 'SIGTERM') {
    this.signal(signal);
    return this.exited;
  }
}

export function highball(args: string[], env: NodeJS.ProcessEnv = {}) {
  return new Launched(process.execPath, [...HIGHBALL, ...args], { env });
}
