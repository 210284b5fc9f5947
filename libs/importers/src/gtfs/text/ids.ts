import { oneLine } from '../account.js';

/** Gives out ids that a scenario allows, each once. One that is wanted again gets `-2`, `-3` and so on. */
export class Ids {
  private readonly taken = new Set(['__proto__']);
  private readonly repeats = new Map<string, number>();

  /** The ids that are `promised` are never made from others. */
  constructor(private readonly promised: ReadonlySet<string> = new Set()) {}

  next(wanted: string): string {
    const base = oneLine(wanted.replace(/[:~]/g, '-'), 50) || 'unnamed';
    let [id, count] = [base, this.repeats.get(base) ?? 1];
    while (this.taken.has(id) || (id !== wanted && this.promised.has(id))) id = `${base}-${++count}`;
    this.taken.add(id);
    this.repeats.set(base, count);
    return id;
  }
}
