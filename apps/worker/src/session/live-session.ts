import { isDeepStrictEqual } from 'node:util';
import type { Answers, Frame, Outcome, Question } from '@highball/broker';
import type { Situation } from '@highball/protocol';
import { seatsOf, standInOf } from '@highball/store';
import type { Journal, Progress } from '../storage/journal.js';
import type { Orders } from '../storage/orders.js';
import type { TakenSession } from '../storage/takeovers.js';
import { BellWatch } from './bell-watch.js';
import { Broadcast } from './broadcast.js';
import type { Logbook } from './logbook.js';
import { Pace } from './pace.js';
import { ReliefDesk, type ReliefSurroundings } from './relief-desk.js';
import { staffUnder } from './staffing.js';

/** A checkpoint only shortens a successor's replay and empties the recorder, so they can be far apart. In game seconds. */
const CHECKPOINT_EVERY = 1800;

type People = Pick<Situation, 'positions' | 'standIn'>;
type Answer = Answers[keyof Answers];

interface Asked {
  question: Question;
  reply: (answer: Answer | undefined) => void;
}

export interface Surroundings extends Omit<ReliefSurroundings, 'wake'> {
  journal: Journal;
  graceMs: number;
  publish: (frame: Frame) => void;
}

/**
 * One session on its worker. It goes in turns, and each turn keeps the promise in the same order:
 * run up to the horizon, take orders and commands, commit, and only then show and answer.
 * While the relief dispatcher thinks, the clock waits, and the turns go on.
 */
export class LiveSession {
  readonly id: string;
  private readonly epoch: number;
  private readonly pace = new Pace();
  private readonly bells: BellWatch;
  private readonly relief: ReliefDesk;
  private readonly takenAt = performance.now();
  private askedAt = this.takenAt;
  private people: People;
  private broadcast?: Broadcast;
  private saved: Pick<Progress, 'horizon'> & Partial<Progress>;
  private savedT?: number;
  private checkpointAt: number;
  private inbox: Asked[] = [];
  private hasNewOrders = true;
  private leaving?: Outcome;
  private gone = false;
  private rouse?: () => void;

  constructor(
    { id, epoch, horizon }: TakenSession,
    private readonly logbook: Logbook,
    private orders: Orders,
    private readonly around: Surroundings,
  ) {
    this.id = id;
    this.epoch = epoch;
    this.saved = { horizon };
    this.checkpointAt = logbook.game.t;
    this.bells = new BellWatch(logbook.game);
    this.relief = new ReliefDesk(logbook.game, { ...around, wake: () => this.wake() });
    this.people = this.peopleUnder(orders);
  }

  /** Resolves when the session no longer needs this worker, or this worker must let it go. */
  async run(): Promise<Outcome> {
    try {
      while (this.orders.epoch === this.epoch) {
        const outcome = await this.turn();
        if (outcome) return outcome;
        if (!this.hasWork()) await new Promise<void>((resolve) => (this.rouse = resolve));
      }
      return 'done';
    } finally {
      this.gone = true;
      this.relief.dismiss();
      for (const { reply } of this.inbox) reply(undefined);
    }
  }

  /** The worker's tick. */
  wake(): void {
    if (!this.rouse || !this.hasWork()) return;
    this.rouse();
    this.rouse = undefined;
  }

  follow(orders: Orders | undefined): void {
    if (orders) this.orders = orders;
    else this.leaving = 'done';
    this.hasNewOrders = true;
    this.wake();
  }

  /** Undefined if the session leaves first. */
  answer(question: Question): Promise<Answer | undefined> {
    if (this.gone) return Promise.resolve(undefined);
    this.askedAt = performance.now();
    return new Promise((reply) => {
      this.inbox.push({ question, reply });
      this.wake();
    });
  }

  handOver(): void {
    this.leaving = 'hand-over';
    this.wake();
  }

  private hasWork(): boolean {
    if (this.inbox.length > 0 || this.hasNewOrders || this.leaving || this.relief.hasAnswered) return true;
    const { t } = this.logbook.game;
    return Math.min(this.pace.dueAt(performance.now(), t), this.relief.limit) > t;
  }

