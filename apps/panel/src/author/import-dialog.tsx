import { HighballError, type FieldError, type Imported } from '@highball/client';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { client } from '../account/player.js';
import { Dialog } from '../page/dialog.js';
import { Form } from '../page/form.js';
import type { ImportKind } from './files.js';
import { FeedFields, feedChoices, TimetableFields, timetableChoices, type Fields } from './import-choices.js';
import type { Manuscript } from './manuscript.js';

interface Importer {
  readonly title: string;
  readonly about: string;
  readonly accept: string;
  run(file: File, field: Fields, manuscript: Manuscript): Promise<Imported>;
}

export const IMPORTERS: Readonly<Record<ImportKind, Importer>> = {
  gtfs: {
    title: 'A GTFS feed',
    about: 'A transit agency’s zip: one day’s trains, on a track plan that is inferred.',
    accept: '.zip',
    run: (file, field) => client.importGtfs(file, feedChoices(field)),
  },
  ts2: {
    title: 'A TS2 simulation',
    about: 'A .ts2 or .json file of format 0.7, with its track, its drawing and its trains.',
    accept: '.ts2,.json',
    run: (file) => client.importTs2(file),
  },
  timetable: {
    title: 'A timetable',
    about: 'CSV or XLSX, by train or by stop. Its trains go onto the railroad in the editor.',
    accept: '.csv,.tsv,.txt,.xlsx',
    run: async (file, field, { isBlank, text }) => {
      if (isBlank.value) throw new Error('A timetable needs a railroad. Write or open one first, or take the example.');
      return client.importTimetable(file, { scenario: text.value }, timetableChoices(field));
    },
  },
};

interface Props {
  manuscript: Manuscript;
  kind: ImportKind;
  file?: File;
  onClose: () => void;
}

export function ImportDialog({ manuscript, onClose, ...given }: Props): VNode {
  const [kind, setKind] = useState(given.kind);
  const chooser = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => given.file && hold(chooser.current!, given.file), []);
  const [state, setState] = useState<{ isBusy?: boolean; errors?: FieldError[] }>({});
  const importer = IMPORTERS[kind];
  const submit = async (field: Fields): Promise<void> => {
    const file = chooser.current!.files![0];
    setState({ isBusy: true });
    try {
      const { text, notes } = await importer.run(file, field, manuscript);
      // Closing the dialog has called the import off.
      if (!chooser.current?.isConnected) return;
      await manuscript.replace(text, notes);
      onClose();
    } catch (error) {
      const errors = error instanceof HighballError ? error.errors : [];
      setState({ errors });
      if (errors.length === 0) throw error;
    }
  };
  return (
    <Dialog title="Import" onClose={onClose}>
      <Form action={state.isBusy ? 'Importing…' : 'Import'} onSubmit={submit}>
        <label>
          What it is
          <select value={kind} onChange={(event) => setKind(event.currentTarget.value as ImportKind)}>
            {Object.entries(IMPORTERS).map(([each, { title }]) => (
              <option key={each} value={each}>
                {title}
              </option>
            ))}
          </select>
        </label>
        <p class="quiet">{importer.about}</p>
        <label>
          The file
          <input ref={chooser} type="file" required accept={importer.accept} />
        </label>
        {kind === 'gtfs' && <FeedFields />}
        {kind === 'timetable' && <TimetableFields />}
        {state.errors && state.errors.length > 0 && (
          <div class="refusals" role="alert" tabIndex={0}>
            {state.errors.map(({ path, line, message }, index) => (
              <p key={index}>
                <b>{[path, line && `line ${line}`].filter(Boolean).join(', ')}</b> {message}
              </p>
            ))}
          </div>
        )}
      </Form>
    </Dialog>
  );
}

/** Shows a file that was dropped as if it had been chosen. */
function hold(input: HTMLInputElement, file: File): void {
  const transfer = new DataTransfer();
  transfer.items.add(file);
  input.files = transfer.files;
}
