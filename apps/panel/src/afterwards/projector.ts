import type { Moment, Playback } from '@highball/client';
import { computed, signal, type Signal } from '@preact/signals';
import { client } from '../account/player.js';
import { Desk } from '../desk/desk.js';
import { Picture } from '../desk/picture.js';
import { kept } from '../page/kept.js';

/** Game seconds of a moment's approach that are shown before it. */
const LEAD_IN = 30;

/** Shows a finished game's views on a desk, at any moment or running. */
export class Projector {
  readonly speed: Signal<number>;
  readonly isRunning = signal(false);
  private readonly at: Signal<number>;
  private frame = 0;

  private constructor(
    readonly desk: Desk,
    readonly playback: Playback,
  ) {
    this.speed = kept(`${desk.occupant.name}:speed`, 60);
    this.at = kept(`${desk.occupant.name}:t`, 0);
    this.seek(this.at.value);
  }

  static async open(id: string, invitation: string | undefined): Promise<Projector> {
    const [{ positions }, layout, playback] = await Promise.all([
      client.session(id, invitation),
      client.layout(id, invitation),
      client.playback(id, invitation),
    ]);
    const desk = new Desk(layout, new Picture(playback.viewAt(0), 0), {
      name: `${id}:playback`,
      me: computed(() => undefined),
      positions: signal(positions),
      send: () => Promise.reject(new Error('This is a playback: the game is over.')),
    });
    return new Projector(desk, playback);
  }

  seek(t: number): void {
    this.at.value = Math.max(0, Math.min(t, this.playback.end));
    const second = Math.floor(this.at.value);
    this.desk.picture.show(this.playback.viewAt(second), second);
  }

  /** Stops just before a moment, at its place and with its train picked. */
  cue({ t, at, trains }: Moment): void {
    const { desk } = this;
    this.stop();
    this.seek(t - LEAD_IN);
    const point = desk.railroad.pointOf(at);
    if (trains.length > 0) desk.attend(trains[0]);
    if (point) desk.visit(point);
  }

  toggle(): void {
    if (this.isRunning.value) return this.stop();
    if (this.at.value >= this.playback.end) this.seek(0);
    this.isRunning.value = true;
    let before: number | undefined;
    const run = (now: number): void => {
      // A tab that was hidden goes on from where it was.
      this.seek(this.at.value + (Math.min(now - (before ?? now), 250) / 1000) * this.speed.value);
      before = now;
      if (this.at.value < this.playback.end) this.frame = requestAnimationFrame(run);
      else this.stop();
    };
    this.frame = requestAnimationFrame(run);
  }

  stop(): void {
    cancelAnimationFrame(this.frame);
    this.isRunning.value = false;
  }
}
