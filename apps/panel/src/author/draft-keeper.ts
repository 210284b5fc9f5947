import { signal, type ReadonlySignal } from '@preact/signals';
import { dropDraft, keepDraft, type Draft } from './drafts.js';

/** Keeps the browser's copy of a draft up to date, and drops it when there is nothing left to keep. */
export class DraftKeeper {
  /** The browser has no room, or keeps nothing. */
  readonly isRefused = signal(false);
  private readonly closing = new AbortController();
  private keptAt: string | undefined;
  private isWriting = false;
  private isBehind = false;

  constructor(private readonly draft: ReadonlySignal<Draft | undefined>) {
    const { signal: closed } = this.closing;
    const write = (): void => void this.write();
    const warn = (event: Event): void => {
      if (draft.peek() && (this.isRefused.value || this.isWriting)) event.preventDefault();
    };
    closed.addEventListener('abort', draft.subscribe(write));
    // Another tab may have kept its own text under the same address meanwhile.
    addEventListener('focus', write, { signal: closed });
    addEventListener('beforeunload', warn, { signal: closed });
  }

  close(): void {
    this.closing.abort();
  }

  private async write(): Promise<void> {
    this.isBehind = true;
    if (this.isWriting) return;
    this.isWriting = true;
    while (this.isBehind) {
      this.isBehind = false;
      const draft = this.draft.peek();
      try {
        if (draft) await keepDraft(draft);
        if (this.keptAt !== undefined && this.keptAt !== draft?.link) await dropDraft(this.keptAt);
        this.keptAt = draft?.link;
        this.isRefused.value = false;
      } catch {
        this.isRefused.value = true;
      }
    }
    this.isWriting = false;
  }
}
