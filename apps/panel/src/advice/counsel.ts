import type { Advice } from '@highball/client';
import { signal, type Signal } from '@preact/signals';
import { client } from '../account/player.js';
import { kept } from '../page/kept.js';
import { reasonOf } from '../page/mishap.js';

/** The advice that this player last asked for, until it is dismissed. */
export class Counsel {
  readonly advice: Signal<Advice | null>;
  readonly failure = signal<string | undefined>(undefined);
  /** The answer that is awaited. */
  private readonly request = signal<Promise<Advice> | undefined>(undefined);

  constructor(private readonly session: string) {
    this.advice = kept<Advice | null>(`${session}:advice`, null);
  }

  get isAwaited(): boolean {
    return this.request.value !== undefined;
  }

  get isOpen(): boolean {
    return this.isAwaited || this.advice.value !== null || this.failure.value !== undefined;
  }

  async ask(): Promise<void> {
    if (this.isAwaited) return;
    const request = (this.request.value = client.advice(this.session));
    const isWanted = (): boolean => this.request.value === request;
    this.failure.value = undefined;
    try {
      const advice = await request;
      if (isWanted()) this.advice.value = advice;
    } catch (error) {
      if (isWanted()) this.failure.value = reasonOf(error);
    }
    if (isWanted()) this.request.value = undefined;
  }

  dismiss(): void {
    this.request.value = undefined;
    this.advice.value = null;
    this.failure.value = undefined;
  }
}
