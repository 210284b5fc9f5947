import type { SheetQuery } from '@highball/client';
import type { VNode } from 'preact';
import { Dialog } from '../page/dialog.js';
import { Form } from '../page/form.js';
import { save } from '../page/save.js';

const TIMETABLES = {
  'xlsx trains': 'The timetable for Excel, a row for each train',
  'xlsx stops': 'The timetable for Excel, a row for each stop',
  'csv trains': 'The timetable as CSV, a row for each train',
  'csv stops': 'The timetable as CSV, a row for each stop',
};

interface Props {
  name: string;
  text: () => Promise<string>;
  timetable: (query: SheetQuery) => Promise<BlobPart>;
  onClose: () => void;
}

export function DownloadDialog({ name, text, timetable, onClose }: Props): VNode {
  const submit = async (field: (name: string) => string): Promise<void> => {
    if (field('what') === 'text') {
      const written = await text();
      save(`${name}.${/^\s*\{/.test(written) ? 'json' : 'yaml'}`, 'application/octet-stream', written);
    } else {
      const [format, rows] = field('what').split(' ') as [SheetQuery['format'], SheetQuery['rows']];
      save(`${name} timetable.${format}`, 'application/octet-stream', await timetable({ format, rows }));
    }
    onClose();
  };
  return (
    <Dialog title={`Download ${name}`} onClose={onClose}>
      <Form action="Download" onSubmit={submit}>
        <fieldset>
          <legend>What to download</legend>
          {Object.entries({ text: 'The scenario’s text, with its comments', ...TIMETABLES }).map(([value, words]) => (
            <label key={value} class="tick">
              <input type="radio" name="what" value={value} defaultChecked={value === 'text'} />
              {words}
            </label>
          ))}
        </fieldset>
      </Form>
    </Dialog>
  );
}
