import { randomBytes } from 'node:crypto';
import { RULES } from '@highball/game';
import type { NewSession, Page, Player, Result, Session, SessionQuery, SessionSummary } from '@highball/protocol';
import { Database, parOf, parsOf } from '@highball/store';
import { Injectable, type StreamableFile } from '@nestjs/common';
import { jsonReply, jsonWith } from '../http/json-reply.js';
import { KeptBytes } from '../http/kept-bytes.js';
import { toPage } from '../http/pages.js';
import { rankOf } from '../leaderboards/boards.js';
import { OPEN_SESSIONS } from '../limits/allowances.js';
import { Limits, type Use } from '../limits/limits.js';
import { ScenariosService } from '../scenarios/scenarios.service.js';
import { Admission } from './admission.js';
import { Presence } from './presence.js';
import { filterOf } from './session-filter.js';
import { isHostOrSeated, isOver, SESSION_ROW, summaryOf, type SessionRow } from './session-rows.js';
import type { Visit } from './visit.js';
import { WorkerLink } from './worker-link.js';

@Injectable()
export class SessionsService {
  constructor(
    private readonly database: Database,
    private readonly scenarios: ScenariosService,
    private readonly admission: Admission,
    private readonly presence: Presence,
    private readonly link: WorkerLink,
    private readonly kept: KeptBytes,
    private readonly limits: Limits,
  ) {}

  async create(request: NewSession, host: Player): Promise<Session> {
    const version = await this.scenarios.find({ id: request.scenario, version: request.version, caller: host });
    const seed = BigInt(request.seed ?? version.seed);
    const open: Use = {
      quota: OPEN_SESSIONS,
      count: ({ session }) =>
        session.count({ where: { hostId: host.id, status: { notIn: ['finished', 'abandoned'] } } }),
    };
    const row = await this.limits.add(host.id, [open], ({ session }) =>
      session.create({
        data: {
          versionId: version.id,
          hostId: host.id,
          seed,
          rules: RULES,
          ranked: seed === version.seed,
          speed: request.speed ?? version.suggestedSpeed,
          bellSpeed: request.bellSpeed,
          unattended: request.unattended,
          seating: request.seats,
          // A session shows its scenario to whoever may watch it.
          visibility: request.visibility ?? (version.scenario.visibility === 'private' ? 'private' : 'public'),
          invitation: randomBytes(18).toString('base64url'),
          attendance: { create: { accountId: host.id, presentUntil: this.presence.graceEnd() } },
        },
        ...SESSION_ROW,
      }),
    );
    return { ...(await this.detailOf(row, host)), result: null };
  }

  async list(query: SessionQuery, caller?: Player): Promise<Page<SessionSummary>> {
    const found = await this.database.$queryRaw<{ serial: number }[]>`
      SELECT serial FROM sessions WHERE ${filterOf(query, caller)} ORDER BY serial DESC LIMIT ${query.limit + 1}`;
    const serials = found.map(({ serial }) => serial);
    const { items, next } = toPage(serials, query.limit, (serial) => serial);
    const rows = await this.database.session.findMany({
      where: { serial: { in: items } },
      orderBy: { serial: 'desc' },
      ...SESSION_ROW,
    });
    const pars = await parsOf(this.database, rows);
    return { items: rows.map((row, index) => summaryOf(row, pars[index])), next };
  }

  async read(visit: Visit): Promise<StreamableFile> {
    const row = await this.admission.admit(visit);
    const detail = { ...(await this.detailOf(row, visit.caller)), t: await this.timeOf(row) };
    return jsonReply(jsonWith(detail, { result: (await this.resultOf(row)) ?? 'null' }));
  }

  /** The session once its game and its stream have followed a change to its row or its seats. */
  async afterChange(id: string, caller: Player): Promise<Session> {
    await this.link.sync(id);
    const row = await this.database.session.findUniqueOrThrow({ where: { id }, ...SESSION_ROW });
    const encoded = await this.resultOf(row);
    const result = encoded && (JSON.parse(new TextDecoder().decode(encoded)) as Result);
    return { ...(await this.detailOf(row, caller)), result };
  }

  async timeOf({ id, status, vacant, t }: SessionRow): Promise<number> {
    if (status !== 'running' || vacant) return t;
    const live = await this.link.timeOf(id);
    if (live !== undefined) return live;
    // Between workers, the game will go on from its horizon, which a hand-over may just have pulled back.
    return (await this.database.session.findUniqueOrThrow({ where: { id }, select: { horizon: true } })).horizon;
  }

  /** As JSON. */
  async resultOf({ id, status }: SessionRow): Promise<Uint8Array | null> {
    if (status !== 'finished') return null;
    return this.kept.of('result', id, async () => {
      const { result } = await this.database.session.findUniqueOrThrow({ where: { id }, select: { result: true } });
      return result ?? 'null';
    });
  }

  private async detailOf(row: SessionRow, caller: Player | undefined): Promise<Omit<Session, 'result'>> {
    return {
      ...summaryOf(row, await parOf(this.database, row)),
      waiting: !isOver(row) && (await this.link.isWaiting(row.id)),
      rank: row.status === 'finished' ? await rankOf(this.database, row.id) : null,
      invitation: isHostOrSeated(row, caller) ? row.invitation : undefined,
    };
  }
}
