import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

/** This file runs as dist/bench/server.js. */
export const ROOT = fileURLToPath(new URL('../../', import.meta.url));

/** Runs something with a server of its own, on an empty database. */
export async function withServer(use: (url: string) => Promise<void>): Promise<void> {
  const data = mkdtempSync(join(tmpdir(), 'highball-bench-'));
  const env = { ...process.env, DATABASE_URL: undefined, REDIS_URL: undefined, HIGHBALL_LOG_LEVEL: 'warn' };
  const args = [join(ROOT, 'bin/highball.js'), 'serve', '--port', '0', '--data', data, '--no-rate-limit'];
  const server = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  try {
    const listening = once(createInterface(server.stdout), 'line');
    const [line] = (await Promise.race([listening, exited.then(() => [])])) as [string?];
    if (!line) throw new Error('The server did not start.');
    await use(line.replace('listening on ', ''));
  } finally {
    server.kill();
    await exited;
    rmSync(data, { recursive: true, force: true });
  }
}
