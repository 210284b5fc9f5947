import type { SessionStatus } from '@highball/protocol';
import { Batch, Database, type Company } from '@highball/store';
import { Injectable } from '@nestjs/common';

/** What the api has written of a session, for its worker to follow. */
export interface Orders extends Company {
  id: string;
  epoch: number;
  status: SessionStatus;
  speed: number;
  bellSpeed: number | null;
  ranked: boolean;
  messages: number;
  /** When they were asked for, by the wall clock. */
  asOf: number;
}

@Injectable()
export class OrdersReader {
  private readonly batch = new Batch((ids: string[]) => this.readAll(ids));

  constructor(private readonly database: Database) {}

  /** Undefined if there is no such session any more. */
  read(id: string): Promise<Orders | undefined> {
    return this.batch.add(id);
  }

  private async readAll(ids: string[]): Promise<(Orders | undefined)[]> {
    const asOf = Date.now();
    const rows = await this.database.$queryRaw<Omit<Orders, 'asOf'>[]>`
      SELECT id, epoch, status::text, speed, bell_speed AS "bellSpeed", ranked,
        message_count AS messages, host_id AS "hostId",
        (SELECT coalesce(json_agg(json_build_object(
                  'position', position,
                  'account', (SELECT json_build_object('id', accounts.id, 'name', name, 'guest', guest, 'deleted', deleted)
                                FROM accounts WHERE accounts.id = account_id)
                ) ORDER BY seniority), '[]')
           FROM seats WHERE session_id = sessions.id) AS seats,
        ARRAY(SELECT account_id FROM attendance
               WHERE session_id = sessions.id AND present_until > ${new Date(asOf)}::timestamp) AS present
      FROM sessions WHERE id = ANY(${ids}::text[])`;
    const byId = new Map(rows.map((row) => [row.id, { ...row, asOf }]));
    return ids.map((id) => byId.get(id));
  }
}
