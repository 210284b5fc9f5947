/** The operations whose times must be worked out again, earliest first: a binary heap with no repeats. */
export class Agenda {
  size = 0;
  private readonly ops: Int32Array;
  private readonly keys: Float64Array;
  private readonly listed: Uint8Array;

  constructor(private readonly time: Float64Array) {
    this.ops = new Int32Array(time.length);
    this.keys = new Float64Array(time.length);
    this.listed = new Uint8Array(time.length);
  }

  add(op: number): void {
    if (this.listed[op] === 1) return;
    this.listed[op] = 1;
    const { ops, keys } = this;
    const key = this.time[op];
    let slot = this.size++;
    while (slot > 0) {
      const parent = (slot - 1) >> 1;
      if (keys[parent] <= key) break;
      ops[slot] = ops[parent];
      keys[slot] = keys[parent];
      slot = parent;
    }
    ops[slot] = op;
    keys[slot] = key;
  }

  take(): number {
    const { ops, keys } = this;
    const earliest = ops[0];
    this.listed[earliest] = 0;
    const size = --this.size;
    const key = keys[size];
    let slot = 0;
    for (let child = 1; child < size; child = 2 * slot + 1) {
      child += +(keys[child + 1] < keys[child]);
      if (key <= keys[child]) break;
      ops[slot] = ops[child];
      keys[slot] = keys[child];
      slot = child;
    }
    ops[slot] = ops[size];
    keys[slot] = key;
    return earliest;
  }

  clear(): void {
    while (this.size > 0) this.listed[this.ops[--this.size]] = 0;
  }
}
