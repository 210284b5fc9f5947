import { PATIENCE_MS, type Answers, type Frame, type Outcome, type Question } from '@highball/broker';
import { RELIEF, type Situation } from '@highball/protocol';
import type { Scenario } from '@highball/scenario';
import { seatsOf, standInOf } from '@highball/store';
import type { Journal, Progress, Tenure } from '../storage/journal.js';
import type { Orders } from '../storage/orders.js';
import type { TakenSession } from '../storage/takeovers.js';
import { BellWatch } from './bell-watch.js';
import { Broadcast } from './broadcast.js';
import { Lease } from './lease.js';
import { Logbook } from './logbook.js';
import { Pace } from './pace.js';
import { ReliefDesk, type ReliefSurroundings } from './relief-desk.js';
import { Scribe } from './scribe.js';
import { staffUnder } from './staffing.js';

type People = Pick<Situation, 'positions' | 'standIn'>;
type Answer = Answers[keyof Answers];

interface Asked {
  question: Question;
  at: number;
  reply: (answer: Answer | undefined) => void;
}

export interface Surroundings extends Omit<ReliefSurroundings, 'wake'> {
  journal: Pick<Journal, 'commit' | 'confirm' | 'close'>;
  graceMs: number;
  publish: (frame: Frame) => void;
}

/**
 * One session on its worker. It goes in turns, and each turn keeps the promise in the same order:
 * run up to the horizon, take orders and commands, commit, and only then show and answer.
 * While the relief dispatcher thinks, the clock waits, and the turns go on.
 */
export class LiveSession {
  private readonly tenure: Tenure;
  private readonly pace = new Pace();
  private readonly lease: Lease;
  private readonly scribe: Scribe;
  private readonly bells: BellWatch;
  private readonly relief: ReliefDesk;
  private askedAt = performance.now();
  private people: People;
  private broadcast?: Broadcast;
  private inbox: Asked[] = [];
  private hasNewOrders = true;
  private isCutOff = false;
  private leaving?: Outcome;
  private gone = false;
  private rouse?: () => void;

  private constructor(
    { id, epoch, horizon }: TakenSession,
    private readonly logbook: Logbook,
    private orders: Orders,
    private readonly around: Surroundings,
  ) {
    this.tenure = { id, epoch };
    this.lease = new Lease(orders.asOf);
    this.scribe = new Scribe(this.tenure, horizon, logbook);
    this.bells = new BellWatch(logbook.game);
    this.relief = new ReliefDesk(logbook.game, { ...around, wake: () => this.wake() });
    this.people = this.peopleUnder(orders);
  }

  static async open(
    scenario: Scenario,
    taken: TakenSession,
    orders: Orders,
    around: Surroundings,
  ): Promise<LiveSession> {
    return new LiveSession(taken, await Logbook.open(scenario, taken, around.report), orders, around);
  }

  /** How far its game is behind its clock, in real seconds. */
  get lag(): number {
    return this.pace.lagAt(performance.now(), this.logbook.game.t);
  }

