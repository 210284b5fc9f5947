import type { Command } from '@highball/protocol';
import type { Seconds } from '@highball/scenario';

/** Gives a command time to show its effect before it is given again. */
export class Repeats {
  private readonly given = new Map<string, Seconds>();

  constructor(private readonly after: Seconds) {}

  /** Those that have not just been given. They count as given now. */
  without(commands: readonly Command[], t: Seconds): Command[] {
    for (const [key, when] of this.given) if (when + this.after <= t) this.given.delete(key);
    return commands.filter((command) => {
      const key = JSON.stringify(command);
      return !this.given.has(key) && this.given.set(key, t);
    });
  }
}
