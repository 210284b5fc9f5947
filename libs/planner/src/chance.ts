/** Seeded chance (mulberry32), from arithmetic on which all engines agree. */
export class Chance {
  private state: number;

  constructor(seed: number) {
    this.state = seed | 0;
  }

  /** From 0 up to 1. */
  fraction(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 0x1_0000_0000;
  }

  below(count: number): number {
    return Math.floor(this.fraction() * count);
  }

  happens(probability: number): boolean {
    return this.fraction() < probability;
  }

  /** Each doubling between the two is as likely as any other. */
  scale(least: number, most: number): number {
    return geometric(least, most, this.fraction());
  }

  /** Close to an exponential distribution with mean 1, since `n * (1 - u^(1/n))` tends to `-ln u`. */
  exponential(): number {
    let root = this.fraction();
    for (let halvings = 0; halvings < 5; halvings++) root = Math.sqrt(root);
    return 32 * (1 - root);
  }

  shuffle<Item>(items: Item[]): Item[] {
    for (let index = items.length - 1; index > 0; index--) {
      const other = this.below(index + 1);
      [items[index], items[other]] = [items[other], items[index]];
    }
    return items;
  }
}

/** `start * (end / start)^share`, to eight binary places of the share. */
export function geometric(start: number, end: number, share: number): number {
  let value = start;
  let root = end / start;
  for (let place = 0; place < 8; place++) {
    root = Math.sqrt(root);
    share *= 2;
    if (share >= 1) {
      value *= root;
      share--;
    }
  }
  return value;
}
