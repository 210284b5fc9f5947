import { PrismaPg } from '@prisma/adapter-pg';
import { Prisma, PrismaClient } from './generated/client.js';

export const CONNECT_TIMEOUT_MS = 5000;

/** A connection to a database that has frozen, or been cut off, is given up after this long without an answer. */
const ANSWER_TIMEOUT_MS = 30_000;

/** Postgres ends the transaction of a process that has frozen in the middle of it, and so frees its locks. */
const IDLE_TRANSACTION_MS = 3000;

export class Database extends PrismaClient {
  constructor(url: string) {
    const adapter = new PrismaPg({
      connectionString: url,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      query_timeout: ANSWER_TIMEOUT_MS,
      idle_in_transaction_session_timeout: IDLE_TRANSACTION_MS,
    });
    super({ adapter, errorFormat: 'minimal' });
  }
}

export function isDuplicate(error: unknown): boolean {
  return error instanceof Prisma.PrismaClientKnownRequestError && error.code === 'P2002';
}

/** Prisma's and Node's codes for a lost connection, and Postgres's for a server that is stopping, starting or full. */
const OUTAGE_CODE = /^(P100[128]|P1017|P2024|P2028|P2037|ECONN\w+|EPIPE|ETIMEDOUT|25P03|57P0[123]|53300)$/;
const OUTAGE_MESSAGE =
  /Connection terminated|timeout exceeded when trying to connect|Query read timeout|not queryable|reach database server|closed the connection|25P03|57P0[123]/;

/** Whether the database could not be reached, so that the same request may work later. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { code, originalCode } = error as { code?: string; originalCode?: string };
  const cause = error.cause as { originalCode?: string } | undefined;
  return OUTAGE_CODE.test(cause?.originalCode ?? originalCode ?? code ?? '') || OUTAGE_MESSAGE.test(error.message);
}
