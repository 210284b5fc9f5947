import type { Frame } from '@highball/broker';

const RETRY_MS = 250;

/** Past this many, the oldest is dropped, and the gap is mended like any other. */
const MOST_HELD = 200;

type Outgoing = Omit<Frame, 'text'> & { text: string | Buffer };

/**
 * Gives one client a stream with no gap and nothing twice, from a bus that promises neither.
 * Whenever a frame does not follow the last one sent, it asks for what lies between.
 */
export class Watcher {
  stopped = false;
  /** Frames heard while it is behind. It starts out behind. */
  private held: Outgoing[] | undefined = [];
  private asking = false;
  private retry?: NodeJS.Timeout;

  constructor(
    private seen: number | undefined,
    private readonly framesAfter: (seen: number | undefined) => Promise<Frame[]>,
    private readonly send: (text: string | Buffer) => void,
  ) {}

  hear(frame: Outgoing): void {
    if (this.held) {
      if (this.held.push(frame) > MOST_HELD) this.held.shift();
    } else if (this.follows(frame)) {
      this.pass(frame);
    } else if (frame.event === 'ended' || frame.seq > (this.seen ?? -1)) {
      void this.catchUp();
    }
  }

  /** Resolves after one attempt. If that fails it goes on trying, for as long as the client stays. */
  async catchUp(): Promise<void> {
    if (this.asking || this.stopped) return;
    clearTimeout(this.retry);
    const held = (this.held ??= []);
    this.asking = true;
    const frames = await this.framesAfter(this.seen).catch(() => undefined);
    this.asking = false;
    if (!frames) {
      this.retry = setTimeout(() => void this.catchUp(), RETRY_MS).unref();
      return;
    }
    this.held = undefined;
    for (const frame of frames) this.pass(frame);
    for (const frame of held) this.hear(frame);
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.retry);
  }

  private follows({ event, seq }: Outgoing): boolean {
    if (event === 'snapshot') return seq > (this.seen ?? -1);
    return this.seen === (event === 'delta' ? seq - 1 : seq);
  }

  private pass({ event, seq, text }: Outgoing): void {
    if (this.stopped) return;
    this.send(text);
    this.seen = seq;
    if (event === 'ended') this.stop();
  }
}
