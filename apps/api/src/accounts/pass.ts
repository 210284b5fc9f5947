import type { Player } from '@highball/protocol';
import { AS_PLAYER, playerOf, type Prisma } from '@highball/store';
import { Problem } from '../problem.js';

/** What a good token shows. */
export interface Pass {
  /** The token's id, which is no secret. */
  readonly id: string;
  readonly player: Player;
  readonly administrator: boolean;
  usedAt: Date;
}

export const TOKEN_ROW = {
  select: {
    id: true,
    usedAt: true,
    expiresAt: true,
    account: { select: { ...AS_PLAYER.select, administrator: true, suspendedAt: true } },
  },
} as const;

type TokenRow = Prisma.TokenGetPayload<typeof TOKEN_ROW>;

/** The one judgement of a token, for a request and for a socket that is already open. */
export function judge(row: TokenRow | null | undefined): Pass | Problem {
  if (!row || row.account.deleted) {
    return new Problem('unauthenticated', 'The token is unknown, expired or revoked. Sign in again.');
  }
  const { id, usedAt, expiresAt, account } = row;
  if (expiresAt <= new Date()) return new Problem('unauthenticated', 'The token has expired. Sign in again.');
  if (account.suspendedAt) return suspended();
  return { id, usedAt, player: playerOf(account), administrator: account.administrator };
}

export function suspended(): Problem {
  return new Problem('suspended', 'An administrator has suspended this account.');
}
