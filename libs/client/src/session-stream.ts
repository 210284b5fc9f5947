import {
  applyChanges,
  type Ack,
  type Command,
  type CommandRequest,
  type Delta,
  type Join,
  type ParScore,
  type Refused,
  type Result,
  type Seat,
  type ServerMessage,
  type SessionStatus,
  type Snapshot,
  type View,
} from '@highball/protocol';
import { HighballError } from './error.js';
import { Line } from './line.js';
import { Outbox } from './outbox.js';
import { mayPass, newCommandId } from './retry.js';
import type { Socket } from './socket.js';

/** A server that has never been reached is given up after this many tries. One that has, never. */
const FIRST_ATTEMPTS = 6;

export type CommandOptions = Pick<CommandRequest, 'warn'>;

export interface JoinOptions {
  /** Hears the `waiting` event, which may come before `join` resolves. */
  onWaiting?: (waiting: StreamEvents['waiting']) => void;
}

export interface StreamEvents {
  /** The view has been replaced. */
  snapshot: Snapshot;
  /** The view has been changed in place. */
  delta: Delta;
  /** The connection was lost, or the stream is live again. */
  connected: boolean;
  /** No worker has room for the session. It is said again every few seconds, until a snapshot comes. */
  waiting: { message: string };
}

/** A session as it happens. It keeps the view up to date, and rides out lost connections and restarts. */
export class SessionStream {
  /** Resolves to the result, or to null if the session is abandoned. Rejects if the stream is closed first. */
  readonly ended: Promise<Result | null>;
  private state?: Snapshot;
  private outcome?: Result | null;
  private parAtEnd: ParScore | null = null;
  private failure?: HighballError;
  private live = false;
  private failedAttempts = 0;
  private readonly line: Line;
  private readonly outbox = new Outbox((data) => this.line.send({ event: 'command', data }));
  private readonly waiters = new Set<() => void>();
  private readonly listeners: { [Event in keyof StreamEvents]: Set<(data: StreamEvents[Event]) => void> } = {
    snapshot: new Set(),
    delta: new Set(),
    connected: new Set(),
    waiting: new Set(),
  };

  private constructor(dial: () => Socket, join: Join) {
    this.line = new Line(dial, {
      onUp: () => {
        // A clock that stands may have no delta to show that the stream is live, so it is asked for a snapshot.
        const since = this.state?.status === 'running' ? this.state.seq : undefined;
        this.line.send({ event: 'join', data: { ...join, since } });
        this.outbox.sendFirst();
        this.moveOn();
      },
      onDown: () => {
        if (this.state || ++this.failedAttempts < FIRST_ATTEMPTS) this.setLive(false);
        else this.fail(new HighballError('unavailable', "The session's stream cannot be reached."));
      },
      onMessage: (message) => this.receive(message),
    });
    this.ended = this.until(() => false).then(() => this.outcome ?? null);
    this.ended.catch(() => undefined);
  }

  static async open(dial: () => Socket, join: Join, { onWaiting }: JoinOptions): Promise<SessionStream> {
    const stream = new SessionStream(dial, join);
    if (onWaiting) stream.on('waiting', onWaiting);
    if (await stream.until(() => stream.state !== undefined)) return stream;
    throw new HighballError('game-over', 'The session is over, and left no view.');
  }

  get view(): View {
    return this.now.view;
  }

  /** Game seconds since the start. */
  get t(): number {
    return this.now.t;
  }

  get status(): SessionStatus {
    if (this.outcome === undefined) return this.now.status;
    return this.outcome ? 'finished' : 'abandoned';
  }

  /** The host's speed. While `slowed`, the clock runs at `bellSpeed` instead. */
  get speed(): number {
    return this.now.speed;
  }

  get bellSpeed(): number | null {
    return this.now.bellSpeed;
  }

  get slowed(): boolean {
    return this.now.slowed;
  }

  get ranked(): boolean {
    return this.now.ranked;
  }