  private async turn(): Promise<Outcome | undefined> {
    const { game } = this.logbook;
    const now = performance.now();

    const reach = Math.min(this.pace.dueAt(now, game.t), this.saved.horizon, this.relief.limit);
    if (reach > game.t) this.bells.advanceTo(reach, this.orders);
    if (this.hasNewOrders) this.restaff(now);

    const asked = [...this.inbox];
    const open = !game.over && this.orders.status !== 'abandoned';
    if (open) for (const command of this.relief.takeCommands()) this.logbook.relieve(command);
    const verdicts = asked.map(({ question }) =>
      open && question.type === 'command' ? this.logbook.command(question.player, question) : undefined,
    );
    if (verdicts.some((verdict) => verdict && 't' in verdict)) this.relief.prompt();

    const limit = open ? this.bells.limit(this.orders) : undefined;
    const situation = this.situation(limit !== undefined);
    const running = situation.status === 'running';
    const leaving = this.leaving ?? (!running && this.isDeserted(now) ? 'done' : undefined);
    this.pace.set(open && running && !leaving ? (limit ?? situation.speed) : 0, game.t, now);
    const changes = this.logbook.recorder.record();
    if (open && !leaving) this.relief.follow(changes);
    const progress = this.progress(open && leaving !== undefined && this.logbook.begun);
    if (progress && !(await this.around.journal.commit(progress))) return 'done';

    const isBehind = asked.length === 0 && this.pace.dueAt(now, game.t) > game.t;
    this.broadcast?.show(changes, situation, now, open ? (isBehind ? 'soon' : 'later') : 'last');
    const broadcast = (this.broadcast ??= new Broadcast(game, this.epoch, situation, this.around.publish));
    if (!open) return this.close(broadcast);

    this.inbox = this.inbox.slice(asked.length);
    asked.forEach(({ question, reply }, index) => {
      if (question.type === 'catch-up') reply({ frames: broadcast.framesAfter(question.since) });
      else reply(verdicts[index] ?? { t: game.t });
    });
    return leaving;
  }

  private restaff(now: number): void {
    this.hasNewOrders = false;
    const { orders, logbook } = this;
    this.people = this.peopleUnder(orders);
    if (logbook.game.over || orders.status === 'lobby' || orders.status === 'abandoned') return;
    const staff = staffUnder(orders, logbook.staff, now - this.takenAt < this.around.graceMs);
    if (logbook.restaff(staff)) this.relief.prompt();
    this.bells.disregard();
  }

  private peopleUnder(orders: Orders): People {
    return { positions: seatsOf(orders, this.logbook.game.scenario.positions), standIn: standInOf(orders)?.id ?? null };
  }

  private situation(slowed: boolean): Situation {
    const { speed, bellSpeed, messages } = this.orders;
    const status = this.orders.status === 'running' && this.logbook.game.vacant ? 'paused' : this.orders.status;
    const ranked = this.orders.ranked && !this.logbook.game.assisted;
    return { status, speed, bellSpeed, slowed, ranked, ...this.people, messages };
  }

  private isDeserted(now: number): boolean {
    return this.orders.present.length === 0 && now - this.askedAt > this.around.graceMs;
  }

  /** What must be committed before this turn is shown, if anything. */
  private progress(parting: boolean): Progress | undefined {
    const { game } = this.logbook;
    const standing = {
      horizon: this.pace.horizonAt(game.t, this.saved.horizon),
      vacant: this.logbook.begun && game.vacant,
      assisted: this.logbook.begun && game.assisted,
    };
    const entries = this.logbook.takeUnsaved();
    const isDue = parting || game.t - this.checkpointAt >= CHECKPOINT_EVERY || this.logbook.recorder.isFull;
    const checkpoint = isDue ? this.logbook.checkpoint() : undefined;
    // A clock that has stopped exactly at its horizon still has its time to record.
    const stopped = standing.horizon === game.t && this.savedT !== game.t;
    if (entries.length === 0 && !checkpoint && !stopped && isDeepStrictEqual(standing, this.saved)) return undefined;

    this.saved = standing;
    this.savedT = game.t;
    if (checkpoint) this.checkpointAt = game.t;
    return { id: this.id, epoch: this.epoch, t: game.t, ...standing, entries, checkpoint };
  }

  private async close(broadcast: Broadcast): Promise<Outcome> {
    const { game } = this.logbook;
    const finish = game.over ? { result: game.result(), crew: game.crew() } : undefined;
    const lastFrame = broadcast.snapshot().text;
    const reel = this.logbook.begun ? this.logbook.recorder.cut() : undefined;
    const closed = await this.around.journal.close({ id: this.id, epoch: this.epoch, finish, lastFrame, reel });
    if (closed) broadcast.end(finish && closed.status === 'finished' ? finish.result : null, closed.par);
    return 'done';
  }
}
