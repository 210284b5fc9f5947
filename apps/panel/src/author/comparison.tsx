import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { MergeView } from '@codemirror/merge';
import { EditorState } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { look } from './editor-look.js';
import type { Manuscript } from './manuscript.js';

interface Props {
  version: number;
  text: string;
  manuscript: Manuscript;
}

/** A saved version beside the author's text. What is changed in that, or taken across, is changed in the editor too. */
export function Comparison({ version, text, manuscript: { editor } }: Props): VNode {
  const parent = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const view = new MergeView({
      parent: parent.current!,
      a: { doc: text, extensions: [look(`Version ${version}`), EditorState.readOnly.of(true)] },
      b: {
        doc: editor.text,
        extensions: [
          look('Your text'),
          history(),
          keymap.of([...defaultKeymap, ...historyKeymap]),
          EditorView.updateListener.of(({ docChanged, changes }) => docChanged && editor.change(changes)),
        ],
      },
      revertControls: 'a-to-b',
      renderRevertControl: takeButton,
      collapseUnchanged: { margin: 2 },
    });
    return () => view.destroy();
  }, [text]);
  return (
    <div class="comparison">
      <h3>Version {version}</h3>
      <h3>Your text</h3>
      <div ref={parent} />
    </div>
  );
}

function takeButton(): HTMLElement {
  const words = 'Take this into your text';
  const button = Object.assign(document.createElement('button'), { textContent: '→', title: words, ariaLabel: words });
  // CodeMirror listens only for the mouse.
  button.onclick = ({ detail }) => detail === 0 && button.dispatchEvent(new MouseEvent('mousedown', { bubbles: true }));
  return button;
}
