import { Database, Prisma } from '@highball/store';
import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { ApiSettings } from '../settings.js';

interface Attendee {
  sessionId: string;
  accountId: string;
}

/** A bot may call many times a second. Its presence is written only when it has aged by this share of the grace. */
const SLACK = 0.05;

/**
 * Presence is a time in Postgres until which a player counts as there. It is only ever pushed forward, so that
 * a socket that closes can never remove a player who has meanwhile come back on another.
 */
@Injectable()
export class Presence implements OnModuleDestroy {
  private readonly log = new Logger(Presence.name);
  private readonly connected = new Set<Attendee>();
  private readonly timer: NodeJS.Timeout;

  constructor(
    private readonly database: Database,
    private readonly settings: ApiSettings,
  ) {
    this.timer = setInterval(() => this.renewInBackground([...this.connected]), settings.graceMs / 4).unref();
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
    this.connected.clear();
  }

  /** The end of a grace period that begins now. */
  graceEnd(): Date {
    return new Date(Date.now() + this.settings.graceMs * (1 + SLACK));
  }

  async renew(attendance: Attendee & { presentUntil: Date }): Promise<void> {
    if (attendance.presentUntil.getTime() >= Date.now() + this.settings.graceMs) return;
    await this.renewAll([attendance]);
    attendance.presentUntil = this.graceEnd();
  }

  /** Keeps someone present until the returned function is called. It does nothing for one who only watches. */
  hold(attendee: Attendee): () => void {
    this.connected.add(attendee);
    return () => {
      if (this.connected.delete(attendee)) this.renewInBackground([attendee]);
    };
  }

  private renewInBackground(attendees: Attendee[]): void {
    if (attendees.length > 0) this.renewAll(attendees).catch((error: unknown) => this.log.warn(error));
  }

  /** A row that is locked is being renewed by someone else. Waiting for it could deadlock two api processes. */
  private async renewAll(attendees: Attendee[]): Promise<void> {
    const sessions = attendees.map(({ sessionId }) => sessionId);
    const accounts = attendees.map(({ accountId }) => accountId);
    const wait = attendees.length > 1 ? Prisma.sql`SKIP LOCKED` : Prisma.empty;
    await this.database.$executeRaw`
      UPDATE attendance SET present_until = greatest(present_until, ${this.graceEnd()})
      WHERE (session_id, account_id) IN (
        SELECT session_id, account_id FROM attendance
        WHERE (session_id, account_id) IN (SELECT * FROM unnest(${sessions}::text[], ${accounts}::text[]))
        FOR NO KEY UPDATE ${wait})`;
  }
}
