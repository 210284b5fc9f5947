import { zipSync } from 'fflate';
import { problemsOf } from '../testing/valley.js';
import { openArchive } from './archive.js';
import { eachRecord } from './records.js';

const MB = 1024 * 1024;
const zipOf = (file: Uint8Array, level: 0 | 1 = 1) => Buffer.from(zipSync({ 'a/b.txt': file }, { level }));
const sizeField = (zip: Buffer) => zip.lastIndexOf('PK\x01\x02') + 24;

test.each([0, 1] as const)('a file packed at level %i comes out as it went in', (level) => {
  expect(String(openArchive(zipOf(Buffer.from('text'), level), 'zip').get('a/b.txt')!())).toBe('text');
});

test('an archive is refused for its size, whether it admits it or not', () => {
  const zip = zipOf(new Uint8Array(2 * MB));
  expect(() => openArchive(zip, 'zip', MB)).toThrow('may unpack to at most 1 MB');

  zip.writeUInt32LE(1000, sizeField(zip));
  expect(openArchive(zip, 'zip', MB).get('a/b.txt')).toThrow('unpacks to a larger size than the archive says');

  zip.writeUInt32LE(129 * MB, sizeField(zip));
  expect(problemsOf(zip)).toEqual([expect.stringContaining('at most 128 MB')]);
});

test('an archive that is cut short, or has a byte changed, is refused', () => {
  const zip = zipOf(Buffer.from('06:05'), 0);
  expect(() => openArchive(zip.subarray(0, -30), 'zip')).toThrow('damaged or cut short');

  zip[zip.indexOf('06:05')]++;
  expect(openArchive(zip, 'zip').get('a/b.txt')).toThrow('damaged or cut short');
});

test('what is no timetable is told from one', () => {
  expect(problemsOf(zipOf(Buffer.from('text')))).toEqual([expect.stringContaining('not an .xlsx workbook')]);
  expect(problemsOf(Buffer.from('d0cf11e0a1b11ae1', 'hex'))).toEqual([expect.stringContaining('old .xls workbook')]);
  expect(problemsOf(Buffer.from('89504e470d0a1a0a0000', 'hex'))).toEqual([expect.stringContaining('not a text file')]);
});

test('records are read by the names of their columns, with the rows that a spreadsheet would show', () => {
  const read = (text: string) => {
    const records: unknown[] = [];
    const columns = { required: ['stop_id'], optional: ['name', 'zone'] } as const;
    eachRecord(Buffer.from(text), 'stops.txt', columns, (record, row) => records.push({ row, ...record }));
    return records;
  };

  expect(read('Stops\n\nName;Stop ID\n"A;\nB";1\n\nC;2')).toEqual([
    { row: 4, stop_id: '1', name: 'A;\nB', zone: '' },
    { row: 6, stop_id: '2', name: 'C', zone: '' },
  ]);
  expect(() => read('name\nA')).toThrow('The header lacks stop_id');
  expect(() => read('stop_id,name\n1,A, B')).toThrow('more cells than the header');
});
