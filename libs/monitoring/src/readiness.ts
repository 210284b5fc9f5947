import { setTimeout as sleep } from 'node:timers/promises';

/** Whatever has not answered by then counts as down. */
export const PROBE_MS = 1500;

/** A way to ask after something that the process cannot work without. */
export interface Probe {
  name: string;
  /** Resolves to what is wrong, as in "is read-only". It must settle by itself soon after `PROBE_MS`. */
  look(): Promise<string | undefined>;
  close(): void;
}

/** Whether this process should be given work. */
export class Readiness {
  phase: 'starting' | 'running' | 'stopping' = 'starting';
  /** However many ask at once, each probe looks once. */
  private readonly looking = new Map<Probe, Promise<string | undefined>>();

  constructor(private readonly probes: readonly Probe[]) {}

  /** Why it should not, or undefined. The answer is public, so it names no address. */
  async fault(): Promise<string | undefined> {
    const faults = this.phase === 'running' ? await Promise.all(this.probes.map((probe) => this.ask(probe))) : [];
    if (this.phase !== 'running') return `The server is ${this.phase}.`;
    return faults.filter(Boolean).join(' ') || undefined;
  }

  close(): void {
    for (const probe of this.probes) probe.close();
  }

  private async ask(probe: Probe): Promise<string | undefined> {
    const look =
      this.looking.get(probe) ??
      probe
        .look()
        .catch(() => 'cannot be reached')
        .finally(() => this.looking.delete(probe));
    this.looking.set(probe, look);
    const fault = await Promise.race([look, sleep(PROBE_MS, 'does not answer', { ref: false })]);
    return fault && `${probe.name} ${fault}.`;
  }
}
