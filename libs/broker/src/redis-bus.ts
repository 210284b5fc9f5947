import { EventEmitter } from 'node:events';
import { Redis } from 'ioredis';
import type { Bus, Listener, Unsubscribe } from './bus.js';

export const RECONNECT_MS = 500;

/** A Redis that is frozen, or cut off, closes no connection. It is given up when it has owed an answer for this long. */
const SILENCE_MS = 5000;
const PING_MS = 1000;

export class RedisBus implements Bus {
  private readonly channels = new EventEmitter().setMaxListeners(0);
  /** How many listeners want each channel. One that has unsubscribed still hears what was already on its way. */
  private readonly wanted = new Map<string, number>();
  private readonly gapListeners: (() => void)[] = [];
  private readonly pinging: NodeJS.Timeout;

  private constructor(
    private readonly publisher: Redis,
    private readonly subscriber: Redis,
    private readonly onError: (error: Error) => void,
  ) {
    subscriber.on('message', (channel: string, message: string) => this.channels.emit(channel, message));
    subscriber.on('ready', () => void this.resubscribe().catch(onError));
    publisher.on('ready', () => this.reportGap());
    this.pinging = setInterval(() => void subscriber.ping().catch(() => undefined), PING_MS).unref();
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
    this.wanted.set(channel, (this.wanted.get(channel) ?? 0) + 1);
    // While Redis is away the channel is only noted, for `resubscribe`.
    if (this.subscriber.status === 'ready') await this.subscriber.subscribe(channel).catch(this.onError);
    return () => void this.unsubscribe(channel).then(() => this.channels.off(channel, listener));
  }

  onGap(listener: () => void): void {
    this.gapListeners.push(listener);
  }

  isUp(): boolean {
    return this.publisher.status === 'ready' && this.subscriber.status === 'ready';
  }

  async close(): Promise<void> {
    clearInterval(this.pinging);
    this.subscriber.disconnect();
    await this.publisher.quit().catch(() => this.publisher.disconnect());
  }

  private async unsubscribe(channel: string): Promise<void> {
    const others = (this.wanted.get(channel) ?? 1) - 1;
    if (others > 0) return void this.wanted.set(channel, others);
    this.wanted.delete(channel);
    await this.subscriber.unsubscribe(channel).catch(() => undefined);
  }

  private async resubscribe(): Promise<void> {
    if (this.wanted.size > 0) await this.subscriber.subscribe(...this.wanted.keys());
    this.reportGap();
  }

  private reportGap(): void {
    for (const listener of this.gapListeners) listener();
  }
}

async function connect(url: string, onError: (error: Error) => void): Promise<Redis> {
  // A message that waited out an outage would arrive after its sender had given up on it.
  const redis = new Redis(url, {
    lazyConnect: true,
    enableOfflineQueue: false,
    // A tick's frames go in one write.
    enableAutoPipelining: true,
    maxRetriesPerRequest: 0,
    autoResubscribe: false,
    socketTimeout: SILENCE_MS,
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
