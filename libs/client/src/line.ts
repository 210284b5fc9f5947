import type { ClientMessage, ServerMessage } from '@highball/protocol';
import { delayBefore } from './retry.js';
import type { Socket } from './socket.js';

/** A connection that has died unnoticed is given up after this long without an answer that was due. */
const SILENCE_MS = 10_000;
/** When nothing is due, the server is asked for a sign of life after this long. */
const QUIET_MS = 5000;

export interface LineListener {
  onUp(): void;
  onDown(): void;
  onMessage(message: ServerMessage): void;
}

/** A socket that comes back whenever it drops, until it is closed. */
export class Line {
  private socket?: Socket;
  private up = false;
  private attempts = 0;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly dial: () => Socket,
    private readonly listener: LineListener,
  ) {
    this.connect();
  }

  send(message: ClientMessage): void {
    if (this.up) this.socket?.send(JSON.stringify(message));
  }

  /** Says whether the server owes us a message. A page cannot see pings, so this is how a dead line is noticed. */
  expect(owed: boolean): void {
    if (!this.socket) return;
    clearTimeout(this.timer);
    this.timer = owed ? setTimeout(() => this.redial(), SILENCE_MS) : setTimeout(() => this.ping(), QUIET_MS);
  }

  redial(): void {
    this.close();
    this.timer = setTimeout(() => this.connect(), delayBefore(this.attempts++));
    this.listener.onDown();
  }

  close(): void {
    clearTimeout(this.timer);
    const { socket } = this;
    this.socket = undefined;
    this.up = false;
    if (!socket) return;
    socket.onopen = socket.onmessage = socket.onclose = null;
    socket.close();
  }

  private ping(): void {
    this.send({ event: 'ping', data: { id: 'ping', t: 0 } });
    this.expect(true);
  }

  private connect(): void {
    const socket = (this.socket = this.dial());
    this.expect(true);
    socket.onopen = () => {
      this.up = true;
      this.listener.onUp();
    };
    socket.onmessage = ({ data }) => {
      const message = JSON.parse(data) as ServerMessage;
      if (message.event !== 'refused') this.attempts = 0;
      this.listener.onMessage(message);
    };
    // Node's own WebSocket may report a failure to connect with no `close` after it.
    socket.onclose = socket.onerror = () => {
      if (this.socket === socket) this.redial();
    };
  }
}
