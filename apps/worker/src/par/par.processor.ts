import { Broker, type Consumer, type Outcome } from '@highball/broker';
import { Database, documentOf, isOutage } from '@highball/store';
import { ReliefThread } from '@highball/threads';
import { Injectable, Logger, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Pars } from './pars.js';

const LIMITS = { heapMb: 1536, jobMs: 3_600_000, idleMs: 10_000 };

/** A par's job: play it, one at a time, on a thread that no live game waits for. */
@Injectable()
export class ParProcessor implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly log = new Logger(ParProcessor.name);
  private readonly thread: ReliefThread;
  private consumer?: Consumer;
  private stopping = false;

  constructor(
    database: Database,
    private readonly broker: Broker,
    private readonly pars: Pars,
  ) {
    this.thread = new ReliefThread((id) => documentOf(database, id), LIMITS);
  }

  async onApplicationBootstrap(): Promise<void> {
    this.consumer = await this.broker.pars.consume(1, (id) => this.process(id));
  }

  /** The game in hand is thrown away, and another worker plays it from the start. */
  async onModuleDestroy(): Promise<void> {
    this.stopping = true;
    const closed = this.consumer?.close();
    this.thread.close();
    await closed;
  }

  private async process(id: string): Promise<Outcome> {
    const course = await this.pars.attempt(id);
    if (!course) return 'done';
    try {
      await this.pars.keep(id, await this.thread.playPar(course.versionId, Number(course.seed)));
    } catch (error) {
      if (this.stopping || isOutage(error)) await this.pars.excuse(id);
      else {
        // The game is the same each time, so it would fail again.
        this.log.error(error, { par: id, version: course.versionId });
        await this.pars.fail(id);
      }
    }
    // A par that is still pending gets a new job from the keeper.
    return 'done';
  }
}
