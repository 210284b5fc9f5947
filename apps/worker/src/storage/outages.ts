import { setTimeout as sleep } from 'node:timers/promises';
import { isOutage } from '@highball/store';
import { Injectable, Logger } from '@nestjs/common';

const RETRY_MS = 200;

/** Waits for Postgres while it is away, so that a session holds where it stands and need not be taken afresh. */
@Injectable()
export class Outages {
  private readonly log = new Logger(Outages.name);
  private patient = true;

  /** `attempt` must be safe to repeat, since one that failed may have had its effect. */
  async outwait<Outcome>(attempt: () => Promise<Outcome>): Promise<Outcome> {
    for (;;) {
      try {
        return await attempt();
      } catch (error) {
        if (!this.patient || !isOutage(error)) throw error;
        this.log.warn(error);
        await sleep(RETRY_MS);
      }
    }
  }

  /** A worker that is stopping does not wait. Its successor goes on from the horizon. */
  giveUp(): void {
    this.patient = false;
  }
}
