import { gzipSync } from 'node:zlib';
import { dump } from 'js-yaml';

const MB = 1024 * 1024;

export interface Size {
  trains?: number;
  miles?: number;
  hours?: number;
  /** With a station before each. */
  sidings?: number;
  /** For each train. */
  stops?: number;
  block?: number;
}

/** A single-track railroad, with trains from each end in turn that are spread over its whole time. */
export function railroad({
  trains = 2,
  miles = 30,
  hours = 24,
  sidings = 2,
  stops = 0,
  block,
}: Size): Record<string, unknown> {
  const at = (share: number): number => Math.round((1000 * share * miles) / (sidings + 1)) / 1000;
  const between = Array.from({ length: sidings }, (_, n) => [
    { id: `t${n}`, at: at(n + 0.5), kind: 'station' },
    { id: `s${n}`, at: at(n + 1), kind: 'siding', length: 5000 },
  ]).flat();
  const places = [{ id: 'west', at: 0, kind: 'terminal' }, ...between, { id: 'east', at: miles, kind: 'terminal' }];
  const calls = Array.from({ length: stops }, (_, n) => ({ at: `t${Math.floor((n * sidings) / stops)}`, dwell: 60 }));
  return {
    format: 1,
    name: 'Large',
    start: '1957-06-03 00:00',
    hours,
    lines: [{ id: 'main', speed: 60, block, places }],
    consists: { freight: { class: 'freight', length: 3000, weight: 3000, maxSpeed: 60, power: 7000, effort: 240_000 } },
    trains: Array.from({ length: trains }, (_, n) => {
      const minutes = Math.floor((n * hours * 60) / trains);
      const depart = `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;
      const way =
        n % 2 === 0
          ? { from: 'west', to: 'east', stops: calls }
          : { from: 'east', to: 'west', stops: calls.toReversed() };
      return { id: `${n + 1}`, consist: 'freight', depart, ...way };
    }),
  };
}

/** At the limits on bytes, trains, miles and places all at once. */
export function largest(hours: number): Buffer {
  const text = JSON.stringify(railroad({ trains: 5000, miles: 3000, hours, sidings: 999, stops: 62 }));
  return Buffer.from(text.padEnd(8 * MB));
}

export function longYaml(): Buffer {
  const document = railroad({ trains: 5000, miles: 300, hours: 744, sidings: 80, stops: 68 });
  return Buffer.from(dump(document, { flowLevel: 2, noRefs: true }).padEnd(8 * MB));
}

export interface Excess {
  name: string;
  body: () => Buffer | string;
  headers?: Record<string, string>;
  /** What the refusal must say. */
  says: RegExp;
}

const json = (size: Size, more: object = {}): string => JSON.stringify({ ...railroad(size), ...more });

/** Scenarios that are each past one limit. */
export const EXCESSES: Excess[] = [
  { name: '8 MB and a byte', body: () => json({}).padEnd(8 * MB + 1), says: /8 MB/ },
  {
    name: '1 GB, compressed',
    body: () => Buffer.concat(Array<Buffer>(1024).fill(gzipSync(Buffer.alloc(MB, ' ')))),
    headers: { 'Content-Encoding': 'gzip' },
    says: /8 MB/,
  },
  { name: '5,001 trains', body: () => json({ trains: 5001 }), says: /5000 trains/ },
  { name: '3,001 miles', body: () => json({ miles: 3001 }), says: /3000 miles/ },
  { name: '31 days and an hour', body: () => json({ hours: 745 }), says: /31 days/ },
  { name: '2,002 places', body: () => json({ miles: 3000, sidings: 1000 }), says: /2000/ },
  {
    name: '3,000 miles of four tracks in 0.1-mile blocks',
    body: () => {
      const places = ['west', 'east'].map((id, n) => ({ id, at: 3000 * n, kind: 'terminal' }));
      return json({}, { lines: [{ id: 'main', speed: 5, tracks: 4, block: 0.1, places }] });
    },
    says: /20000 blocks/,
  },
  { name: '8 MB of nesting', body: () => '['.repeat(8 * MB), says: /20 levels/ },
  { name: '8 MB of one-digit numbers', body: () => `[${'1,'.repeat(4 * MB - 2)}1]`, says: /1500000 values/ },
  {
    name: 'aliases that double 30 times',
    body: () =>
      Array.from({ length: 30 }, (_, n) => `a${n}: &a${n} {${n > 0 ? `<<: [*a${n - 1}, *a${n - 1}]` : 'x: 1'}}`).join(
        '\n',
      ),
    says: /alias/,
  },
  {
    name: 'a long text under 5,000 aliases',
    body: () => `name: &a ${'x'.repeat(20_000)}\nsources: { sourced: [${Array(5000).fill('*a').join()}] }`,
    says: /alias.*8 MB/,
  },
];
