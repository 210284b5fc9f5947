import type { Game } from '@highball/game';
import type { Changes, Command } from '@highball/protocol';
import type { Seconds } from '@highball/scenario';
import type { Turn } from '@highball/threads';
import type { RemoteRelief } from '../relief-threads.js';

/** Game seconds without a relief after one has failed. They double while it goes on failing. */
const FIRST_REST = 15;
const LONGEST_REST = 1800;

export interface ReliefSurroundings {
  engage: () => RemoteRelief;
  /** Is told that a turn is ready. */
  wake: () => void;
  report: (error: unknown) => void;
}

/** Gives a session's relief dispatcher its turns, for as long as it holds a territory. */
export class ReliefDesk {
  private relief?: RemoteRelief;
  /** Since its last turn. */
  private changes: Changes[] = [];
  private next: Seconds = 0;
  private promptAt: Seconds = Infinity;
  /** Settles when the turn in hand does, and never fails. */
  private thinking?: Promise<void>;
  private ready?: Command[];
  private failure = { t: -Infinity, rest: 0 };

  constructor(
    private readonly game: Pick<Game, 't' | 'over' | 'hasRelief' | 'view'>,
    private readonly around: ReliefSurroundings,
  ) {}

  /** The second that the game may not pass. While the relief thinks, that is the present one. */
  get limit(): Seconds {
    if (!this.isWanted) return Infinity;
    return this.thinking || this.ready ? this.game.t : Math.min(this.next, this.promptAt);
  }

  get hasAnswered(): boolean {
    return this.ready !== undefined;
  }

  /** Those of the turn that has been answered, if one has. They are for the present second. */
  takeCommands(): Command[] {
    const { ready = [] } = this;
    this.ready = undefined;
    return ready;
  }

  /** A person has done something, such as offer a train, and should not wait a minute for the relief to look up. */
  prompt(): void {
    if (this.relief) this.promptAt = Math.min(this.promptAt, this.game.t + 1);
  }

  /** Takes every change of view, as soon as it is made, and starts the relief's turn if that is due. */
  follow(changes: Changes | undefined): void {
    if (!this.isWanted) return this.dismiss();
    if (changes && this.relief) this.changes.push(changes);
    if (!this.thinking && !this.ready && this.game.t >= this.limit) this.ask();
  }

  dismiss(): void {
    const { relief, thinking } = this;
    if (!relief) return;
    void Promise.resolve(thinking).then(() => relief.drop());
    this.relief = this.thinking = this.ready = undefined;
    this.changes = [];
    this.next = 0;
    this.promptAt = Infinity;
  }

  private get isWanted(): boolean {
    return this.game.hasRelief && !this.game.over;
  }

  private ask(): void {
    const { t } = this.game;
    const isNew = !this.relief;
    const relief = (this.relief ??= this.around.engage());
    const turn = isNew ? relief.start(this.game.view(), t) : relief.turn(t, this.changes.splice(0));
    this.promptAt = Infinity;
    this.thinking = turn.then(
      (answer) => void (relief === this.relief && this.hear(answer)),
      (error: unknown) => void (relief === this.relief && this.fail(error)),
    );
  }

  private hear(turn: Turn | undefined): void {
    const { t } = this.game;
    if (turn) return this.answer({ commands: turn.commands, next: Math.max(turn.next, t + 1) });
    // One that was lost with its thread is replaced at once, by one that starts from the view.
    this.dismiss();
    this.answer({ commands: [], next: t });
  }

  private fail(error: unknown): void {
    const { t } = this.game;
    const isAgain = t - this.failure.t <= this.failure.rest + LONGEST_REST;
    this.failure = { t, rest: isAgain ? Math.min(2 * this.failure.rest, LONGEST_REST) : FIRST_REST };
    this.around.report(error);
    this.dismiss();
    this.answer({ commands: [], next: t + this.failure.rest });
  }

  private answer({ commands, next }: Turn): void {
    this.thinking = undefined;
    this.ready = commands;
    this.next = next;
    this.around.wake();
  }
}
