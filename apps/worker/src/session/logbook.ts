import { constants, deflateSync, inflateSync } from 'node:zlib';
import type { Verdict } from '@highball/broker';
import { Game } from '@highball/game';
import { RELIEF, type Command, type CommandRequest, type Entry } from '@highball/protocol';
import type { Scenario } from '@highball/scenario';
import { receiptOf, verdictOnRetry } from '@highball/store';
import type { Checkpoint, StoredEntry } from '../storage/journal.js';
import type { TakenSession } from '../storage/takeovers.js';
import { Recorder } from './recorder.js';
import { nextSlice, SLICE_MS } from './slices.js';
import { sameStaff, type Staff } from './staffing.js';
import { applyWarily } from './warning.js';

/** A game, and the record of all that was done to it. Nothing reaches the game but time without being entered. */
export class Logbook {
  readonly recorder: Recorder;
  /** The game time of the checkpoint that it was opened from. */
  readonly restoredAt: number;
  staff: Staff = {};
  private count = 0;
  private sliceEnd = performance.now() + SLICE_MS;
  private readonly unsaved: StoredEntry[] = [];
  /** Each accepted command's entry, as JSON, by its receipt. */
  private readonly accepted = new Map<string, string>();

  private constructor(
    readonly game: Game,
    private readonly report: (error: unknown) => void,
  ) {
    this.recorder = new Recorder(game);
    this.restoredAt = game.t;
  }

  /** Brings the game to where its players may have seen it, and records again what was lost since the checkpoint. */
  static async open(
    scenario: Scenario,
    { setup, checkpoint, entries, horizon }: TakenSession,
    report: (error: unknown) => void,
  ): Promise<Logbook> {
    await nextSlice();
    const game = checkpoint
      ? Game.restore(scenario, inflateSync(checkpoint.snapshot).toString())
      : Game.start(scenario, setup);
    const logbook = new Logbook(game, report);
    for (const stored of entries) {
      const entry = JSON.parse(stored.body) as Entry;
      if (stored.number >= (checkpoint?.entries ?? 0)) {
        await logbook.retrace(entry.t);
        game.apply(entry);
      }
      logbook.note(entry, stored);
    }
    await logbook.retrace(horizon);
    return logbook;
  }

  /** A game's first entry is its staff at the start. */
  get begun(): boolean {
    return this.count > 0;
  }

  command(player: string, { id, command, warn }: CommandRequest): Verdict {
    const receipt = receiptOf(player, id);
    const earlier = this.accepted.get(receipt);
    if (earlier) return verdictOnRetry(earlier, { id, command });
    if (!this.begun) return { code: 'not-started', message: 'The session has not been started yet.' };
    if (!Object.values(this.staff).includes(player)) {
      return { code: 'not-your-territory', message: 'You hold no position in this session. Take one first.' };
    }
    const entry = { t: this.game.t, by: player, command };
    const refusal = warn ? applyWarily(this.game, entry, this.report) : this.game.apply(entry);
    if (refusal) return refusal;
    this.enter(entry, receipt);
    return { t: entry.t };
  }

  relieve(command: Command): void {
    this.tryOut({ t: this.game.t, by: RELIEF, command });
  }

  /** Returns whether anyone has come or gone. */
  restaff(staff: Staff): boolean {
    return !(this.begun && sameStaff(staff, this.staff)) && this.tryOut({ t: this.game.t, staff });
  }

  takeUnsaved(): StoredEntry[] {
    return this.unsaved.splice(0);
  }

  /** Call it when the recorder is up to date, since a successor records on from the snapshot. */
  checkpoint(): Checkpoint {
    // A worker that stops has a second in which to write all of its sessions'.
    const snapshot = deflateSync(this.game.snapshot(), { level: constants.Z_BEST_SPEED });
    return { entries: this.count, snapshot, reel: this.recorder.isBlank ? undefined : this.recorder.cut() };
  }

  /** Nobody knows which seconds the players were shown, so each in which something happens is recorded. */
  private async retrace(t: number): Promise<void> {
    const { game } = this;
    while (game.t < t && !game.over && !game.vacant) {
      game.advanceTo(t, () => {
        this.recorder.record();
        return performance.now() > this.sliceEnd;
      });
      if (performance.now() <= this.sliceEnd) return;
      await nextSlice();
      this.sliceEnd = performance.now() + SLICE_MS;
    }
  }

  /** For an entry whose refusal nobody is waiting to hear. Returns whether it was taken. */
  private tryOut(entry: Entry): boolean {
    if (this.game.apply(entry)) return false;
    this.enter(entry, null);
    return true;
  }

  private enter(entry: Entry, receipt: string | null): void {
    const stored = { number: this.count, receipt, body: JSON.stringify(entry) };
    this.unsaved.push(stored);
    this.note(entry, stored);
  }

  private note(entry: Entry, { receipt, body }: StoredEntry): void {
    this.count++;
    if (receipt) this.accepted.set(receipt, body);
    if ('staff' in entry) this.staff = entry.staff;
  }
}
