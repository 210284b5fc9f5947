import type { Player } from '@highball/protocol';
import type { Prisma } from './generated/client.js';

/** All of an account that others may see. */
export const AS_PLAYER = { select: { id: true, name: true, guest: true, deleted: true } } as const;

export type PlayerRow = Prisma.AccountGetPayload<typeof AS_PLAYER>;

export function playerOf({ id, name, guest, deleted }: PlayerRow): Player {
  if (deleted) return { id, name, deleted };
  return guest ? { id, name, guest } : { id, name };
}
