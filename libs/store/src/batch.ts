interface Waiting<Item, Outcome> {
  item: Item;
  resolve: (outcome: Outcome) => void;
  reject: (error: unknown) => void;
}

/**
 * Gathers items into one statement. One batch is in flight at a time, and the next is whatever came meanwhile:
 * an idle process adds no wait, a busy one makes larger batches, and outcomes arrive in the order of asking.
 */
export class Batch<Item, Outcome> {
  private waiting: Waiting<Item, Outcome>[] = [];
  private busy = false;

  /** `send` gives an outcome for each item, in order. */
  constructor(private readonly send: (items: Item[]) => Promise<Outcome[]>) {}

  add(item: Item): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ item, resolve, reject });
      if (this.busy) return;
      this.busy = true;
      setImmediate(() => void this.flush());
    });
  }

  private async flush(): Promise<void> {
    const batch = this.waiting;
    this.waiting = [];
    try {
      const outcomes = await this.send(batch.map(({ item }) => item));
      batch.forEach(({ resolve }, index) => resolve(outcomes[index]));
    } catch (error) {
      for (const { reject } of batch) reject(error);
    }
    this.busy = this.waiting.length > 0;
    if (this.busy) setImmediate(() => void this.flush());
  }
}
