import { Unreachable } from './error.js';

/** The addresses of one server's api processes. It keeps to one until that fails, and then takes the next. */
export class Addresses {
  private readonly all: string[];
  private index = 0;

  constructor(urls: string | readonly string[]) {
    this.all = [urls].flat().map((url) => url.replace(/\/+$/, ''));
    if (this.all.length === 0) throw new RangeError('A client needs the address of a server.');
  }

  get current(): string {
    return this.all[this.index];
  }

  /** A request that got no answer may still have had its effect, so only one that `mayRepeat` goes on to the next. */
  async ask<Reply>(request: (url: string) => Promise<Reply>, mayRepeat: boolean): Promise<Reply> {
    for (let tried = 1; ; tried++) {
      const url = this.current;
      try {
        return await request(url);
      } catch (error) {
        if (!(error instanceof Unreachable)) throw error;
        this.avoid(url);
        if (!mayRepeat || tried === this.all.length) throw error;
      }
    }
  }

  /** Many requests may fail together, and only the first moves it on. */
  avoid(url: string): void {
    if (url === this.current) this.index = (this.index + 1) % this.all.length;
  }
}
