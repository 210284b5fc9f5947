import { performance } from 'node:perf_hooks';

/** At 600× a tick is 30 game seconds, half of what the horizon allows. */
const TICK_MS = 50;
const SLOWEST_TICK_MS = 400;

/** The share of its time for which a thread that is overloaded is at work. */
const OVERLOADED = 0.9;

/**
 * Ticks less often while the thread is overloaded. The games then go in longer steps, which costs less, and leave room
 * for what cannot wait: commands, takeovers and the renewal of locks.
 */
export class Ticker {
  private pause = TICK_MS;
  private since = performance.eventLoopUtilization();
  private timer = this.schedule();

  constructor(private readonly tick: () => void) {}

  stop(): void {
    clearTimeout(this.timer);
  }

  private schedule(): NodeJS.Timeout {
    return setTimeout(() => this.fire(), this.pause).unref();
  }

  private fire(): void {
    const isOverloaded = performance.eventLoopUtilization(this.since).utilization > OVERLOADED;
    this.since = performance.eventLoopUtilization();
    this.pause = isOverloaded ? Math.min(2 * this.pause, SLOWEST_TICK_MS) : Math.max(this.pause / 2, TICK_MS);
    this.timer = this.schedule();
    this.tick();
  }
}
