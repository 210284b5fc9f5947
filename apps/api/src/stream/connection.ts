import type { ServerMessage } from '@highball/protocol';
import type { WebSocket } from 'ws';
import type { Pass } from '../accounts/pass.js';
import { rateLimited, STREAM_MESSAGES } from '../http/rate-limits.js';
import type { Problem } from '../problem.js';

/** A client that is this far behind, beyond one snapshot of any size, is dropped. It can come back with `since`. */
const MOST_UNSENT_BYTES = 1024 * 1024;
const JOIN_WITHIN_MS = 10_000;
const POLICY_VIOLATION = 1008;

/** The session that a socket has joined. */
export interface Joined {
  session: string;
  pass: Pass | undefined;
  leave: () => void;
}

/** One client's socket, and the bounds on what it can cost. */
export class Connection {
  joined?: Joined;
  private heard = true;
  private largest = 0;
  private messages = 0;
  private countingUntil = 0;
  private readonly joinDeadline: NodeJS.Timeout;

  constructor(private readonly socket: WebSocket) {
    socket.on('pong', () => (this.heard = true)).on('message', () => (this.heard = true));
    this.joinDeadline = setTimeout(() => socket.close(POLICY_VIOLATION, 'Send "join" first.'), JOIN_WITHIN_MS);
  }

  get isOpen(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  /** Leaves whatever it had joined before. */
  join(joined: Joined): void {
    this.leave();
    if (this.isOpen) this.joined = joined;
    else joined.leave();
  }

  leave(): void {
    clearTimeout(this.joinDeadline);
    this.joined?.leave();
    this.joined = undefined;
  }

  /** Says why, and closes. It leaves at once, since a client need not answer a close. */
  refuse({ code, message }: Problem, closeCode: number): void {
    this.leave();
    this.send({ event: 'refused', data: { id: null, code, message } });
    this.socket.close(closeCode, code);
  }

  send(message: ServerMessage): void {
    this.sendEncoded(JSON.stringify(message));
  }

  sendEncoded(text: string | Buffer): void {
    this.largest = Math.max(this.largest, text.length);
    if (this.socket.bufferedAmount > MOST_UNSENT_BYTES + this.largest) this.socket.terminate();
    else if (this.isOpen) this.socket.send(text, { binary: false });
  }

  /** Drops a client that has not answered since the last call. */
  heartbeat(): void {
    if (!this.heard) return this.socket.terminate();
    this.heard = false;
    this.socket.ping();
  }

  countMessage(): void {
    const now = performance.now();
    if (now >= this.countingUntil) {
      this.countingUntil = now + STREAM_MESSAGES.ttl;
      this.messages = 0;
    }
    if (++this.messages > STREAM_MESSAGES.limit) {
      throw rateLimited(STREAM_MESSAGES, Math.ceil((this.countingUntil - now) / 1000));
    }
  }
}