  /** Once the session has ended, if par had been played by then. */
  get par(): ParScore | null {
    return this.parAtEnd;
  }

  get positions(): Seat[] {
    return this.now.positions;
  }

  /** The id of the player who has the host's rights while the host is away. */
  get standIn(): string | null {
    return this.now.standIn;
  }

  /** How many messages the dispatchers have sent. `Client.messages` reads them. */
  get messages(): number {
    return this.now.messages;
  }

  /** Returns a function that stops listening. */
  on<Event extends keyof StreamEvents>(event: Event, listener: (data: StreamEvents[Event]) => void): () => void {
    this.listeners[event].add(listener);
    return () => void this.listeners[event].delete(listener);
  }

  /** Resolves to true as soon as the condition holds, or to false if the session ends first. */
  until(condition: () => unknown): Promise<boolean> {
    return new Promise((resolve, reject) => {
      const check = (): void => {
        try {
          if (condition()) resolve(true);
          else if (this.outcome !== undefined) resolve(false);
          else if (this.failure) reject(this.failure);
          else return;
        } catch (error) {
          reject(error instanceof Error ? error : new Error(String(error)));
        }
        this.waiters.delete(check);
      };
      this.waiters.add(check);
      check();
    });
  }

  /** Resolves once the command is committed, and rejects if it is refused. Commands are taken in the order given. */
  command(command: Command, { warn }: CommandOptions = {}): Promise<Ack> {
    if (this.outcome !== undefined) return Promise.reject(new HighballError('game-over', 'The session is over.'));
    if (this.failure) return Promise.reject(this.failure);
    if (this.outbox.isEmpty) this.line.expect(true);
    return this.outbox.add({ id: newCommandId(), command, warn });
  }

  close(): void {
    this.fail(new HighballError('closed', 'The stream was closed.'));
  }

  private get now(): Snapshot {
    return this.state as Snapshot;
  }

  private receive({ event, data }: ServerMessage): void {
    if (event === 'snapshot') this.state = data;
    else if (event === 'delta' && !this.advance(data)) return this.line.redial();
    else if (event === 'ack') this.outbox.acknowledge(data);
    else if (event === 'refused') this.refused(data);
    else if (event === 'ended') [this.outcome, this.parAtEnd] = [data.result, data.par];
    if (event === 'snapshot' || event === 'delta' || event === 'ended') this.setLive(true);
    this.moveOn();
    if (event === 'snapshot' || event === 'delta' || event === 'waiting') this.emit(event, data);
  }

  private advance({ changes, ...news }: Delta): boolean {
    const { state } = this;
    if (state?.seq !== news.seq - 1) return false;
    applyChanges(state.view, changes);
    this.state = { ...state, ...news };
    return true;
  }

  /** Every command of ours has an id, so a refusal without one is of our `join`. */
  private refused(refusal: Refused): void {
    if (refusal.id !== null) this.outbox.refuse(refusal);
    else if (mayPass(refusal.code) || refusal.code === 'internal') this.line.redial();
    // The socket that has just been lost may still be counted.
    else if (refusal.code === 'limit-reached' && this.state) this.line.redial();
    else this.fail(new HighballError(refusal.code, refusal.message));
  }

  private setLive(live: boolean): void {
    if (live === this.live) return;
    this.live = live;
    this.emit('connected', live);
  }

  private moveOn(): void {
    if (this.outcome !== undefined && this.outbox.isEmpty) this.line.close();
    this.line.expect(!this.live || this.state?.status === 'running' || !this.outbox.isEmpty);
    for (const check of this.waiters) check();
  }

  private fail(error: HighballError): void {
    this.failure ??= error;
    this.line.close();
    this.outbox.abandon(error);
    this.moveOn();
  }

  private emit<Event extends keyof StreamEvents>(event: Event, data: StreamEvents[Event]): void {
    for (const listener of this.listeners[event]) listener(data);
  }
}
