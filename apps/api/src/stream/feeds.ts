import { Broker, type Unsubscribe } from '@highball/broker';
import { Injectable } from '@nestjs/common';
import type { Watcher } from './watcher.js';

interface Feed {
  watchers: Set<Watcher>;
  subscribed: Promise<Unsubscribe>;
}

/** One subscription for each session that is watched through this process, however many watch it. */
@Injectable()
export class Feeds {
  private readonly feeds = new Map<string, Feed>();

  constructor(private readonly broker: Broker) {
    broker.frames.onGap(() => {
      for (const { watchers } of this.feeds.values()) watchers.forEach((watcher) => void watcher.catchUp());
    });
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
      for (const watcher of watchers) watcher.hear(frame);
    });
    const feed = { watchers, subscribed };
    this.feeds.set(session, feed);
    return feed;
  }
}
