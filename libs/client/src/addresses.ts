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

  /** Many requests may fail together, and only the first moves it on. */
  avoid(url: string): void {
    if (url === this.current) this.index = (this.index + 1) % this.all.length;
  }
}
