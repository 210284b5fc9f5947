import type { Writable } from 'node:stream';

const MOST_UNREAD = 1024 * 1024;

interface Terminal {
  isTTY?: boolean;
  _handle?: { setBlocking?: (blocking: boolean) => void };
}

/** Writes lines without ever waiting for their reader. When that is too far behind, lines are counted and dropped. */
export class Outlet {
  private lost = 0;

  constructor(
    private readonly stream: Writable & Terminal,
    onLoss: (lines: number) => void,
  ) {
    // Node queues what it writes to a pipe, but waits for a terminal, which Ctrl-S or a slow line can stop.
    if (stream.isTTY) stream._handle?.setBlocking?.(false);
    // A reader that has gone, or a full disk, is no reason to stop the games.
    stream.on('error', () => undefined);
    stream.on('drain', () => {
      const { lost } = this;
      this.lost = 0;
      if (lost > 0) onLoss(lost);
    });
  }

  write(line: string): void {
    if (this.stream.writableLength > MOST_UNREAD) this.lost++;
    else this.stream.write(line);
  }
}
