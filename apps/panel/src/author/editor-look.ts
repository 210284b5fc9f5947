import { yaml } from '@codemirror/lang-yaml';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const INKS = HighlightStyle.define([
  { tag: [tags.definition(tags.propertyName), tags.propertyName], color: '#173a63' },
  { tag: [tags.string, tags.special(tags.string)], color: '#1a5e31' },
  { tag: tags.comment, color: 'var(--quiet)', fontStyle: 'italic' },
  { tag: [tags.labelName, tags.typeName, tags.meta], color: '#6b3a8c' },
  { tag: [tags.separator, tags.punctuation, tags.squareBracket, tags.brace], color: '#7a3a12' },
]);

const PAPER = EditorView.theme({
  '&': { background: '#fffaf0', color: 'var(--ink)', fontSize: '13px' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'ui-monospace, Menlo, Consolas, monospace', lineHeight: '1.5' },
  // What wraps hangs deeper than most lines are indented.
  '.cm-line': { paddingLeft: 'calc(6px + 10ch)', textIndent: '-10ch' },
  '.cm-line *': { textIndent: '0' },
  '.cm-gutters': { borderColor: 'var(--rule)', background: 'var(--paper)', color: 'var(--quiet)' },
  '.cm-activeLine': { background: 'none' },
  '&.cm-focused .cm-activeLine': { background: '#e0bb6626' },
  '.cm-activeLineGutter': { background: '#e9dfc3' },
  '.cm-lintRange-error': { backgroundColor: '#ff5c472b' },
  '.cm-lintRange-warning': { backgroundColor: '#ffbe3d40' },
  '.cm-lint-marker-warning': { filter: 'brightness(0.8) saturate(3)' },
  '.cm-collapsedLines::before, .cm-collapsedLines::after': { display: 'none' },
  '.cm-tooltip': { maxWidth: '440px', borderColor: 'var(--rule)', background: 'var(--paper)', fontSize: '15px' },
  '.cm-key-help': { padding: '3px 8px' },
  '.cm-tooltip-autocomplete': { fontSize: '13px' },
  '.cm-tooltip-autocomplete > ul > li[aria-selected]': { background: 'var(--brass)', color: 'inherit' },
  '.cm-panels': { background: '#e9dfc3', color: 'inherit' },
  '.cm-panels :is(button, input)': { minHeight: '0', fontSize: '13px' },
  '.cm-placeholder': { color: 'var(--quiet)' },
});

/** How a scenario's text looks, in the editor and where two are compared. */
export function look(label: string): Extension {
  return [
    lineNumbers(),
    highlightSpecialChars(),
    yaml(),
    syntaxHighlighting(INKS),
    PAPER,
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
  ];
}
