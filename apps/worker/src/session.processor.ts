import { Broker, type Consumer, type Outcome } from '@highball/broker';
import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { LiveSessions } from './live-sessions.js';
import { WorkerSettings } from './settings.js';
import { Takeovers } from './storage/takeovers.js';

/** A session's job: take the session over, and run it for as long as it needs a worker. */
@Injectable()
export class SessionProcessor implements OnApplicationBootstrap, OnModuleDestroy {
  private consumer?: Consumer;

  constructor(
    private readonly broker: Broker,
    private readonly settings: WorkerSettings,
    private readonly takeovers: Takeovers,
    private readonly live: LiveSessions,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    this.consumer = await this.broker.sessions.consume(this.settings.capacity, (id) => this.process(id));
  }

  async onModuleDestroy(): Promise<void> {
    const closed = this.consumer?.close();
    this.live.handOver();
    await closed;
    this.live.stop();
  }

  private async process(id: string): Promise<Outcome> {
    const taken = await this.takeovers.take(id);
    return taken ? this.live.run(taken) : 'done';
  }
}
