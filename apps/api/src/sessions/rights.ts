import { createHash, timingSafeEqual } from 'node:crypto';
import type { Player } from '@highball/protocol';
import { standInOf } from '@highball/store';
import { Problem, quote } from '../problem.js';
import { companyOf, isOver, type SessionRow } from './session-rows.js';

export function isInvitation(row: SessionRow, offered: string | undefined): boolean {
  const digestOf = (text: string): Buffer => createHash('sha256').update(text).digest();
  return offered !== undefined && timingSafeEqual(digestOf(offered), digestOf(row.invitation));
}

/** The host's rights are the host's, and while the host is away also those of the longest-seated player who is not. */
export function checkHost(row: SessionRow, caller: Player, toDo: string): void {
  if (caller.id === row.hostId) return;
  const standIn = standInOf(companyOf(row));
  if (caller.id === standIn?.id) return;
  const who = standIn ? `${quote(standIn.name)}, who stands in for the host,` : `the host, ${quote(row.host.name)},`;
  throw new Problem('not-host', `Only ${who} may ${toDo}.`);
}

export function gameOver(): Problem {
  return new Problem('game-over', 'The session is over.');
}

export function notStarted(): Problem {
  return new Problem('not-started', 'The session has not been started yet.');
}

export function checkOpen(row: SessionRow): void {
  if (isOver(row)) throw gameOver();
}
