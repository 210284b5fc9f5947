import { Injectable } from '@nestjs/common';
import pLimit, { type LimitFunction } from 'p-limit';
import { Problem } from '../problem.js';
import { ApiSettings } from '../settings.js';
import type { Contents } from './examine.js';
import { SHORT_BYTES, SideThreads } from './side-threads.js';

type Source = Uint8Array<ArrayBuffer>;

export type Columns = Contents & { source: Source };

/** A request's body, not yet read. */
export interface Upload {
  /** Infinite if it is compressed, or the request does not say. */
  readonly length: number;
  read(): Promise<Source>;
}

/** This many long uploads are in memory at once, each from a different account. Others wait, unread. */
const LONG_AT_ONCE = 4;

/** Receives and checks authors' files. */
@Injectable()
export class Uploads {
  private readonly inMemory = pLimit(LONG_AT_ONCE);
  private readonly lines = new Map<string, { turn: LimitFunction; waiting: number }>();

  constructor(
    private readonly threads: SideThreads,
    private readonly settings: ApiSettings,
  ) {}

  async receive<Stored>(
    upload: Upload,
    account: string,
    store: (columns: Columns) => Promise<Stored>,
  ): Promise<Stored> {
    const receive = async (): Promise<Stored> => {
      const source = await upload.read();
      const examined = await this.threads.examine(source, this.settings.bundled.files);
      if ('problems' in examined) throw Problem.invalid(examined.problems);
      return store({ ...examined.contents, source });
    };
    // An account's uploads take turns, so that one author cannot keep the others waiting.
    const isLong = upload.length > SHORT_BYTES;
    const key = `${account} ${isLong}`;
    const line = this.lines.get(key) ?? { turn: pLimit(1), waiting: 0 };
    this.lines.set(key, line);
    line.waiting++;
    try {
      return await line.turn(() => (isLong ? this.inMemory(receive) : receive()));
    } finally {
      if (--line.waiting === 0) this.lines.delete(key);
    }
  }
}
