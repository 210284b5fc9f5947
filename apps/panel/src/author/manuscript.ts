import { batch, computed, signal, type Signal } from '@preact/signals';
import { client } from '../account/player.js';
import { linkTo } from '../page/address.js';
import { DraftKeeper } from './draft-keeper.js';
import { draftAt, keepDraft, linkToNewDraft, type Draft, type Version } from './drafts.js';
import { Editor } from './editor.js';
import { Proofreader } from './proofreader.js';
import { trials } from './test-play.js';

type Opening = Pick<Draft, 'link' | 'text'> & Partial<Draft>;

/** The text that an author is working on. Until it is saved, each change is kept in the browser. */
export class Manuscript {
  readonly link: Signal<string>;
  readonly text: Signal<string>;
  readonly base: Signal<Draft['base']>;
  readonly notes: Signal<readonly string[]>;
  readonly editor: Editor;
  readonly proofreader: Proofreader;
  readonly isBlank = computed(() => !/\S/.test(this.text.value));
  readonly isUnsaved = computed(() => !this.isBlank.value && this.text.value !== this.savedText.value);
  readonly name = computed(() => {
    const { preview, errors } = this.proofreader;
    const [checked, guessed] = [preview.value?.layout.name, nameIn(this.text.value)];
    return (errors.value > 0 ? (guessed ?? checked) : (checked ?? guessed)) ?? 'A new scenario';
  });
  /** Where the typing is that a file or another version last replaced. */
  readonly setAside = signal<string | undefined>(undefined);
  private readonly savedText: Signal<string | undefined>;
  private isTyped: boolean;
  private readonly draft = computed(() => (this.isUnsaved.value ? this.asDraft() : undefined));
  readonly keeper: DraftKeeper;

  private constructor({ link, text, base, notes = [], isTyped = false }: Opening, savedText?: string) {
    this.link = signal(link);
    this.base = signal(base);
    this.notes = signal(notes);
    this.isTyped = isTyped;
    this.editor = new Editor(text, (now) => {
      this.isTyped = true;
      this.text.value = now;
    });
    this.text = signal(this.editor.text);
    this.savedText = signal(savedText && asEdited(savedText));
    this.proofreader = new Proofreader(this.text, (findings) => this.editor.mark(findings));
    this.keeper = new DraftKeeper(this.draft);
  }

  /** The draft at an address, or else the newest version of the scenario, or else a blank page. */
  static async open(link: string, scenario?: string): Promise<Manuscript> {
    const draft = await draftAt(link).catch(() => undefined);
    if (draft) {
      // The scenario may have been deleted since, and the draft is then all that there is.
      const saved = draft.base && client.scenarioSource(draft.base.id, draft.base.version).catch(() => undefined);
      return new Manuscript(draft, await saved);
    }
    if (scenario === undefined) return new Manuscript({ link, text: '' });
    const [{ id, version }] = await client.scenarioVersions(scenario);
    const text = await client.scenarioSource(id, version);
    return new Manuscript({ link, text, base: { id, version } }, text);
  }

  /** Puts another text in the editor. What was typed and not saved becomes a draft of its own. */
  async replace(text: string, notes: readonly string[] = []): Promise<void> {
    let aside: string | undefined;
    if (this.isTyped && this.isUnsaved.value && asEdited(text) !== this.text.value) {
      const link = linkToNewDraft();
      // If the browser keeps nothing, the editor's undo still has it.
      aside = await keepDraft({ ...this.asDraft(), link, base: undefined }).then(
        () => link,
        () => undefined,
      );
    }
    batch(() => {
      this.editor.replace(text);
      this.isTyped = false;
      this.notes.value = notes;
      this.setAside.value = aside;
    });
    this.proofreader.startAfresh();
  }

  /** Goes on from a newer version. The text that was here becomes a draft of its own, wherever it came from. */
  async giveWayTo(newer: Version, text: string): Promise<void> {
    this.isTyped = true;
    await this.replace(text);
    this.standOn(newer, text);
  }

  /** Takes note that a version on the server has this text, and goes on from that version. */
  standOn({ id, version }: Version, text: string): void {
    const link = linkTo('write', id);
    if (trials.value.editor === this.link.value) trials.value = { ...trials.value, editor: link };
    batch(() => {
      this.base.value = { id, version };
      this.savedText.value = asEdited(text);
      this.link.value = link;
    });
  }

  close(): void {
    this.keeper.close();
    this.proofreader.close();
    this.editor.close();
  }

  private asDraft(): Draft {
    const { link, name, text, base, notes, isTyped } = this;
    const now = { link: link.value, name: name.value, text: text.value, base: base.value, notes: notes.value };
    return { ...now, isTyped, changedAt: Date.now() };
  }
}

/** A guess, for a text that has not passed a check. */
function nameIn(text: string): string | undefined {
  return /^(?:name|\{? *"name"): *["']?([^"#\n]{1,200}?)["']?,? *(#|$)/m.exec(text.slice(0, 10_000))?.[1];
}

/** The editor has one kind of line end. */
function asEdited(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}
