import { Broker, type JobQueue } from '@highball/broker';
import { Metrics } from '@highball/monitoring';
import { Database } from '@highball/store';
import { Injectable, Logger, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Pars } from './par/pars.js';
import { Rehearsals } from './rehearsals.js';

const ROUND_MS = 2000;

/** Rebuilds the queues from Postgres: a job can be lost to a crash, a failure or a wiped Redis. */
@Injectable()
export class JobKeeper implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly log = new Logger(JobKeeper.name);
  private timer?: NodeJS.Timeout;
  private stopped = false;

  constructor(
    private readonly database: Database,
    private readonly broker: Broker,
    private readonly pars: Pars,
    private readonly rehearsals: Rehearsals,
    private readonly metrics: Metrics,
  ) {}

  onApplicationBootstrap(): Promise<void> {
    return this.round();
  }

  onModuleDestroy(): void {
    this.stopped = true;
    clearTimeout(this.timer);
  }

  private async round(): Promise<void> {
    try {
      await refill(this.broker.sessions, await this.sessionsThatNeedAWorker());
      this.metrics.waitingSessions.set((await this.broker.sessions.waitingIds()).size);
      await this.pars.askForRunningSessions();
      await refill(this.broker.pars, await this.pars.due());
      await this.rehearsals.catchUp();
    } catch (error) {
      if (!this.stopped) this.log.warn(error);
    }
    if (!this.stopped) this.timer = setTimeout(() => void this.round(), ROUND_MS);
  }

  /** One whose clock stands is left out, unless it has had a worker and a player is there. The api queues the rest. */
  private async sessionsThatNeedAWorker(): Promise<string[]> {
    const sessions = await this.database.session.findMany({
      where: {
        closedAt: null,
        OR: [
          { status: 'abandoned' },
          { status: 'running', vacant: false },
          {
            OR: [{ status: 'running' }, { epoch: { gt: 0 } }],
            attendance: { some: { presentUntil: { gt: new Date() } } },
          },
        ],
      },
      select: { id: true },
    });
    return sessions.map(({ id }) => id);
  }
}

async function refill(queue: JobQueue, wanted: string[]): Promise<void> {
  if (wanted.length === 0) return;
  const queued = await queue.ids();
  const missing = wanted.filter((id) => !queued.has(id));
  if (missing.length > 0) await queue.add(missing);
}
