import { randomUUID } from 'node:crypto';
import type { DropReason, Metrics } from '@highball/monitoring';
import type { ServerMessage } from '@highball/protocol';
import type { WebSocket } from 'ws';
import type { Pass } from '../accounts/pass.js';
import { ACCOUNT_SOCKETS, ADDRESS_SOCKETS, MESSAGES, REQUESTS, type Quota } from '../limits/allowances.js';
import type { Limits } from '../limits/limits.js';
import { Problem } from '../problem.js';

/** A client that is this far behind, beyond one snapshot of any size, is dropped. It can come back with `since`. */
const MOST_UNSENT_BYTES = 1024 * 1024;
const JOIN_WITHIN_MS = 10_000;
const POLICY_VIOLATION = 1008;
const TRY_AGAIN_LATER = 1013;

/** The session that a socket has joined. */
export interface Joined {
  session: string;
  pass: Pass | undefined;
  leave: () => void;
}

/** One client's socket, and the bounds on what it can cost. */
export class Connection {
  joined?: Joined;
  /** False if its address has too many sockets, or opens them too fast. It is then told so, and closed. */
  readonly admitted: Promise<boolean>;
  private heard = true;
  private largest = 0;
  private readonly id = randomUUID();
  /** By the address or account that the socket counts against: how to stop counting it. */
  private readonly places = new Map<string, () => void>();
  private readonly joinDeadline: NodeJS.Timeout;

  constructor(
    private readonly socket: WebSocket,
    readonly requestId: string,
    address: string,
    private readonly limits: Limits,
    private readonly metrics: Metrics,
  ) {
    socket.on('pong', () => (this.heard = true)).on('message', () => (this.heard = true));
    this.joinDeadline = setTimeout(() => {
      if (this.isOpen) metrics.dropped('never-joined');
      socket.close(POLICY_VIOLATION, 'Send "join" first.');
    }, JOIN_WITHIN_MS);
    // `ws` answers each of these by itself.
    socket.on('ping', () => this.dropIfBehind());
    socket.on('close', () => this.places.forEach((release) => release()));
    socket.on('error', ({ code }: NodeJS.ErrnoException) => {
      if (code === 'WS_ERR_UNSUPPORTED_MESSAGE_LENGTH') metrics.dropped('too-large');
    });
    this.admitted = this.admit(address);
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
    this.dropIfBehind();
    if (this.isOpen) this.socket.send(text, { binary: false });
  }

  /** Drops a client that has not answered since the last call. */
  heartbeat(): void {
    if (!this.heard) return this.cutOff('silent');
    this.heard = false;
    this.socket.ping();
  }

  countMessage(): Promise<void> {
    return this.limits.count(MESSAGES, this.id);
  }

  countAgainst(account: string): Promise<void> {
    return this.takePlace(ACCOUNT_SOCKETS, account);
  }

  private dropIfBehind(): void {
    if (this.socket.bufferedAmount > MOST_UNSENT_BYTES + this.largest) this.cutOff('slow');
  }

  private cutOff(reason: DropReason): void {
    if (this.isOpen) this.metrics.dropped(reason);
    this.socket.terminate();
  }

  private async admit(address: string): Promise<boolean> {
    try {
      await this.limits.count(REQUESTS, address);
      await this.takePlace(ADDRESS_SOCKETS, address);
      return true;
    } catch (error) {
      this.metrics.dropped('over-limit');
      // A page is not shown why an upgrade failed, so the reason comes as a message.
      this.refuse(Problem.from(error), TRY_AGAIN_LATER);
      return false;
    }
  }

  private async takePlace(quota: Quota, who: string): Promise<void> {
    if (this.places.has(who)) return;
    const release = await this.limits.hold(quota, who);
    if (this.isOpen) this.places.set(who, release);
    else release();
  }
}
