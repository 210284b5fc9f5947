import type { Changes, JoinOptions, Layout, Seat, Session, SessionStatus, SessionStream } from '@highball/client';
import { batch, computed, effect, signal, type Signal } from '@preact/signals';
import { client, player } from '../account/player.js';
import { Desk } from '../desk/desk.js';
import { Picture } from '../desk/picture.js';
import { attempt } from '../page/mishap.js';
import { Counsel } from '../advice/counsel.js';
import { Talk } from './talk.js';

/** A step that would cost the game its rank, and waits for the player's word. */
export interface Unranking {
  readonly why: string;
  /** On the button that takes it. */
  readonly action: string;
  readonly take: () => void;
}

/** A session that this page has joined, as signals. */
export class LiveGame {
  readonly id: string;
  readonly desk: Desk;
  readonly talk: Talk;
  readonly counsel: Counsel;
  /** As the server last described it. The stream keeps the parts below up to date. */
  readonly session: Signal<Session>;
  readonly status = signal<SessionStatus>('lobby');
  readonly speed = signal(1);
  readonly bellSpeed = signal<number | null>(null);
  readonly slowed = signal(false);
  readonly positions = signal<readonly Seat[]>([]);
  readonly ranked = signal(true);
  readonly unranking = signal<Unranking | undefined>(undefined);
  readonly connected = signal(true);
  /** The server's word that no worker has room for the game. */
  readonly waiting = signal<string | undefined>(undefined);
  /** Why the stream has stopped for good. */
  readonly failure = signal<unknown>(undefined);
  readonly me = computed(() => player.value?.id);
  readonly isHost = computed(
    () => this.me.value !== undefined && [this.session.value.host.id, this.standIn.value].includes(this.me.value),
  );
  readonly isSeated = computed(() =>
    this.positions.value.some((seat) => seat.player && seat.player.id === this.me.value),
  );
  readonly isDispatcher = computed(() => this.me.value === this.session.value.host.id || this.isSeated.value);
  private readonly standIn = signal<string | null>(null);
  private readonly said = signal(0);
  private readonly stopListening: () => void;

  private constructor(
    session: Session,
    layout: Layout,
    private readonly stream: SessionStream,
    private readonly invitation: string | undefined,
  ) {
    this.id = session.id;
    this.session = signal(session);
    this.talk = new Talk(
      session.id,
      session.status === 'lobby' || session.positions.some((seat) => seat.player && seat.player.id !== this.me.value),
    );
    this.counsel = new Counsel(session.id);
    this.desk = new Desk(layout, new Picture(stream.view, stream.t), {
      name: session.id,
      me: this.me,
      positions: this.positions,
      send: (command, options) => stream.command(command, options),
    });
    this.follow({});
    stream.on('snapshot', () => this.follow());
    stream.on('delta', ({ changes }) => this.follow(changes));
    stream.on('connected', (connected) => (this.connected.value = connected));
    stream.on('waiting', ({ message }) => (this.waiting.value = message));
    stream.ended.then(
      () => this.follow({}),
      (error: unknown) => (this.failure.value = error),
    );
    this.stopListening = effect(() => {
      if (this.isDispatcher.value) this.talk.catchUp(this.said.value);
    });
  }

  static async open(id: string, invitation: string | undefined, options: JoinOptions): Promise<LiveGame> {
    const [session, layout] = await Promise.all([client.session(id, invitation), client.layout(id, invitation)]);
    return new LiveGame(session, layout, await client.join(id, invitation, options), invitation);
  }

  /** The one that this page came by, or that the server shows to the session's players. */
  get knownInvitation(): string | undefined {
    return this.session.value.invitation ?? this.invitation;
  }

  /** Makes a request that changes the session. If it is refused, the page says why. */
  ask(request: Promise<Session>): void {
    attempt(request.then((session) => (this.session.value = session)));
  }

  /** Takes the step at once if there is no rank to lose. */
  unrank(step: Unranking): void {
    if (this.ranked.value) this.unranking.value = step;
    else step.take();
  }

  togglePause(): void {
    if (this.status.value === 'lobby') this.ask(client.start(this.id));
    else this.ask(this.status.value === 'running' ? client.pause(this.id) : client.resume(this.id));
  }

  close(): void {
    this.stopListening();
    this.talk.close();
    this.stream.close();
  }

  private follow(changes?: Changes): void {
    const { stream } = this;
    batch(() => {
      this.desk.picture.show(stream.view, stream.t, changes);
      this.waiting.value = undefined;
      this.status.value = stream.status;
      this.speed.value = stream.speed;
      this.bellSpeed.value = stream.bellSpeed;
      this.slowed.value = stream.slowed;
      this.ranked.value = stream.ranked;
      this.positions.value = stream.positions;
      this.standIn.value = stream.standIn;
      this.said.value = stream.messages;
    });
  }
}
