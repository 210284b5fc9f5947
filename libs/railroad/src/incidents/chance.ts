import type { Range, Seconds } from '@highball/scenario';

const TWO_TO_THE_32 = 4_294_967_296;

/** A stream of chance that depends only on the game's seed and its own id, so nothing else can shift it. */
export class Chance {
  private state = 0x811c9dc5;

  constructor(seed: number, id: string) {
    const key = `${seed}:${id}`;
    for (let index = 0; index < key.length; index++) this.state = mix(this.state ^ key.charCodeAt(index));
  }

  /** From 0, up to but not including 1. */
  next(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return (mix(this.state) >>> 0) / TWO_TO_THE_32;
  }

  within([least, most]: Range): Seconds {
    return least + Math.floor(this.next() * (most - least + 1));
  }
}

/** Spreads each bit of the input over the whole output. */
function mix(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}
