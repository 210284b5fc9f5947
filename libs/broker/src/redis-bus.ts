import { EventEmitter } from 'node:events';
import { Redis } from 'ioredis';
import type { Bus, Listener, Unsubscribe } from './bus.js';

export const RECONNECT_MS = 500;

export class RedisBus implements Bus {
  private readonly channels = new EventEmitter().setMaxListeners(0);
  private readonly gapListeners: (() => void)[] = [];

  private constructor(
    private readonly publisher: Redis,
    private readonly subscriber: Redis,
    private readonly onError: (error: Error) => void,
  ) {
    subscriber.on('message', (channel: string, message: string) => this.channels.emit(channel, message));
    subscriber.on('ready', () => void this.resubscribe().catch(onError));
  }

  static async connect(url: string, onError: (error: Error) => void): Promise<RedisBus> {
    const publisher = await connect(url, onError);
    try {
      return new RedisBus(publisher, await connect(url, onError), onError);
    } catch (error) {
      publisher.disconnect();
      throw error;
    }
  }

  async publish(channel: string, message: string): Promise<boolean> {
    if (this.publisher.status !== 'ready') return false;
    try {
      return (await this.publisher.publish(channel, message)) > 0;
    } catch {
      // The connection broke with the message on its way, so someone may have heard it.
      return true;
    }
  }

  async subscribe(channel: string, listener: Listener): Promise<Unsubscribe> {
    this.channels.on(channel, listener);
    // While Redis is away the listener is only noted, for `resubscribe`.
    if (this.subscriber.status === 'ready') await this.subscriber.subscribe(channel).catch(this.onError);
    return () => {
      this.channels.off(channel, listener);
      if (this.channels.listenerCount(channel) > 0 || this.subscriber.status !== 'ready') return;
      this.subscriber.unsubscribe(channel).catch(() => undefined);
    };
  }

  onGap(listener: () => void): void {
    this.gapListeners.push(listener);
  }

  isUp(): boolean {
    return this.publisher.status === 'ready' && this.subscriber.status === 'ready';
  }

  async close(): Promise<void> {
    this.subscriber.disconnect();
    await this.publisher.quit().catch(() => this.publisher.disconnect());
  }

  private async resubscribe(): Promise<void> {
    const channels = this.channels.eventNames() as string[];
    if (channels.length > 0) await this.subscriber.subscribe(...channels);
    for (const listener of this.gapListeners) listener();
  }
}

async function connect(url: string, onError: (error: Error) => void): Promise<Redis> {
  // A message that waited out an outage would arrive after its sender had given up on it.
  const redis = new Redis(url, {
    lazyConnect: true,
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    autoResubscribe: false,
    retryStrategy: () => RECONNECT_MS,
  });
  let cause: Error | undefined;
  redis.on('error', (error: Error) => (cause ??= error));
  try {
    await redis.connect();
  } catch (error) {
    redis.disconnect();
    throw cause ?? error;
  }
  return redis.removeAllListeners('error').on('error', onError);
}
