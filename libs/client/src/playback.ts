import { applyChanges, type Reel, type View } from '@highball/protocol';

type Collections = Record<string, Record<string, unknown> | undefined>;

/** A view, and how many frames of which reel it includes. */
interface Place {
  reel: Reel;
  played: number;
  view: View;
}

/** A game that is over, as its players saw it. No view that it returns is ever changed, and none may be. */
export class Playback {
  /** The last game second. */
  readonly end: number;
  private readonly reels: Reel[] = [];
  private place: Place;

  /** Takes all of a session's reels, in order. */
  constructor(reels: readonly Reel[]) {
    if (reels.length === 0) throw new RangeError('A playback needs at least one reel.');
    for (const reel of reels) {
      const before = this.reels.at(-1);
      this.reels.push(before ? { ...reel, view: sharing(played(before.view, before.frames), reel.view) } : reel);
    }
    const last = reels[reels.length - 1];
    this.end = last.frames.at(-1)?.t ?? last.t;
    this.place = startOf(this.reels[0]);
  }

  /** The view as second `t` left it. An item that is the same at two times is the same object. */
  viewAt(t: number): View {
    const second = Math.max(t, this.reels[0].t);
    const reel = this.reels[Math.max(0, countUpTo(this.reels, second) - 1)];
    const due = countUpTo(reel.frames, second);
    const from = this.place.reel === reel && this.place.played <= due ? this.place : startOf(reel);
    this.place = { reel, played: due, view: played(from.view, reel.frames.slice(from.played, due)) };
    return this.place.view;
  }
}

function startOf(reel: Reel): Place {
  return { reel, played: 0, view: reel.view };
}

function countUpTo(inOrder: readonly { t: number }[], t: number): number {
  let [low, high] = [0, inOrder.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (inOrder[middle].t <= t) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Copies only the collections that the frames change. */
function played(view: View, frames: Reel['frames']): View {
  const touched = new Set(frames.flatMap(({ changes }) => Object.keys(changes)));
  if (touched.size === 0) return view;
  const next: Collections = { ...view };
  for (const name of touched) next[name] = { ...next[name] };
  for (const { changes } of frames) applyChanges(next as View, changes);
  return next as View;
}

/** `view`, made of the earlier view's own collections and items wherever they are equal. */
function sharing(earlier: Collections, view: Collections): View {
  const keep = <Part>(old: Part | undefined, part: Part): Part | undefined =>
    JSON.stringify(old) === JSON.stringify(part) ? old : undefined;
  const collections = Object.entries(view).map(([name, items = {}]) => [
    name,
    keep(earlier[name], items) ??
      Object.fromEntries(Object.entries(items).map(([id, item]) => [id, keep(earlier[name]?.[id], item) ?? item])),
  ]);
  return Object.fromEntries(collections) as View;
}
