import type { Advice, Changes, View } from '@highball/protocol';
import type { Seconds } from '@highball/scenario';
import { JobThread, type ThreadLimits } from './job-thread.js';
import type { PlayedPar, ReliefJobs, Turn, Version } from './relief-jobs.thread.js';

export type { PlayedPar, Turn };

/** The relief dispatcher's thinking, kept off the game's thread. A thread compiles each scenario version once. */
export class ReliefThread {
  private readonly thread: JobThread<ReliefJobs>;

  constructor(
    private readonly documentOf: (versionId: number) => Promise<string>,
    limits: ThreadLimits,
  ) {
    this.thread = new JobThread(new URL('./relief-jobs.thread.js', import.meta.url), limits);
  }

  /** Makes a relief, which the thread keeps under `key`, and gives its first turn. */
  start(key: string, versionId: number, view: View, t: Seconds): Promise<Turn> {
    return this.about(versionId, (version) => this.thread.run('start', version, key, view, t));
  }

  /** Undefined if the relief has been lost with its thread. */
  turn(key: string, t: Seconds, changes: readonly Changes[]): Promise<Turn | undefined> {
    return this.thread.run('turn', key, t, changes);
  }

  drop(key: string): Promise<void> {
    return this.thread.run('drop', key);
  }

  advise(versionId: number, view: View, t: Seconds): Promise<Advice> {
    return this.about(versionId, (version) => this.thread.run('advise', version, view, t));
  }

  /** Lowers the thread's priority for good, so use one that does nothing else. */
  playPar(versionId: number, seed: number): Promise<PlayedPar> {
    return this.about(versionId, (version) => this.thread.run('par', version, seed));
  }

  close(): void {
    this.thread.close();
  }

  private async about<Output>(id: number, ask: (version: Version) => Promise<Output | undefined>): Promise<Output> {
    return (await ask({ id })) ?? ((await ask({ id, document: await this.documentOf(id) })) as Output);
  }
}
