import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { Failure } from '../../failure.js';

export interface SystemUser {
  uid: number;
  gid: number;
}

/** Postgres refuses to run as root, so root runs it as someone else. Anyone else runs it as themselves. */
export function userToRun(cluster: string): SystemUser | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const owner = statSync(cluster, { throwIfNoEntry: false });
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  const user = lookUp('postgres') ?? lookUp('nobody');
  if (user) return user;
  throw new Failure('Postgres cannot run as root and there is no user "postgres", so run this as an ordinary user.');
}

function lookUp(name: string): SystemUser | undefined {
  const id = (flag: string): number => Number(execFileSync('id', [flag, name], { encoding: 'utf8', stdio: 'pipe' }));
  try {
    return { uid: id('-u'), gid: id('-g') };
  } catch {
    return undefined;
  }
}
