import { randomBytes } from 'node:crypto';
import { RULES } from '@highball/game';
import type { NewSession, Page, Player, Result, Session, SessionQuery, SessionSummary } from '@highball/protocol';
import { Database } from '@highball/store';
import { Injectable } from '@nestjs/common';
import { toPage } from '../http/pages.js';
import { ScenariosService } from '../scenarios/scenarios.service.js';
import { Admission } from './admission.js';
import { Presence } from './presence.js';
import { detailOf, SESSION_ROW, summaryOf, withStatus, type SessionRow } from './session-rows.js';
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
  ) {}

  async create(request: NewSession, host: Player): Promise<Session> {
    const version = await this.scenarios.find({ id: request.scenario, caller: host });
    const seed = BigInt(request.seed ?? version.seed);
    const row = await this.database.session.create({
      data: {
        versionId: version.id,
        hostId: host.id,
        seed,
        rules: RULES,
        ranked: seed === version.seed,
        speed: request.speed ?? version.suggestedSpeed,
        unattended: request.unattended,
        seating: request.seats,
        // A session shows its scenario to whoever may watch it.
        visibility: request.visibility ?? version.scenario.visibility,
        invitation: randomBytes(18).toString('base64url'),
        attendance: { create: { accountId: host.id, presentUntil: this.presence.graceEnd() } },
      },
      ...SESSION_ROW,
    });
    return detailOf(row, null, host);
  }

  async list({ limit, cursor, status, scenario }: SessionQuery, caller?: Player): Promise<Page<SessionSummary>> {
    const own = caller ? [{ attendance: { some: { accountId: caller.id } } }] : [];
    const rows = await this.database.session.findMany({
      where: {
        AND: [{ OR: [{ visibility: 'public' }, ...own] }, status ? withStatus(status) : {}],
        version: scenario ? { scenarioId: scenario } : undefined,
        serial: cursor ? { lt: Number(cursor) } : undefined,
      },
      orderBy: { serial: 'desc' },
      take: limit + 1,
      ...SESSION_ROW,
    });
    const { items, next } = toPage(rows, limit, ({ serial }) => serial);
    return { items: items.map(summaryOf), next };
  }

  async read(visit: Visit): Promise<Session> {
    const row = await this.admission.admit(visit);
    const session = detailOf(row, await this.resultOf(row), visit.caller);
    // Between workers, the horizon is where the game will go on from.
    if (session.status === 'running') session.t = (await this.link.timeOf(row.id)) ?? row.horizon;
    return session;
  }

  /** The session once its game has followed a change to its row or its seats. */
  async afterChange(id: string, caller: Player, { inLobby = false } = {}): Promise<Session> {
    if (!inLobby) await this.link.sync(id);
    const row = await this.database.session.findUniqueOrThrow({ where: { id }, ...SESSION_ROW });
    return detailOf(row, await this.resultOf(row), caller);
  }

  async resultOf({ id, status }: SessionRow): Promise<Result | null> {
    if (status !== 'finished') return null;
    const { result } = await this.database.session.findUniqueOrThrow({ where: { id }, select: { result: true } });
    return JSON.parse(result ?? 'null') as Result | null;
  }
}
