import { setTimeout as sleep } from 'node:timers/promises';
import { Database } from '@highball/store';
import { Injectable, Logger, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { WorkerSettings } from '../settings.js';
import { sweepsOf } from './sweeps.js';

/** After a long stop, or a restore, players have this long to come back to games that look deserted. */
const FIRST_ROUND_MS = 10 * 60_000;
const ROUND_MS = 60 * 60_000;
const BETWEEN_BATCHES_MS = 1000;

/** Carries out the retention, at a pace that the games do not notice. */
@Injectable()
export class Sweeper implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly log = new Logger(Sweeper.name);
  private timer?: NodeJS.Timeout;
  private stopped = false;

  constructor(
    private readonly database: Database,
    private readonly settings: WorkerSettings,
  ) {}

  onApplicationBootstrap(): void {
    this.roundAfter(FIRST_ROUND_MS);
  }

  onModuleDestroy(): void {
    this.stopped = true;
    clearTimeout(this.timer);
  }

  /** A sweep that fails is left to the next round, and does not hold up the others. */
  async round(): Promise<void> {
    const swept: Record<string, number> = {};
    for (const [name, sweep] of Object.entries(sweepsOf(this.database, this.settings.retention))) {
      try {
        for (let count; !this.stopped && (count = await sweep()) > 0; await sleep(BETWEEN_BATCHES_MS)) {
          swept[name] = (swept[name] ?? 0) + count;
        }
      } catch (error) {
        if (!this.stopped) this.log.warn(error, { sweep: name });
      }
    }
    if (Object.keys(swept).length > 0) this.log.log('Cleared away what is past its retention.', swept);
  }

  private roundAfter(ms: number): void {
    if (!this.stopped) this.timer = setTimeout(() => void this.round().then(() => this.roundAfter(ROUND_MS)), ms);
  }
}
