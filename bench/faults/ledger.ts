import { createHash } from 'node:crypto';
import type { Command, Result, SessionStream, View } from '@highball/client';

export interface Glimpse {
  t: number;
  digest: string;
}

/** Of what a view means, whatever the order in which its items came. */
export function digestOf(view: View): string {
  const byKey = (items: object): [string, unknown][] => Object.entries(items).sort(([a], [b]) => (a < b ? -1 : 1));
  const ordered = byKey(view).map(([name, items]) => [name, byKey(items as object)]);
  return createHash('sha1').update(JSON.stringify(ordered)).digest('hex');
}

/** A client's own account of what it was told. */
export class Ledger {
  /** In the order given. */
  readonly acknowledged: { t: number; command: Command }[] = [];
  /** Whatever it was told that no client ever should be. */
  readonly wrongs: string[] = [];
  result?: Result | null;
  /** When it was last sent a snapshot, by `performance.now()`. */
  snapshotAt = 0;
  private readonly digested: Glimpse[] = [];
  private readonly replaced: { t: number; view: View }[] = [];
  private latest: { seq: number; t: number; view: View };

  constructor(stream: SessionStream) {
    this.latest = { seq: -1, t: stream.t, view: stream.view };
    stream.on('delta', ({ seq, t }) => this.see(seq, t, stream.view));
    stream.on('snapshot', ({ seq, t, view }) => {
      // The last view before a snapshot is the one that a fault could undo.
      this.replaced.push(this.latest);
      this.snapshotAt = performance.now();
      this.see(seq, t, view);
    });
  }

  /** The view as it stood before each snapshot, and as it stands now. */
  get glimpses(): Glimpse[] {
    this.tidy();
    return [...this.digested, { t: this.latest.t, digest: digestOf(this.latest.view) }];
  }

  /** Frees the views that it holds. It is left until nothing is being timed. */
  tidy(): void {
    for (const { t, view } of this.replaced.splice(0)) this.digested.push({ t, digest: digestOf(view) });
  }

  private see(seq: number, t: number, view: View): void {
    const { latest } = this;
    if (seq < latest.seq || t < latest.t)
      this.wrongs.push(`went back from ${latest.seq} at ${latest.t} to ${seq} at ${t}`);
    this.latest = { seq, t, view };
  }
}