  /** Resolves when the session no longer needs this worker, or this worker must let it go. */
  async run(): Promise<Outcome> {
    try {
      while (this.orders.epoch === this.tenure.epoch) {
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
    if (orders?.epoch === this.tenure.epoch) this.lease.confirm(orders.asOf, Date.now());
    this.hasNewOrders = true;
    this.wake();
  }

  /** Says whether any api can hear this worker. Call it too when frames may have been lost. */
  setCutOff(isCutOff: boolean): void {
    if (isCutOff || this.isCutOff) this.lease.disturb(Date.now());
    this.isCutOff = isCutOff;
    this.broadcast?.speakUp();
    this.hasNewOrders = true;
    this.wake();
  }

  /** Undefined if the session leaves first. */
  answer(question: Question): Promise<Answer | undefined> {
    if (this.gone) return Promise.resolve(undefined);
    this.askedAt = performance.now();
    return new Promise((reply) => {
      this.inbox.push({ question, at: this.askedAt, reply });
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

    const reach = Math.min(this.pace.dueAt(now, game.t), this.scribe.horizon, this.relief.limit);
    if (reach > game.t) this.bells.advanceTo(reach, this.orders);
    if (this.hasNewOrders) this.restaff();

    // Whoever asked before an outage has been told to ask again, and may no longer want to.
    this.inbox = this.inbox.filter(({ at }) => now - at < PATIENCE_MS);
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
    const goesOn = open && running && !leaving && !this.waitsForPlayers();
    this.pace.set(goesOn ? (limit ?? situation.speed) : 0, game.t, now);
    const changes = this.logbook.recorder.record();
    if (open && !leaving) this.relief.follow(changes);
    const progress = this.scribe.progress(this.pace, open && leaving !== undefined);
    if (!(await this.secure(progress, asked))) return 'done';

    const isBehind = asked.length === 0 && this.pace.dueAt(now, game.t) > game.t;
    this.broadcast?.show(changes, situation, now, open ? (isBehind ? 'soon' : 'later') : 'last');
    const broadcast = (this.broadcast ??= new Broadcast(game, this.tenure.epoch, situation, this.around.publish));
    if (!open) return this.close(broadcast);

    this.inbox = this.inbox.slice(asked.length);
    asked.forEach(({ question, reply }, index) => {
      if (question.type === 'catch-up') reply({ frames: broadcast.framesAfter(question.since) });
      else reply(verdicts[index] ?? { t: game.t });
    });
    return leaving;
  }

  /**
   * Commits, and resolves to whether the session is still this worker's to show. A successor hears questions too,
   * so an answer that it might contradict, such as a refusal, waits for the epoch to be confirmed.
   */
  private async secure(progress: Progress | undefined, asked: Asked[]): Promise<boolean> {
    const { journal } = this.around;
    const confirm = (): Promise<boolean> => journal.confirm(this.tenure);
    const couldBeContradicted = asked.some(({ question }) => ['command', 'catch-up'].includes(question.type));
    if (progress || couldBeContradicted) {
      if (!(await this.renewBy(progress ? () => journal.commit(progress) : confirm))) return false;
    }
    // The worker may have frozen at any moment, even with the answer in its hand.
    return this.lease.isFresh(Date.now()) || this.renewBy(confirm);
  }

  private async renewBy(statement: () => Promise<boolean>): Promise<boolean> {
    const askedAt = Date.now();
    const isHeld = await statement();
    if (isHeld) this.lease.confirm(askedAt, Date.now());
    return isHeld;
  }

  /** Trains must not run up delay against players who can neither see them nor give a command. */
  private waitsForPlayers(): boolean {
    return this.isCutOff && Object.values(this.logbook.staff).some((dispatcher) => dispatcher !== RELIEF);
  }

  private restaff(): void {
    this.hasNewOrders = false;
    const { orders, logbook } = this;
    this.people = this.peopleUnder(orders);
    if (logbook.game.over || orders.status === 'lobby' || orders.status === 'abandoned') return;
    const isUnsettled = this.isCutOff || this.lease.steadyFor(Date.now()) < this.around.graceMs;
    const staff = staffUnder(orders, logbook.staff, isUnsettled);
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

  private async close(broadcast: Broadcast): Promise<Outcome> {
    const { game } = this.logbook;
    const result = game.over ? game.result() : undefined;
    const finish = result && {
      ...{ delayMinutes: result.delayMinutes, delaySeconds: result.delaySeconds },
      ...{ resultJson: JSON.stringify(result), crew: game.crew() },
    };
    const lastFrame = broadcast.lastFrame();
    const reel = this.logbook.begun ? this.logbook.recorder.cut() : undefined;
    const closed = await this.around.journal.close({ ...this.tenure, finish, lastFrame, reel });
    if (closed) broadcast.end(result && closed.status === 'finished' ? result : null, closed.par);
    return 'done';
  }
}
