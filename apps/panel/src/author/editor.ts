import { defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory } from '@codemirror/commands';
import { bracketMatching, foldGutter, foldKeymap } from '@codemirror/language';
import {
  forEachDiagnostic,
  lintGutter,
  nextDiagnostic,
  previousDiagnostic,
  setDiagnostics,
  type Diagnostic,
} from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import type { ChangeSpec } from '@codemirror/state';
import { EditorView, highlightActiveLine, highlightActiveLineGutter, keymap, placeholder } from '@codemirror/view';
import { completion } from './completion.js';
import { look } from './editor-look.js';
import type { Finding } from './proofreader.js';
import { mendOf, spanOf, type Span } from './spans.js';

/** The id of the words that tell how to leave the editor from the keyboard. */
export const KEYS_HINT = 'editor-keys';

interface Mark extends Diagnostic {
  readonly finding: Finding;
}

/** CodeMirror, with a scenario's problems marked in it. A mark moves with its text until the next check. */
export class Editor {
  private readonly view: EditorView;
  private mendable = new Set<Finding>();

  constructor(text: string, onChange: (text: string) => void) {
    this.view = new EditorView({
      doc: text,
      extensions: [
        lintGutter(),
        look('The scenario’s text'),
        foldGutter(),
        history(),
        search({ top: true }),
        bracketMatching(),
        completion(),
        highlightActiveLine(),
        highlightActiveLineGutter(),
        placeholder('Type or paste a scenario here, in YAML or JSON.'),
        keymap.of([
          ...[defaultKeymap, historyKeymap, searchKeymap, foldKeymap].flat(),
          indentWithTab,
          { key: 'F8', run: nextDiagnostic, shift: previousDiagnostic },
        ]),
        EditorView.contentAttributes.of({ 'aria-describedby': KEYS_HINT }),
        // The page opens a file that is dropped, in whatever encoding it has.
        EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onChange(this.text)),
      ],
    });
  }

  get element(): HTMLElement {
    return this.view.dom;
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  focus(): void {
    this.view.focus();
  }

  /** As one step that can be undone. */
  change(changes: ChangeSpec): void {
    this.view.dispatch({ changes, annotations: isolateHistory.of('full') });
  }

  replace(text: string): void {
    this.change({ from: 0, to: this.view.state.doc.length, insert: text });
    this.view.dispatch({ selection: { anchor: 0 }, scrollIntoView: true });
  }

  mark(findings: readonly Finding[]): void {
    const { state } = this.view;
    const marks = findings.map((finding): Mark => {
      const { severity, message, suggestion } = finding;
      const mend = { name: `Use ${suggestion}`, apply: () => this.mend(finding) };
      return {
        ...spanOf(state.doc, finding),
        severity,
        message,
        finding,
        actions: mendOf(state.doc, finding) && [mend],
      };
    });
    this.mendable = new Set(marks.filter(({ actions }) => actions).map(({ finding }) => finding));
    this.view.dispatch(setDiagnostics(state, marks));
  }

  canMend(finding: Finding): boolean {
    return this.mendable.has(finding);
  }

  goTo(finding: Finding): void {
    const span = this.spanNow(finding);
    if (span) {
      const effects = EditorView.scrollIntoView(span.from, { y: 'center' });
      this.view.dispatch({ selection: { anchor: span.from }, effects });
    }
    this.focus();
  }

  /** Applies a problem's suggestion, unless the word has been changed since. */
  mend(finding: Finding): void {
    const { doc } = this.view.state;
    const span = this.spanNow(finding);
    this.goTo(finding);
    if (!span) return;
    const line = doc.lineAt(span.from);
    const change = mendOf(doc, { ...finding, line: line.number, column: span.from - line.from + 1 });
    if (change) this.change(change);
  }

  close(): void {
    this.view.destroy();
  }

  private spanNow(finding: Finding): Span | undefined {
    let span: Span | undefined;
    forEachDiagnostic(this.view.state, (mark, from, to) => {
      if ((mark as Mark).finding === finding) span = { from, to };
    });
    return span;
  }
}
