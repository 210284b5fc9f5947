import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { chown, lchown, mkdtemp, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Programs } from './programs.js';
import type { SystemUser } from './system-user.js';

const ROLE = 'highball';
const PASSWORD_FILE = 'highball.password';
const PID_FILE = 'postmaster.pid';

/** A new database's folder is made beside its place and moved there, so that a folder that exists is whole. */
export async function prepareCluster(cluster: string, programs: Programs): Promise<void> {
  if (existsSync(cluster)) return giveBack(cluster, programs.user);
  const draft = await mkdtemp(`${cluster}.new-`);
  const password = `${draft}.password`;
  try {
    await writeFile(password, randomBytes(24).toString('hex'), { mode: 0o600 });
    if (programs.user) {
      for (const path of [draft, password]) await chown(path, programs.user.uid, programs.user.gid);
    }
    const settings = ['--username', ROLE, '--auth', 'scram-sha-256', '--encoding', 'UTF8', '--locale', 'C'];
    await programs.initdb(draft, password, [...settings, '--no-instructions']);
    await rename(password, join(draft, PASSWORD_FILE));
    await rename(draft, cluster);
  } catch (error) {
    // Another process may have got there first.
    if (!existsSync(cluster)) throw error;
  } finally {
    for (const path of [draft, password]) await rm(path, { recursive: true, force: true });
  }
}

/** A folder that root has copied or restored belongs to root, and Postgres must own its files. */
async function giveBack(cluster: string, user: SystemUser | undefined): Promise<void> {
  if (!user || (await stat(cluster)).uid === user.uid || !existsSync(join(cluster, PASSWORD_FILE))) return;
  // The folder itself comes last, as the mark that all is done.
  for (const path of [...(await readdir(cluster, { recursive: true })), '.']) {
    await lchown(join(cluster, path), user.uid, user.gid);
  }
}

/** The address of the server that last ran on the folder and did not stop, if there is one. */
export async function lastAddress(cluster: string): Promise<string | undefined> {
  const port = (await readFile(join(cluster, PID_FILE), 'utf8').catch(() => '')).split('\n')[3];
  if (!port) return undefined;
  return `postgresql://${ROLE}:${await readFile(join(cluster, PASSWORD_FILE), 'utf8')}@127.0.0.1:${port}/postgres`;
}

/**
 * Postgres takes any process with its old id, even a zombie, for a running server. We know better, having
 * found nothing at its address, unless the file is so new that its server may not be listening yet.
 */
export async function forgetDeadServer(cluster: string): Promise<void> {
  const file = join(cluster, PID_FILE);
  const written = await stat(file).catch(() => undefined);
  if (written && Date.now() - written.mtimeMs > 3000) await rm(file, { force: true });
}
