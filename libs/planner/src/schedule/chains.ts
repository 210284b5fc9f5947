import { NONE } from '../problem/network.js';

/** Doubly linked lists of numbered nodes, whose changes can be undone. Each list hangs from a node that stays. */
export class Chains {
  readonly next: Int32Array;
  readonly previous: Int32Array;
  /** Pairs: a node, and what it followed before the change. */
  private readonly journal: number[] = [];
  private written = 0;

  constructor(nodes: number) {
    this.next = new Int32Array(nodes).fill(NONE);
    this.previous = new Int32Array(nodes).fill(NONE);
  }

  insert(node: number, after: number): void {
    this.note(node);
    this.link(node, after);
  }

  remove(node: number): void {
    this.note(node);
    this.unlink(node);
  }

  mark(): number {
    return this.written;
  }

  undoTo(mark: number): void {
    while (this.written > mark) {
      const after = this.journal[--this.written];
      const node = this.journal[--this.written];
      if (after === NONE) this.unlink(node);
      else this.link(node, after);
    }
  }

  forget(): void {
    this.written = 0;
  }

  private note(node: number): void {
    this.journal[this.written++] = node;
    this.journal[this.written++] = this.previous[node];
  }

  private link(node: number, after: number): void {
    const before = this.next[after];
    this.previous[node] = after;
    this.next[node] = before;
    this.next[after] = node;
    if (before !== NONE) this.previous[before] = node;
  }

  private unlink(node: number): void {
    const after = this.previous[node];
    const before = this.next[node];
    this.next[after] = before;
    if (before !== NONE) this.previous[before] = after;
    this.previous[node] = this.next[node] = NONE;
  }
}
