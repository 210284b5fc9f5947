import { encodeFrame, type Frame, type Verdict } from '@highball/broker';
import { debriefOf, makeRecord } from '@highball/game';
import type { Ack, CommandRequest, Debrief, Entry, KeptRecord, Player, Result, Snapshot } from '@highball/protocol';
import type { Scenario } from '@highball/scenario';
import { CompiledScenarios, Database, parOf, receiptOf, setupOf, verdictOnRetry, wherePar } from '@highball/store';
import { Injectable, type StreamableFile } from '@nestjs/common';
import { Problem } from '../problem.js';
import { Layouts } from '../scenarios/layouts.js';
import { Admission } from './admission.js';
import { NoWorker } from './no-worker.js';
import { gameOver } from './rights.js';
import type { SessionRow } from './session-rows.js';
import { SessionsService } from './sessions.service.js';
import type { PlayerVisit, Visit } from './visit.js';
import { WorkerLink } from './worker-link.js';

/** A session's game. A live one is asked of its worker, and a closed one is read from the database. */
@Injectable()
export class PlayService {
  constructor(
    private readonly database: Database,
    private readonly compiled: CompiledScenarios<Scenario>,
    private readonly layouts: Layouts,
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

    const row = await this.database.session.findUniqueOrThrow({ where: { id: session } });
    const { status, ranked, result, lastFrame, messageCount } = row;
    const last = lastFrame === null ? undefined : { ...dataOf(lastFrame), status, ranked, messages: messageCount };
    const ended = encodeFrame(last?.seq ?? 0, {
      event: 'ended',
      data: {
        result: JSON.parse(result ?? 'null') as Result | null,
        par: await parOf(this.database, row),
        ...(row.failed && { failed: true }),
      },
    });
    return last && last.seq !== since ? [encodeFrame(last.seq, { event: 'snapshot', data: last }), ended] : [ended];
  }

  async view(visit: Visit): Promise<Snapshot> {
    return this.viewAdmitted((await this.admission.admit(visit)).id);
  }

  async viewAdmitted(session: string): Promise<Snapshot> {
    const [frame] = await this.framesAfter(session, undefined);
    if (frame.event !== 'snapshot') throw gameOver();
    return dataOf(frame.text);
  }

  async layout(visit: Visit): Promise<StreamableFile> {
    return this.layouts.of((await this.admission.admit(visit)).versionId);
  }

  async record(visit: Visit): Promise<KeptRecord> {
    const row = await this.admission.admit(visit);
    const result = row.failed ? null : await this.resultOf(row, 'a record');
    const stored = await this.database.entry.findMany({ where: { sessionId: row.id }, orderBy: { number: 'asc' } });
    const entries = stored.map(({ body }) => JSON.parse(body) as Entry);
    return { ...makeRecord(await this.compiled.get(row.versionId), setupOf(row), entries, result), rules: row.rules };
  }

  async debrief(visit: Visit): Promise<Debrief> {
    const row = await this.admission.admit(visit);
    const result = await this.resultOf(row, 'a debrief');
    const par = await this.database.par.findUnique({ where: wherePar(row), select: { result: true } });
    const parResult = par?.result ? (JSON.parse(par.result) as Result) : undefined;
    return debriefOf(await this.compiled.get(row.versionId), result, parResult);
  }

  private async resultOf(row: SessionRow, wanted: string): Promise<Result> {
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
  return (JSON.parse(snapshotFrame) as { data: Snapshot }).data;
}
