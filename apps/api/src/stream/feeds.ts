import { Broker, type Unsubscribe } from '@highball/broker';
import { Database } from '@highball/store';
import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import type { Watcher } from './watcher.js';

/** A running game is heard about once a second. */
const QUIET_MS = 1500;
const SWEEP_MS = 1000;

interface Feed {
  watchers: Set<Watcher>;
  subscribed: Promise<Unsubscribe>;
  heardAt: number;
}

/** One subscription for each session that is watched through this process, however many watch it. */
@Injectable()
export class Feeds implements OnModuleDestroy {
  private readonly log = new Logger(Feeds.name);
  private readonly feeds = new Map<string, Feed>();
  private readonly timer = setInterval(() => void this.sweep(), SWEEP_MS).unref();
  private sweeping = false;

  constructor(
    private readonly broker: Broker,
    private readonly database: Database,
  ) {
    broker.frames.onGap(() => this.catchUp(this.feeds.keys()));
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
  }

  async add(session: string, watcher: Watcher): Promise<Unsubscribe> {
    const feed = this.feeds.get(session) ?? this.open(session);
    feed.watchers.add(watcher);
    const unsubscribe = await feed.subscribed;
    return () => {
      feed.watchers.delete(watcher);
      if (feed.watchers.size > 0) return;
      this.feeds.delete(session);
      unsubscribe();
    };
  }

  private open(session: string): Feed {
    const watchers = new Set<Watcher>();
    const subscribed = this.broker.frames.subscribe(session, ({ event, seq, text }) => {
      const frame = { event, seq, text: Buffer.from(text) };
      feed.heardAt = performance.now();
      for (const watcher of watchers) watcher.hear(frame);
    });
    const feed = { watchers, subscribed, heardAt: performance.now() };
    this.feeds.set(session, feed);
    return feed;
  }

  /** No worker is there to say that a session is waiting for one, or that it ended as its worker died. */
  private async sweep(): Promise<void> {
    const isQuiet = ({ heardAt, watchers }: Feed): boolean =>
      performance.now() - heardAt > QUIET_MS && [...watchers].some(({ stopped }) => !stopped);
    const quiet = [...this.feeds].filter(([, feed]) => isQuiet(feed)).map(([id]) => id);
    if (this.sweeping || quiet.length === 0 || !this.broker.isUp()) return;
    this.sweeping = true;
    try {
      const closed = await this.database.$queryRaw<{ id: string }[]>`
        SELECT id FROM sessions WHERE id = ANY(${quiet}::text[]) AND closed_at IS NOT NULL`;
      this.catchUp(closed.map(({ id }) => id));
      const waiting = await this.broker.sessions.waitingIds();
      this.catchUp(quiet.filter((id) => waiting.has(id)));
    } catch (error) {
      this.log.warn(error);
    }
    this.sweeping = false;
  }

  private catchUp(sessions: Iterable<string>): void {
    for (const id of sessions) this.feeds.get(id)?.watchers.forEach((watcher) => void watcher.catchUp());
  }
}
