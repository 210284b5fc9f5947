import { choices } from '@highball/scenario';
import { openArchive, type Archive } from '../../files/archive.js';
import { eachRecord, type Columns } from '../../files/records.js';
import { Refusal } from '../../imported.js';
import { Row } from './cells.js';

const REQUIRED = ['stops', 'routes', 'trips', 'stop_times'];
/** Any shorter holds no more than a byte-order mark and a line break. */
const SHORTEST_FILE = 8;

/** A feed's files, wherever in an archive or a folder they lie. They are named without `.txt`. */
export class Feed {
  private readonly files = new Map<string, { name: string; open: () => Uint8Array }>();

  constructor(source: Uint8Array | Archive) {
    const all = [...(source instanceof Uint8Array ? openArchive(source, '') : source)].flatMap(([path, open]) => {
      const [, folder, name, key] = /^(.*\/|)(([^/]+)\.(?:txt|csv))$/i.exec(path) ?? [];
      return name && !folder.includes('__MACOSX') ? [{ folder, name, key: key.toLowerCase(), open }] : [];
    });
    const folders = [...new Set(all.filter(({ key }) => key === 'stop_times').map(({ folder }) => folder))];
    if (folders.length > 1 && !folders.includes('')) {
      throw new Refusal({
        path: '',
        message: `There are several feeds here, in ${choices(folders)}. Give one of them.`,
      });
    }
    const home = folders.length === 1 ? folders[0] : '';
    // Of stops.csv and stops.txt, the second is the feed's.
    for (const file of all.sort((a, b) => Number(/t$/i.test(a.name)) - Number(/t$/i.test(b.name))))
      if (file.folder === home) this.files.set(file.key, file);

    const missing = REQUIRED.filter((key) => !this.has(key)).map((key) => `${key}.txt`);
    if (!this.has('calendar') && !this.has('calendar_dates')) missing.push('calendar.txt or calendar_dates.txt');
    if (missing.length > 0)
      throw new Refusal({ path: '', message: `This is not a whole GTFS feed: it lacks ${missing.join(', ')}.` });
  }

  has(key: string): boolean {
    return this.files.has(key);
  }

  /** A file that is absent or empty has no rows. */
  each<const Key extends string>(key: string, columns: Columns<Key>, visit: (row: Row<Key>) => void): void {
    const file = this.files.get(key);
    const bytes = file?.open();
    if (!file || !bytes || bytes.length < SHORTEST_FILE) return;
    eachRecord(bytes, file.name, columns, (record, line) => visit(new Row(file.name, line, record)));
  }
}
