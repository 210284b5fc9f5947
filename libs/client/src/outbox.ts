import { MAX_MESSAGE_BYTES, type Ack, type CommandId, type CommandRequest, type Refused } from '@highball/protocol';
import { HighballError } from './error.js';
import { delayAfter, mayPass } from './retry.js';

interface Waiting {
  request: CommandRequest;
  attempts: number;
  resolve: (ack: Ack) => void;
  reject: (error: HighballError) => void;
}

/** Commands that have no answer yet. They go one at a time, so that a retry is never overtaken. */
export class Outbox {
  private waiting: Waiting[] = [];
  private sentAt = 0;
  private retry?: ReturnType<typeof setTimeout>;

  constructor(private readonly transmit: (request: CommandRequest) => void) {}

  get isEmpty(): boolean {
    return this.waiting.length === 0;
  }

  add(request: CommandRequest): Promise<Ack> {
    // The server would close the socket, and the command would be sent again on the next, for ever.
    if (new TextEncoder().encode(JSON.stringify({ event: 'command', data: request })).length > MAX_MESSAGE_BYTES) {
      return Promise.reject(new HighballError('too-large', `A message may be at most ${MAX_MESSAGE_BYTES / 1024} KB.`));
    }
    return new Promise((resolve, reject) => {
      if (this.waiting.push({ request, attempts: 0, resolve, reject }) === 1) this.sendFirst();
    });
  }

  sendFirst(): void {
    clearTimeout(this.retry);
    this.sentAt = performance.now();
    if (!this.isEmpty) this.transmit(this.waiting[0].request);
  }

  acknowledge(ack: Ack): void {
    this.settle(ack.id)?.resolve(ack);
  }

  refuse({ id, code, message }: Refused): void {
    const first = this.waiting.at(0);
    if (first?.request.id !== id) return;
    if (mayPass(code)) this.retry = setTimeout(() => this.sendFirst(), delayAfter(first.attempts++, this.sentAt));
    else this.settle(first.request.id)?.reject(new HighballError(code, message));
  }

  abandon(error: HighballError): void {
    clearTimeout(this.retry);
    for (const { reject } of this.waiting) reject(error);
    this.waiting = [];
  }

  private settle(id: CommandId): Waiting | undefined {
    if (this.waiting.at(0)?.request.id !== id) return undefined;
    const settled = this.waiting.shift();
    this.sendFirst();
    return settled;
  }
}
