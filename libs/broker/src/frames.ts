import type { ServerMessage } from '@highball/protocol';
import type { Bus, Unsubscribe } from './bus.js';

type Broadcast = Extract<ServerMessage, { event: 'snapshot' | 'delta' | 'ended' }>;

/** A message of a session's stream, encoded once. The api routes it by `event` and `seq` and never parses `text`. */
export interface Frame {
  readonly event: Broadcast['event'];
  /** For `ended`, the number of the frame before it. */
  readonly seq: number;
  readonly text: string;
}

export function encodeFrame(seq: number, message: Broadcast): Frame {
  return { event: message.event, seq, text: JSON.stringify(message) };
}

/** Each session's stream, from its worker to every api process that has a watcher. */
export class Frames {
  constructor(private readonly bus: Bus) {}

  publish(session: string, { event, seq, text }: Frame): void {
    void this.bus.publish(channelOf(session), `${event} ${seq}\n${text}`);
  }

  subscribe(session: string, listener: (frame: Frame) => void): Promise<Unsubscribe> {
    return this.bus.subscribe(channelOf(session), (message) => {
      const end = message.indexOf('\n');
      const [event, seq] = message.slice(0, end).split(' ');
      listener({ event: event as Frame['event'], seq: Number(seq), text: message.slice(end + 1) });
    });
  }

  onGap(listener: () => void): void {
    this.bus.onGap(listener);
  }
}

function channelOf(session: string): string {
  return `highball:frames:${session}`;
}
