import type { Message, MessageQuery, NewMessage, Page, Player } from '@highball/protocol';
import { AS_PLAYER, Database, playerOf, receiptOf, type Prisma } from '@highball/store';
import { Injectable } from '@nestjs/common';
import { toPage } from '../http/pages.js';
import { Problem } from '../problem.js';
import { Admission } from '../sessions/admission.js';
import { gameOver } from '../sessions/rights.js';
import { isOver, type SessionRow } from '../sessions/session-rows.js';
import { SessionsService } from '../sessions/sessions.service.js';
import type { PlayerVisit } from '../sessions/visit.js';
import { WorkerLink } from '../sessions/worker-link.js';

const MOST_MESSAGES = 2000;

const MESSAGE_ROW = { include: { account: AS_PLAYER } } as const;

/** The dispatchers' messages. They are no part of the game, and the stream tells only how many there are. */
@Injectable()
export class ChatService {
  constructor(
    private readonly database: Database,
    private readonly admission: Admission,
    private readonly sessions: SessionsService,
    private readonly link: WorkerLink,
  ) {}

  async say(visit: PlayerVisit, request: NewMessage): Promise<Message> {
    const row = await this.admit(visit);
    const receipt = request.id === undefined ? null : receiptOf(visit.caller.id, request.id);
    // A retry is refused, if only for its receipt, and is then answered with what was kept the first time.
    const message = await this.append(row, visit.caller, request.text, receipt).catch(async (error: unknown) => {
      const earlier = receipt === null ? undefined : await this.withReceipt(row.id, receipt);
      if (!earlier) throw error;
      if (earlier.text === request.text) return earlier;
      const id = JSON.stringify(request.id);
      throw new Problem('id-reused', `You have already given another message the id ${id}. Give this one a new id.`);
    });
    await this.link.sync(row.id);
    return message;
  }

  async list(visit: PlayerVisit, { limit, cursor, after }: MessageQuery): Promise<Page<Message>> {
    const { id } = await this.admit(visit);
    const rows = await this.database.message.findMany({
      where: { sessionId: id, number: { gt: Math.max(after, Number(cursor ?? 0)) } },
      orderBy: { number: 'asc' },
      take: limit + 1,
      ...MESSAGE_ROW,
    });
    return toPage(rows.map(messageOf), limit, ({ number }) => number);
  }

  private async admit(visit: PlayerVisit): Promise<SessionRow> {
    const row = await this.admission.admit(visit);
    if (row.attendance.some(({ accountId }) => accountId === visit.caller.id)) return row;
    throw new Problem('not-a-player', 'The chat is for the host, and for those who have held a position.');
  }

  /** The session's row gives out the numbers, so messages are committed in their order and `after` skips none. */
  private async append(row: SessionRow, from: Player, text: string, receipt: string | null): Promise<Message> {
    if (isOver(row)) throw gameOver();
    const t = await this.sessions.timeOf(row);
    const sentAt = new Date();
    const kept = await this.database.$queryRaw<{ number: number }[]>`
      WITH counted AS (
        UPDATE sessions SET message_count = message_count + 1
        WHERE id = ${row.id} AND message_count < ${MOST_MESSAGES}
        RETURNING id, message_count
      )
      INSERT INTO messages (session_id, number, account_id, receipt, t, text, sent_at)
      SELECT id, message_count, ${from.id}, ${receipt}, ${t}, ${text}, ${sentAt} FROM counted
      RETURNING number`;
    if (kept.length === 0) {
      throw new Problem('chat-full', `A session keeps at most ${MOST_MESSAGES} messages, and this one has them.`);
    }
    return { number: kept[0].number, t, from, text, sentAt: sentAt.toISOString() };
  }

  private async withReceipt(sessionId: string, receipt: string): Promise<Message | undefined> {
    const where = { sessionId_receipt: { sessionId, receipt } };
    const row = await this.database.message.findUnique({ where, ...MESSAGE_ROW });
    return row ? messageOf(row) : undefined;
  }
}

function messageOf({ number, t, account, text, sentAt }: Prisma.MessageGetPayload<typeof MESSAGE_ROW>): Message {
  return { number, t, from: playerOf(account), text, sentAt: sentAt.toISOString() };
}
