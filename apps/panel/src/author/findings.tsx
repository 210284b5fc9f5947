import type { VNode } from 'preact';
import { asPlayer, player } from '../account/player.js';
import { Awaited } from '../page/loading.js';
import { counted } from '../page/words.js';
import { KEYS_HINT, type Editor } from './editor.js';
import type { Manuscript } from './manuscript.js';
import type { Finding, Proofreader } from './proofreader.js';

/** Under the editor: what the last check found, and what an importer had to say. */
export function Findings({ manuscript }: { manuscript: Manuscript }): VNode {
  const { proofreader, editor, isBlank, notes } = manuscript;
  const { findings, isCurrent, trouble, errors } = proofreader;
  const isChecking = player.value && !isCurrent.value && !isBlank.value && trouble.value === undefined;
  return (
    <section class="findings" aria-label="Problems">
      <header>
        <strong role="status" class={errors.value > 0 ? 'problem' : ''}>
          {!isBlank.value && verdictOf(proofreader)}
        </strong>
        {isChecking && <span class="quiet">Checking…</span>}
        <small id={KEYS_HINT} class="quiet cut">
          Ctrl+Space: keys. F8: next problem. Esc, Tab: leave.
        </small>
      </header>
      {!player.value && !isBlank.value && (
        <p class="row">
          Give your name, and the text is checked and drawn as you write.
          <button class="primary" onClick={() => asPlayer(() => editor.focus(), 'author')}>
            Check it
          </button>
        </p>
      )}
      {player.value && trouble.value !== undefined && <Awaited error={trouble.value} />}
      <ul>
        {findings.value.map((finding, index) => (
          <Row key={index} finding={finding} editor={editor} />
        ))}
      </ul>
      {notes.value.length > 0 && (
        <details open>
          <summary>{counted(notes.value.length, 'note')} from the importer</summary>
          <ul tabIndex={0} aria-label="The importer’s notes">
            {notes.value.map((note, index) => (
              <li key={index}>{note}</li>
            ))}
          </ul>
        </details>
      )}
    </section>
  );
}

function verdictOf({ findings, errors, preview }: Proofreader): string {
  const warnings = findings.value.length - errors.value;
  const counts = [errors.value > 0 && counted(errors.value, 'error'), warnings > 0 && counted(warnings, 'warning')];
  return counts.filter(Boolean).join(', ') || (preview.value ? 'No problems' : '');
}

function Row({ finding, editor }: { finding: Finding; editor: Editor }): VNode {
  const { severity, line, path, message, suggestion } = finding;
  return (
    <li>
      <button class="plain" onClick={() => editor.goTo(finding)}>
        <b class={`is-${severity}`}>
          {severity === 'error' ? 'Error' : 'Warning'}
          {line !== undefined && `, line ${line}`}
        </b>{' '}
        <span>
          {message} <small class="quiet">{path}</small>
        </span>
      </button>
      {editor.canMend(finding) && <button onClick={() => editor.mend(finding)}>Use {suggestion}</button>}
    </li>
  );
}
