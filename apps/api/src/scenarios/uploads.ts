import { Injectable } from '@nestjs/common';
import pLimit, { type LimitFunction } from 'p-limit';
import { SHORT_BYTES } from './side-threads.js';

export type Bytes = Uint8Array<ArrayBuffer>;

/** A request's body, not yet read. */
export interface Upload {
  /** Infinite if it is compressed, or the request does not say. */
  readonly length: number;
  /** Its Content-Type. */
  readonly type: string;
  read(): Promise<Bytes>;
}

/** This many long uploads are in memory at once, each from a different account. Others wait, unread. */
const LONG_AT_ONCE = 4;

/** Receives authors' files. */
@Injectable()
export class Uploads {
  private readonly inMemory = pLimit(LONG_AT_ONCE);
  private readonly lines = new Map<string, { turn: LimitFunction; waiting: number }>();

  async receive<Output>(upload: Upload, account: string, use: (file: Bytes) => Promise<Output>): Promise<Output> {
    const receive = async (): Promise<Output> => use(await upload.read());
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
