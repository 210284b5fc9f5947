import type { Message } from '@highball/client';
import { signal, type Signal } from '@preact/signals';
import { client } from '../account/player.js';
import { kept } from '../page/kept.js';

/** Beside the line-up and the alerts, there is room for the chat on a screen this wide. */
const WIDE = 1280;
const RETRY_MS = 3000;

/** The chat of one session. */
export class Talk {
  readonly messages = signal<readonly Message[]>([]);
  readonly draft: Signal<string>;
  /** How many messages have been shown. */
  readonly read: Signal<number>;
  readonly isOpen: Signal<boolean>;
  private fetching = Promise.resolve();
  private retry?: number;

  constructor(
    private readonly session: string,
    isShared: boolean,
  ) {
    this.draft = kept(`${session}:draft`, '');
    this.read = kept(`${session}:read`, 0);
    this.isOpen = kept(`${session}:chat`, isShared && innerWidth >= WIDE);
  }

  /** The stream tells only how many there are. */
  catchUp(count: number): void {
    clearTimeout(this.retry);
    const fetch = async (): Promise<void> => {
      const known = this.messages.peek();
      if (known.length < count)
        this.messages.value = [...known, ...(await client.messages(this.session, known.length))];
    };
    this.fetching = this.fetching
      .then(fetch)
      .catch(() => void (this.retry = window.setTimeout(() => this.catchUp(count), RETRY_MS)));
  }

  /** If it cannot be sent, it goes back in the box. */
  async sendDraft(): Promise<void> {
    const text = this.draft.value.trim();
    if (text === '') return;
    this.draft.value = '';
    try {
      this.catchUp((await client.say(this.session, text)).number);
    } catch (error) {
      this.draft.value = `${text} ${this.draft.value}`.trim();
      throw error;
    }
  }

  close(): void {
    clearTimeout(this.retry);
  }
}
