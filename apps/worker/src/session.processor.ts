import { Broker, type Consumer, type Outcome } from '@highball/broker';
import { Metrics } from '@highball/monitoring';
import type { Scenario } from '@highball/scenario';
import { CompiledScenarios, isOutage } from '@highball/store';
import { Injectable, Logger, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { GameThreads } from './large/game-threads.js';
import { LiveSessions, type DrivenSession } from './live-sessions.js';
import { ReliefThreads } from './relief-threads.js';
import { LiveSession, type Surroundings } from './session/live-session.js';
import { WorkerSettings } from './settings.js';
import { Journal } from './storage/journal.js';
import { OrdersReader, type Orders } from './storage/orders.js';
import { Outages } from './storage/outages.js';
import { Takeovers, type TakenSession } from './storage/takeovers.js';

/** A session's job: take the session over, and run it for as long as it needs a worker. */
@Injectable()
export class SessionProcessor implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly log = new Logger(SessionProcessor.name);
  /** For each job in hand, what makes it leave. */
  private readonly jobs = new Set<AbortController>();
  private consumer?: Consumer;
  private stopping = false;

  constructor(
    private readonly broker: Broker,
    private readonly settings: WorkerSettings,
    private readonly scenarios: CompiledScenarios<Scenario>,
    private readonly takeovers: Takeovers,
    private readonly orders: OrdersReader,
    private readonly journal: Journal,
    private readonly outages: Outages,
    private readonly reliefs: ReliefThreads,
    private readonly threads: GameThreads,
    private readonly live: LiveSessions,
    private readonly metrics: Metrics,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    const { capacity } = this.settings;
    this.metrics.capacity.set(capacity);
    this.consumer = await this.broker.sessions.consume(capacity, (id, lost) => this.process(id, lost));
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping = true;
    const closed = this.consumer?.close();
    this.outages.giveUp();
    for (const job of this.jobs) job.abort();
    await closed;
    this.live.stop();
    this.reliefs.close();
  }

  private async process(id: string, lost: AbortSignal): Promise<Outcome> {
    if (this.stopping) return 'hand-over';
    const leave = new AbortController();
    lost.addEventListener('abort', () => leave.abort());
    this.jobs.add(leave);
    try {
      const taken = await this.takeovers.take(id);
      const orders = taken && (await this.outages.outwait(() => this.orders.read(id)));
      return taken && orders ? await this.run(taken, orders, leave.signal) : 'done';
    } finally {
      this.jobs.delete(leave);
    }
  }

  private async run(taken: TakenSession, orders: Orders, leave: AbortSignal): Promise<Outcome> {
    const { id, epoch } = taken;
    if (epoch > 1) {
      this.metrics.takeovers.inc();
      this.log.log('Took a session over', { session: id, epoch });
    }
    try {
      return await this.live.drive(id, await this.open(taken, orders), leave);
    } catch (error) {
      if (isOutage(error)) return 'hand-over';
      // The journal does not throw, so this is the game's own fault, and would happen again on any worker.
      this.log.error(error, { session: id });
      if (await this.journal.close({ id, epoch, failed: true })) this.metrics.failedSessions.inc();
      return 'done';
    }
  }

  private async open(taken: TakenSession, orders: Orders): Promise<DrivenSession> {
    const { id, versionId } = taken;
    const around: Surroundings = {
      journal: this.journal,
      graceMs: this.settings.graceMs,
      publish: (frame) => this.broker.frames.publish(id, frame),
      engage: () => this.reliefs.engage(versionId, taken.large),
      report: (error) => this.log.error(error, { session: id }),
    };
    if (taken.large) return this.threads.open(taken, orders, around);
    return LiveSession.open(await this.outages.outwait(() => this.scenarios.get(versionId)), taken, orders, around);
  }
}
