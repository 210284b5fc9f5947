import { Broker, type Consumer, type Outcome } from '@highball/broker';
import { Metrics } from '@highball/monitoring';
import type { Scenario } from '@highball/scenario';
import { CompiledScenarios, isOutage } from '@highball/store';
import { Injectable, Logger, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { JobsInHand, type Job } from './jobs-in-hand.js';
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
    private readonly jobs: JobsInHand,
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
    await this.jobs.release(this.jobs.all);
    await closed;
    this.live.stop();
    this.reliefs.close();
  }

  /** Hands sessions over, and takes no jobs meanwhile, so that other workers get them. */
  async passOn(jobs: Job[]): Promise<void> {
    await this.consumer?.standAside(() => this.jobs.release(jobs));
  }

  private async process(id: string, lost: AbortSignal): Promise<Outcome> {
    if (this.stopping) return 'hand-over';
    const job: Job = { id, leave: new AbortController(), state: 'opening' };
    lost.addEventListener('abort', () => job.leave.abort());
    const outcome = await this.jobs.hold(job, this.run(job));
    if (outcome === 'hand-over') this.log.log('Handed a session over', { session: id });
    return outcome;
  }

  private async run(job: Job): Promise<Outcome> {
    const { id } = job;
    const taken = await this.takeovers.take(id);
    const orders = taken && (await this.outages.outwait(() => this.orders.read(id)));
    if (!taken || !orders) return 'done';
    const { epoch } = taken;
    if (epoch > 1) {
      this.metrics.takeovers.inc();
      this.log.log('Took a session over', { session: id, epoch });
    }
    try {
      const opening = this.open(taken, orders).finally(() => (job.state = taken.large ? 'large' : 'movable'));
      return await this.live.drive(id, opening, job.leave.signal);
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
