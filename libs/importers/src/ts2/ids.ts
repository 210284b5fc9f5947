import { oneLine } from './notes.js';

/** Gives out ids that a scenario will take, each only once. */
export class Ids {
  private readonly taken = new Set(['', '__proto__']);
  private readonly repeats = new Map<string, number>();

  fresh(wanted: string): string {
    const stem = asId(wanted);
    let id = stem;
    while (this.taken.has(id)) {
      this.repeats.set(stem, (this.repeats.get(stem) ?? 1) + 1);
      id = `${stem}-${this.repeats.get(stem)}`;
    }
    this.taken.add(id);
    return id;
  }
}

export function asId(text: string): string {
  return oneLine(text, 50)
    .replace(/[:~]/g, '-')
    .replace(/^(__proto__)?$/, '-');
}
