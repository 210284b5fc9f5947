import type { VNode } from 'preact';
import type { ImportKind } from './files.js';
import { IMPORTERS } from './import-dialog.js';

interface Props {
  onExample: () => void;
  onOpen: () => void;
  onImport: (kind: ImportKind) => void;
}

/** Stands where the drawings will be, until there is a text. */
export function BlankPage({ onExample, onOpen, onImport }: Props): VNode {
  return (
    <section class="blank" aria-labelledby="blank">
      <h2 id="blank">Write a scenario</h2>
      <p class="quiet">
        A scenario is a railroad and its trains, in one text. It is checked and drawn here as you write. Paste one, drop
        a file anywhere on this page, or begin with:
      </p>
      <button class="primary" onClick={onExample}>
        <b>An example</b> <small>Two sidings and three trains, ready to change and to play.</small>
      </button>
      <button onClick={onOpen}>
        <b>A scenario file</b> <small>YAML or JSON.</small>
      </button>
      {Object.entries(IMPORTERS).map(([kind, { title, about }]) => (
        <button key={kind} onClick={() => onImport(kind as ImportKind)}>
          <b>{title}</b> <small>{about}</small>
        </button>
      ))}
    </section>
  );
}
