import { encodeFrame, type Frame, type Verdict } from '@highball/broker';
import type { Ack, CommandRequest, Debrief, KeptRecord, Player, Snapshot } from '@highball/protocol';
import type { Scenario } from '@highball/scenario';
import {
  CompiledScenarios,
  Database,
  documentOf,
  parOf,
  receiptOf,
  setupOf,
  verdictOnRetry,
  wherePar,
} from '@highball/store';
import { Injectable, type StreamableFile } from '@nestjs/common';
import { jsonReply, jsonWith } from '../http/json-reply.js';
import { Problem } from '../problem.js';
import { Layouts } from '../scenarios/layouts.js';
import { ScenariosService } from '../scenarios/scenarios.service.js';
import { SideThreads } from '../scenarios/side-threads.js';
import { Admission } from './admission.js';
import { NoWorker } from './no-worker.js';
import { gameOver } from './rights.js';
import { seatsIn, SESSION_ROW, type SessionRow } from './session-rows.js';
import { SessionsService } from './sessions.service.js';
import { debriefFrom } from './stored-debrief.js';
import type { PlayerVisit, Visit } from './visit.js';
import { WorkerLink } from './worker-link.js';

/** A session's game. A live one is asked of its worker, and a closed one is read from the database. */
@Injectable()
export class PlayService {
  constructor(
    private readonly database: Database,
    private readonly compiled: CompiledScenarios<Scenario>,
    private readonly layouts: Layouts,
    private readonly scenarios: ScenariosService,
    private readonly threads: SideThreads,
    private readonly admission: Admission,
    private readonly sessions: SessionsService,
    private readonly link: WorkerLink,
  ) {}

  async command(visit: PlayerVisit, request: CommandRequest): Promise<Ack> {
    const deadline = this.link.deadline();
    const { id } = await this.admission.admit(visit, deadline);
    return this.commandAdmitted(id, visit.caller, request, deadline);
  }

  async commandAdmitted(
    session: string,
    player: Player,
    request: CommandRequest,
    deadline = this.link.deadline(),
  ): Promise<Ack> {
    const answer = await this.link.ask(session, { type: 'command', player: player.id, ...request }, deadline);
    if (answer === 'unreachable') {
      throw new NoWorker(await this.link.isWaiting(session), 'Send the command again with the same id.');
    }
    const verdict = answer === 'closed' ? await this.verdictAfterTheEnd(session, player, request) : answer;
    if ('code' in verdict) throw new Problem(verdict.code, verdict.message);
    return { id: request.id, t: verdict.t };
  }

  /** The frames that bring a client that has seen `since` up to date. */
  async framesAfter(session: string, since: number | undefined): Promise<Frame[]> {
    const answer = await this.link.ask(session, { type: 'catch-up', since }, this.link.deadline());
    if (answer === 'unreachable') throw new NoWorker(await this.link.isWaiting(session), 'Try again shortly.');
    if (answer !== 'closed') return answer.frames;

    const row = await this.database.session.findUniqueOrThrow({ where: { id: session }, include: SESSION_ROW.include });
    const { status, ranked, result, lastFrame, messageCount } = row;
    const last =
      lastFrame === null
        ? undefined
        : { ...dataOf(lastFrame), status, ranked, positions: seatsIn(row), messages: messageCount };
    const told = { par: await parOf(this.database, row), ...(row.failed && { failed: true }) };
    const text = jsonWith({ event: 'ended' }, { data: jsonWith(told, { result: result ?? 'null' }).join('') }).join('');
    const ended: Frame = { event: 'ended', seq: last?.seq ?? 0, text };
    return last && last.seq !== since ? [encodeFrame(last.seq, { event: 'snapshot', data: last }), ended] : [ended];
  }

  async view(visit: Visit): Promise<StreamableFile> {
    return jsonReply([dataIn(await this.snapshotOf((await this.admission.admit(visit)).id))]);
  }

  async viewAdmitted(session: string): Promise<Snapshot> {
    return dataOf(await this.snapshotOf(session));
  }

  async layout(visit: Visit): Promise<StreamableFile> {
    return this.layouts.of((await this.admission.admit(visit)).versionId);
  }

  async record(visit: Visit): Promise<StreamableFile> {
    const row = await this.admission.admit(visit);
    const result = row.failed ? 'null' : await this.resultOf(row, 'a record');
    const stored = await this.database.entry.findMany({ where: { sessionId: row.id }, orderBy: { number: 'asc' } });
    const commands = `[${stored.map(({ body }) => body).join()}]`;
    const head = { format: 1, ...setupOf(row), rules: row.rules } satisfies Partial<KeptRecord>;
    return jsonReply(jsonWith(head, { scenario: await this.scenarios.document(row.versionId), commands, result }));
  }

  async debrief(visit: Visit): Promise<Debrief> {
    const row = await this.admission.admit(visit);
    const results = async (): Promise<[Uint8Array, string | undefined]> => {
      const result = await this.resultOf(row, 'a debrief');
      const par = await this.database.par.findUnique({ where: wherePar(row), select: { result: true } });
      return [result, par?.result ?? undefined];
    };
    if (!row.version.large) return debriefFrom(await this.compiled.get(row.versionId), ...(await results()));
    return this.threads.inTurn(async (thread) =>
      thread.run('debrief', await documentOf(this.database, row.versionId), ...(await results())),
    );
  }

  private async snapshotOf(session: string): Promise<string> {
    const [frame] = await this.framesAfter(session, undefined);
    if (frame.event !== 'snapshot') throw gameOver();
    return frame.text;
  }

  private async resultOf(row: SessionRow, wanted: string): Promise<Uint8Array> {
    const result = await this.sessions.resultOf(row);
    if (!result) throw new Problem('not-finished', `Only a finished session has ${wanted}, and this one is not.`);
    return result;
  }

  /** A command that was taken just before the end is still acknowledged when it is sent again. */
  private async verdictAfterTheEnd(sessionId: string, player: Player, request: CommandRequest): Promise<Verdict> {
    const receipt = receiptOf(player.id, request.id);
    const entry = await this.database.entry.findUnique({ where: { sessionId_receipt: { sessionId, receipt } } });
    return entry ? verdictOnRetry(entry.body, request) : gameOver();
  }
}

function dataOf(snapshotFrame: string): Snapshot {
  return JSON.parse(dataIn(snapshotFrame)) as Snapshot;
}

/** A frame's `data` comes after its `event`, and last. */
function dataIn(frame: string): string {
  const key = '"data":';
  return frame.slice(frame.indexOf(key) + key.length, -1);
}
