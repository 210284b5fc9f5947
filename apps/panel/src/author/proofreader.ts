import type { FieldError, Layout, View } from '@highball/client';
import { batch, computed, signal, type ReadonlySignal } from '@preact/signals';
import { client, player } from '../account/player.js';
import { mayPass } from '../page/loading.js';

const PAUSE_MS = 400;
const RETRY_MS = 2000;

export interface Finding extends FieldError {
  readonly severity: 'error' | 'warning';
}

export interface Preview {
  readonly layout: Layout;
  readonly view: View;
  readonly tags: readonly string[];
}

/** Has the server check a text whenever its author pauses. One check is out at a time, and a stale reply is dropped. */
export class Proofreader {
  readonly findings = signal<readonly Finding[]>([]);
  /** Of the last text that was sound. */
  readonly preview = signal<Preview | undefined>(undefined);
  /** Why the text could not be checked. */
  readonly trouble = signal<unknown>(undefined);
  /** Whether the findings are those of the present text. */
  readonly isCurrent = computed(() => this.checked.value === this.text.value);
  readonly errors = computed(() => this.findings.value.filter(({ severity }) => severity === 'error').length);
  private readonly checked = signal<string | undefined>(undefined);
  private readonly subscriptions: (() => void)[];
  private timer: number | undefined;
  private asking: Promise<void> | undefined;
  private isClosed = false;

  constructor(
    private readonly text: ReadonlySignal<string>,
    private readonly mark: (findings: readonly Finding[]) => void,
  ) {
    this.subscriptions = [text.subscribe(() => this.checkIn(PAUSE_MS)), player.subscribe(() => this.checkIn(0))];
  }

  /** Waits for the verdict on the text as it stands. If that cannot be had, it throws the reason. */
  async isSound(): Promise<boolean> {
    do {
      await this.check();
      if (this.trouble.value instanceof Error) throw this.trouble.value;
    } while (!this.isCurrent.value && player.value && !this.isClosed);
    return this.isCurrent.value && this.errors.value === 0;
  }

  /** For when the text is replaced by one that has nothing to do with it. */
  startAfresh(): void {
    this.show(undefined, [], undefined);
    this.checkIn(0);
  }

  close(): void {
    this.isClosed = true;
    clearTimeout(this.timer);
    for (const stop of this.subscriptions) stop();
  }

  private checkIn(ms: number): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => void this.check(), ms);
  }

  private async check(): Promise<void> {
    while (this.asking) await this.asking;
    const text = this.text.value;
    if (this.isClosed) return;
    if (this.isCurrent.value) return this.show(text, this.findings.value, this.preview.value);
    if (!/\S/.test(text)) return this.show(text, [], undefined);
    if (player.value) await (this.asking = this.ask(text).finally(() => (this.asking = undefined)));
  }

  private async ask(text: string): Promise<void> {
    const isWanted = (): boolean => !this.isClosed && text === this.text.value;
    try {
      const { errors, warnings, layout, view, tags = [] } = await client.checkScenario(text, { preview: true });
      const findings = [
        ...errors.map((each): Finding => ({ ...each, severity: 'error' })),
        ...warnings.map((each): Finding => ({ ...each, severity: 'warning' })),
      ];
      if (isWanted()) this.show(text, findings, layout && view ? { layout, view, tags } : this.preview.value);
    } catch (error) {
      if (!isWanted()) return;
      this.trouble.value = error;
      if (mayPass(error)) this.checkIn(RETRY_MS);
    }
  }

  private show(text: string | undefined, findings: readonly Finding[], preview: Preview | undefined): void {
    this.mark(findings);
    batch(() => {
      this.checked.value = text;
      this.findings.value = findings;
      this.preview.value = preview;
      this.trouble.value = undefined;
    });
  }
}
