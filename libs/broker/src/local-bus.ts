import { EventEmitter } from 'node:events';
import type { Bus, Listener, Unsubscribe } from './bus.js';

/** The bus of a server that is one process. */
export class LocalBus implements Bus {
  private readonly channels = new EventEmitter().setMaxListeners(0);

  publish(channel: string, message: string): Promise<boolean> {
    // Delivered later, as over a network, so that a listener never runs in the middle of its sender.
    return Promise.resolve().then(() => this.channels.emit(channel, message));
  }

  subscribe(channel: string, listener: Listener): Promise<Unsubscribe> {
    this.channels.on(channel, listener);
    return Promise.resolve(() => void this.channels.off(channel, listener));
  }

  onGap(): void {
    // Nothing is ever lost here.
  }

  isUp(): boolean {
    return true;
  }

  close(): Promise<void> {
    this.channels.removeAllListeners();
    return Promise.resolve();
  }
}
