import { Broker } from '@highball/broker';
import { Injectable, Logger, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { surplusOf } from './fair-share.js';
import { JobsInHand } from './jobs-in-hand.js';
import { SessionProcessor } from './session.processor.js';
import { WorkerSettings } from './settings.js';

const ROUND_MS = 400;
const MOST_IN_A_ROUND = 8;

/** Passes sessions on while this worker has more than its share. Otherwise the oldest would end up with them all. */
@Injectable()
export class Balancer implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly log = new Logger(Balancer.name);
  private timer?: NodeJS.Timeout;
  private isShedding = false;

  constructor(
    private readonly broker: Broker,
    private readonly settings: WorkerSettings,
    private readonly jobs: JobsInHand,
    private readonly processor: SessionProcessor,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    await this.broker.loads.listen();
    this.timer = setInterval(() => this.round(), ROUND_MS).unref();
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
    this.broker.loads.announce({ sessions: 0, capacity: 0 });
  }

  private round(): void {
    const { loads } = this.broker;
    const { all } = this.jobs;
    const own = { sessions: all.length, capacity: this.settings.capacity };
    loads.announce(own);
    const surplus = surplusOf(own, loads.ofOthers());
    if (surplus === 0 || this.isShedding || all.some(({ state }) => state === 'opening')) return;
    this.isShedding = true;
    this.shed(Math.min(surplus, MOST_IN_A_ROUND))
      .catch((error: unknown) => this.log.warn(error))
      .finally(() => (this.isShedding = false));
  }

  private async shed(count: number): Promise<void> {
    if ((await this.broker.sessions.waitingIds()).size > 0) return;
    const movable = this.jobs.all.filter(({ state }) => state === 'movable');
    if (movable.length > 0) await this.processor.passOn(movable.slice(0, count));
  }
}
