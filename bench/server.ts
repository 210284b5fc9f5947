import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

/** This file runs as dist/bench/server.js. */
export const ROOT = fileURLToPath(new URL('../../', import.meta.url));

/** Runs something with a server of its own, on an empty database. `restart` keeps its port and its data. */
export async function withServer(
  use: (url: string, restart: () => Promise<void>) => Promise<void>,
  nodeOptions: string[] = [],
): Promise<void> {
  const data = mkdtempSync(join(tmpdir(), 'highball-bench-'));
  const env = { ...process.env, DATABASE_URL: undefined, REDIS_URL: undefined, HIGHBALL_LOG_LEVEL: 'warn' };
  let stop = (): Promise<unknown> => Promise.resolve();
  const start = async (port: string): Promise<string> => {
    const args = [join(ROOT, 'bin/highball.js'), 'serve', '--port', port, '--data', data, '--no-rate-limit'];
    const server = spawn(process.execPath, [...nodeOptions, ...args], { env, stdio: ['ignore', 'pipe', 'inherit'] });
    const exited = once(server, 'exit');
    stop = () => {
      server.kill();
      return exited;
    };
    const listening = once(createInterface(server.stdout), 'line');
    const [line] = (await Promise.race([listening, exited.then(() => [])])) as [string?];
    if (!line) throw new Error('The server did not start.');
    return line.replace('listening on ', '');
  };
  try {
    const url = await start('0');
    await use(url, async () => {
      await stop();
      await start(new URL(url).port);
    });
  } finally {
    await stop();
    rmSync(data, { recursive: true, force: true });
  }
}
